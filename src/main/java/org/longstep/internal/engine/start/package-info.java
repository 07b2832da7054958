/** The engine's first support and point: a caller's, a crash's, or a crossover's. */
@NullMarked
package org.longstep.internal.engine.start;

import org.jspecify.annotations.NullMarked;

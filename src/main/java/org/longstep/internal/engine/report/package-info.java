/** Shows the engine's state in the caller's units, and changes nothing that pivots depend on. */
@NullMarked
package org.longstep.internal.engine.report;

import org.jspecify.annotations.NullMarked;

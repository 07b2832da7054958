/** The production MDHPM engine. It minimises c'z with [A I] z = 0 and z between bounds. */
@NullMarked
package org.longstep.internal.engine;

import org.jspecify.annotations.NullMarked;

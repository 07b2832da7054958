/** Dense loops, scalar and SIMD. */
@NullMarked
package org.longstep.internal.kernel;

import org.jspecify.annotations.NullMarked;

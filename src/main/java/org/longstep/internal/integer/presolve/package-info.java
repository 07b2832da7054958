/** The reductions that need propagation, and the hand-over from one program to the next at a restart. */
@NullMarked
package org.longstep.internal.integer.presolve;

import org.jspecify.annotations.NullMarked;

/**
 * Shrinks a linear program before it is solved, and expands the answer afterwards.
 *
 * <p>Each rule turns the program P into a smaller P' and records how to turn an optimal basic solution of P' into one
 * of P. It argues only from the rows and bounds that P has at that moment, so the rules compose in any order. The side
 * of a nonbasic variable with equal bounds means nothing; the undo of whichever rule made them equal chooses it.
 */
@NullMarked
package org.longstep.internal.presolve;

import org.jspecify.annotations.NullMarked;

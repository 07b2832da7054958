/**
 * Exact solves with an integer matrix. Start at {@code ExactFactor}: {@code BlockSubstitution} takes the singletons,
 * and {@code PadicSolver} the nucleus, by {@code Lifting} from a {@code ModularLu} and {@code RationalReconstruction}
 * of one common denominator.
 */
@NullMarked
package org.longstep.internal.exact.linear;

import org.jspecify.annotations.NullMarked;

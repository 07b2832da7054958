/**
 * The production engine: MDHPM on a scaled, minimised program with {@code [A I] x = 0} and bounds on every variable.
 *
 * <p>Start at {@code Engine}; {@code Reoptimizer} is its face to a tree search. {@code Driver} orders the runs of
 * {@code HybridSteps} and {@code PrimalSteps}, and each of those reads as one iteration. {@code EngineStart} supplies
 * the first support. The quantities that they share are in the package {@code state}. Constants that bear on accuracy
 * are in {@code Tolerances}, and those that bear on speed in {@code EngineCosts}.
 *
 * <table>
 * <caption>The thesis's words, the simplex method's, and the class that owns each quantity</caption>
 * <tr><th>thesis<th>simplex codes<th>owner
 * <tr><td>support J_B<td>basis<td>{@code Support}
 * <tr><td>κ outside the support<td>nonbasic values<td>{@code Targets}
 * <tr><td>pseudo-solution κ<td>basic solution<td>{@code PseudoSolution}
 * <tr><td>solution x<td>none: a point within the bounds that follows κ<td>{@code Point}
 * <tr><td>Δ, multipliers π<td>reduced costs, duals<td>{@code ReducedCosts}
 * <tr><td>dual direction t<td>pivot row<td>{@code DualDirection}
 * <tr><td>direction d_B<td>pivot column<td>{@code EnteringColumn}
 * <tr><td>long step σ<td>bound-flipping ratio test<td>{@code LongStep}
 * <tr><td>choice of j_1<td>dual pricing, by steepest edge<td>{@code DualPricing}, {@code EdgeWeights}
 * <tr><td>suboptimality β<td>duality gap<td>{@code Point}
 * </table>
 *
 * <p>What must stay true:
 *
 * <ol>
 *   <li>Any class may read another's arrays, but only the owner writes them, through a named operation.
 *   <li>The support changes only in {@code Pivoting}. A factorisation reorders its positions, so κ is recomputed after
 *       each.
 *   <li>Between iterations κ satisfies the rows, and x is within its bounds.
 *   <li>During hybrid steps every target is the one that the sign of its working reduced cost selects, to Harris's
 *       tolerance. During primal steps κ is within its bounds.
 *   <li>An artificial target is never flipped to, and is never part of a claim.
 *   <li>No choice depends on the clock or on a listener, and a warm solve allocates nothing.
 *   <li>A pause or a stop changes no later pivot.
 *   <li>An answer is only a claim: the engine knows nothing of the verifier.
 * </ol>
 */
@NullMarked
package org.longstep.internal.engine;

import org.jspecify.annotations.NullMarked;

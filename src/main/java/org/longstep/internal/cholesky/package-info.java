/**
 * The sparse {@code L D L'} factorisation of an interior method's system {@code K = [-C A'; A R]}, where C and R are
 * positive diagonals. K is quasi-definite, so every symmetric order has such a factorisation and none needs pivoting.
 *
 * <p>Start at {@link org.longstep.internal.cholesky.KktAnalyzer}, which makes a pattern's {@code KktAnalysis} once, and
 * {@link org.longstep.internal.cholesky.KktFactor}, which factorises and solves for each C and R. A <i>node</i> is a
 * column or a row of A, and the <i>position</i> of one that is no short leaf is its place among those in the final
 * order.
 *
 * <ol>
 *   <li>In the package {@code order}, {@code OrderSearch} eliminates the columns, the rows or some of each, and orders
 *       the {@code Graph} that remains by {@code MinimumDegree}, within the stages of a {@code NestedDissection} where
 *       that repays itself. An {@code EliminationTree} prices each candidate.
 *   <li>{@code Supernodes} splits the nodes into short {@code Leaves}, whose columns are K's own, and supernodes, which
 *       are stored as {@code Panels}.
 *   <li>{@code LeftLooking} takes each panel through {@code Assembly}, {@code PanelUpdate} and {@code
 *       PanelElimination}. {@code Pivots} has the rule for a pivot that is lost to rounding.
 *   <li>{@code Leaves} and {@code TreeSolves} solve, the second through {@code PanelSolves}.
 * </ol>
 *
 * <p>What must stay true:
 *
 * <ul>
 *   <li>Every choice follows from the pattern and counted work, never from the clock, the kernels or the threads. Each
 *       entry of L takes its terms in one order, so its bits are the same on every run. Those of a solve also follow
 *       from the number of lanes.
 *   <li>A <i>weak</i> node, whose diagonal is only a regularisation, waits until a neighbour has been eliminated,
 *       unless that costs far more fill. Its bare pivot would swamp the diagonals of its neighbours.
 *   <li>The analysis knows the factor's size before anything of that size is allocated, and a factor allocates no array
 *       after its construction, unless it is stopped.
 *   <li>The package starts no thread, and uses only {@code internal.kernel}.
 * </ul>
 */
@NullMarked
package org.longstep.internal.cholesky;

import org.jspecify.annotations.NullMarked;

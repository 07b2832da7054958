/**
 * A primal-dual interior method, which finds a nearly optimal point for the engine's crossover. It proves nothing.
 *
 * <p>Start at {@code InteriorMethod}. On a {@code BarrierProblem} it takes {@code PredictorCorrector} steps from a
 * {@code StartingPoint} toward the solution of these conditions, in which each finite bound k of a variable j has a
 * sign s (1 for a lower bound), a slack w and a dual z:
 *
 * <ol>
 *   <li>{@code [A I] x = 0}
 *   <li>{@code s (x_j - bound) = w}
 *   <li>{@code c - [A I]'y = sum of s z}
 *   <li>{@code w z = μ}, with μ falling to zero
 * </ol>
 *
 * <p>Only w and z stay positive throughout. Conditions 1 to 3 hold in the limit, and {@code Residuals} says by how much
 * they miss. {@code NewtonSystem} linearises all four, {@code KrylovRefinement} corrects its
 * solutions, and {@code Convergence} says when to stop.
 *
 * <p>On a large program a step costs what its passes over memory do. So each pass goes by {@code Blocks} of variables,
 * does all that it can on one before the next, and is shared among the lanes of a {@code ThreadTeam}. The bits follow
 * from the number of lanes, and never from the clock, the kernels or which thread takes a lane.
 */
@NullMarked
package org.longstep.internal.interior;

import org.jspecify.annotations.NullMarked;

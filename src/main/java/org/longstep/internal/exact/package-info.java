/**
 * Verdicts that hold with no tolerance. Start at {@code ExactSolve}, which takes a floating-point answer through these
 * steps until one of them decides:
 *
 * <ol>
 *   <li>{@code ExactBasis} repairs the basis and solves it, and {@code RayRecovery} makes a claimed ray exact.
 *   <li>{@code BasisRefinement} magnifies what is violated, so that the floating-point solver finds a better basis.
 *   <li>{@code ExactSimplex} pivots in exact arithmetic, which is slow but always ends.
 * </ol>
 *
 * <p>All three work on an {@code IntegerProgram}, and solve with a basis through the package {@code linear}.
 *
 * <p>What must stay true:
 *
 * <ol>
 *   <li>A number of the model means its {@code ShortestDecimal}.
 *   <li>No verdict leaves without passing {@code ExactCheck}, which reads only the original program and the answer.
 *   <li>Doubles, primes and random weights decide how long a solve takes, never whether its result is right.
 *   <li>Every long loop spends from the {@code ExactWork}, which alone stops a solve. Work is counted and randomness is
 *       seeded, so the same call gives the same answer.
 *   <li>A vector has one denominator. No greatest common divisor of two long numbers is ever taken: a single one can
 *       cost as much as a solve with the basis.
 * </ol>
 */
@NullMarked
package org.longstep.internal.exact;

import org.jspecify.annotations.NullMarked;

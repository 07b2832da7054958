/**
 * Branch and cut. {@link IntegerController} owns a solver's state and gives the verdict. {@code BranchAndCut} takes one
 * program through presolve, probing, the root and the tree, and back to presolve at a restart.
 *
 * <p>What must stay true:
 *
 * <ol>
 *   <li>A point counts only once {@code BestPoint} has rounded it and verified it on the caller's program.
 *   <li>Every cut, bound and pruning keeps all points below the cutoff. Presolve keeps one optimum.
 *       {@code KnownOptimum} checks both in the tests.
 *   <li>A node is pruned, and a column fixed, only by propagation or by a {@code DualProof}, never on the engine's
 *       word.
 *   <li>Choices go by counted work and a seeded sequence, never by the clock.
 * </ol>
 */
@NullMarked
package org.longstep.internal.integer;

import org.jspecify.annotations.NullMarked;

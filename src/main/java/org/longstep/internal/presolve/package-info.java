/**
 * Shrinks a linear program before it is solved, and expands the answer afterwards.
 *
 * <p>Start at {@link Presolve}, whose {@code Reducer} schedules the rules in {@code rule}. They change a {@code
 * state.Problem} and push a {@code state.Reduction} for each change. {@link Presolved} packs what is left, and undoes
 * the reductions, the last first, on a {@code state.Postsolve}. {@code SingletonRow} is the shortest example of a rule.
 *
 * <p>What must stay true:
 *
 * <ol>
 *   <li>Each rule turns the program P into P' with the same optimum, and its undo turns an optimal basic solution of P'
 *       into one of P: values, duals, and one more basic variable for each row restored. A row removed with no record
 *       comes back basic with a zero dual. {@code Sparsification} alone may lose the basis, and then says so.
 *   <li>A rule argues only from the rows and bounds that P has at that moment, so the rules compose in any order.
 *       Only {@code Sparsification}, which is first, and {@code BoxedColumn}, which is last, have a fixed place.
 *   <li>Rows and columns keep their original numbers until they are packed. A record holds copies of what it needs.
 *   <li>Values are restored from values alone, so a feasible point that is no vertex stays feasible.
 *   <li>A Farkas ray is undone as the duals of the program without its costs, and an unbounded ray by a method of
 *       its own.
 *   <li>The side of a nonbasic variable with equal bounds means nothing; the undo of whichever rule made them equal
 *       chooses it.
 *   <li>No number is dropped for being small. {@code Rounding} tells rounding error from data.
 *   <li>Every pass over entries is charged to {@code Effort}, which keeps presolve linear.
 *   <li>Presolve proves nothing: its verdicts and restored answers all go to the verifier or to another solve.
 * </ol>
 *
 * <p>To add a rule:
 *
 * <ol>
 *   <li>Write a class in {@code rule}. Change the program through {@code Problem}'s methods, which queue the rows and
 *       columns affected; after writing one of its arrays, touch those yourself.
 *   <li>Give it a private record that implements {@code Reduction}, and push one for each change that needs undoing.
 *   <li>Put its thresholds in {@code PresolveTolerances} or {@code PresolveCosts}, with their reasons.
 *   <li>Name it in {@link Rule}, and call it from {@code visitRow} or {@code visitColumn} in {@code Reducer}; a rule
 *       that sweeps the matrix goes into {@code SWEEPS} and {@code sweep} instead.
 *   <li>Run {@code PresolvePropertyTest}, which tries each {@link Rule} alone and in mixes and demands that it fires.
 *       Add a row to docs/presolve.md.
 * </ol>
 */
@NullMarked
package org.longstep.internal.presolve;

import org.jspecify.annotations.NullMarked;

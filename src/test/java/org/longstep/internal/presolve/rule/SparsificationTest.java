package org.longstep.internal.presolve.rule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.longstep.Solver;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.presolve.Presolve;
import org.longstep.internal.presolve.Presolved;
import org.longstep.internal.presolve.Presolved.Outcome;
import org.longstep.internal.presolve.RoundTrip;
import org.longstep.internal.presolve.state.Effort;
import org.longstep.internal.presolve.state.UndoStack;
import org.longstep.model.Model;
import org.longstep.model.ModelBuilder;
import org.longstep.model.Solution;
import org.longstep.model.Status;
import org.longstep.testing.Certificates;
import org.longstep.testing.ClaimDraft;

class SparsificationTest {
    private static final int PERIODS = 70;

    @Test
    void runningSumsBecomeSparseAndComeBackAsAnOptimalBasis() {
        for (int seed = 0; seed < 20; seed++) {
            Model model = stocks(seed, false);
            Presolved presolved = new Presolve(LinearProgram.of(model), new Budget()).advance();
            assertEquals(Outcome.REDUCED, presolved.outcome());
            assertTrue(presolved.reduced().nonzeroCount() <= 3 * model.rowCount());

            Solution reduced = RoundTrip.solveUnreduced(RoundTrip.modelOf(presolved.reduced()));
            ClaimDraft answer = ClaimDraft.of(reduced).undoneBy(presolved, model);
            assertEquals(Status.OPTIMAL, answer.status);
            Certificates.assertOptimal(model, answer.values, answer.duals);
            Certificates.assertOptimalBasis(model, answer.values, answer.duals, answer.toBasis());
        }
    }

    @Test
    void theOrderOfTheRowsDoesNotMatter() {
        Model model = stocks(1, false);
        LinearProgram lp = LinearProgram.of(model);
        // The rows' bounds stay in place: they play no part in what cancels.
        Arrays.setAll(lp.rowIndex, k -> lp.rowIndex[k] * 33 % lp.rowCount);
        UndoStack undo = new UndoStack();
        LinearProgram sparser = Sparsification.apply(lp, 0, undo, new Effort(new Budget(), lp));
        assertTrue(sparser.nonzeroCount() <= 3 * model.rowCount(), sparser.nonzeroCount() + " entries");
    }

    @Test
    void aDegenerateModelStillEndsOnAnOptimalBasis() {
        for (int seed = 0; seed < 40; seed++) {
            Model model = stocks(seed, true);
            Solution solution = Solver.solve(model);
            Certificates.assertObjective(RoundTrip.solveUnreduced(model).objective(), solution.objective());
            Certificates.assertOptimalBasis(
                    model, solution.values(), solution.duals(), solution.basis().orElseThrow());
        }
    }

    /** Each stock is all that was made less all that was sold, decayed. The products' rows are interleaved. */
    private static Model stocks(int seed, boolean degenerate) {
        SplittableRandom random = new SplittableRandom(seed);
        int products = 1 + seed % 2;
        double kept = seed % 3 == 0 ? 0.97 : 1;
        double[] sold = new double[products];
        ModelBuilder model = Model.builder();
        for (int t = 0; t < PERIODS; t++) {
            for (int p = 0; p < products; p++) {
                boolean idle = degenerate && random.nextInt(5) == 0;
                model.column("make" + p + "." + t, random.nextDouble(1, 9), 0, idle ? 0 : 20);
                model.column("stock" + p + "." + t, 0.5, 0, degenerate && random.nextBoolean() ? 0 : 30);
                sold[p] = kept * sold[p] + (idle ? 0 : random.nextDouble(1, 10));
                model.equalTo("balance" + p + "." + t, sold[p]).term("stock" + p + "." + t, -1);
                for (int s = 0; s <= t; s++) {
                    model.term("make" + p + "." + s, Math.pow(kept, t - s));
                }
            }
        }
        return model.build();
    }
}

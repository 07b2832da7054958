package org.longstep.internal.presolve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longstep.model.Model.INFINITY;

import java.util.EnumSet;
import org.junit.jupiter.api.Test;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.presolve.Presolved.Outcome;
import org.longstep.model.Model;
import org.longstep.model.ModelBuilder;
import org.longstep.model.Status;
import org.longstep.testing.Family;
import org.longstep.testing.RandomModels;

class PresolveTest {
    private static Presolved presolve(Model model) {
        return RoundTrip.presolve(model, EnumSet.allOf(Rule.class));
    }

    private static void assertOptimum(double objective, ModelBuilder model) {
        Presolved presolved = RoundTrip.check(model.build(), EnumSet.allOf(Rule.class), Status.OPTIMAL, objective);
        assertEquals(Outcome.REDUCED, presolved.outcome());
    }

    @Test
    void aTinyCoefficientStillBoundsItsColumn() {
        ModelBuilder model = Model.builder().maximize().column("a", 1).column("b", 1);
        assertOptimum(2.5e10, model.atMost("r", 5).term("a", 2e-10).term("b", 1));
    }

    @Test
    void aTinyCostStillCounts() {
        ModelBuilder model = Model.builder().column("a", -1e-8).column("b", 1);
        model.atMost("r1", 4e10).term("a", 1).term("b", 1);
        assertOptimum(-400, model.atLeast("r2", 0).term("a", 1).term("b", -1));
    }

    @Test
    void aHugeBoundIsFinite() {
        ModelBuilder model = Model.builder().maximize().column("a", 3, 0, 1e15).column("b", 2);
        model.atMost("r1", 4).term("b", 1);
        assertOptimum(3e15 + 8, model.atLeast("r2", 1).term("a", 1).term("b", -1));
    }

    @Test
    void aHugeBoundDoesNotMakeASmallOneLookImplied() {
        ModelBuilder model = Model.builder().column("a", -1, -1e15, 1).column("b", 0, 0, 1);
        model.column("c", 0.5, 0, 1);
        assertOptimum(-1, model.atMost("r", 1.01).term("a", 1).term("b", 1).term("c", 1));
    }

    @Test
    void aLargeRowDoesNotHideASmallConflict() {
        ModelBuilder model = Model.builder().column("a", 1, 0, 3).column("w", 1);
        model.atLeast("small", 3.01).term("a", 1);
        model.atLeast("large", 1e12).term("w", 1).term("a", 1);
        assertEquals(Outcome.INFEASIBLE_OR_UNBOUNDED, presolve(model.build()).outcome());
    }

    @Test
    void crossedBoundsAndUnboundedEmptyColumnsAreReported() {
        Model crossed = Model.builder().column("a", 0, 6, 5).build();
        Model endless = Model.builder().column("a", 0.5, -INFINITY, INFINITY).build();
        assertEquals(Outcome.INFEASIBLE_OR_UNBOUNDED, presolve(crossed).outcome());
        assertEquals(Outcome.INFEASIBLE_OR_UNBOUNDED, presolve(endless).outcome());
    }

    /** Work is capped in proportion to the model's size, so a quadratic rule would leave most of the chain. */
    @Test
    void aChainThroughALongRowAndALongColumnVanishes() {
        int links = 20_000;
        ModelBuilder model = Model.builder().column("step", 0, 0, 1).column("x0", 1, 2, 9);
        for (int k = 1; k <= links; k++) {
            model.column("x" + k, 1, 0, 9);
            model.equalTo("link" + k, 0).term("x" + k, 1).term("x" + (k - 1), -1);
            model.atLeast("floor" + k, 2).term("x" + k, 1).term("step", 1);
        }
        model.atMost("total", 5 * links);
        for (int k = 1; k <= links; k++) {
            model.term("x" + k, 1);
        }
        LinearProgram reduced = presolve(model.build()).reduced();
        assertEquals(0, reduced.rowCount + reduced.columnCount);
        assertEquals(2.0 * (links + 1), reduced.constant);
    }

    @Test
    void aDenseModelIsLeftAlone() {
        ModelBuilder model = Model.builder().column("a", -1).column("b", -1);
        model.atMost("r1", 4).term("a", 1).term("b", 2);
        model.atMost("r2", 8).term("a", 2).term("b", 4);
        assertEquals(
                Outcome.UNCHANGED,
                new Presolve(LinearProgram.of(model.build()), new Budget())
                        .advance()
                        .outcome());
    }

    @Test
    void aCancelledBudgetStopsIt() {
        Budget budget = new Budget();
        budget.signal.cancel();
        LinearProgram lp = LinearProgram.of(RandomModels.of(Family.REDUCIBLE, 1, 40, 60));
        assertNull(new Presolve(lp, budget).advance());
    }

    @Test
    void whereItIsCutChangesNeitherItsResultNorItsWork() {
        for (int seed = 0; seed < 6; seed++) {
            LinearProgram lp = LinearProgram.of(RandomModels.of(Family.REDUCIBLE, seed, 1500, 2500));
            Budget whole = new Budget();
            Model expected = RoundTrip.modelOf(new Presolve(lp, whole).advance().reduced());

            Budget budget = new Budget();
            Presolve presolve = new Presolve(lp, budget);
            Presolved presolved = null;
            int cuts = 0;
            for (; presolved == null; cuts++) {
                budget.liftWorkLimit();
                budget.limitWork(budget.work());
                presolved = presolve.advance();
            }
            assertTrue(cuts > 8, cuts + " cuts");
            assertEquals(whole.work(), budget.work());
            Model reduced = RoundTrip.modelOf(presolved.reduced());
            assertEquals(expected.matrix(), reduced.matrix());
            assertArrayEquals(expected.costs(), reduced.costs());
            assertArrayEquals(expected.columnUpperBounds(), reduced.columnUpperBounds());
        }
    }

    @Test
    void theProgramIsNotWritten() {
        Model model = RandomModels.of(Family.REDUCIBLE, 1, 40, 60);
        LinearProgram lp = LinearProgram.of(model);
        assertEquals(Outcome.REDUCED, new Presolve(lp, new Budget()).advance().outcome());
        Model after = RoundTrip.modelOf(lp);
        assertEquals(model.matrix(), after.matrix());
        assertArrayEquals(LinearProgram.of(model).cost, after.costs());
        assertArrayEquals(model.columnLowerBounds(), after.columnLowerBounds());
        assertArrayEquals(model.columnUpperBounds(), after.columnUpperBounds());
        assertArrayEquals(model.rowLowerBounds(), after.rowLowerBounds());
        assertArrayEquals(model.rowUpperBounds(), after.rowUpperBounds());
    }
}

package org.longstep.internal.integer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.longstep.IntegerSolver;
import org.longstep.Solver;
import org.longstep.model.Model;
import org.longstep.model.ModelBuilder;
import org.longstep.model.Options;
import org.longstep.model.Progress;
import org.longstep.model.Proof;
import org.longstep.model.Solution;
import org.longstep.model.Status;

class IntegerSolverTest {
    private static final double INFINITY = Model.INFINITY;
    private static final Model HARD = SearchFamily.marketSplit(2, 18, 1);

    @Test
    void keepsTheMarkedColumnsWholeWhereASolverRelaxesThem() {
        Solution relaxed = Solver.solve(workshop());
        Solution whole = IntegerSolver.solve(workshop());
        assertTrue(relaxed.objective() > whole.objective());
        assertTrue(relaxed.nodes().isEmpty() && whole.nodes().isPresent());
        assertEquals(Status.OPTIMAL, whole.status());
        assertEquals(Optional.of(Proof.SEARCH), whole.proof());
        assertEquals(bestWorkshopByHand(), whole.objective());
        assertEquals(whole.objective(), whole.bound().orElseThrow());
        assertEquals(5 * whole.value("chairs") + 20 * whole.value("tables"), whole.activity("wood"));
        assertFalse(whole.hasDuals() || whole.basis().isPresent());
    }

    @Test
    void aModelWithoutIntegersGetsItsLinearOptimum() {
        Model linear = workshop().withIntegers();
        for (boolean presolve : new boolean[] {true, false}) {
            Solution solution = IntegerSolver.solve(linear, Options.defaults().withPresolve(presolve));
            assertEquals(Status.OPTIMAL, solution.status());
            assertEquals(Solver.solve(linear).objective(), solution.objective(), 1e-9);
        }
        assertEquals(0, IntegerSolver.solve(Model.builder().build()).objective());
    }

    @Test
    void roundingDoesNotBreakABigMRow() {
        for (double big : new double[] {1e6, 1e9, 1e12}) {
            Model model = Model.builder()
                    .column("made", -1)
                    .column("open", 100, 0, 1)
                    .column("other", 0, -INFINITY, INFINITY)
                    .atMost("link", 0)
                    .term("made", 1)
                    .term("open", -big)
                    .atMost("one", 0.5)
                    .term("made", 1)
                    .term("other", 1)
                    .atMost("two", 0.5)
                    .term("made", 1)
                    .term("other", -1)
                    .build()
                    .withIntegers(1);
            for (boolean presolve : new boolean[] {true, false}) {
                Solution solution =
                        IntegerSolver.solve(model, Options.defaults().withPresolve(presolve));
                assertEquals(Status.OPTIMAL, solution.status());
                assertEquals(0, solution.value("made"));
                assertEquals(0, solution.value("open"));
            }
        }
    }

    @Test
    void aTinyAmountStillOpensItsPlant() {
        for (double big : new double[] {1e8, 1e12, 1e15}) {
            for (double tolerance : new double[] {1e-7, 1e-10}) {
                double amount = 100 * tolerance;
                Model model = Model.builder()
                        .column("made", 0, amount, INFINITY)
                        .column("open", 28, 0, 1)
                        .atMost("link", 0)
                        .term("made", 1)
                        .term("open", -big)
                        .build()
                        .withIntegers(1);
                Solution solution =
                        IntegerSolver.solve(model, Options.defaults().withFeasibilityTolerance(tolerance));
                assertEquals(Status.OPTIMAL, solution.status());
                assertEquals(28, solution.objective());
            }
        }
    }

    @Test
    void theRoundingOfLargeTermsDoesNotDecideSmallOnes() {
        Model equation = Model.builder()
                .integerColumn("y", 0, -1, 0)
                .integerColumn("k", 0, 0, 2)
                .column("x", 0, -2, 5)
                .equalTo("wide", -1)
                .term("k", -1)
                .term("x", 3e8)
                .atMost("a", -2)
                .term("k", -4)
                .atMost("b", 1)
                .term("y", -9)
                .term("x", -5)
                .row("c", 2.5, 4)
                .term("k", 3)
                .term("x", 8)
                .build();
        assertEquals(1, IntegerSolver.solve(equation).value("k"));
        Model nearlyForced = Model.builder()
                .integerColumn("a", 7, 0, 1)
                .integerColumn("open", 1, 0, 1)
                .integerColumn("b", -9, -2, 4)
                .column("x", 7, 5.2499999975, 5.25000000875)
                .equalTo("sum", 28.25)
                .term("a", 4)
                .term("x", 5)
                .term("b", -1)
                .atMost("big", -800000015.75)
                .term("open", -8e8)
                .term("x", -3)
                .build();
        assertEquals(26.75, IntegerSolver.solve(nearlyForced).objective(), 1e-6);
    }

    @Test
    void aCycleOfPrecedencesDoesNotCreepThroughItsRanges() {
        int count = 20_000;
        ModelBuilder builder = Model.builder();
        for (int j = 0; j < count; j++) {
            builder.integerColumn("x" + j, 1, 0, 1000);
        }
        for (int j = 0; j < count; j++) {
            builder.atLeast("r" + j, j == 0 ? 1 : 0).term("x" + j, 1).term("x" + (j + 1) % count, -1);
        }
        Options options = Options.defaults().withPresolve(false).withIterationLimit(0);
        IntegerController controller = new IntegerController(builder.build(), options, SearchSettings.usual());
        assertFalse(controller.solve().hasPoint());
        assertTrue(controller.work() < 5000L * count, "work " + controller.work());
    }

    @Test
    void tellsAnInfeasibleRelaxationFromALackOfWholePoints() {
        Solution noWholePoint = IntegerSolver.solve(equation(2, -2, 1, 0));
        assertEquals(Status.INFEASIBLE, noWholePoint.status());
        assertEquals(Optional.of(Proof.SEARCH), noWholePoint.proof());
        assertTrue(noWholePoint.infeasibilityRay().isEmpty()
                && noWholePoint.message().contains("whole"));

        Solution noPoint = IntegerSolver.solve(equation(2, 2, -2, 0));
        assertEquals(Status.INFEASIBLE, noPoint.status());
        assertTrue(noPoint.infeasibilityRay().isPresent());

        Model noWholeValue = Model.builder().column("x", 1, 0.2, 0.8).build().withIntegers(0);
        assertEquals(Status.INFEASIBLE, IntegerSolver.solve(noWholeValue).status());
    }

    @Test
    void anUnboundedRelaxationNeedsAWholePointToo() {
        assertEquals(
                Status.INFEASIBLE, IntegerSolver.solve(equation(2, -2, 1, -1)).status());
        for (boolean presolve : new boolean[] {true, false}) {
            Solution solution = IntegerSolver.solve(
                    equation(3, -5, 1, -1), Options.defaults().withPresolve(presolve));
            assertEquals(Status.UNBOUNDED, solution.status());
            assertEquals(1, 3 * solution.value(0) - 5 * solution.value(1));
            assertTrue(solution.unboundedRay().orElseThrow()[0] > 0
                    && solution.bound().isEmpty());
        }
    }

    @Test
    void givesTheSameBitsWithAListenerAndAnyThreads() {
        List<Progress> reports = new ArrayList<>();
        Options options = Options.defaults().withRelativeGap(0.01);
        Solution plain = IntegerSolver.solve(HARD, options);
        Solution watched = IntegerSolver.solve(HARD, options.withSolveThreads(2).withProgressListener(0, reports::add));
        assertArrayEquals(plain.values(), watched.values());
        assertEquals(plain.bound(), watched.bound());
        assertEquals(plain.nodes(), watched.nodes());
        assertTrue(reports.size() > plain.nodes().orElseThrow());
        for (int k = 1; k < reports.size(); k++) {
            Progress before = reports.get(k - 1);
            Progress after = reports.get(k);
            assertTrue(after.objective().orElse(INFINITY) <= before.objective().orElse(INFINITY));
            assertTrue(after.bound().orElse(-INFINITY) >= before.bound().orElse(-INFINITY));
        }
    }

    @Test
    void aStoppedSearchHasItsBestPointAndBoundAndGoesOn() {
        double optimum = IntegerSolver.solve(HARD).objective();
        IntegerSolver solver = new IntegerSolver(HARD);
        solver.setOptions(Options.defaults().withProgressListener(0, progress -> {
            if (solver.nodes() == 100) {
                solver.cancel();
            }
        }));
        Solution stopped = solver.solve();
        assertEquals(Status.CANCELLED, stopped.status());
        assertTrue(stopped.objective() >= optimum && stopped.bound().orElseThrow() < optimum);
        solver.setOptions(Options.defaults().withTimeLimit(0));
        assertEquals(Status.TIME_LIMIT, solver.solve().status());
        assertEquals(100, solver.nodes());
        solver.setOptions(Options.defaults());
        assertEquals(optimum, solver.solve().objective(), 1e-7);
        assertEquals(0, solver.solve().iterations());
    }

    @Test
    void aSmallerGapGoesOnWithTheSameSearch() {
        IntegerSolver solver = new IntegerSolver(HARD, Options.defaults().withGap(50));
        Solution rough = solver.solve();
        assertEquals(Status.WITHIN_GAP, rough.status());
        assertTrue(rough.quality().gap() <= 50
                && rough.bound().orElseThrow() >= Solver.solve(HARD).objective() - 1e-9);
        solver.setOptions(Options.defaults());
        assertEquals(IntegerSolver.solve(HARD).objective(), solver.solve().objective(), 1e-7);
    }

    @Test
    void aStartingPointNeedsOnlyItsIntegers() {
        Solution best = IntegerSolver.solve(HARD);
        double[] point = best.values();
        Arrays.fill(point, 18, point.length, 0);
        IntegerSolver solver = new IntegerSolver(HARD, Options.defaults().withIterationLimit(0));
        solver.startFrom(point);
        assertEquals(best.objective(), solver.solve().objective(), 1e-9);

        IntegerSolver misled = new IntegerSolver(workshop());
        misled.startFrom(new double[] {100, 100});
        Solution solution = misled.solve();
        assertEquals(bestWorkshopByHand(), solution.objective());
        assertTrue(solution.warnings().get(0).contains("starting point"));
        assertThrows(IllegalArgumentException.class, () -> misled.startFrom(new double[1]));
    }

    @Test
    void dualsOnRequestAreThoseWithTheIntegersFixed() {
        IntegerSolver solver = new IntegerSolver(workshop().withIntegers(1));
        assertThrows(IllegalStateException.class, solver::solutionWithDuals);
        Solution plain = solver.solve();
        Solution priced = solver.solutionWithDuals();
        assertEquals(plain.objective(), priced.objective());
        assertEquals(plain.bound(), priced.bound());
        assertEquals(45, 5 * priced.dual("wood") + 10 * priced.dual("labour"), 1e-9);
        assertEquals(80 - 20 * priced.dual("wood") - 15 * priced.dual("labour"), priced.reducedCost("tables"), 1e-9);
    }

    @Test
    void refusesWhatIsForLinearProgramsByName() {
        Options exact = Options.defaults().withExact(true);
        assertTrue(assertThrows(IllegalArgumentException.class, () -> new IntegerSolver(HARD, exact))
                .getMessage()
                .contains("exact"));
    }

    @Test
    void aListenerThatThrowsLeavesTheSolverUsable() {
        IntegerSolver solver = new IntegerSolver(HARD);
        solver.setOptions(Options.defaults().withProgressListener(0, progress -> {
            if (solver.nodes() == 20) {
                solver.solve();
            }
        }));
        assertThrows(IllegalStateException.class, solver::solve);
        solver.setOptions(Options.defaults());
        assertEquals(IntegerSolver.solve(HARD).objective(), solver.solve().objective(), 1e-7);
    }

    private static Model workshop() {
        return Model.builder()
                .maximize()
                .column("chairs", 45)
                .column("tables", 80)
                .atMost("wood", 403)
                .term("chairs", 5)
                .term("tables", 20)
                .atMost("labour", 456)
                .term("chairs", 10)
                .term("tables", 15)
                .build()
                .withIntegers(0, 1);
    }

    private static double bestWorkshopByHand() {
        double best = 0;
        for (int tables = 0; tables <= 20; tables++) {
            int chairs = Math.min((403 - 20 * tables) / 5, (456 - 15 * tables) / 10);
            best = Math.max(best, 45 * chairs + 80 * tables);
        }
        return best;
    }

    private static Model equation(double first, double second, double side, double cost) {
        return Model.builder()
                .column("x", cost)
                .column("y", 0)
                .equalTo("row", side)
                .term("x", first)
                .term("y", second)
                .build()
                .withIntegers(0, 1);
    }
}

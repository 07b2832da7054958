package org.longstep.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.longstep.Solver;
import org.longstep.internal.engine.state.Tolerances;
import org.longstep.internal.lp.Accuracy;
import org.longstep.internal.lp.Claim;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.Scaling;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lp.Standing;
import org.longstep.model.Model;
import org.longstep.model.ModelBuilder;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Status;
import org.longstep.testing.Certificates;
import org.longstep.testing.ExactSolver;
import org.longstep.testing.Family;
import org.longstep.testing.RandomModels;
import org.longstep.testing.StructuredModels;

class EngineTest {
    private static final Options ALONE = Options.defaults().withPresolve(false);

    @Test
    void largeBoundsCostNoDigitsAndBindWhenTheyMust() {
        for (Family family : Family.values()) {
            for (int seed = 0; seed < 40; seed++) {
                Model model = withLargeBounds(RandomModels.of(family, seed));
                ExactSolver.Result exact = ExactSolver.solve(model);
                Certificates.assertAgrees(exact, Solver.solve(model, ALONE));
                Certificates.assertAgrees(exact, Solver.solve(model, ALONE.withFeasibleFirst(true)));
            }
        }
    }

    @Test
    void anOptimalVertexAsStartNeedsNoPivot() {
        for (int seed = 0; seed < 20; seed++) {
            Model model = nondegenerate(new Random(seed));
            Solution cold = Solver.solve(model, ALONE);
            Solver solver = new Solver(model);
            solver.startFrom(cold.values());
            assertEquals(Status.OPTIMAL, solver.run());
            assertEquals(0, solver.iterations());
            assertEquals(cold.objective(), solver.objective(), 1e-9);
        }
    }

    /** The origin is the only feasible point, so every primal step from it has length zero until bounds are widened. */
    @Test
    void primalStepsGetPastAHighlyDegenerateVertex() {
        Random random = new Random(1);
        ModelBuilder builder = Model.builder();
        for (int j = 0; j < 150; j++) {
            builder.column("x" + j, -1 - random.nextInt(5));
        }
        for (int i = 0; i < 600; i++) {
            builder.atMost("r" + i, 0);
            for (int j : random.ints(0, 150).distinct().limit(6).toArray()) {
                builder.term("x" + j, random.nextInt(3) == 0 ? -1 : 1);
            }
        }
        Model model = builder.build();
        Solver solver = new Solver(model, ALONE);
        solver.startFrom(new double[model.columnCount()]);
        Solution solution = solver.solve();
        Certificates.assertProven(solution);
        assertEquals(0, solution.objective(), 1e-9);
        assertTrue(solution.iterations() < model.rowCount(), solution.iterations() + " pivots");
    }

    /** Two rows that are nearly parallel leave a direction that is nearly a ray, along which a tiny cost adds up. */
    @Test
    void aWrongSignThatMattersIsNotExcused() {
        for (double angle : new double[] {1e-7, 1e-8, 1e-10}) {
            for (double gain : new double[] {5e-8, 5e-9}) {
                Model model = Model.builder()
                        .column("x", -1 - gain)
                        .column("y", 1)
                        .atMost("first", 1)
                        .term("x", 1)
                        .term("y", -1)
                        .atMost("second", 2)
                        .term("x", 1)
                        .term("y", angle - 1)
                        .build();
                Solver solver = new Solver(model, ALONE);
                solver.startFrom(new double[] {1, 0});
                Certificates.assertAgrees(ExactSolver.solve(model), solver.solve());
            }
        }
    }

    @Test
    void everyCallMakesProgressHoweverLongItsSliceHasBeenOver() {
        LinearProgram lp = LinearProgram.of(StructuredModels.covering(40, 120));
        SolveContext context = new SolveContext(ALONE);
        Engine engine = new Engine(lp, Scaling.of(lp), context);
        engine.begin(Accuracy.NORMAL, false);
        context.budget.beginSlice(0);
        context.budget.spend(Long.MAX_VALUE / 4);
        int calls = 1;
        while (engine.advance(Monitor.NONE) == Standing.PAUSED) {
            assertTrue(calls++ <= 2 * context.budget.iterations() + 2, "call " + calls);
        }
        assertTrue(engine.claim() instanceof Claim.Optimum);
    }

    @Test
    void everyRetryIsTighterThanWhatTheCallerAskedFor() {
        Tolerances callers = Tolerances.of(ALONE.withFeasibilityTolerance(1e-10).withOptimalityTolerance(1e-10));
        for (Accuracy accuracy : List.of(Accuracy.TIGHT, Accuracy.TIGHTEST)) {
            assertTrue(callers.at(accuracy).primal() < callers.primal());
            assertTrue(callers.at(accuracy).dual() < callers.dual());
        }
    }

    @Test
    void negligibleEntriesDoNotDistortTheScaling() {
        Model model = Model.builder()
                .column("early", 1)
                .column("late", 1)
                .atLeast("position", 1)
                .term("early", 1)
                .term("late", 1e-30)
                .atLeast("speed", 1)
                .term("early", 1)
                .term("late", 1)
                .build();
        Scaling scaling = Scaling.of(LinearProgram.of(model));
        assertEquals(0, Math.log(scaling.row[0] / scaling.row[1]), Math.log(64));
    }

    private static Model withLargeBounds(Model model) {
        return Model.of(
                model.sense(),
                model.matrix(),
                model.costs(),
                Arrays.stream(model.columnLowerBounds())
                        .map(b -> Math.max(b, -1e10))
                        .toArray(),
                Arrays.stream(model.columnUpperBounds())
                        .map(b -> Math.min(b, 1e10))
                        .toArray(),
                model.rowLowerBounds(),
                model.rowUpperBounds());
    }

    private static Model nondegenerate(Random random) {
        ModelBuilder builder = Model.builder().maximize();
        for (int j = 0; j < 30; j++) {
            builder.column("x" + j, random.nextDouble(), 0, 0.5 + random.nextDouble());
        }
        for (int i = 0; i < 12; i++) {
            builder.atMost("r" + i, 3 + random.nextDouble());
            for (int j = 0; j < 30; j++) {
                builder.coefficient(i, j, random.nextDouble());
            }
        }
        return builder.build();
    }
}

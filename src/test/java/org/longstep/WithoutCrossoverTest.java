package org.longstep;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.longstep.analysis.FeasibilityRelaxation;
import org.longstep.analysis.Ranging;
import org.longstep.analysis.ViolationWeights;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Start;
import org.longstep.model.Status;
import org.longstep.modelling.Lexicographic;
import org.longstep.modelling.Objective;
import org.longstep.testing.Certificates;
import org.longstep.testing.ExactSolver;
import org.longstep.testing.Family;
import org.longstep.testing.RandomModels;
import org.longstep.testing.StructuredModels;

/** Solves that may end at the interior method's own point. */
class WithoutCrossoverTest {
    private static final Options OFF =
            Options.defaults().withStart(Start.INTERIOR).withCrossover(false);
    private static final Model COVERING = StructuredModels.covering(400, 1200);
    private static final double OPTIMUM = Solver.solve(COVERING).objective();

    @ParameterizedTest
    @EnumSource(Family.class)
    void everyKindOfModelGetsItsTrueVerdict(Family family) {
        for (int seed = 0; seed < 40; seed++) {
            Model model = RandomModels.of(family, seed);
            ExactSolver.Result exact = ExactSolver.solve(model);
            for (Options options : List.of(OFF, OFF.withPresolve(false))) {
                assertDoesNotThrow(
                        () -> Certificates.assertAgrees(exact, Solver.solve(model, options)), "seed " + seed);
            }
        }
    }

    @Test
    void whatNeedsAVertexGetsOneOrSaysSo() {
        for (int seed = 0; seed < 5; seed++) {
            Model model = RandomModels.of(Family.INFEASIBLE, seed, 20, 25);
            assertEquals(
                    FeasibilityRelaxation.of(model, new ViolationWeights(), OFF.withCrossover(true))
                            .violations(),
                    FeasibilityRelaxation.of(model, new ViolationWeights(), OFF).violations());
        }
        Lexicographic stages = Lexicographic.solve(COVERING, List.of(Objective.minimize(COVERING.costs())), OFF);
        assertTrue(stages.solution().basis().isPresent());
        Solution interior = Solver.solve(COVERING, OFF);
        Exception refused = assertThrows(IllegalArgumentException.class, () -> Ranging.of(interior));
        assertTrue(refused.getMessage().contains("crossover"), refused.getMessage());
    }

    @Test
    void aVerifiedInteriorPointEndsTheSolveWithoutAPivotOrABasis() {
        for (Options options : List.of(OFF, OFF.withPresolve(false), OFF.withSolveThreads(2))) {
            Solution solution = Solver.solve(COVERING, options);
            assertOptimal(solution);
            assertEquals(solution.interior().orElseThrow().iterations(), solution.iterations());
            assertEquals(Optional.empty(), solution.basis());
        }
    }

    @Test
    void aPointThatIsRefusedGetsItsCrossover() {
        int crossedOver = 0;
        for (int seed = 0; seed < 20; seed++) {
            Model model = RandomModels.of(Family.BOXED, seed, 20, 30);
            Solution solution =
                    Solver.solve(model, OFF.withOptimalityTolerance(1e-10).withFeasibilityTolerance(1e-10));
            Certificates.assertProven(solution);
            Certificates.assertObjective(Solver.solve(model).objective(), solution.objective());
            crossedOver += solution.basis().isPresent() ? 1 : 0;
        }
        assertTrue(crossedOver > 0);
    }

    @Test
    void anExactSolveStillEndsAtAVertex() {
        Solution solution = Solver.solve(RandomModels.of(Family.BOXED, 1), OFF.withExact(true));
        assertTrue(solution.basis().isPresent() && solution.exact().isPresent());
    }

    @Test
    void limitsAGapAndACancellationStopItAndItGoesOn() {
        Solver solver = new Solver(COVERING, OFF.withRelativeGap(0.5));
        assertEquals(Status.WITHIN_GAP, solver.run());
        solver.setOptions(OFF.withProgressListener(0, progress -> solver.cancel()));
        assertEquals(Status.CANCELLED, solver.run());
        solver.setOptions(OFF.withIterationLimit(1));
        int stops = 0;
        while (solver.run() == Status.ITERATION_LIMIT && stops < 100) {
            stops++;
        }
        assertOptimal(solver.solution());
        assertArrayEquals(
                Solver.solve(COVERING, OFF).values(), solver.solution().values());
    }

    @Test
    void laterSolvesNeedNoBasisAndCanAskForOne() {
        Solver solver = new Solver(COVERING, OFF);
        solver.run();
        assertOptimal(solver.solve());
        Checkpoint checkpoint = solver.checkpoint();
        solver.setCost(0, 0);
        Solution edited = solver.solve();
        Certificates.assertProven(edited);
        Certificates.assertObjective(Solver.solve(edited.model()).objective(), edited.objective());

        solver.restore(checkpoint);
        solver.setOptions(OFF.withCrossover(true));
        Solution vertex = solver.solve();
        assertOptimal(vertex);
        assertTrue(vertex.basis().isPresent());
    }

    private static void assertOptimal(Solution solution) {
        assertEquals(Status.OPTIMAL, solution.status());
        Certificates.assertProven(solution);
        Certificates.assertObjective(OPTIMUM, solution.objective());
    }
}

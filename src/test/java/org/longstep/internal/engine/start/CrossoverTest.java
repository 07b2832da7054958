package org.longstep.internal.engine.start;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.longstep.Checkpoint;
import org.longstep.Solver;
import org.longstep.embedding.Trials;
import org.longstep.internal.cholesky.ThreadTeam;
import org.longstep.internal.engine.EngineParts;
import org.longstep.internal.engine.state.ScaledProblem;
import org.longstep.internal.interior.InteriorMethod;
import org.longstep.internal.interior.InteriorPlanner;
import org.longstep.internal.lp.InteriorPoint;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.Scaling;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lp.Standing;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Start;
import org.longstep.testing.Certificates;
import org.longstep.testing.Family;
import org.longstep.testing.RandomModels;
import org.longstep.testing.StructuredModels;

class CrossoverTest {
    private static final double ERROR = 1e-4;

    private long pivots;

    @Test
    void afterEachPushThePairIsComplementaryAndFeasibleAndAtTheEndAVertex() {
        Trials.run(6, List.of(Family.DEGENERATE, Family.RANK_DEFICIENT, Family.BOXED), (family, seed, random) -> {
            LinearProgram lp = LinearProgram.of(RandomModels.of(family, seed, 15, 25));
            EngineParts parts = new EngineParts(lp);
            ComplementaryPair pair = ComplementaryPair.of(parts.problem, interiorPoint(lp));
            Crossover crossover = new Crossover(
                    parts.problem,
                    parts.support,
                    parts.direction,
                    parts.column,
                    parts.pivoting,
                    parts.context,
                    pair,
                    true);
            parts.pivoting.factorize();
            while (!crossover.isDone()) {
                assertOptimal(parts, pair);
                crossover.pushNext();
                parts.pivoting.factorize();
            }
            assertOptimal(parts, pair);
            for (int j = 0; j < parts.problem.variableCount; j++) {
                boolean isAtVertex = !pair.isBetweenBounds(j) || parts.problem.isFree(j);
                assertTrue(parts.support.contains(j) ? pair.reducedCost[j] == 0 : isAtVertex, "variable " + j);
            }
            pivots += parts.context.budget.iterations();
        });
        assertTrue(pivots > 20, pivots + " pivots");
    }

    /** Without costs every column is between its bounds, so there are many primal pushes, in product form. */
    @Test
    void manyPushesOnUpdatedFactorsLeaveNothingToCleanUpAndTheEngineFitForACheckpoint() {
        Model covering = StructuredModels.covering(150, 700);
        Solver solver = new Solver(
                covering, Options.defaults().withStart(Start.INTERIOR).withPresolve(false));
        for (int j = 0; j < covering.columnCount(); j++) {
            solver.setCost(j, 0);
        }
        Solution vertex = solver.solve();
        Certificates.assertOptimalBasis(
                vertex.model(), vertex.values(), vertex.duals(), vertex.basis().orElseThrow());
        assertTrue(vertex.iterations() <= vertex.interior().orElseThrow().iterations() + covering.columnCount());

        Checkpoint checkpoint = solver.checkpoint();
        double optimum = Solver.solve(covering).objective();
        for (int round = 0; round < 3; round++) {
            for (int j = 0; j < covering.columnCount(); j++) {
                solver.setCost(j, covering.cost(j));
            }
            Certificates.assertObjective(optimum, solver.solve().objective());
            solver.restore(checkpoint);
        }
    }

    private static void assertOptimal(EngineParts parts, ComplementaryPair pair) {
        ScaledProblem problem = parts.problem;
        int[] basic = parts.support.variableAt;
        double[] duals = EngineParts.factorize(problem.matrix, basic)
                .solveTransposed(Arrays.stream(basic)
                        .mapToDouble(j -> problem.cost[j] - pair.reducedCost[j])
                        .toArray());
        double[] residual = new double[problem.rowCount];
        for (int j = 0; j < problem.variableCount; j++) {
            double x = pair.value[j];
            double reduced = pair.reducedCost[j];
            assertTrue(x >= problem.lower[j] && x <= problem.upper[j]);
            assertTrue(reduced == 0 || x == (reduced > 0 ? problem.lower[j] : problem.upper[j]));
            assertEquals(problem.cost[j] - problem.matrix.dot(j, duals), reduced, ERROR);
            problem.matrix.addTo(residual, j, x);
        }
        assertArrayEquals(new double[residual.length], residual, ERROR);
    }

    private static InteriorPoint interiorPoint(LinearProgram lp) {
        SolveContext context = new SolveContext(Options.defaults());
        InteriorPlanner planner = new InteriorPlanner(lp, Scaling.of(lp), Long.MAX_VALUE);
        assertTrue(planner.advance(context.budget, Long.MAX_VALUE));
        InteriorMethod method = new InteriorMethod(planner.result(), ThreadTeam.NONE, true, context);
        assertEquals(Standing.FINISHED, method.advance(Monitor.NONE));
        return method.pointForCrossover();
    }
}

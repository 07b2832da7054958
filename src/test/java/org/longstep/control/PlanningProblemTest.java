package org.longstep.control;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longstep.model.Refusals.assertRefused;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.longstep.Solver;
import org.longstep.model.Solution;
import org.longstep.model.Status;

class PlanningProblemTest {
    @Test
    void buildsStockJustAheadOfAPeak() {
        ControlSolution plan = peak().build().solve();
        assertArrayEquals(new double[][] {{0.5}, {4}, {4}}, plan.control());
        assertArrayEquals(new double[][] {{2}, {1}, {5}, {1}}, plan.trajectory());
        assertEquals(2 * (3 * (1 + 5 + 1) + 10 * 8.5), plan.cost(), 1e-12);
        assertEquals(plan.cost(), Solver.solve(peak().build().model()).objective(), 1e-12);
        assertEquals(0, plan.terminalResidual(), 1e-12);
    }

    @Test
    void tooLittleStorageIsUnreachable() {
        ControlSolution none = peak().storage(4.9).build().solve();
        assertEquals(Status.INFEASIBLE, none.status());
        assertTrue(none.message().contains("unreachable"));
    }

    @Test
    void bothFormsHaveOneOptimum() {
        for (int periods : new int[] {1, 2, 50}) {
            double[] demand =
                    new SplittableRandom(periods).doubles(periods, 50, 140).toArray();
            PlanningProblem problem = PlanningProblem.builder(20, demand)
                    .holdingCost(2)
                    .productionCost(7)
                    .capacity(130)
                    .storage(200)
                    .initialStock(20)
                    .finalStock(10)
                    .build();
            Solution sparse = Solver.solve(problem.model());
            Solution cumulative = Solver.solve(problem.cumulativeModel());
            assertEquals(sparse.objective(), cumulative.objective(), 1e-7);
            assertEquals(3 * periods - 2, sparse.model().matrix().nonzeroCount());
            assertEquals(
                    periods - 1 + periods * (periods + 1) / 2,
                    cumulative.model().matrix().nonzeroCount());
        }
    }

    @Test
    void badDataIsNamed() {
        assertRefused(() -> PlanningProblem.builder(1), "demand");
        assertRefused(() -> PlanningProblem.builder(1, 2, Double.NaN), "demand[1]");
        assertRefused(() -> PlanningProblem.builder(1, 2).holdingCost(1).build(), "productionCost is missing");
        assertRefused(() -> peak().capacity(-1), "capacity");
        assertRefused(() -> peak().storage(1.5).build(), "initialStock", "storage");
    }

    private static PlanningProblem.Builder peak() {
        return PlanningProblem.builder(6, 1, 2, 6)
                .holdingCost(3)
                .productionCost(10)
                .capacity(4)
                .initialStock(2)
                .finalStock(1);
    }
}

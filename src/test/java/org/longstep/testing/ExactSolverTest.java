package org.longstep.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.longstep.model.Model;
import org.longstep.model.Status;

class ExactSolverTest {
    @Test
    void findsAFractionalOptimum() {
        Model model = Model.builder()
                .maximize()
                .objectiveConstant(1)
                .column("x", 1)
                .column("y", 1, -Model.INFINITY, Model.INFINITY)
                .atMost("first", 1)
                .term("x", 2)
                .term("y", 1)
                .equalTo("second", -1)
                .term("x", -1)
                .term("y", -2)
                .build();
        assertEquals(new ExactSolver.Result(Status.OPTIMAL, 5.0 / 3), ExactSolver.solve(model));
    }

    @Test
    void seesAConflictOfOneUnitInTheLastPlace() {
        Model model = Model.builder()
                .column("x", 1, 0, 1)
                .atLeast("row", Math.nextUp(1.0))
                .term("x", 1)
                .build();
        assertEquals(Status.INFEASIBLE, ExactSolver.solve(model).status());
    }

    @Test
    void findsWhatTheGeneratorsPlant() {
        for (Family family : Family.values()) {
            Status planted = switch (family) {
                case INFEASIBLE -> Status.INFEASIBLE;
                case UNBOUNDED -> Status.UNBOUNDED;
                default -> Status.OPTIMAL;
            };
            for (int seed = 0; seed < 40 && family != Family.ARBITRARY; seed++) {
                assertEquals(
                        planted,
                        ExactSolver.solve(RandomModels.of(family, seed)).status(),
                        family + " " + seed);
            }
        }
    }
}

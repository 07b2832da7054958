package org.longstep.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalDouble;
import org.longstep.Solver;
import org.longstep.model.Model;
import org.longstep.model.Sense;
import org.longstep.model.Solution;
import org.longstep.model.Status;
import org.longstep.testing.Certificates;
import org.longstep.testing.ExactSolver;
import org.longstep.testing.ExactSolver.Result;

/** Holds what a solve says, finished or not, against the truth about its model. */
public final class Claims {
    private static final int LARGEST_EXACT = 30;

    private Claims() {}

    /** Returns the exact result for a small model; for a larger one, that of a fresh solve whose proof is checked. */
    public static Result truth(Model model) {
        if (model.rowCount() + model.columnCount() <= LARGEST_EXACT) {
            return ExactSolver.solve(model);
        }
        Solution fresh = Solver.solve(model);
        Certificates.assertProven(fresh);
        return new Result(fresh.status(), fresh.status() == Status.OPTIMAL ? fresh.objective() : Double.NaN);
    }

    static void assertAllTrue(Result truth, Solution solution) {
        assertNotEquals(Status.IMPRECISE, solution.status(), solution.message());
        if (solution.status().isVerdict() && solution.status() != Status.WITHIN_GAP) {
            Certificates.assertAgrees(truth, solution);
        }
        if (solution.hasPoint()) {
            assertPoint(solution.model(), solution.values(), solution.objective());
        } else {
            assertThrows(IllegalStateException.class, solution::values);
        }
        assertBound(truth, solution.model(), solution.bound());
    }

    static void assertPoint(Model model, double[] values, double objective) {
        Certificates.assertFeasible(model, values);
        Certificates.assertObjective(Certificates.objective(model, values), objective);
    }

    static void assertBound(Result truth, Model model, OptionalDouble bound) {
        if (bound.isPresent()) {
            assertNotEquals(Status.UNBOUNDED, truth.status(), "an unbounded model has the bound " + bound);
            assertTrue(Double.isFinite(bound.getAsDouble()));
            if (truth.status() == Status.OPTIMAL) {
                assertNoWorse(model, bound.getAsDouble(), truth.objective());
            }
        }
    }

    static void assertNoWorse(Model model, double value, double other) {
        double excess = model.sense() == Sense.MAXIMIZE ? other - value : value - other;
        assertEquals(0, Math.max(0, excess), 1e-7 * Math.max(1, Math.abs(other)), value + " is worse than " + other);
    }
}

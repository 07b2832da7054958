package org.longstep.embedding;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.OptionalDouble;
import org.longstep.Solver;
import org.longstep.lu.SparseLu;
import org.longstep.model.Basis;
import org.longstep.model.BasisStatus;
import org.longstep.model.Model;
import org.longstep.model.Sense;
import org.longstep.model.Solution;
import org.longstep.model.Status;
import org.longstep.sparse.SparseMatrix;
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
        solution.basis().ifPresent(basis -> assertNonsingular(solution.model(), basis));
    }

    /** Factorises the basic columns' entries in the nonbasic rows, which must be as many. */
    static void assertNonsingular(Model model, Basis basis) {
        int[] place = new int[model.rowCount()];
        int size = 0;
        for (int i = 0; i < place.length; i++) {
            place[i] = basis.rows().get(i) == BasisStatus.BASIC ? -1 : size++;
        }
        assertEquals(size, Collections.frequency(basis.columns(), BasisStatus.BASIC), "the basis is not square");
        for (int j = 0; j < model.columnCount(); j++) {
            assertFalse(basis.columns().get(j) == BasisStatus.AT_LOWER && Double.isInfinite(model.columnLower(j)));
            assertFalse(basis.columns().get(j) == BasisStatus.AT_UPPER && Double.isInfinite(model.columnUpper(j)));
        }
        SparseMatrix matrix = model.matrix();
        int[] starts = new int[size + 1];
        int[] rows = new int[matrix.nonzeroCount()];
        double[] values = new double[rows.length];
        int count = 0;
        for (int j = 0, column = 0; j < model.columnCount(); j++) {
            if (basis.columns().get(j) == BasisStatus.BASIC) {
                for (int e = matrix.columnStart(j); e < matrix.columnStart(j + 1); e++) {
                    if (place[matrix.rowIndex(e)] >= 0) {
                        rows[count] = place[matrix.rowIndex(e)];
                        values[count++] = matrix.value(e);
                    }
                }
                starts[++column] = count;
            }
        }
        SparseMatrix square =
                SparseMatrix.ofColumns(size, starts, Arrays.copyOf(rows, count), Arrays.copyOf(values, count));
        assertDoesNotThrow(() -> SparseLu.of(square), "the basis is singular");
    }

    /** Asserts that a later solve of the same model has a point and a bound at least as good as an earlier one's. */
    static void assertNothingLost(Solution earlier, Solution later) {
        Model model = later.model();
        if (earlier.hasPoint()) {
            assertTrue(later.hasPoint(), "the point was lost");
            assertNoWorse(model, later.objective(), earlier.objective());
        }
        if (earlier.bound().isPresent()) {
            assertTrue(later.bound().isPresent(), "the bound was lost");
            assertNoWorse(model, earlier.bound().getAsDouble(), later.bound().getAsDouble());
        }
    }

    static void assertSameBits(Solution one, Solution other) {
        assertEquals(one.status(), other.status(), "the statuses differ");
        assertEquals(one.hasPoint(), other.hasPoint());
        if (one.hasPoint()) {
            assertArrayEquals(one.values(), other.values());
        }
        assertEquals(one.bound(), other.bound());
        assertEquals(one.basis(), other.basis());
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

package org.longstep.internal.engine.start;

import java.util.Arrays;
import org.longstep.internal.engine.state.Pivoting;
import org.longstep.internal.engine.state.ScaledProblem;
import org.longstep.internal.lu.Columns;

/**
 * The first support. The logical of an equality row would have to leave, so it gives way to a column that keeps the
 * basis triangular and is free or has no cost, singletons first. Columns with costs would save more pivots, but they
 * spoil the reduced costs' signs and measured slower.
 */
final class Crash {
    private static final double SMALLEST_SINGLETON = 0.01;
    private static final double SMALLEST_PIVOT = 0.3;
    /**
     * Columns are tried by kind of bounds, then by length. Longer ones than this make an ill-conditioned triangle, and
     * only a free one is worth that.
     */
    private static final int LENGTHS = 16;

    private static final int UNSUITED = 3 * LENGTHS;
    /**
     * Paths that cancel make an estimate too high, and exponentially so along a chain. That hides its row from pricing
     * for good, while one that is too low is corrected as soon as its row is chosen.
     */
    private static final double LARGEST_WEIGHT = 100;

    private final ScaledProblem problem;
    private final Columns matrix;
    private final int[] variableAt;
    /** By row: whether its logical stays, or a chosen column has an entry there. */
    private final boolean[] isTaken;
    /** The rows that got a column, in order. A column has no entry in a later one. */
    private final int[] pivotRows;

    private int pivotCount;

    private Crash(ScaledProblem problem) {
        this.problem = problem;
        matrix = problem.matrix;
        variableAt = new int[problem.rowCount];
        isTaken = new boolean[problem.rowCount];
        pivotRows = new int[problem.rowCount];
        for (int i = 0; i < variableAt.length; i++) {
            variableAt[i] = problem.columnCount + i;
        }
    }

    /** Replaces a support of logicals. */
    static void choose(ScaledProblem problem, Pivoting pivoting) {
        Crash crash = new Crash(problem);
        if (crash.markInequalities() > 0) {
            crash.takeSingletons();
            crash.takeTriangle();
            pivoting.adopt(crash.variableAt, problem.rowCount, crash.estimateWeights());
        }
    }

    /** Returns the number of equality rows. */
    private int markInequalities() {
        int equalities = 0;
        for (int i = 0; i < isTaken.length; i++) {
            isTaken[i] = !problem.isFixed(problem.columnCount + i);
            equalities += isTaken[i] ? 0 : 1;
        }
        return equalities;
    }

    private void takeSingletons() {
        for (int j = 0; j < problem.columnCount; j++) {
            int e = matrix.start[j];
            if (matrix.start[j + 1] == e + 1
                    && problem.cost[j] == 0
                    && Math.abs(matrix.value[e]) > SMALLEST_SINGLETON) {
                int row = matrix.row[e];
                if (problem.isFixed(problem.columnCount + row) && width(j) > width(variableAt[row])) {
                    take(row, j);
                }
            }
        }
    }

    private void takeTriangle() {
        int[] first = new int[UNSUITED + 1];
        int[] next = new int[problem.columnCount];
        Arrays.fill(first, -1);
        for (int j = problem.columnCount - 1; j >= 0; j--) {
            int rank = rank(j);
            next[j] = first[rank];
            first[rank] = j;
        }
        for (int rank = 0; rank < UNSUITED; rank++) {
            for (int j = first[rank]; j >= 0; j = next[j]) {
                int row = pivotRow(j);
                if (row >= 0) {
                    take(row, j);
                }
            }
        }
    }

    private int rank(int j) {
        int length = Math.min(LENGTHS - 1, matrix.start[j + 1] - matrix.start[j]);
        if (problem.isFree(j)) {
            return length;
        }
        boolean suits = problem.cost[j] == 0 && !problem.isFixed(j) && matrix.start[j + 1] - matrix.start[j] < LENGTHS;
        return !suits ? UNSUITED : (problem.isBoxed(j) ? 2 : 1) * LENGTHS + length;
    }

    private int pivotRow(int j) {
        int best = -1;
        double largest = SMALLEST_PIVOT;
        for (int e = matrix.start[j]; e < matrix.start[j + 1]; e++) {
            if (!isTaken[matrix.row[e]] && Math.abs(matrix.value[e]) > largest) {
                largest = Math.abs(matrix.value[e]);
                best = matrix.row[e];
            }
        }
        return best;
    }

    private void take(int row, int j) {
        if (!isTaken[row]) {
            pivotRows[pivotCount++] = row;
        }
        variableAt[row] = j;
        for (int e = matrix.start[j]; e < matrix.start[j + 1]; e++) {
            isTaken[matrix.row[e]] = true;
        }
    }

    /** Back-substitutes squares into weights of 1, which is exact unless two paths through the triangle meet. */
    private double[] estimateWeights() {
        double[] weights = new double[problem.rowCount];
        Arrays.fill(weights, 1);
        for (int k = pivotCount - 1; k >= 0; k--) {
            int row = pivotRows[k];
            int first = matrix.start[variableAt[row]];
            int end = matrix.start[variableAt[row] + 1];
            int pivot = first;
            while (matrix.row[pivot] != row) {
                pivot++;
            }
            double weight = Math.min(LARGEST_WEIGHT, weights[row] / (matrix.value[pivot] * matrix.value[pivot]));
            for (int e = first; e < end; e++) {
                weights[matrix.row[e]] += matrix.value[e] * matrix.value[e] * weight;
            }
            weights[row] = weight;
        }
        return weights;
    }

    private double width(int j) {
        return problem.upper[j] - problem.lower[j];
    }
}

package org.longstep.internal.engine;

import org.longstep.internal.lu.Columns;

/** The first support: logicals, with column singletons in place of those of equality rows, which would have to leave. */
final class Crash {
    private static final double SMALLEST_PIVOT = 0.01;
    private static final int MODE = 1;

    private Crash() {}

    static void choose(Iterate at) {
        ScaledProblem problem = at.problem;
        Columns matrix = problem.matrix;
        int[] variableAt = at.support.variableAt;
        for (int j = 0; j < problem.columnCount && MODE > 0; j++) {
            int e = matrix.start[j];
            if (matrix.start[j + 1] == e + 1 && !problem.isFixed(j) && Math.abs(matrix.value[e]) > SMALLEST_PIVOT) {
                int row = matrix.row[e];
                int holder = variableAt[row];
                if (problem.isFixed(problem.columnCount + row) && width(problem, j) > width(problem, holder)) {
                    variableAt[row] = j;
                    at.weights.value[row] = 1 / (matrix.value[e] * matrix.value[e]);
                }
            }
        }
        at.adoptSupport();
    }

    private static double width(ScaledProblem problem, int j) {
        return problem.upper[j] - problem.lower[j];
    }
}

package org.longstep.internal.presolve.rule;

import org.longstep.internal.check.WholeMultiples;
import org.longstep.internal.presolve.state.Lines;
import org.longstep.internal.presolve.state.PresolveTolerances;
import org.longstep.internal.presolve.state.Problem;
import org.longstep.internal.presolve.state.Rounding;

/**
 * Scales a row of integer columns to whole coefficients with no common divisor, and rounds its bounds inward. An
 * equation that no whole numbers satisfy shows here.
 */
public final class WholeRow {
    /** A larger factor would give coefficients that are no better to work with. */
    private static final double LARGEST_FACTOR = 1e3;

    private WholeRow() {}

    /** Returns whether row i has changed. */
    public static boolean apply(Problem problem, int i) {
        Lines rows = problem.rows;
        problem.effort.spend(rows.length[i]);
        for (int k = rows.start[i]; k < rows.end(i); k++) {
            if (!problem.isInteger[rows.index[k]]) {
                return false;
            }
        }
        double factor = WholeMultiples.factor(rows.value, rows.start[i], rows.end(i), PresolveTolerances.NOISE);
        if (factor == 0 || factor > LARGEST_FACTOR) {
            return false;
        }
        double lower = Rounding.upToWhole(factor * problem.rowLower[i], factor, factor * problem.shifted[i]);
        double upper = 0 - Rounding.upToWhole(-factor * problem.rowUpper[i], factor, factor * problem.shifted[i]);
        if (lower > upper) {
            problem.effort.declareNoOptimum();
        } else if (factor == 1 && lower == problem.rowLower[i] && upper == problem.rowUpper[i]) {
            return false;
        }
        for (int k = rows.start[i]; k < rows.end(i); k++) {
            rows.value[k] = Math.rint(factor * rows.value[k]);
            problem.columns.value[rows.twinOf(k, problem.columns)] = rows.value[k];
        }
        problem.rowLower[i] = lower;
        problem.rowUpper[i] = upper;
        problem.shifted[i] = 0;
        problem.touchRow(i, rows.length[i]);
        problem.touchColumnsOf(i);
        return true;
    }
}

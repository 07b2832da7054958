package org.longstep.internal.presolve;

import static org.longstep.internal.presolve.Rounding.INFINITY;

/**
 * Drops each bound of a row that its activity cannot pass, and the row when none is left, as for an empty row. There
 * is nothing to undo: the row comes back basic.
 */
final class RedundantRow {
    private RedundantRow() {}

    /** Returns whether row i, whose activities must be up to date, was removed. */
    static boolean apply(Problem problem, Activities activities, int i) {
        double lower = problem.rowLower[i];
        double upper = problem.rowUpper[i];
        if (problem.rows.length[i] == 0) {
            if (Math.max(lower, -upper) > Rounding.allowance(problem.shifted[i])) {
                problem.effort.refute();
            }
            problem.removeRow(i);
            return true;
        }
        boolean lowerHolds = lower == -INFINITY
                || (activities.leastInfinite[i] == 0
                        && activities.least[i] >= lower - Rounding.NOISE * activities.leastSize[i]);
        boolean upperHolds = upper == INFINITY
                || (activities.greatestInfinite[i] == 0
                        && activities.greatest[i] <= upper + Rounding.NOISE * activities.greatestSize[i]);
        if (lowerHolds && upperHolds) {
            problem.removeRow(i);
            return true;
        }
        if (lower < upper && lowerHolds && lower > -INFINITY) {
            problem.rowLower[i] = -INFINITY;
            problem.touchColumnsOf(i);
        } else if (lower < upper && upperHolds && upper < INFINITY) {
            problem.rowUpper[i] = INFINITY;
            problem.touchColumnsOf(i);
        }
        return false;
    }
}

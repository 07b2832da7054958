package org.longstep.internal.presolve.rule;

import org.longstep.internal.check.CompensatedSum;
import org.longstep.internal.presolve.state.Activities;
import org.longstep.internal.presolve.state.Lines;
import org.longstep.internal.presolve.state.PresolveTolerances;
import org.longstep.internal.presolve.state.Problem;

/**
 * Makes the coefficient of an integer column no larger than it takes to switch its inequality off. If the row holds
 * anyway once the column is one step from its far bound, then the coefficient and the row's bound shrink together. The
 * points with whole values stay the same, so there is nothing to undo, but the relaxation gets tighter.
 */
public final class CoefficientTightening {
    /** A smaller gain is not worth another visit of the row. */
    private static final double LEAST_GAIN = 1e-4;

    private CoefficientTightening() {}

    /** Tries row i, whose activities must be up to date. */
    public static void apply(Problem problem, Activities activities, int i) {
        boolean hasUpper = Double.isFinite(problem.rowUpper[i]);
        if (hasUpper == Double.isFinite(problem.rowLower[i])
                || (hasUpper ? activities.greatestInfinite[i] : activities.leastInfinite[i]) > 0) {
            return;
        }
        int sign = hasUpper ? 1 : -1;
        double[] rowBound = hasUpper ? problem.rowUpper : problem.rowLower;
        Lines rows = problem.rows;
        CompensatedSum sum = new CompensatedSum();
        sum.reset(-sign * rowBound[i]);
        for (int k = rows.start[i]; k < rows.end(i); k++) {
            sum.addProduct(sign * rows.value[k], farBound(problem, k, sign));
        }
        problem.effort.spend(rows.length[i]);
        double excess = sum.value();
        if (excess < PresolveTolerances.NEARLY_WHOLE) {
            return;
        }
        // The bounds carry errors of their own, which the new coefficient must not be short by.
        double size = problem.shifted[i] + sum.size();
        excess += excess == Math.rint(excess) ? 0 : PresolveTolerances.NOISE * size;
        sum.reset(rowBound[i]);
        for (int k = rows.start[i]; k < rows.end(i); k++) {
            if (problem.isInteger[rows.index[k]] && Math.abs(rows.value[k]) > excess * (1 + LEAST_GAIN)) {
                double tightened = Math.copySign(excess, rows.value[k]);
                sum.addProduct(-rows.value[k], farBound(problem, k, sign));
                sum.addProduct(tightened, farBound(problem, k, sign));
                rows.value[k] = tightened;
                problem.columns.value[rows.twinOf(k, problem.columns)] = tightened;
                problem.touchRow(i, rows.length[i]);
                problem.columnQueue.add(rows.index[k]);
                problem.shifted[i] = size;
            }
        }
        rowBound[i] = sum.value();
    }

    private static double farBound(Problem problem, int entry, int sign) {
        int j = problem.rows.index[entry];
        return sign * problem.rows.value[entry] > 0 ? problem.upper[j] : problem.lower[j];
    }
}

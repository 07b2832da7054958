package org.longstep.internal.engine.refine;

import org.longstep.internal.check.CompensatedSum;
import org.longstep.internal.check.CompensatedVector;
import org.longstep.internal.lp.Iterate;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.VariableStatus;

/**
 * The program seen from an iterate: bounds less its point, and its reduced costs as costs. The optimum of that is the
 * iterate's error, which is then no longer lost beside large numbers and can be magnified past the engine's tolerances.
 * This is iterative refinement for linear programs, after Gleixner, Steffy and Wolter (2016).
 */
public final class ShiftedProblem {
    /** A residual below this share of its size is rounding, and chasing it would find conflicts that are not there. */
    private static final double ROUNDING = 5e-16;
    /** The share of its size that a reduced cost may be off by, with room to spare for rounding the duals. */
    private static final double BEARABLE = 7.5e-16;

    // By variable, in the caller's units, with logicals as in ScaledProblem.
    public final double[] cost;
    public final double[] lower;
    public final double[] upper;
    /** By column: how far its cost may still be moved, within the rounding of its terms. */
    public final double[] costRounding;

    private final LinearProgram lp;
    private final double[] point;
    private final double[] duals;
    private final CompensatedVector activities;
    private final CompensatedSum sum = new CompensatedSum();

    public ShiftedProblem(LinearProgram lp) {
        this.lp = lp;
        cost = new double[lp.columnCount + lp.rowCount];
        costRounding = new double[lp.columnCount];
        lower = new double[cost.length];
        upper = new double[cost.length];
        point = new double[lp.columnCount];
        duals = new double[lp.rowCount];
        activities = new CompensatedVector(lp.rowCount);
    }

    public void shiftTo(Iterate origin, byte[] basis, Correction correction) {
        System.arraycopy(origin.duals, 0, duals, 0, duals.length);
        for (int j = 0; j < point.length; j++) {
            point[j] = Math.max(lp.columnLower[j], Math.min(lp.columnUpper[j], origin.values[j]));
            lower[j] = lp.columnLower[j] - point[j];
            upper[j] = lp.columnUpper[j] - point[j];
            sum.reset(lp.cost[j]);
            sum.subtractDot(lp.rowIndex, lp.value, lp.columnStart[j], lp.columnStart[j + 1], duals);
            cost[j] = withoutRounding(sum.value(), sum.size());
            costRounding[j] = Math.max(0, BEARABLE * sum.size() - Math.abs(sum.value() - cost[j]));
        }
        activities.setToProduct(lp.columnStart, lp.rowIndex, lp.value, point);
        for (int i = 0; i < duals.length; i++) {
            shiftRow(i, basis[point.length + i], correction);
        }
    }

    /** Turns an iterate of the shifted program into one of the caller's. What the basis fixes is set, not summed. */
    public void shiftBack(Iterate iterate, byte[] basis) {
        for (int j = 0; j < point.length; j++) {
            double change = iterate.values[j];
            iterate.values[j] =
                    change == lower[j] ? lp.columnLower[j] : change == upper[j] ? lp.columnUpper[j] : point[j] + change;
        }
        for (int i = 0; i < duals.length; i++) {
            iterate.duals[i] = basis[point.length + i] == VariableStatus.BASIC ? 0 : duals[i] + iterate.duals[i];
        }
    }

    private void shiftRow(int i, byte status, Correction correction) {
        int logical = point.length + i;
        double size = activities.size(i);
        double low = activities.minus(i, lp.rowUpper[i]);
        double high = activities.minus(i, lp.rowLower[i]);
        boolean isOnLower = high < 0 || (status == VariableStatus.AT_LOWER && low <= 0 && Double.isFinite(high));
        boolean isOnUpper = !isOnLower && (low > 0 || (status == VariableStatus.AT_UPPER && Double.isFinite(low)));
        cost[logical] = -duals[i];
        if (correction == Correction.POINT_WITHIN_ROUNDING) {
            lower[logical] = low - ROUNDING * size;
            upper[logical] = high + ROUNDING * size;
        } else if (correction == Correction.DUALS && (isOnUpper || isOnLower)) {
            // The row counts as exactly on its bound, or its dual would pass for a violation and hide the true ones.
            lower[logical] = isOnUpper ? 0 : lp.rowLower[i] - lp.rowUpper[i];
            upper[logical] = isOnUpper ? lp.rowUpper[i] - lp.rowLower[i] : 0;
        } else {
            lower[logical] = withoutRounding(low, size);
            upper[logical] = withoutRounding(high, size);
        }
    }

    private static double withoutRounding(double residual, double size) {
        return Math.abs(residual) <= ROUNDING * size ? 0 : residual;
    }
}

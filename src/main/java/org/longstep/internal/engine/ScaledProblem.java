package org.longstep.internal.engine;

import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lu.Columns;

/**
 * The scaled problem. Its variables are the columns, then one logical for each row, which is minus the row's activity.
 * Costs and bounds are also scaled as wholes, so that absolute tolerances mean the same on every model.
 */
final class ScaledProblem {
    private static final double LARGEST_TYPICAL_BOUND = 1024;
    private static final double NEGLIGIBLE_COST = 1e-7;
    /**
     * Modellers write such bounds for "none". As targets they would cost most of the digits, so they are left out until
     * a solve runs into one.
     */
    private static final double REMOTE = 1e9;

    final int rowCount;
    final int columnCount;
    final int variableCount;
    final Columns matrix;
    final double[] cost;
    final double[] lower;
    final double[] upper;

    private final LinearProgram lp;
    private final Scaling scaling;
    /** A scaled cost is this times its cost in the scaled columns' units. */
    private double costScale = 1;
    /** A scaled value is this times its value in the scaled rows' and columns' units. */
    private double valueScale = 1;

    private boolean hidesBounds = true;
    private boolean hasHiddenBounds;

    ScaledProblem(LinearProgram lp, Scaling scaling) {
        this.lp = lp;
        this.scaling = scaling;
        rowCount = lp.rowCount;
        columnCount = lp.columnCount;
        variableCount = rowCount + columnCount;
        double[] values = new double[lp.nonzeroCount()];
        for (int j = 0; j < columnCount; j++) {
            double factor = scaling.column[j];
            for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
                values[e] = lp.value[e] * factor * scaling.row[lp.rowIndex[e]];
            }
        }
        matrix = new Columns(rowCount, lp.columnStart, lp.rowIndex, values);
        cost = new double[variableCount];
        lower = new double[variableCount];
        upper = new double[variableCount];
    }

    /** Reads the costs and bounds, which may have changed; returns the factor by which scaled values changed. */
    double load() {
        hasHiddenBounds = false;
        for (int j = 0; j < columnCount; j++) {
            double inverse = 1 / scaling.column[j];
            cost[j] = lp.cost[j] * scaling.column[j];
            lower[j] = -shown(-lp.columnLower[j], -lp.columnUpper[j]) * inverse;
            upper[j] = shown(lp.columnUpper[j], lp.columnLower[j]) * inverse;
        }
        for (int i = 0; i < rowCount; i++) {
            lower[columnCount + i] = -shown(lp.rowUpper[i], lp.rowLower[i]) * scaling.row[i];
            upper[columnCount + i] = shown(-lp.rowLower[i], -lp.rowUpper[i]) * scaling.row[i];
        }
        costScale = 1 / smallCost();
        double typicalBound = typicalSize(lower, upper, 0, 1);
        // Many loose bounds on columns must not make the right-hand sides vanish.
        double typicalSide = Math.min(typicalBound, typicalSize(lower, upper, columnCount, typicalBound));
        double oldScale = valueScale;
        valueScale = typicalBound < 1 ? 1 / typicalBound : Math.min(1, LARGEST_TYPICAL_BOUND / typicalSide);
        for (int j = 0; j < variableCount; j++) {
            cost[j] *= costScale;
            lower[j] *= valueScale;
            upper[j] *= valueScale;
        }
        return valueScale / oldScale;
    }

    /** Returns whether the last load took remote bounds for infinite. */
    boolean hasHiddenBounds() {
        return hasHiddenBounds;
    }

    /** Returns whether a value is beyond a bound that is hidden. */
    boolean passesHiddenBound(int variable, double value) {
        int row = variable - columnCount;
        double unscaled = row < 0 ? unscaleValue(variable, value) : -value / (scaling.row[row] * valueScale);
        double low = row < 0 ? lp.columnLower[variable] : lp.rowLower[row];
        double high = row < 0 ? lp.columnUpper[variable] : lp.rowUpper[row];
        return (high >= REMOTE && unscaled > high) || (low <= -REMOTE && unscaled < low);
    }

    /** Returns whether a variable's bound on one side is finite but remote. */
    boolean hasRemoteBound(int variable, boolean upperSide) {
        int row = variable - columnCount;
        double outward = row < 0
                ? (upperSide ? lp.columnUpper[variable] : -lp.columnLower[variable])
                : (upperSide ? -lp.rowLower[row] : lp.rowUpper[row]);
        return outward >= REMOTE && outward < Double.POSITIVE_INFINITY;
    }

    /** Makes every later load keep the remote bounds. */
    void revealBounds() {
        hidesBounds = false;
    }

    private double shown(double upperBound, double lowerBound) {
        if (upperBound >= REMOTE
                && hidesBounds
                && lowerBound < upperBound / 2
                && upperBound < Double.POSITIVE_INFINITY) {
            hasHiddenBounds = true;
            return Double.POSITIVE_INFINITY;
        }
        return upperBound;
    }

    boolean isFixed(int variable) {
        return lower[variable] == upper[variable];
    }

    boolean isBoxed(int variable) {
        return upper[variable] - lower[variable] < Double.POSITIVE_INFINITY;
    }

    boolean isFree(int variable) {
        return lower[variable] == Double.NEGATIVE_INFINITY && upper[variable] == Double.POSITIVE_INFINITY;
    }

    double clip(int variable, double value) {
        return value < lower[variable] ? lower[variable] : value > upper[variable] ? upper[variable] : value;
    }

    double scaleValue(int column, double value) {
        return value * valueScale / scaling.column[column];
    }

    double unscaleValue(int column, double value) {
        return value * scaling.column[column] / valueScale;
    }

    double unscaleDual(int row, double dual) {
        return dual * scaling.row[row] / costScale;
    }

    /** Unscales a difference of objectives. */
    double unscaleGap(double gap) {
        return gap / (costScale * valueScale);
    }

    double unscaleObjective(double objective) {
        return unscaleGap(objective) + lp.constant;
    }

    /** Returns the geometric mean of the smaller costs: penalties must not shrink those that decide. */
    private double smallCost() {
        double mean = typicalSize(cost, cost, 0, 1);
        double sum = 0;
        int small = 0;
        int all = 0;
        for (int j = 0; j < columnCount; j++) {
            double size = Math.abs(cost[j]);
            all += size > 0 ? 1 : 0;
            if (size < mean && size > mean * NEGLIGIBLE_COST) {
                sum += Math.getExponent(size);
                small++;
            }
        }
        return 10 * small > all ? Scaling.powerOfTwo((int) Math.round(sum / small)) : mean;
    }

    /** Returns the geometric mean of the finite nonzeros from an index on, as a power of two. */
    private static double typicalSize(double[] first, double[] second, int from, double ifNone) {
        long sum = 0;
        int count = 0;
        for (int j = from; j < first.length; j++) {
            int one = Math.getExponent(first[j]);
            int other = Math.getExponent(second[j]);
            int oneCounts = oneIfNormal(one);
            int otherCounts = oneIfNormal(other);
            sum += (long) one * oneCounts + (long) other * otherCounts;
            count += oneCounts + otherCounts;
        }
        return count == 0 ? ifNone : Scaling.powerOfTwo((int) Math.round((double) sum / count));
    }

    private static int oneIfNormal(int exponent) {
        return (Math.abs(exponent) - Double.MAX_EXPONENT) >>> 31;
    }
}

package org.longstep.internal.engine;

import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lu.Columns;

/**
 * The scaled problem. Its variables are the columns, then one logical for each row, which is minus the row's activity.
 * Costs and bounds are also scaled as wholes, so that absolute tolerances mean the same on every model.
 */
final class ScaledProblem {
    private static final double LARGEST_TYPICAL_BOUND = 1024;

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
        for (int j = 0; j < columnCount; j++) {
            double inverse = 1 / scaling.column[j];
            cost[j] = lp.cost[j] * scaling.column[j];
            lower[j] = lp.columnLower[j] * inverse;
            upper[j] = lp.columnUpper[j] * inverse;
        }
        for (int i = 0; i < rowCount; i++) {
            lower[columnCount + i] = -lp.rowUpper[i] * scaling.row[i];
            upper[columnCount + i] = -lp.rowLower[i] * scaling.row[i];
        }
        costScale = 1 / typicalSize(cost, cost);
        double typicalBound = typicalSize(lower, upper);
        double oldScale = valueScale;
        valueScale = Math.max(1, Math.min(LARGEST_TYPICAL_BOUND, typicalBound)) / typicalBound;
        for (int j = 0; j < variableCount; j++) {
            cost[j] *= costScale;
            lower[j] *= valueScale;
            upper[j] *= valueScale;
        }
        return valueScale / oldScale;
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

    /** Returns the geometric mean of the finite nonzeros, as a power of two. */
    private static double typicalSize(double[] first, double[] second) {
        long sum = 0;
        int count = 0;
        for (int j = 0; j < first.length; j++) {
            int one = Math.getExponent(first[j]);
            int other = Math.getExponent(second[j]);
            int oneCounts = oneIfNormal(one);
            int otherCounts = oneIfNormal(other);
            sum += (long) one * oneCounts + (long) other * otherCounts;
            count += oneCounts + otherCounts;
        }
        return count == 0 ? 1 : Scaling.powerOfTwo((int) Math.round((double) sum / count));
    }

    private static int oneIfNormal(int exponent) {
        return (Math.abs(exponent) - Double.MAX_EXPONENT) >>> 31;
    }
}

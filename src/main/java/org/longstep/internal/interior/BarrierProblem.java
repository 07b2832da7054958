package org.longstep.internal.interior;

import java.util.Arrays;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Scaling;
import org.longstep.internal.lu.Columns;

/**
 * The scaled program with a list of its finite bounds. Variables are the columns, then a logical for each row, which is
 * minus its activity. A fixed variable has no bounds in the list, and never moves.
 */
final class BarrierProblem {
    final int rowCount;
    final int columnCount;
    final int variableCount;
    final Columns matrix;
    final double[] cost;
    final double[] lower;
    final double[] upper;

    // By bound, in the order of the variables.
    final int[] variable;
    final byte[] sign;

    private final Scaling scaling;
    private final double constant;
    private final double costScale;
    private final double valueScale;

    BarrierProblem(LinearProgram lp, Scaling scaling) {
        this.scaling = scaling;
        constant = lp.constant;
        rowCount = lp.rowCount;
        columnCount = lp.columnCount;
        variableCount = rowCount + columnCount;
        matrix = scaling.scaledMatrix(lp);
        cost = new double[variableCount];
        lower = new double[variableCount];
        upper = new double[variableCount];
        for (int j = 0; j < columnCount; j++) {
            cost[j] = lp.cost[j] * scaling.column[j];
            setBounds(j, lp.columnLower[j], lp.columnUpper[j], 1 / scaling.column[j]);
        }
        for (int i = 0; i < rowCount; i++) {
            setBounds(columnCount + i, -lp.rowUpper[i], -lp.rowLower[i], scaling.row[i]);
        }
        costScale = 1 / Scaling.typicalSize(cost, cost, 0, 1);
        valueScale = 1 / Scaling.typicalSize(lower, upper, columnCount, Scaling.typicalSize(lower, upper, 0, 1));
        int[] variables = new int[2 * variableCount];
        byte[] signs = new byte[2 * variableCount];
        int count = 0;
        for (int j = 0; j < variableCount; j++) {
            cost[j] *= costScale;
            lower[j] *= valueScale;
            upper[j] *= valueScale;
            if (Double.isFinite(lower[j]) && !isFixed(j)) {
                variables[count] = j;
                signs[count++] = 1;
            }
            if (Double.isFinite(upper[j]) && !isFixed(j)) {
                variables[count] = j;
                signs[count++] = -1;
            }
        }
        variable = Arrays.copyOf(variables, count);
        sign = Arrays.copyOf(signs, count);
    }

    int boundCount() {
        return variable.length;
    }

    double bound(int k) {
        return sign[k] > 0 ? lower[variable[k]] : upper[variable[k]];
    }

    boolean isFixed(int j) {
        return lower[j] == upper[j];
    }

    boolean hasEquations() {
        for (int j = columnCount; j < variableCount; j++) {
            if (isFixed(j)) {
                return true;
            }
        }
        return false;
    }

    boolean isFree(int j) {
        return lower[j] == Double.NEGATIVE_INFINITY && upper[j] == Double.POSITIVE_INFINITY;
    }

    /** Writes a point's columns and duals in the caller's units. */
    void unscale(PrimalDual point, double[] values, double[] duals) {
        for (int j = 0; j < columnCount; j++) {
            values[j] = point.x[j] * scaling.column[j] / valueScale;
        }
        for (int i = 0; i < rowCount; i++) {
            duals[i] = point.y[i] * scaling.row[i] / costScale;
        }
    }

    double unscaleObjective(double objective) {
        return objective / (costScale * valueScale) + constant;
    }

    /** Large bounds would swamp μ, and are left out. The engine restores them if they bind. */
    private void setBounds(int j, double low, double high, double scale) {
        lower[j] = LinearProgram.isLargeBound(-low, -high) ? Double.NEGATIVE_INFINITY : low * scale;
        upper[j] = LinearProgram.isLargeBound(high, low) ? Double.POSITIVE_INFINITY : high * scale;
    }
}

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

    // By bound.
    final int[] variable;
    final double[] sign;
    final double[] bound;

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
        double[] signs = new double[2 * variableCount];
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
        bound = new double[count];
        for (int k = 0; k < count; k++) {
            bound[k] = sign[k] > 0 ? lower[variable[k]] : upper[variable[k]];
        }
    }

    int boundCount() {
        return bound.length;
    }

    boolean isFixed(int j) {
        return lower[j] == upper[j];
    }

    boolean isFree(int j) {
        return lower[j] == Double.NEGATIVE_INFINITY && upper[j] == Double.POSITIVE_INFINITY;
    }

    /** Sets {@code product} to [A I] x. */
    void multiply(double[] x, double[] product) {
        System.arraycopy(x, columnCount, product, 0, rowCount);
        int[] start = matrix.start;
        int[] row = matrix.row;
        double[] value = matrix.value;
        for (int j = 0; j < columnCount; j++) {
            double multiple = x[j];
            for (int e = start[j], end = start[j + 1]; e < end; e++) {
                product[row[e]] += value[e] * multiple;
            }
        }
    }

    /** Sets {@code product} to [A I]'y. */
    void multiplyTransposed(double[] y, double[] product) {
        int[] start = matrix.start;
        int[] row = matrix.row;
        double[] value = matrix.value;
        for (int j = 0; j < columnCount; j++) {
            double sum = 0;
            for (int e = start[j], end = start[j + 1]; e < end; e++) {
                sum += value[e] * y[row[e]];
            }
            product[j] = sum;
        }
        System.arraycopy(y, 0, product, columnCount, rowCount);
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

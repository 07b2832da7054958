package org.longstep.internal.reference;

import java.util.Arrays;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lu.Columns;
import org.longstep.sparse.SparseMatrix;

/**
 * The standard form (4.4), as Ax + s = 0 with bounds on x and s. Variable {@code columnCount + i} is s_i, minus row i's
 * activity; for an equality row it is fixed, and stands for both b_i and the unit column of remark 4.1.
 *
 * <p>The model is scaled by powers of two, for the sake of the tolerances only: every published rule that depends on
 * units is evaluated in the caller's.
 */
final class StandardForm {
    final int rowCount;
    final int columnCount;
    /** The number of variables, logicals included. */
    final int size;

    final Columns matrix;
    /** The rows of A, as columns. */
    final Columns transposed;
    /** By variable: the caller's value is this times the scaled one. */
    final double[] unit;
    /** The scaled objective, as a multiple of the caller's. */
    final double costScale;

    final double[] cost;
    final double[] lower;
    final double[] upper;
    final double constant;

    StandardForm(LinearProgram lp) {
        rowCount = lp.rowCount;
        columnCount = lp.columnCount;
        size = rowCount + columnCount;
        constant = lp.constant;
        unit = units(lp);
        cost = new double[size];
        lower = new double[size];
        upper = new double[size];
        double[] values = new double[lp.nonzeroCount()];
        for (int j = 0; j < columnCount; j++) {
            for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
                values[e] = lp.value[e] * unit[j] / unit[columnCount + lp.rowIndex[e]];
            }
            cost[j] = lp.cost[j] * unit[j];
            lower[j] = lp.columnLower[j] / unit[j];
            upper[j] = lp.columnUpper[j] / unit[j];
        }
        for (int j = columnCount; j < size; j++) {
            lower[j] = -lp.rowUpper[j - columnCount] / unit[j];
            upper[j] = -lp.rowLower[j - columnCount] / unit[j];
        }
        costScale = centre(cost);
        matrix = new Columns(rowCount, lp.columnStart, lp.rowIndex, values);
        SparseMatrix rows = SparseMatrix.ofColumns(rowCount, lp.columnStart, lp.rowIndex, values)
                .transpose();
        transposed = new Columns(columnCount, rows.columnStarts(), rows.rowIndices(), rows.values());
    }

    /** Scales the nonzero costs to a geometric mean of about 1, and returns the factor. */
    private static double centre(double[] costs) {
        long exponents = 0;
        int count = 0;
        for (double value : costs) {
            if (value != 0) {
                exponents += Math.getExponent(value);
                count++;
            }
        }
        double factor = count == 0 ? 1 : Math.scalb(1.0, (int) (-exponents / count));
        for (int j = 0; j < costs.length; j++) {
            costs[j] *= factor;
        }
        return factor;
    }

    /** Divides rows, then columns, by the geometric mean of their extreme entries; the last pass is by the largest. */
    private static double[] units(LinearProgram lp) {
        int n = lp.columnCount;
        double[] unit = new double[n + lp.rowCount];
        Arrays.fill(unit, 1);
        double[] least = new double[unit.length];
        double[] most = new double[unit.length];
        for (int pass = 0; pass < 6; pass++) {
            boolean rows = pass % 2 == 0;
            Arrays.fill(least, Double.POSITIVE_INFINITY);
            Arrays.fill(most, 0);
            for (int j = 0; j < n; j++) {
                for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
                    int logical = n + lp.rowIndex[e];
                    double entry = Math.abs(lp.value[e]) * unit[j] / unit[logical];
                    int line = rows ? logical : j;
                    least[line] = Math.min(least[line], entry);
                    most[line] = Math.max(most[line], entry);
                }
            }
            for (int j = 0; j < unit.length; j++) {
                if (most[j] > 0) {
                    double typical = pass >= 4 ? most[j] : Math.sqrt(most[j] * Math.max(least[j], 1e-6 * most[j]));
                    int exponent =
                            Math.getExponent(unit[j]) + (rows ? 1 : -1) * Math.getExponent(typical * Math.sqrt(2));
                    unit[j] = Math.scalb(1.0, Math.max(-30, Math.min(30, exponent)));
                }
            }
        }
        return unit;
    }
}

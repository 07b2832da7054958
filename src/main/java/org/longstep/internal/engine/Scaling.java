package org.longstep.internal.engine;

import java.util.Arrays;
import org.longstep.internal.lp.LinearProgram;

/**
 * Factors for rows and columns that bring the entries {@code row[i] * a * column[j]} near 1. All are powers of two, so
 * scaling rounds nothing.
 */
public final class Scaling {
    private static final int GEOMETRIC_PASSES = 2;
    private static final int MODE = 0;
    /** Entries within this factor of 1 are left as they are. */
    private static final double WELL_SCALED = 5;

    private static final double ROOT_TWO = Math.sqrt(2);
    private static final int LARGEST_EXPONENT = 200;

    public final double[] row;
    public final double[] column;

    private Scaling(LinearProgram lp) {
        row = new double[lp.rowCount];
        column = new double[lp.columnCount];
        Arrays.fill(row, 1);
        Arrays.fill(column, 1);
    }

    /** Returns factors of 1. */
    public static Scaling none(LinearProgram lp) {
        return new Scaling(lp);
    }

    /** Returns factors from geometric means, followed by equilibration. */
    public static Scaling of(LinearProgram lp) {
        Scaling scaling = new Scaling(lp);
        if (!isWellScaled(lp)) {
            double[] least = new double[lp.rowCount];
            double[] most = new double[lp.rowCount];
            for (int pass = 0; pass < GEOMETRIC_PASSES; pass++) {
                scaling.geometricPass(lp, least, most, pass > 0 || (MODE & 1) == 0);
            }
            scaling.equilibrate(lp, most);
        }
        return scaling;
    }

    /** Returns the power of two nearest to a positive number. */
    static double powerOfTwo(double value) {
        int exponent = Math.getExponent(value * ROOT_TWO);
        return Double.longBitsToDouble(
                (long) (Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, exponent)) + Double.MAX_EXPONENT) << 52);
    }

    private static boolean isWellScaled(LinearProgram lp) {
        for (double value : lp.value) {
            if (Math.abs(value) > WELL_SCALED || Math.abs(value) < 1 / WELL_SCALED) {
                return false;
            }
        }
        return true;
    }

    /** Scales each column, then each row, by the geometric mean of its extremes. */
    private void geometricPass(LinearProgram lp, double[] least, double[] most, boolean columnsToo) {
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        Arrays.fill(most, 0);
        for (int j = 0; j < lp.columnCount; j++) {
            int first = lp.columnStart[j];
            int end = lp.columnStart[j + 1];
            if (first < end && columnsToo) {
                double low = Double.POSITIVE_INFINITY;
                double high = 0;
                for (int e = first; e < end; e++) {
                    double size = Math.abs(lp.value[e]) * row[lp.rowIndex[e]];
                    low = Math.min(low, size);
                    high = Math.max(high, size);
                }
                column[j] = 1 / Math.sqrt(low * high);
            }
            for (int e = first; e < end; e++) {
                int i = lp.rowIndex[e];
                double size = Math.abs(lp.value[e]) * column[j];
                least[i] = Math.min(least[i], size);
                most[i] = Math.max(most[i], size);
            }
        }
        for (int i = 0; i < lp.rowCount; i++) {
            row[i] = most[i] == 0 ? 1 : 1 / Math.sqrt(least[i] * most[i]);
        }
    }

    private void equilibrate(LinearProgram lp, double[] most) {
        for (int i = 0; i < lp.rowCount; i++) {
            row[i] = powerOfTwo((MODE & 2) != 0 && most[i] > 0 ? 1 / most[i] : row[i]);
        }
        for (int j = 0; j < lp.columnCount; j++) {
            double high = 0;
            double low = Double.POSITIVE_INFINITY;
            for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
                high = Math.max(high, Math.abs(lp.value[e]) * row[lp.rowIndex[e]]);
                low = Math.min(low, Math.abs(lp.value[e]) * row[lp.rowIndex[e]]);
            }
            column[j] = high == 0 ? 1 : powerOfTwo((MODE & 4) != 0 ? 1 / Math.sqrt(low * high) : 1 / high);
        }
    }
}

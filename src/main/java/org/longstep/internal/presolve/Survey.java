package org.longstep.internal.presolve;

import org.longstep.internal.lp.LinearProgram;

/** Judges from the lengths of a program's rows and columns whether the rules are worth a copy of its matrix. */
final class Survey {
    /** A matrix with this share of its places filled seldom has structure for the rules to find. */
    private static final double DENSE = 0.25;

    private static final int LONG_COLUMN = 16;
    private static final int SHORT_LINE = 2;
    /** The share of the rows or columns that must offer the rules a start when columns are long. */
    private static final double OPENINGS = 0.01;

    private Survey() {}

    static boolean hasLongColumns(LinearProgram lp) {
        return lp.nonzeroCount() > (long) LONG_COLUMN * lp.columnCount;
    }

    static boolean isPromising(LinearProgram lp) {
        return !isDense(lp) && (!hasLongColumns(lp) || hasOpenColumns(lp) || hasShortRows(lp));
    }

    /** Slacks do not count, and fixed columns count as empty. */
    private static boolean isDense(LinearProgram lp) {
        long places = 0;
        long entries = 0;
        for (int j = 0; j < lp.columnCount; j++) {
            int length = lp.columnStart[j + 1] - lp.columnStart[j];
            if (length > 1) {
                places += lp.rowCount;
                entries += lp.columnLower[j] < lp.columnUpper[j] ? length : 0;
            }
        }
        return entries > DENSE * (double) places;
    }

    /** Looks for columns that are short, fixed or not boxed. */
    private static boolean hasOpenColumns(LinearProgram lp) {
        int count = 0;
        for (int j = 0; j < lp.columnCount; j++) {
            double width = lp.columnUpper[j] - lp.columnLower[j];
            if (width == 0 || width == Rounding.INFINITY || lp.columnStart[j + 1] - lp.columnStart[j] <= SHORT_LINE) {
                count++;
            }
        }
        return count > OPENINGS * lp.columnCount;
    }

    private static boolean hasShortRows(LinearProgram lp) {
        int[] lengths = new int[lp.rowCount];
        for (int i : lp.rowIndex) {
            lengths[i]++;
        }
        int count = 0;
        for (int length : lengths) {
            count += length <= SHORT_LINE ? 1 : 0;
        }
        return count > OPENINGS * lp.rowCount;
    }
}

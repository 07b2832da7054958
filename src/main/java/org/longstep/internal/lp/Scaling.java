package org.longstep.internal.lp;

import java.util.Arrays;
import java.util.BitSet;
import org.longstep.internal.lu.Columns;

/**
 * Factors for rows and columns that bring the entries {@code row[i] * a * column[j]} near 1. All are powers of two, so
 * scaling rounds nothing.
 */
public final class Scaling {
    /** Sizes are handled as base-two logarithms with this many binary places, which needs no division or root. */
    private static final int PLACES = 4;
    /** Entries between 1/5 and 5 are left as they are. */
    private static final int WELL_SCALED = 39;

    /** Entries further below their column's largest than this are negligible, and must not distort the factors. */
    private static final int WIDEST_SPREAD = 10 << PLACES;

    /** The <i>depth</i> of a scaling is how far an entry lies below 1 on average. From this one on, more is tried. */
    private static final int DEEP = 3 << PLACES;

    private static final int CLEAR_GAIN = 1 << PLACES;
    /** Averaging ends once a pass changes the rows by less than this on average. */
    private static final float SETTLED = (1 << PLACES) / 8f;

    private static final int MOST_PASSES = 8;

    private static final int LARGEST_EXPONENT = 200;

    public final double[] row;
    public final double[] column;

    private Scaling(double[] row, double[] column) {
        this.row = row;
        this.column = column;
    }

    private Scaling(LinearProgram lp) {
        this(new double[lp.rowCount], new double[lp.columnCount]);
        Arrays.fill(row, 1);
        Arrays.fill(column, 1);
    }

    /** Returns factors of 1. */
    public static Scaling none(LinearProgram lp) {
        return new Scaling(lp);
    }

    /**
     * Returns factors from geometric means, followed by equilibration. One pass suits most models. Where it leaves the
     * entries far apart, as after a change of units, more passes are made, and are kept if they do clearly better.
     */
    public static Scaling of(LinearProgram lp) {
        Scaling scaling = new Scaling(lp);
        short[] logs = new short[lp.nonzeroCount()];
        int farthest = 0;
        for (int e = 0; e < logs.length; e++) {
            int log = (int) (Double.doubleToRawLongBits(Math.abs(lp.value[e])) >> (52 - PLACES))
                    - (Double.MAX_EXPONENT << PLACES);
            logs[e] = (short) log;
            farthest = Math.max(farthest, Math.abs(log));
        }
        if (farthest <= WELL_SCALED) {
            return scaling;
        }
        double depth = scaling.equilibrate(lp, logs, rowLargestAfterOnePass(lp, logs));
        if (depth < DEEP) {
            return scaling;
        }
        Scaling balanced = new Scaling(lp);
        return balanced.equilibrate(lp, logs, rowLargestAfterAveraging(lp, logs)) < depth - CLEAR_GAIN
                ? balanced
                : scaling;
    }

    /** Returns the factors of all rows and of these columns alone. */
    public Scaling part(int[] columns) {
        return new Scaling(
                row, Arrays.stream(columns).mapToDouble(j -> column[j]).toArray());
    }

    /** Returns the program's matrix with these factors applied. It shares the program's indices. */
    public Columns scaledMatrix(LinearProgram lp) {
        double[] values = new double[lp.value.length];
        scaleEntries(lp, values);
        return new Columns(lp.rowCount, lp.columnStart, lp.rowIndex, values);
    }

    public void scaleEntries(LinearProgram lp, double[] into) {
        for (int j = 0; j < lp.columnCount; j++) {
            double factor = column[j];
            for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
                into[e] = lp.value[e] * factor * row[lp.rowIndex[e]];
            }
        }
    }

    /** Equilibrates the new rows against the old columns, and then the new columns. All other factors stay. */
    public void extend(LinearProgram lp, ProgramChange change) {
        BitSet newRows = change.newRows;
        for (int i = newRows.nextSetBit(0); i >= 0; i = newRows.nextSetBit(i + 1)) {
            row[i] = 0;
        }
        for (int j = change.touchedColumns.nextSetBit(0); j >= 0; j = change.touchedColumns.nextSetBit(j + 1)) {
            for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1] && !change.newColumns.get(j); e++) {
                int i = lp.rowIndex[e];
                row[i] = newRows.get(i) ? Math.max(row[i], Math.abs(lp.value[e]) * column[j]) : row[i];
            }
        }
        for (int i = newRows.nextSetBit(0); i >= 0; i = newRows.nextSetBit(i + 1)) {
            row[i] = factorFor(row[i]);
        }
        for (int j = change.newColumns.nextSetBit(0); j >= 0; j = change.newColumns.nextSetBit(j + 1)) {
            double largest = 0;
            for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
                largest = Math.max(largest, Math.abs(lp.value[e]) * row[lp.rowIndex[e]]);
            }
            column[j] = factorFor(largest);
        }
    }

    private static double factorFor(double largestEntry) {
        return largestEntry == 0 ? 1 : powerOfTwo(-Math.getExponent(largestEntry));
    }

    /** Returns two to a power, which is kept far from overflow. */
    public static double powerOfTwo(int exponent) {
        return Double.longBitsToDouble(
                (long) (Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, exponent)) + Double.MAX_EXPONENT) << 52);
    }

    /**
     * With each row's largest entry at 1, scales each column by the geometric mean of its extremes, and returns the
     * rows' largest entries after that.
     */
    private static int[] rowLargestAfterOnePass(LinearProgram lp, short[] logs) {
        int[] rowLargest = new int[lp.rowCount];
        Arrays.fill(rowLargest, Short.MIN_VALUE);
        for (int e = 0; e < logs.length; e++) {
            rowLargest[lp.rowIndex[e]] = Math.max(rowLargest[lp.rowIndex[e]], logs[e]);
        }
        int[] newLargest = new int[lp.rowCount];
        Arrays.fill(newLargest, Short.MIN_VALUE);
        for (int j = 0; j < lp.columnCount; j++) {
            int first = lp.columnStart[j];
            int end = lp.columnStart[j + 1];
            int low = 0;
            int high = 2 * Short.MIN_VALUE;
            for (int e = first; e < end; e++) {
                int log = logs[e] - rowLargest[lp.rowIndex[e]];
                low = Math.min(low, log);
                high = Math.max(high, log);
            }
            int middle = (Math.max(low, high - WIDEST_SPREAD) + high) >> 1;
            for (int e = first; e < end; e++) {
                newLargest[lp.rowIndex[e]] = Math.max(newLargest[lp.rowIndex[e]], logs[e] - middle);
            }
        }
        return newLargest;
    }

    /**
     * Centres the logarithms of the columns and of the rows on zero by turns, which tends to the same entries whatever
     * the units (Curtis and Reid, 1972). Returns the rows' largest entries once the columns alone are scaled so.
     */
    private static int[] rowLargestAfterAveraging(LinearProgram lp, short[] logs) {
        float[] rowMean = new float[lp.rowCount];
        float[] rowSum = new float[lp.rowCount];
        float[] columnMean = new float[lp.columnCount];
        int[] rowLength = new int[lp.rowCount];
        for (int e = 0; e < logs.length; e++) {
            rowLength[lp.rowIndex[e]]++;
            rowSum[lp.rowIndex[e]] += logs[e];
        }
        float moved = Float.POSITIVE_INFINITY;
        for (int pass = 0; pass < MOST_PASSES && moved > SETTLED * lp.rowCount; pass++) {
            moved = 0;
            for (int i = 0; i < lp.rowCount; i++) {
                float mean = rowSum[i] / Math.max(1, rowLength[i]);
                moved += Math.abs(mean - rowMean[i]);
                rowMean[i] = mean;
                rowSum[i] = 0;
            }
            moved = pass == 0 ? Float.POSITIVE_INFINITY : moved;
            for (int j = 0; j < lp.columnCount; j++) {
                int first = lp.columnStart[j];
                int end = lp.columnStart[j + 1];
                float sum = 0;
                for (int e = first; e < end; e++) {
                    sum += logs[e] - rowMean[lp.rowIndex[e]];
                }
                columnMean[j] = sum / Math.max(1, end - first);
                for (int e = first; e < end; e++) {
                    rowSum[lp.rowIndex[e]] += logs[e] - columnMean[j];
                }
            }
        }
        int[] largest = new int[lp.rowCount];
        Arrays.fill(largest, Short.MIN_VALUE);
        for (int j = 0; j < lp.columnCount; j++) {
            for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
                largest[lp.rowIndex[e]] = Math.max(largest[lp.rowIndex[e]], logs[e] - (int) columnMean[j]);
            }
        }
        return largest;
    }

    /** Brings each row's largest entry near 1, and then each column's; returns the depth. */
    private double equilibrate(LinearProgram lp, short[] logs, int[] rowLogs) {
        for (int i = 0; i < lp.rowCount; i++) {
            int exponent = rowLogs[i] > Short.MIN_VALUE ? rounded(-rowLogs[i]) : 0;
            rowLogs[i] = exponent << PLACES;
            row[i] = powerOfTwo(exponent);
        }
        long depth = 0;
        for (int j = 0; j < lp.columnCount; j++) {
            int high = Integer.MIN_VALUE;
            for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
                int log = logs[e] + rowLogs[lp.rowIndex[e]];
                high = Math.max(high, log);
                depth -= log;
            }
            depth += (long) high * (lp.columnStart[j + 1] - lp.columnStart[j]);
            column[j] = high == Integer.MIN_VALUE ? 1 : powerOfTwo(rounded(-high));
        }
        return (double) depth / logs.length;
    }

    private static int rounded(int log) {
        return (log + (1 << (PLACES - 1))) >> PLACES;
    }

    /** Returns the geometric mean of the finite nonzeros from an index on, as a power of two. */
    public static double typicalSize(double[] first, double[] second, int from, double ifNone) {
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
        return count == 0 ? ifNone : powerOfTwo((int) Math.round((double) sum / count));
    }

    private static int oneIfNormal(int exponent) {
        return (Math.abs(exponent) - Double.MAX_EXPONENT) >>> 31;
    }
}

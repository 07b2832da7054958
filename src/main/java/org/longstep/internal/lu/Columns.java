package org.longstep.internal.lu;

/**
 * A matrix A in compressed sparse columns, seen as [A I]: variable {@code columnCount + i} is the logical of row i, a
 * unit column. The arrays are shared, not copied.
 */
public final class Columns {
    public final int rowCount;
    public final int columnCount;
    public final int[] start;
    public final int[] row;
    public final double[] value;

    /** Wraps the arrays; {@code start} has one more entry than there are columns. */
    public Columns(int rowCount, int[] start, int[] row, double[] value) {
        this.rowCount = rowCount;
        this.columnCount = start.length - 1;
        this.start = start;
        this.row = row;
        this.value = value;
    }

    /** Adds a multiple of a variable's column to a vector. */
    public void addTo(WorkVector sum, int variable, double multiple) {
        if (variable >= columnCount) {
            sum.add(variable - columnCount, multiple);
        } else {
            for (int e = start[variable], end = start[variable + 1]; e < end; e++) {
                sum.add(row[e], multiple * value[e]);
            }
        }
    }

    /** Adds a multiple of a variable's column to a full array. */
    public void addTo(double[] sum, int variable, double multiple) {
        if (variable >= columnCount) {
            sum[variable - columnCount] += multiple;
        } else {
            for (int e = start[variable], end = start[variable + 1]; e < end; e++) {
                sum[row[e]] += multiple * value[e];
            }
        }
    }

    /** Returns the product of a variable's column and a full array. */
    public double dot(int variable, double[] byRow) {
        if (variable >= columnCount) {
            return byRow[variable - columnCount];
        }
        double sum = 0;
        for (int e = start[variable], end = start[variable + 1]; e < end; e++) {
            sum += value[e] * byRow[row[e]];
        }
        return sum;
    }
}

package org.longstep.sparse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An immutable matrix in compressed sparse columns.
 *
 * <p>The entries of column {@code j} are those numbered from {@code columnStart(j)} up to {@code columnStart(j + 1)}.
 * They are finite, nonzero and sorted by row.
 */
public final class SparseMatrix {
    private final int rowCount;
    private final int[] starts;
    private final int[] rows;
    private final double[] values;

    private SparseMatrix(int rowCount, int[] starts, int[] rows, double[] values) {
        this.rowCount = rowCount;
        this.starts = starts;
        this.rows = rows;
        this.values = values;
    }

    /**
     * Copies a matrix from compressed sparse columns. Rows may come in any order within a column; zeros are dropped.
     *
     * @param columnStarts one offset per column and a last one, which is the number of entries
     * @throws IllegalArgumentException for a bad offset or index, a repeated entry or a value that is not finite
     */
    public static SparseMatrix ofColumns(int rowCount, int[] columnStarts, int[] rowIndices, double[] values) {
        checkShape(rowCount, columnStarts, rowIndices, values);
        boolean sorted = true;
        for (int j = 0; j + 1 < columnStarts.length; j++) {
            for (int k = columnStarts[j]; k < columnStarts[j + 1]; k++) {
                checkEntry(rowCount, rowIndices[k], j, values[k]);
                sorted &= k == columnStarts[j] || rowIndices[k - 1] < rowIndices[k];
            }
        }
        SparseMatrix given = new SparseMatrix(rowCount, columnStarts, rowIndices, values);
        return (sorted ? given : given.transpose().transpose()).compacted(false);
    }

    /**
     * Builds a matrix from entries in any order. Entries at the same place are summed.
     *
     * @throws IllegalArgumentException for a bad index, arrays of unlike length or a value that is not finite
     */
    public static SparseMatrix ofEntries(int rowCount, int columnCount, int[] rows, int[] columns, double[] values) {
        require(rowCount >= 0 && columnCount >= 0, "a matrix cannot be " + rowCount + " by " + columnCount);
        require(
                rows.length == values.length && columns.length == values.length,
                rows.length + " row indices and " + columns.length + " column indices for " + values.length
                        + " values");
        int[] rowStarts = new int[rowCount + 1];
        for (int k = 0; k < values.length; k++) {
            if (columns[k] < 0 || columns[k] >= columnCount) {
                throw new IllegalArgumentException("row " + rows[k] + " has an entry in column " + columns[k]
                        + ", but there are " + columnCount + " columns");
            }
            checkEntry(rowCount, rows[k], columns[k], values[k]);
            rowStarts[rows[k] + 1]++;
        }
        int[] next = accumulate(rowStarts);
        int[] columnsByRow = new int[values.length];
        double[] valuesByRow = new double[values.length];
        for (int k = 0; k < values.length; k++) {
            int place = next[rows[k]]++;
            columnsByRow[place] = columns[k];
            valuesByRow[place] = values[k];
        }
        return new SparseMatrix(columnCount, rowStarts, columnsByRow, valuesByRow)
                .transpose()
                .compacted(true);
    }

    /** Copies the nonzeros of a dense matrix, given as rows of equal length. */
    public static SparseMatrix ofDense(double[]... denseRows) {
        int columnCount = denseRows.length == 0 ? 0 : denseRows[0].length;
        int nonzeros = 0;
        for (int i = 0; i < denseRows.length; i++) {
            require(
                    denseRows[i].length == columnCount,
                    "row " + i + " has " + denseRows[i].length + " entries, but row 0 has " + columnCount);
            for (double value : denseRows[i]) {
                nonzeros += value == 0 ? 0 : 1;
            }
        }
        int[] starts = new int[columnCount + 1];
        int[] rows = new int[nonzeros];
        double[] values = new double[nonzeros];
        int count = 0;
        for (int j = 0; j < columnCount; j++) {
            for (int i = 0; i < denseRows.length; i++) {
                if (denseRows[i][j] != 0) {
                    checkEntry(denseRows.length, i, j, denseRows[i][j]);
                    rows[count] = i;
                    values[count++] = denseRows[i][j];
                }
            }
            starts[j + 1] = count;
        }
        return new SparseMatrix(denseRows.length, starts, rows, values);
    }

    /** Returns the number of rows. */
    public int rowCount() {
        return rowCount;
    }

    /** Returns the number of columns. */
    public int columnCount() {
        return starts.length - 1;
    }

    /** Returns the number of stored entries. */
    public int nonzeroCount() {
        return starts[starts.length - 1];
    }

    /** Returns the number of a column's first entry; {@code columnCount()} gives the number of entries. */
    public int columnStart(int column) {
        return starts[column];
    }

    /** Returns the row of an entry. */
    public int rowIndex(int entry) {
        return rows[entry];
    }

    /** Returns the value of an entry. */
    public double value(int entry) {
        return values[entry];
    }

    /** Returns the value at a place, zero where nothing is stored. */
    public double get(int row, int column) {
        if (row < 0 || row >= rowCount || column < 0 || column >= columnCount()) {
            throw new IndexOutOfBoundsException("row " + row + ", column " + column + " is outside " + this);
        }
        int entry = Arrays.binarySearch(rows, starts[column], starts[column + 1], row);
        return entry < 0 ? 0 : values[entry];
    }

    /** Returns a copy of the column offsets. */
    public int[] columnStarts() {
        return starts.clone();
    }

    /** Returns a copy of the entries' rows. */
    public int[] rowIndices() {
        return rows.clone();
    }

    /** Returns a copy of the entries' values. */
    public double[] values() {
        return values.clone();
    }

    /** Returns the product of this matrix and a vector. */
    public double[] times(double[] vector) {
        require(vector.length == columnCount(), vector.length + " values for " + columnCount() + " columns");
        double[] product = new double[rowCount];
        for (int j = 0; j < vector.length; j++) {
            for (int k = starts[j]; k < starts[j + 1]; k++) {
                product[rows[k]] += values[k] * vector[j];
            }
        }
        return product;
    }

    /** Returns the transpose, which is also this matrix in compressed sparse rows. */
    public SparseMatrix transpose() {
        int[] rowStarts = new int[rowCount + 1];
        for (int k = 0; k < nonzeroCount(); k++) {
            rowStarts[rows[k] + 1]++;
        }
        int[] next = accumulate(rowStarts);
        int[] columns = new int[nonzeroCount()];
        double[] byRow = new double[nonzeroCount()];
        for (int j = 0; j < columnCount(); j++) {
            for (int k = starts[j]; k < starts[j + 1]; k++) {
                int place = next[rows[k]]++;
                columns[place] = j;
                byRow[place] = values[k];
            }
        }
        return new SparseMatrix(columnCount(), rowStarts, columns, byRow);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SparseMatrix that
                && rowCount == that.rowCount
                && Arrays.equals(starts, that.starts)
                && Arrays.equals(rows, that.rows)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * Arrays.hashCode(starts) + Arrays.hashCode(rows)) + Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return rowCount + " x " + columnCount() + " matrix with " + nonzeroCount() + " nonzeros";
    }

    /** Copies sorted columns without their zeros. */
    private SparseMatrix compacted(boolean sumRepeats) {
        int[] newStarts = new int[starts.length];
        int[] newRows = new int[nonzeroCount()];
        double[] newValues = new double[nonzeroCount()];
        int count = 0;
        for (int j = 0; j < columnCount(); j++) {
            int k = starts[j];
            while (k < starts[j + 1]) {
                int row = rows[k];
                double sum = values[k++];
                while (k < starts[j + 1] && rows[k] == row) {
                    if (!sumRepeats) {
                        throw new IllegalArgumentException("column " + j + " has two entries in row " + row);
                    }
                    sum += values[k++];
                    checkEntry(rowCount, row, j, sum);
                }
                if (sum != 0) {
                    newRows[count] = row;
                    newValues[count++] = sum;
                }
            }
            newStarts[j + 1] = count;
        }
        return count == newRows.length
                ? new SparseMatrix(rowCount, newStarts, newRows, newValues)
                : new SparseMatrix(rowCount, newStarts, Arrays.copyOf(newRows, count), Arrays.copyOf(newValues, count));
    }

    /** Turns counts, held one place to the right, into offsets, and returns a copy to fill by. */
    private static int[] accumulate(int[] counts) {
        for (int i = 1; i < counts.length; i++) {
            counts[i] += counts[i - 1];
        }
        return counts.clone();
    }

    private static void checkShape(int rowCount, int[] starts, int[] rows, double[] values) {
        require(rowCount >= 0, "a matrix cannot have " + rowCount + " rows");
        require(starts.length > 0 && starts[0] == 0, "the column starts must begin with 0");
        require(rows.length == values.length, rows.length + " row indices for " + values.length + " values");
        for (int j = 0; j + 1 < starts.length; j++) {
            if (starts[j + 1] < starts[j]) {
                throw new IllegalArgumentException(
                        "column " + j + " starts at " + starts[j] + " but ends at " + starts[j + 1]);
            }
        }
        int end = starts[starts.length - 1];
        require(
                end == values.length,
                "the last column ends at " + end + ", but there are " + values.length + " values");
    }

    private static void checkEntry(int rowCount, int row, int column, double value) {
        if (row < 0 || row >= rowCount) {
            throw new IllegalArgumentException(
                    "column " + column + " has an entry in row " + row + ", but there are " + rowCount + " rows");
        }
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("the coefficient in row " + row + ", column " + column + " is " + value);
        }
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}

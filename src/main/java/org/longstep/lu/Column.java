package org.longstep.lu;

import java.util.Arrays;
import org.longstep.sparse.SparseMatrix;

/** The nonzeros of one column. Never changed. */
final class Column {
    final int[] rows;
    final double[] values;

    private Column(int[] rows, double[] values) {
        this.rows = rows;
        this.values = values;
    }

    static Column of(SparseMatrix matrix, int column) {
        int from = matrix.columnStart(column);
        int count = matrix.columnStart(column + 1) - from;
        Column copy = new Column(new int[count], new double[count]);
        Arrays.setAll(copy.rows, k -> matrix.rowIndex(from + k));
        Arrays.setAll(copy.values, k -> matrix.value(from + k));
        return copy;
    }

    /** Checks a caller's entries as those of the last column of a matrix, so that a refusal names the right one. */
    static Column checked(int rowCount, int column, int[] rows, double[] values) {
        int[] starts = new int[column + 2];
        starts[column + 1] = values.length;
        return of(SparseMatrix.ofColumns(rowCount, starts, rows, values), column);
    }
}

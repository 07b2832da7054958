package org.longstep.internal.exact.linear;

import java.util.Arrays;

/**
 * The active submatrix of Gaussian elimination modulo a prime. Any nonzero is a sound pivot, so Markowitz's count alone
 * chooses. Rows hold values, in Montgomery form, and columns only their pattern; neither keeps a zero.
 */
final class ActiveResidues {
    /** The search for a pivot ends after this many lines. */
    private static final int CANDIDATE_LINES = 8;

    int pivotRow;
    int pivotColumn;

    private final PrimeField field;
    private final ExactWork work;
    private final int[][] rowIndex;
    private final long[][] rowValue;
    private final int[] rowLength;
    private final int[][] columnIndex;
    private final int[] columnLength;
    private final LinesByLength rowLists;
    private final LinesByLength columnLists;
    private final int longest;
    /** By column: the pivot row divided by the pivot; zero between steps. */
    private final long[] scattered;
    /** By column: the last row update that met it. */
    private final long[] metIn;

    private long updates;
    private long leastFill;

    ActiveResidues(IntegerMatrix rows, PrimeField field, ExactWork work) {
        this.field = field;
        this.work = work;
        int rowCount = rows.lineCount();
        longest = Math.max(rowCount, rows.width);
        rowIndex = new int[rowCount][4];
        rowValue = new long[rowCount][4];
        rowLength = new int[rowCount];
        columnIndex = new int[rows.width][4];
        columnLength = new int[rows.width];
        rowLists = new LinesByLength(rowCount, longest);
        columnLists = new LinesByLength(rows.width, longest);
        scattered = new long[rows.width];
        metIn = new long[rows.width];
        for (int i = 0; i < rowCount; i++) {
            work.spend(30L * (rows.start[i + 1] - rows.start[i]));
            for (int e = rows.start[i]; e < rows.start[i + 1]; e++) {
                long residue = field.residue(rows.value[e]);
                if (residue != 0) {
                    append(i, rows.index[e], field.toMontgomery(residue));
                }
            }
            rowLists.update(i, rowLength[i]);
        }
        for (int j = 0; j < rows.width; j++) {
            columnLists.update(j, columnLength[j]);
        }
    }

    /** Sets the pivot's row and column; returns false if no entry is left. */
    boolean choosePivot() {
        leastFill = Long.MAX_VALUE;
        int lines = 0;
        for (int length = 1; length <= longest; length++) {
            for (int j = columnLists.first(length); j != LinesByLength.NONE; j = columnLists.next(j)) {
                for (int k = 0; k < length; k++) {
                    consider(columnIndex[j][k], j);
                }
                if (endsSearch(++lines, length)) {
                    return true;
                }
            }
            for (int i = rowLists.first(length); i != LinesByLength.NONE; i = rowLists.next(i)) {
                for (int k = 0; k < length; k++) {
                    consider(i, rowIndex[i][k]);
                }
                if (endsSearch(++lines, length)) {
                    return true;
                }
            }
        }
        return lines > 0;
    }

    /**
     * Eliminates the chosen pivot, and returns its inverse. The rest of its column and of its row, each divided by it,
     * become the next rows of the two matrices.
     */
    long eliminate(WordMatrix lowerColumns, WordMatrix upperRows) {
        long inverse = field.invert(take(pivotRow, pivotColumn));
        unlist(pivotRow, pivotColumn);
        int[] pattern = rowIndex[pivotRow];
        int length = rowLength[pivotRow];
        work.spend(500 + 50L * length);
        for (int k = 0; k < length; k++) {
            scattered[pattern[k]] = field.multiply(rowValue[pivotRow][k], inverse);
            upperRows.add(pattern[k], scattered[pattern[k]]);
            unlist(pivotRow, pattern[k]);
        }
        for (int k = 0; k < columnLength[pivotColumn]; k++) {
            int row = columnIndex[pivotColumn][k];
            work.spend(30 + 3L * (rowLength[row] + length));
            long entry = take(row, pivotColumn);
            lowerColumns.add(row, field.multiply(entry, inverse));
            subtractPivotRow(row, entry, pattern, length);
            rowLists.update(row, rowLength[row]);
        }
        for (int k = 0; k < length; k++) {
            scattered[pattern[k]] = 0;
            columnLists.update(pattern[k], columnLength[pattern[k]]);
        }
        rowLists.update(pivotRow, 0);
        columnLists.update(pivotColumn, 0);
        lowerColumns.finishRow();
        upperRows.finishRow();
        return inverse;
    }

    private void consider(int row, int column) {
        long fill = (rowLength[row] - 1L) * (columnLength[column] - 1L);
        if (fill < leastFill) {
            leastFill = fill;
            pivotRow = row;
            pivotColumn = column;
        }
    }

    private boolean endsSearch(int lines, int length) {
        return lines >= CANDIDATE_LINES || leastFill <= (length - 1L) * (length - 1L);
    }

    private void subtractPivotRow(int row, long factor, int[] pattern, int length) {
        long update = ++updates;
        int[] index = rowIndex[row];
        long[] value = rowValue[row];
        int met = 0;
        for (int k = rowLength[row] - 1; k >= 0; k--) {
            int column = index[k];
            if (scattered[column] != 0) {
                met++;
                metIn[column] = update;
                value[k] = field.subtract(value[k], field.multiply(factor, scattered[column]));
                if (value[k] == 0) {
                    removeAt(row, k);
                    unlist(row, column);
                }
            }
        }
        for (int k = 0; met < length; k++) {
            if (metIn[pattern[k]] != update) {
                met++;
                append(row, pattern[k], field.multiply(-factor, scattered[pattern[k]]));
            }
        }
    }

    private void append(int row, int column, long value) {
        if (rowLength[row] == rowIndex[row].length) {
            rowIndex[row] = Arrays.copyOf(rowIndex[row], 2 * rowLength[row]);
            rowValue[row] = Arrays.copyOf(rowValue[row], 2 * rowLength[row]);
        }
        if (columnLength[column] == columnIndex[column].length) {
            columnIndex[column] = Arrays.copyOf(columnIndex[column], 2 * columnLength[column]);
        }
        rowIndex[row][rowLength[row]] = column;
        rowValue[row][rowLength[row]++] = value;
        columnIndex[column][columnLength[column]++] = row;
    }

    /** Removes an entry from its row alone, and returns it. */
    private long take(int row, int column) {
        int k = find(rowIndex[row], column);
        long value = rowValue[row][k];
        removeAt(row, k);
        return value;
    }

    private void removeAt(int row, int k) {
        int last = --rowLength[row];
        rowIndex[row][k] = rowIndex[row][last];
        rowValue[row][k] = rowValue[row][last];
    }

    /** Removes an entry from its column's pattern alone. */
    private void unlist(int row, int column) {
        int[] rows = columnIndex[column];
        int k = find(rows, row);
        rows[k] = rows[--columnLength[column]];
    }

    private static int find(int[] indices, int present) {
        int k = 0;
        while (indices[k] != present) {
            k++;
        }
        return k;
    }
}

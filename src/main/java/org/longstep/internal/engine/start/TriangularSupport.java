package org.longstep.internal.engine.start;

import java.util.Arrays;
import org.longstep.internal.lu.Columns;

/**
 * Picks from some candidates a large set whose columns form a triangle with sizeable pivots, so that it is nonsingular
 * without a factorisation to say so. Column singletons go first. Otherwise the row with the fewest candidates takes its
 * best one, and the rest of them are left out.
 */
final class TriangularSupport {
    /** A pivot must be this share of its column's largest entry, or errors would grow along the triangle. */
    private static final double PIVOT_SHARE = 0.1;

    private static final int NONE = -1;

    private final Columns matrix;
    private final double[] preference;
    /** By row: its basic variable, which is its logical until a column takes it. */
    private final int[] basics;

    private final boolean[] isOpen;
    /** By column: its entries in open rows, or zero once it is taken or left out. */
    private final int[] columnLength;

    private final double[] columnLargest;
    // The candidates' entries in open rows, by row.
    private final int[] rowStart;
    private final int[] rowColumn;
    private final int[] rowLength;
    // Stacks of rows by length. A row is pushed again when it shrinks, and stale entries are passed over.
    private final int[] top;
    private final int[] stackedRow;
    private final int[] below;
    private int stacked;
    private int shortest;

    private final int[] singletons;
    private int singletonCount;

    private TriangularSupport(Columns matrix, double[] preference) {
        this.matrix = matrix;
        this.preference = preference;
        int m = matrix.rowCount;
        int n = matrix.columnCount;
        basics = new int[m];
        isOpen = new boolean[m];
        for (int i = 0; i < m; i++) {
            basics[i] = n + i;
            isOpen[i] = !(preference[n + i] > 0);
        }
        columnLength = new int[n];
        columnLargest = new double[n];
        rowLength = new int[m];
        rowStart = new int[m + 1];
        singletons = new int[n];
        countEntries();
        rowColumn = new int[rowStart[m]];
        top = new int[n + 2];
        stackedRow = new int[m + rowColumn.length];
        below = new int[stackedRow.length];
        Arrays.fill(top, NONE);
        indexRows();
    }

    /**
     * Returns a whole support, in which logicals cover the rows that no candidate does.
     *
     * @param preference by variable: positive for a candidate, and more for a better one
     */
    static int[] choose(Columns matrix, double[] preference) {
        TriangularSupport triangle = new TriangularSupport(matrix, preference);
        do {
            triangle.takeColumnSingletons();
        } while (triangle.takeShortestRow());
        return triangle.basics;
    }

    private void countEntries() {
        for (int j = 0; j < matrix.columnCount; j++) {
            for (int e = matrix.start[j]; e < matrix.start[j + 1] && preference[j] > 0; e++) {
                if (isOpen[matrix.row[e]]) {
                    columnLargest[j] = Math.max(columnLargest[j], Math.abs(matrix.value[e]));
                    columnLength[j]++;
                    rowLength[matrix.row[e]]++;
                }
            }
            if (columnLength[j] == 1) {
                singletons[singletonCount++] = j;
            }
        }
        for (int i = 0; i < rowLength.length; i++) {
            rowStart[i + 1] = rowStart[i] + rowLength[i];
        }
    }

    private void indexRows() {
        int[] next = rowStart.clone();
        for (int j = 0; j < matrix.columnCount; j++) {
            for (int e = matrix.start[j]; e < matrix.start[j + 1] && columnLength[j] > 0; e++) {
                if (isOpen[matrix.row[e]]) {
                    rowColumn[next[matrix.row[e]]++] = j;
                }
            }
        }
        for (int i = 0; i < rowLength.length; i++) {
            push(i);
        }
    }

    private void takeColumnSingletons() {
        while (singletonCount > 0) {
            int j = singletons[--singletonCount];
            if (columnLength[j] == 1) {
                int e = matrix.start[j];
                while (!isOpen[matrix.row[e]]) {
                    e++;
                }
                if (Math.abs(matrix.value[e]) >= PIVOT_SHARE * columnLargest[j]) {
                    basics[matrix.row[e]] = j;
                    columnLength[j] = 0;
                    close(matrix.row[e]);
                } else {
                    remove(j);
                }
            }
        }
    }

    /** Returns false if no open row has a candidate left. */
    private boolean takeShortestRow() {
        int row = popShortest();
        if (row == NONE) {
            return false;
        }
        int best = NONE;
        for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
            int j = rowColumn[k];
            if (columnLength[j] > 0
                    && (best == NONE || preference[j] > preference[best])
                    && sizeOfEntry(row, j) >= PIVOT_SHARE * columnLargest[j]) {
                best = j;
            }
        }
        if (best == NONE) {
            close(row);
            return true;
        }
        basics[row] = best;
        isOpen[row] = false;
        for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
            remove(rowColumn[k]);
        }
        return true;
    }

    private double sizeOfEntry(int row, int j) {
        int e = matrix.start[j];
        while (matrix.row[e] != row) {
            e++;
        }
        return Math.abs(matrix.value[e]);
    }

    private void close(int row) {
        isOpen[row] = false;
        for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
            int j = rowColumn[k];
            if (columnLength[j] > 0 && --columnLength[j] == 1) {
                singletons[singletonCount++] = j;
            }
        }
    }

    private void remove(int j) {
        for (int e = matrix.start[j]; e < matrix.start[j + 1] && columnLength[j] > 0; e++) {
            int row = matrix.row[e];
            if (isOpen[row]) {
                rowLength[row]--;
                push(row);
            }
        }
        columnLength[j] = 0;
    }

    private void push(int row) {
        int length = rowLength[row];
        if (length > 0) {
            stackedRow[stacked] = row;
            below[stacked] = top[length];
            top[length] = stacked++;
            shortest = Math.min(shortest, length);
        }
    }

    private int popShortest() {
        for (; shortest < top.length; shortest++) {
            while (top[shortest] != NONE) {
                int row = stackedRow[top[shortest]];
                top[shortest] = below[top[shortest]];
                if (isOpen[row] && rowLength[row] == shortest) {
                    return row;
                }
            }
        }
        return NONE;
    }
}

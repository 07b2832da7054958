package org.longstep.internal.presolve.rule;

import java.util.Arrays;
import org.longstep.internal.lp.LinearProgram;

/** A matrix stored by rows, each in one piece, and the rows in any order. */
final class PackedRows {
    final int[] start;
    final int[] length;
    int[] index = new int[0];
    double[] value = new double[0];
    private int used;

    PackedRows(int rowCount) {
        start = new int[rowCount];
        length = new int[rowCount];
    }

    /** Transposes a program's matrix. */
    static PackedRows of(LinearProgram lp) {
        PackedRows rows = new PackedRows(lp.rowCount);
        rows.used = lp.nonzeroCount();
        rows.index = new int[rows.used];
        rows.value = new double[rows.used];
        for (int i : lp.rowIndex) {
            rows.length[i]++;
        }
        for (int i = 1; i < lp.rowCount; i++) {
            rows.start[i] = rows.end(i - 1);
        }
        int[] next = rows.start.clone();
        for (int j = 0; j < lp.columnCount; j++) {
            rows.addColumn(lp, j, next);
        }
        return rows;
    }

    private void addColumn(LinearProgram lp, int j, int[] next) {
        for (int k = lp.columnStart[j], end = lp.columnStart[j + 1]; k < end; k++) {
            int place = next[lp.rowIndex[k]]++;
            index[place] = j;
            value[place] = lp.value[k];
        }
    }

    int end(int i) {
        return start[i] + length[i];
    }

    /** Returns the rows, the shortest first. */
    int[] byLength() {
        long[] keys = new long[length.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = (long) length[i] << 32 | i;
        }
        Arrays.sort(keys);
        int[] order = new int[keys.length];
        for (int rank = 0; rank < keys.length; rank++) {
            order[rank] = (int) keys[rank];
        }
        return order;
    }

    /** Adds an entry to a row that is empty, or was the last one added to. */
    void append(int i, int j, double coefficient) {
        if (used == index.length) {
            index = Arrays.copyOf(index, 2 * used + 1);
            value = Arrays.copyOf(value, 2 * used + 1);
        }
        start[i] = used - length[i]++;
        index[used] = j;
        value[used++] = coefficient;
    }

    /** Returns a program like the given one, but with this matrix. */
    LinearProgram withCostsAndBoundsOf(LinearProgram lp) {
        int[] columnStart = new int[lp.columnCount + 1];
        for (int k = 0; k < used; k++) {
            columnStart[index[k] + 1]++;
        }
        for (int j = 0; j < lp.columnCount; j++) {
            columnStart[j + 1] += columnStart[j];
        }
        LinearProgram result = new LinearProgram(lp.rowCount, columnStart, new int[used], new double[used]);
        int[] next = columnStart.clone();
        for (int i = 0; i < lp.rowCount; i++) {
            for (int k = start[i], end = end(i); k < end; k++) {
                int place = next[index[k]]++;
                result.rowIndex[place] = i;
                result.value[place] = value[k];
            }
        }
        result.constant = lp.constant;
        System.arraycopy(lp.cost, 0, result.cost, 0, lp.columnCount);
        System.arraycopy(lp.columnLower, 0, result.columnLower, 0, lp.columnCount);
        System.arraycopy(lp.columnUpper, 0, result.columnUpper, 0, lp.columnCount);
        System.arraycopy(lp.rowLower, 0, result.rowLower, 0, lp.rowCount);
        System.arraycopy(lp.rowUpper, 0, result.rowUpper, 0, lp.rowCount);
        return result;
    }
}

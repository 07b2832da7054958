package org.longstep.internal.solve.start;

import java.util.Arrays;
import java.util.BitSet;
import org.longstep.internal.lp.LinearProgram;

/** Keeps for each row the few columns through it that have the least keys. */
final class Shortlist {
    private static final int NONE = -1;

    private final LinearProgram lp;
    private final int length;

    // For each row in turn: its columns by falling key, so that the first is the one to beat.
    private final int[] column;
    private final double[] key;

    /** By row: the first key, apart from the others so that the tests of most offers stay in the cache. */
    private final double[] keyToBeat;

    Shortlist(LinearProgram lp, int length) {
        this.lp = lp;
        this.length = length;
        column = new int[length * lp.rowCount];
        key = new double[column.length];
        keyToBeat = new double[lp.rowCount];
        Arrays.fill(column, NONE);
        Arrays.fill(key, Double.POSITIVE_INFINITY);
        Arrays.fill(keyToBeat, Double.POSITIVE_INFINITY);
    }

    void offer(int j, double ownKey) {
        for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
            if (ownKey < keyToBeat[lp.rowIndex[e]]) {
                insert(lp.rowIndex[e], j, ownKey);
            }
        }
    }

    void addTo(BitSet columns) {
        for (int j : column) {
            if (j != NONE) {
                columns.set(j);
            }
        }
    }

    private void insert(int row, int j, double ownKey) {
        int first = row * length;
        int place = first;
        for (; place + 1 < first + length && key[place + 1] > ownKey; place++) {
            column[place] = column[place + 1];
            key[place] = key[place + 1];
        }
        column[place] = j;
        key[place] = ownKey;
        keyToBeat[row] = key[first];
    }
}

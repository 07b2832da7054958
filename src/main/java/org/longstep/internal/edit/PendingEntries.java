package org.longstep.internal.edit;

import java.util.Arrays;
import java.util.BitSet;
import org.longstep.internal.lp.LinearProgram;

/** Changes of a matrix that wait to be merged into its compressed columns, so that any number of them cost one pass. */
final class PendingEntries {
    private static final int NONE = -1;

    // The entries that these slots had before all pending ones are to be dropped.
    final BitSet clearedColumns = new BitSet();
    final BitSet clearedRows = new BitSet();

    private final LinearProgram lp;
    /** By column: its latest pending entry. Each names the one before it in {@link #earlier}. */
    private final int[] latest;
    /** By row: the last column of this merge that has a pending entry in it. */
    private final int[] setBy;
    // The old entries, during a merge.
    private final int[] oldRow;
    private final double[] oldValue;

    private int[] earlier = {};
    private int[] row = {};
    private double[] value = {};
    private int count;

    /** Prepares for a program whose arrays of entries are longer than it needs. */
    PendingEntries(LinearProgram lp) {
        this.lp = lp;
        latest = new int[lp.columnCount];
        setBy = new int[lp.rowCount];
        oldRow = new int[lp.rowIndex.length];
        oldValue = new double[lp.value.length];
        Arrays.fill(latest, NONE);
    }

    boolean isEmpty() {
        return count == 0 && clearedColumns.isEmpty() && clearedRows.isEmpty();
    }

    boolean hasRoomFor(int entries) {
        return (long) lp.nonzeroCount() + count + entries <= oldRow.length;
    }

    /** Sets an entry; zero deletes it. */
    void set(int rowSlot, int columnSlot, double coefficient) {
        if (count == row.length) {
            earlier = Arrays.copyOf(earlier, 2 * count + 16);
            row = Arrays.copyOf(row, earlier.length);
            value = Arrays.copyOf(value, earlier.length);
        }
        earlier[count] = latest[columnSlot];
        row[count] = rowSlot;
        value[count] = coefficient;
        latest[columnSlot] = count++;
    }

    /** Writes all changes into the program, and adds the columns that they touch to a set. */
    void merge(BitSet touched) {
        int[] start = lp.columnStart;
        boolean clearsRows = !clearedRows.isEmpty();
        System.arraycopy(lp.rowIndex, 0, oldRow, 0, lp.nonzeroCount());
        System.arraycopy(lp.value, 0, oldValue, 0, lp.nonzeroCount());
        Arrays.fill(setBy, NONE);
        // The old entries from `copied` on have yet to be moved, by `shift` places. Untouched columns move in bulk.
        int copied = 0;
        int shift = 0;
        int from = 0;
        int nextCleared = clearedColumns.nextSetBit(0);
        for (int j = 0; j < lp.columnCount; j++) {
            int to = start[j + 1];
            boolean isCleared = j == nextCleared;
            if (isCleared || latest[j] != NONE || (clearsRows && meetsClearedRow(from, to))) {
                move(copied, from, shift);
                shift = rewrite(j, from, isCleared ? from : to, from + shift) - to;
                copied = to;
                touched.set(j);
                nextCleared = isCleared ? clearedColumns.nextSetBit(j + 1) : nextCleared;
            }
            start[j + 1] = to + shift;
            from = to;
        }
        move(copied, from, shift);
        count = 0;
        clearedColumns.clear();
        clearedRows.clear();
    }

    private boolean meetsClearedRow(int from, int to) {
        for (int e = from; e < to; e++) {
            if (clearedRows.get(oldRow[e])) {
                return true;
            }
        }
        return false;
    }

    private void move(int from, int to, int shift) {
        System.arraycopy(oldRow, from, lp.rowIndex, from + shift, to - from);
        System.arraycopy(oldValue, from, lp.value, from + shift, to - from);
    }

    /** Writes a column's latest pending entry in each row, and then its other old ones; returns where it ends. */
    private int rewrite(int j, int oldFrom, int oldTo, int newFrom) {
        int end = newFrom;
        for (int k = latest[j]; k != NONE; k = earlier[k]) {
            if (setBy[row[k]] != j && value[k] != 0) {
                lp.rowIndex[end] = row[k];
                lp.value[end++] = value[k];
            }
            setBy[row[k]] = j;
        }
        latest[j] = NONE;
        for (int e = oldFrom; e < oldTo; e++) {
            if (setBy[oldRow[e]] != j && !clearedRows.get(oldRow[e])) {
                lp.rowIndex[end] = oldRow[e];
                lp.value[end++] = oldValue[e];
            }
        }
        return end;
    }
}

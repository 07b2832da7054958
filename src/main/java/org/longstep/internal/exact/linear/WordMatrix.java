package org.longstep.internal.exact.linear;

import java.util.Arrays;

/** A sparse matrix of words by rows, built one row after another. */
final class WordMatrix {
    /** Row k has the entries from {@code start[k]} up to {@code start[k + 1]}. */
    final int[] start;

    int[] index;
    long[] value;

    private int finishedRows;
    private int size;

    WordMatrix(int rowCount) {
        this(new int[rowCount + 1], new int[rowCount + 1], new long[rowCount + 1]);
    }

    private WordMatrix(int[] start, int[] index, long[] value) {
        this.start = start;
        this.index = index;
        this.value = value;
    }

    void add(int column, long entry) {
        if (size == index.length) {
            index = Arrays.copyOf(index, 2 * size);
            value = Arrays.copyOf(value, 2 * size);
        }
        index[size] = column;
        value[size++] = entry;
    }

    void finishRow() {
        start[++finishedRows] = size;
    }

    int entryCount() {
        return start[start.length - 1];
    }

    /** Moves the column {@code order[k]} of a square matrix to k. */
    void permuteColumns(int[] order) {
        int[] place = new int[order.length];
        for (int k = 0; k < order.length; k++) {
            place[order[k]] = k;
        }
        for (int e = 0; e < size; e++) {
            index[e] = place[index[e]];
        }
    }

    /** Returns the transpose of a finished square matrix. */
    WordMatrix transposed() {
        Transposition moved = new Transposition(start.length - 1, start, index);
        long[] values = new long[moved.source.length];
        for (int e = 0; e < values.length; e++) {
            values[e] = value[moved.source[e]];
        }
        return new WordMatrix(moved.start, moved.index, values);
    }

    /** Returns the low word of a row times a vector. */
    long wrappingDot(int row, long[] vector) {
        long sum = 0;
        for (int e = start[row], end = start[row + 1]; e < end; e++) {
            sum += value[e] * vector[index[e]];
        }
        return sum;
    }
}

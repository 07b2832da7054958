package org.longstep.io;

import java.util.Arrays;
import org.longstep.sparse.SparseMatrix;

/** A growing compressed matrix: runs of entries, which are columns in an MPS file and rows in an LP file. */
final class Entries {
    private static final int FIRST_CAPACITY = 256;

    /** Run r is the entries from {@code starts[r]} up to the next run's start, or up to {@code count}. */
    int[] starts = new int[FIRST_CAPACITY];

    int[] indices = new int[FIRST_CAPACITY];
    double[] values = new double[FIRST_CAPACITY];
    int runs;
    int count;

    private final Lines lines;

    Entries(Lines lines) {
        this.lines = lines;
    }

    void startRun() {
        if (runs == starts.length) {
            starts = Arrays.copyOf(starts, 2 * runs);
        }
        starts[runs++] = count;
    }

    int end(int run) {
        return run + 1 < runs ? starts[run + 1] : count;
    }

    void add(int index, double value) throws ModelFormatException {
        if (count == indices.length) {
            if (count == Limits.ENTRIES) {
                throw lines.error("the coefficients are over the limit of " + Limits.ENTRIES);
            }
            resize(Math.min(Limits.ENTRIES, 2 * count));
        }
        indices[count] = index;
        values[count++] = value;
    }

    /** Returns the matrix whose columns are the runs. No run may hold an index twice. */
    SparseMatrix toMatrix(int indexCount) {
        resize(count);
        int[] offsets = Arrays.copyOf(starts, runs + 1);
        offsets[runs] = count;
        return SparseMatrix.ofColumns(indexCount, offsets, indices, values);
    }

    private void resize(int capacity) {
        indices = Arrays.copyOf(indices, capacity);
        values = Arrays.copyOf(values, capacity);
    }
}

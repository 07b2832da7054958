package org.longstep.analysis;

import java.util.Arrays;
import org.longstep.lu.SparseLu;
import org.longstep.sparse.SparseMatrix;

/**
 * A vector with an estimate of each entry's error. It is stored in full with a list of the entries that were touched,
 * so that a kept instance is filled, read and cleared in time that follows those.
 */
final class Estimate {
    /** Errors are estimated for data that are off by this share: some hundreds of roundings. */
    static final double PERTURBATION = 1e-13;

    // Both are zero but at indices[0..count), which are distinct and in no order.
    final double[] values;
    final double[] errors;
    final int[] indices;
    int count;

    private final boolean[] listed;

    Estimate(int size) {
        values = new double[size];
        errors = new double[size];
        indices = new int[size];
        listed = new boolean[size];
    }

    /** Takes the entries as exact. */
    static Estimate of(double[] entries) {
        Estimate estimate = new Estimate(entries.length);
        for (int i = 0; i < entries.length; i++) {
            if (entries[i] != 0) {
                estimate.add(i, entries[i], 0);
            }
        }
        return estimate;
    }

    void clear() {
        for (int k = 0; k < count; k++) {
            int i = indices[k];
            values[i] = 0;
            errors[i] = 0;
            listed[i] = false;
        }
        count = 0;
    }

    void add(int index, double value, double error) {
        if (!listed[index]) {
            listed[index] = true;
            indices[count++] = index;
        }
        values[index] += value;
        errors[index] += error;
    }

    /** Adds a multiple of a matrix's column, where the factor itself may be off by {@code factorError}. */
    void addColumn(double factor, double factorError, SparseMatrix matrix, int column) {
        double error = factorError + PERTURBATION * Math.abs(factor);
        for (int k = matrix.columnStart(column); k < matrix.columnStart(column + 1); k++) {
            add(matrix.rowIndex(k), factor * matrix.value(k), error * Math.abs(matrix.value(k)));
        }
    }

    /** Becomes the solution of a system with this right-hand side, without errors. */
    void solve(SparseLu lu, boolean transposed) {
        for (int k = 0; k < count; k++) {
            errors[indices[k]] = 0;
            listed[indices[k]] = false;
        }
        count = transposed ? lu.solveSparseTransposed(values, indices, count) : lu.solveSparse(values, indices, count);
        for (int k = 0; k < count; k++) {
            listed[indices[k]] = true;
        }
    }

    /** Returns an entry, or zero if it is only rounding error. */
    double significant(int index) {
        return Math.abs(values[index]) > errors[index] ? values[index] : 0;
    }

    double[] significant() {
        double[] kept = new double[values.length];
        Arrays.setAll(kept, this::significant);
        return kept;
    }
}

package org.longstep.internal.lu;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.longstep.sparse.SparseMatrix;

/** Families of matrices whose leading square is nonsingular. Later columns are for updates to bring in. */
public enum Matrices {
    /** About five entries a column; fills in to a dense block at the larger sizes. */
    SPARSE,
    DENSE,
    /** Mostly singletons, so that solves touch few entries. */
    HYPER_SPARSE,
    /** Entries of 1 and -1, so that they cancel exactly. */
    UNIT,
    /** A dense first row and column, which ruin a naive pivot order. */
    ARROW,
    /** Three columns are within 1e-7 of their neighbours. */
    ILL_CONDITIONED;

    public SparseMatrix make(int size, int columnCount, Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(order, random);
        double[][] a = new double[size][columnCount];
        for (int j = 0; j < columnCount; j++) {
            int extras = switch (this) {
                case DENSE -> 2 * size;
                case HYPER_SPARSE -> random.nextInt(2);
                case ARROW -> j == 0 ? 2 * size : 0;
                default -> 4;
            };
            for (int k = 0; k < extras; k++) {
                // A unit matrix is kept triangular, or it could be singular by chance.
                a[order.get(random.nextInt(this == UNIT ? Math.min(size, j + 1) : size))][j] = entry(random);
            }
            if (this == ARROW) {
                a[order.get(0)][j] = entry(random);
            }
            a[order.get(j % size)][j] = this == UNIT ? 1 : 2 * entry(random);
        }
        for (int j = 1; this == ILL_CONDITIONED && j < Math.min(size, 6); j += 2) {
            for (double[] row : a) {
                row[j] = row[j - 1] + 1e-7 * row[j];
            }
        }
        return SparseMatrix.ofDense(a);
    }

    /** Returns {@code |Ax - b| / (|A| |x| + |b|)} in the maximum norm. */
    public static double backwardError(SparseMatrix a, double[] x, double[] b) {
        double[] residual = a.times(x);
        for (int i = 0; i < b.length; i++) {
            residual[i] -= b[i];
        }
        return largest(residual) / (largest(a.values()) * largest(x) + largest(b) + Double.MIN_NORMAL);
    }

    public static double largest(double[] vector) {
        double largest = 0;
        for (double value : vector) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    /** Returns the given columns of [A I]. */
    public static SparseMatrix select(SparseMatrix a, int[] variables) {
        int[] starts = new int[variables.length + 1];
        List<Integer> rows = new ArrayList<>();
        List<Double> values = new ArrayList<>();
        for (int p = 0; p < variables.length; p++) {
            int j = variables[p];
            if (j >= a.columnCount()) {
                rows.add(j - a.columnCount());
                values.add(1.0);
            } else {
                for (int k = a.columnStart(j); k < a.columnStart(j + 1); k++) {
                    rows.add(a.rowIndex(k));
                    values.add(a.value(k));
                }
            }
            starts[p + 1] = rows.size();
        }
        return SparseMatrix.ofColumns(
                a.rowCount(),
                starts,
                rows.stream().mapToInt(i -> i).toArray(),
                values.stream().mapToDouble(v -> v).toArray());
    }

    private double entry(Random random) {
        return (random.nextBoolean() ? 1 : -1) * (this == UNIT ? 1 : 0.5 + random.nextDouble() / 2);
    }
}

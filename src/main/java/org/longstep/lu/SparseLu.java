package org.longstep.lu;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.longstep.sparse.SparseMatrix;

/**
 * The LU factorisation of a square sparse matrix A whose columns can be replaced one at a time. It scales A, refines
 * each solution once, and factorises afresh when updates have become slow or inexact.
 *
 * <p>An instance is for one thread at a time. A refused call leaves it as it was.
 */
public final class SparseLu {
    private final Column[] columns;
    private ScaledFactor factor;

    private SparseLu(Column[] columns) {
        this.columns = columns;
        factor = ScaledFactor.of(columns);
    }

    /**
     * Factorises a matrix.
     *
     * @throws SingularMatrixException if it is singular
     * @throws IllegalArgumentException if it is not square
     */
    public static SparseLu of(SparseMatrix matrix) {
        int size = matrix.rowCount();
        if (matrix.columnCount() != size) {
            throw new IllegalArgumentException("an LU factorisation needs a square matrix, not a " + matrix);
        }
        Column[] columns = new Column[size];
        Arrays.setAll(columns, j -> Column.of(matrix, j));
        return new SparseLu(columns);
    }

    /** Returns the number of rows, which is also that of columns. */
    public int size() {
        return columns.length;
    }

    /** Returns the x with {@code Ax = b}, or throws {@link ArithmeticException} if it overflows. */
    public double[] solve(double[] b) {
        return refinedSolve(b, false);
    }

    /** Returns the y with {@code A'y = c}, or throws {@link ArithmeticException} if it overflows. */
    public double[] solveTransposed(double[] c) {
        return refinedSolve(c, true);
    }

    /**
     * Replaces a sparse b by the x with {@code Ax = b}. It is not refined, and so takes time that follows the nonzeros.
     *
     * @param vector b in full, zero but at the listed indices
     * @param nonzeros as long as the vector; lists the nonzeros of b, and then those of x, in any order
     * @param count how many are listed
     * @return how many are listed for x
     * @throws ArithmeticException if x overflows
     */
    public int solveSparse(double[] vector, int[] nonzeros, int count) {
        return sparseSolve(vector, nonzeros, count, false);
    }

    /** Replaces a sparse c by the y with {@code A'y = c}, as {@link #solveSparse} does. */
    public int solveSparseTransposed(double[] vector, int[] nonzeros, int count) {
        return sparseSolve(vector, nonzeros, count, true);
    }

    /**
     * Replaces a column of A by the one with these nonzeros, given in any order.
     *
     * @throws SingularMatrixException if that would make A singular
     * @throws IllegalArgumentException for a bad or repeated index, or a value that is not finite
     */
    public void replaceColumn(int column, int[] rows, double[] values) {
        if (column < 0 || column >= size()) {
            throw new IllegalArgumentException("there is no column " + column + " among " + size());
        }
        Column replacement = Column.checked(size(), column, rows, values);
        if (!factor.tryUpdate(column, replacement)) {
            Column[] changed = columns.clone();
            changed[column] = replacement;
            try {
                factor = ScaledFactor.of(changed);
            } catch (SingularMatrixException e) {
                throw new SingularMatrixException(
                        "the new column " + column + " depends on the others, so the matrix would be singular", column);
            }
        }
        columns[column] = replacement;
    }

    private int sparseSolve(double[] vector, int[] nonzeros, int count, boolean transposed) {
        if (vector.length != size()) {
            throw new IllegalArgumentException(vector.length + " right-hand sides for a matrix of size " + size());
        }
        if (nonzeros.length < size() || count < 0 || count > size()) {
            throw new IllegalArgumentException(
                    count + " nonzeros in a list of length " + nonzeros.length + " for a matrix of size " + size());
        }
        for (int k = 0; k < count; k++) {
            int i = nonzeros[k];
            if (i < 0 || i >= size()) {
                throw new IllegalArgumentException("there is no entry " + i + " among " + size());
            }
            if (!Double.isFinite(vector[i])) {
                throw new IllegalArgumentException("entry " + i + " of the right-hand side is " + vector[i]);
            }
        }
        return factor.solve(vector, nonzeros, count, transposed);
    }

    private double[] refinedSolve(double[] given, boolean transposed) {
        double[] solution = given.clone();
        int[] nonzeros = IntStream.range(0, size()).toArray();
        sparseSolve(solution, nonzeros, size(), transposed);
        double[] residual = given.clone();
        for (int j = 0; j < columns.length; j++) {
            Column column = columns[j];
            if (transposed) {
                for (int k = 0; k < column.rows.length; k++) {
                    residual[j] -= column.values[k] * solution[column.rows[k]];
                }
            } else if (solution[j] != 0) {
                for (int k = 0; k < column.rows.length; k++) {
                    residual[column.rows[k]] -= column.values[k] * solution[j];
                }
            }
        }
        Arrays.setAll(nonzeros, i -> i);
        factor.solve(residual, nonzeros, size(), transposed);
        Arrays.setAll(solution, i -> ScaledFactor.finite(i, solution[i] + residual[i]));
        return solution;
    }
}

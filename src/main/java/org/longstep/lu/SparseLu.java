package org.longstep.lu;

import java.util.Arrays;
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

    private double[] refinedSolve(double[] given, boolean transposed) {
        if (given.length != size()) {
            throw new IllegalArgumentException(given.length + " right-hand sides for a matrix of size " + size());
        }
        for (int i = 0; i < given.length; i++) {
            if (!Double.isFinite(given[i])) {
                throw new IllegalArgumentException("entry " + i + " of the right-hand side is " + given[i]);
            }
        }
        double[] solution = new double[size()];
        factor.addSolution(given, transposed, solution);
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
        factor.addSolution(residual, transposed, solution);
        return solution;
    }
}

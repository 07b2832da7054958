package org.longstep.interop.mtj;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import no.uib.cipr.matrix.DenseVector;
import no.uib.cipr.matrix.Matrices;
import no.uib.cipr.matrix.Matrix;
import no.uib.cipr.matrix.MatrixEntry;
import no.uib.cipr.matrix.Vector;
import no.uib.cipr.matrix.sparse.CompColMatrix;
import org.longstep.model.Model;
import org.longstep.model.Sense;
import org.longstep.model.Solution;
import org.longstep.sparse.SparseMatrix;

/** Converts between MTJ's types and Longstep's. Every result is a copy, and no method needs a BLAS. */
public final class Mtj {
    private Mtj() {}

    /** Makes a model as {@link Model#of} does, from a matrix and vectors of any of MTJ's kinds. */
    public static Model model(
            Sense sense,
            Matrix matrix,
            Vector costs,
            Vector columnLower,
            Vector columnUpper,
            Vector rowLower,
            Vector rowUpper) {
        return Model.of(
                sense,
                toSparseMatrix(matrix),
                Matrices.getArray(costs),
                Matrices.getArray(columnLower),
                Matrices.getArray(columnUpper),
                Matrices.getArray(rowLower),
                Matrices.getArray(rowUpper));
    }

    /**
     * Copies the nonzeros of a matrix of any kind.
     *
     * @throws IllegalArgumentException for an entry that is not finite, naming its row and column
     */
    public static SparseMatrix toSparseMatrix(Matrix matrix) {
        IntStream.Builder rows = IntStream.builder();
        IntStream.Builder columns = IntStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        for (MatrixEntry entry : matrix) {
            if (entry.get() != 0) {
                rows.add(entry.row());
                columns.add(entry.column());
                values.add(entry.get());
            }
        }
        return SparseMatrix.ofEntries(
                matrix.numRows(),
                matrix.numColumns(),
                rows.build().toArray(),
                columns.build().toArray(),
                values.build().toArray());
    }

    /** Copies a matrix into MTJ's compressed columns. */
    public static CompColMatrix toCompColMatrix(SparseMatrix matrix) {
        int[] rows = matrix.rowIndices();
        int[][] pattern = new int[matrix.columnCount()][];
        Arrays.setAll(pattern, j -> Arrays.copyOfRange(rows, matrix.columnStart(j), matrix.columnStart(j + 1)));
        CompColMatrix copy = new CompColMatrix(matrix.rowCount(), matrix.columnCount(), pattern);
        // Both keep a column's entries sorted by row, so the values line up.
        Arrays.setAll(copy.getData(), matrix::value);
        return copy;
    }

    /** Returns {@link Solution#values()} as a vector. */
    public static DenseVector values(Solution solution) {
        return new DenseVector(solution.values(), false);
    }

    /** Returns {@link Solution#activities()} as a vector. */
    public static DenseVector activities(Solution solution) {
        return new DenseVector(solution.activities(), false);
    }

    /** Returns {@link Solution#duals()} as a vector. */
    public static DenseVector duals(Solution solution) {
        return new DenseVector(solution.duals(), false);
    }

    /** Returns {@link Solution#reducedCosts()} as a vector. */
    public static DenseVector reducedCosts(Solution solution) {
        return new DenseVector(solution.reducedCosts(), false);
    }
}

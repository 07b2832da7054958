package org.longstep.control;

import com.github.fommil.netlib.BLAS;
import com.github.fommil.netlib.LAPACK;
import java.util.logging.Filter;
import java.util.logging.Logger;
import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.Matrices;
import no.uib.cipr.matrix.Matrix;

/** e^M by scaling and squaring: e^M = r(M / 2^s)^(2^s), with r a diagonal Padé approximant. */
final class MatrixExponential {
    private static final int DEGREE = 8;
    /** Up to this norm, the approximant's error is far below rounding. */
    private static final double LARGEST_NORM = 1;

    static {
        loadQuietly(BLAS.class, BLAS::getInstance);
        loadQuietly(LAPACK.class, LAPACK::getInstance);
    }

    private MatrixExponential() {}

    /** Returns e^M for a square matrix whose norm is finite. */
    static DenseMatrix of(Matrix matrix) {
        int size = matrix.numRows();
        int squarings = Math.max(0, Math.getExponent(matrix.norm(Matrix.Norm.One) / LARGEST_NORM) + 1);
        Matrix small = new DenseMatrix(matrix).scale(Math.scalb(1.0, -squarings));
        DenseMatrix power = Matrices.identity(size);
        DenseMatrix odd = new DenseMatrix(size, size);
        DenseMatrix denominator = Matrices.identity(size);
        double coefficient = 1;
        for (int k = 1; k <= DEGREE; k++) {
            coefficient *= (DEGREE - k + 1.0) / (k * (2.0 * DEGREE - k + 1));
            power = product(power, small);
            if (k % 2 == 1) {
                odd.add(coefficient, power);
            } else {
                denominator.add(coefficient, power);
            }
        }
        // Square E = r - I, by (I + E)^2 = I + 2E + E^2: adding I early would round away the slow modes of a stiff M.
        DenseMatrix excess = new DenseMatrix(size, size);
        denominator.add(-1, odd).solve(odd.scale(2), excess);
        for (int k = 0; k < squarings; k++) {
            DenseMatrix square = product(excess, excess);
            square.add(2, excess);
            excess = square;
        }
        excess.add(Matrices.identity(size));
        return excess;
    }

    private static DenseMatrix product(Matrix left, Matrix right) {
        DenseMatrix product = new DenseMatrix(left.numRows(), right.numColumns());
        left.mult(right, product);
        return product;
    }

    /** netlib-java warns of each native library that it lacks. That is news only to a user who named one. */
    private static void loadQuietly(Class<?> library, Runnable load) {
        if (System.getProperty(library.getName()) != null) {
            return;
        }
        Logger logger = Logger.getLogger(library.getName());
        Filter filter = logger.getFilter();
        logger.setFilter(message -> false);
        try {
            load.run();
        } finally {
            logger.setFilter(filter);
        }
    }
}

package org.longstep.internal.kernel;

/** A dense LU factorisation with partial pivoting, laid out as LAPACK's dgetrf lays it out. */
public interface DenseFactorizer {
    /**
     * Overwrites a column-major square matrix with L, whose unit diagonal is not stored, and U. A singular matrix
     * leaves a zero or tiny entry on U's diagonal, for the caller to find.
     *
     * @param matrix at least {@code size * size} entries; the leading dimension is {@code size}
     * @param swaps receives, for each step k, the row (counted from zero) that was exchanged with row k
     */
    void factorize(int size, double[] matrix, int[] swaps);
}

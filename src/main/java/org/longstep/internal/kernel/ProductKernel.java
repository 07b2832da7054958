package org.longstep.internal.kernel;

/**
 * The matrix product under the dense factorisations. Each entry of the result takes its terms in ascending order, by
 * one {@link MultiplyAdd} each, so its bits depend neither on the implementation nor on how a product is cut up.
 */
public interface ProductKernel {
    /** The product's columns come in whole strips of this many. */
    int STRIP = 4;
    /** A packed matrix holds its columns in packs of this many, each pack by rows. */
    int PACK = 24;

    /**
     * Adds A B to C. Rows of A and C are contiguous; C's may lie anywhere, so a sparse update needs no scatter. The
     * kernel is fastest when some 24 rows are passed at a time and {@code columns} is a multiple of {@link #PACK}.
     *
     * @param columns a multiple of {@link #STRIP}
     * @param a holds A(i, k) at {@code aFrom + i * aStride + k}
     * @param packed holds B(k, j) at {@code packedColumn(j, depth) + PACK * k}
     * @param c holds C(i, j) at {@code cFrom + cRows[i] + j}; no entry of C is one of A
     */
    void addProduct(
            int rows,
            int columns,
            int depth,
            double[] a,
            int aFrom,
            int aStride,
            double[] packed,
            double[] c,
            int cFrom,
            int[] cRows);

    /** Returns where a column of a packed matrix begins. */
    static int packedColumn(int column, int depth) {
        return column + column / PACK * PACK * (depth - 1);
    }

    /** Returns the length of a packed matrix. */
    static int packedLength(int columns, int depth) {
        return (columns + PACK - 1) / PACK * PACK * depth;
    }

    /** Rounds a number of columns up to whole strips. */
    static int wholeStrips(int columns) {
        return (columns + STRIP - 1) & -STRIP;
    }
}

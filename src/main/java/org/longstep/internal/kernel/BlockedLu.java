package org.longstep.internal.kernel;

import java.util.function.BooleanSupplier;

/** The dense LU in Java: a panel of columns is factorised, then applied to the later ones by the product kernel. */
public final class BlockedLu implements DenseFactorizer {
    private static final int PANEL = 24;
    /** The part of the later columns that one call of the kernel updates: it stays in the first-level cache. */
    private static final int BLOCK_ROWS = 96;

    private static final int BLOCK_COLUMNS = 24;

    private final KernelChoice choice;
    private final BooleanSupplier expired;
    private final int[] columnOffsets = new int[BLOCK_COLUMNS];
    /** Empty until a matrix needs it, as those of small models never do. */
    private double[] packed = {};

    /** Once {@code expired} is true, a factorisation returns unfinished. */
    public BlockedLu(KernelChoice choice, BooleanSupplier expired) {
        this.choice = choice;
        this.expired = expired;
    }

    @Override
    public void factorize(int size, double[] matrix, int[] swaps) {
        // The first panel takes the odd columns, so that the rows below every panel are whole strips.
        int end = (size - 1) % PANEL + 1;
        for (int first = 0; first < size && !expired.getAsBoolean(); first = end, end += PANEL) {
            Kernels kernels = choice.forWork((long) (size - first) * PANEL * PANEL / 2);
            for (int j = first; j < end; j++) {
                exchange(matrix, j * size, swaps, first, j);
                eliminate(kernels, size, matrix, first, j, size, matrix, j * size);
                pivot(kernels, size, matrix, swaps, first, j);
            }
            for (int j = 0; j < first; j++) {
                exchange(matrix, j * size, swaps, first, end);
            }
            for (int j = end; j < size; j++) {
                exchange(matrix, j * size, swaps, first, end);
                eliminate(ScalarKernels.INSTANCE, size, matrix, first, end, end, matrix, j * size);
            }
            updateLaterColumns(size, matrix, first, end);
        }
    }

    /** Subtracts L21 U12, as its transpose: the matrix's columns are the kernel's rows. */
    private void updateLaterColumns(int size, double[] matrix, int first, int end) {
        int depth = end - first;
        ProductKernel kernel = choice.forProducts((long) (size - end) * (size - end) * depth);
        if (end < size && packed.length == 0) {
            packed = new double[BLOCK_ROWS * PANEL];
        }
        for (int j = 0; j < BLOCK_COLUMNS; j++) {
            columnOffsets[j] = j * size;
        }
        for (int top = end; top < size; top += BLOCK_ROWS) {
            int height = Math.min(BLOCK_ROWS, size - top);
            for (int i = 0; i < height; i++) {
                int into = ProductKernel.packedColumn(i, depth);
                for (int k = 0; k < depth; k++) {
                    packed[into + ProductKernel.PACK * k] = -matrix[(first + k) * size + top + i];
                }
            }
            for (int j = end; j < size; j += BLOCK_COLUMNS) {
                int width = Math.min(BLOCK_COLUMNS, size - j);
                kernel.addProduct(
                        /* rows= */ width,
                        /* columns= */ height,
                        depth,
                        matrix,
                        j * size + first,
                        size,
                        packed,
                        matrix,
                        j * size + top,
                        columnOffsets);
            }
        }
    }

    /** Applies the inverse of L's columns {@code first} up to {@code end} to the vector at {@code x[at]}. */
    public static void eliminate(Kernels kernels, int size, double[] lu, int first, int end, double[] x, int at) {
        eliminate(kernels, size, lu, first, end, size, x, at);
    }

    /** The same, in the rows up to {@code rowsEnd} alone. */
    private static void eliminate(
            Kernels kernels, int size, double[] lu, int first, int end, int rowsEnd, double[] x, int at) {
        int k = first;
        for (; k + 4 <= end; k += 4) {
            int d0 = k * size + k;
            int d1 = d0 + size;
            double x0 = x[at + k];
            double x1 = x[at + k + 1] - x0 * lu[d0 + 1];
            double x2 = x[at + k + 2] - x0 * lu[d0 + 2] - x1 * lu[d1 + 2];
            double x3 = x[at + k + 3] - x0 * lu[d0 + 3] - x1 * lu[d1 + 3] - x2 * lu[d1 + size + 3];
            x[at + k + 1] = x1;
            x[at + k + 2] = x2;
            x[at + k + 3] = x3;
            if (x0 != 0 || x1 != 0 || x2 != 0 || x3 != 0) {
                kernels.axpy4(rowsEnd - k - 4, -x0, -x1, -x2, -x3, lu, d0 + 4, size, x, at + k + 4);
            }
        }
        for (; k < end; k++) {
            kernels.axpy(rowsEnd - k - 1, -x[at + k], lu, k * size + k + 1, x, at + k + 1);
        }
    }

    private static void pivot(Kernels kernels, int size, double[] matrix, int[] swaps, int first, int k) {
        int diagonal = k * size + k;
        int offset = kernels.indexOfLargest(size - k, matrix, diagonal);
        swaps[k] = k + Math.max(0, offset);
        if (offset < 0) {
            return;
        }
        for (int j = first; j <= k; j++) {
            exchange(matrix, j * size, swaps, k, k + 1);
        }
        double inverse = 1 / matrix[diagonal];
        for (int i = diagonal + 1; i < (k + 1) * size; i++) {
            matrix[i] *= inverse;
        }
    }

    private static void exchange(double[] matrix, int column, int[] swaps, int first, int end) {
        for (int k = first; k < end; k++) {
            double held = matrix[column + k];
            matrix[column + k] = matrix[column + swaps[k]];
            matrix[column + swaps[k]] = held;
        }
    }
}

package org.longstep.internal.kernel;

/**
 * Runs every kernel on small data, so that the JIT compiles the SIMD ones before a solve relies on them. The data takes
 * every branch: one that the JIT has never seen would later send the code back to the interpreter.
 */
final class KernelWarmUp {
    private static final int LONGEST = 48;
    private static final int CALLS_PER_ROUND = 8;
    private static final int PRODUCT_ROWS = 12;
    private static final int PRODUCT_DEPTH = 12;
    private static final int PRODUCT_COLUMNS = 2 * ProductKernel.PACK;

    private final double[] x = new double[4 * LONGEST];
    private final double[] y = new double[LONGEST];
    private final double[] ones = new double[LONGEST];
    private final double[] minusOnes = new double[LONGEST];
    private final int[] listed = new int[LONGEST + 1];
    private final double[] packed = new double[PRODUCT_DEPTH * PRODUCT_COLUMNS];
    private final double[] product = new double[PRODUCT_ROWS * PRODUCT_COLUMNS];
    private final int[] productRows = new int[PRODUCT_ROWS];
    private int round;

    KernelWarmUp() {
        for (int i = 0; i < x.length; i++) {
            x[i] = (i * 37 % 29 - 14) / 10.0;
            ones[i % LONGEST] = 1;
            minusOnes[i % LONGEST] = -1;
        }
        for (int i = 0; i < PRODUCT_ROWS; i++) {
            productRows[i] = i * PRODUCT_COLUMNS;
        }
    }

    /** Runs one round, and returns whether SIMD kept up with scalar code, as it does only once it is compiled. */
    boolean keepsUp(Kernels simd) {
        round++;
        return nanosFor(simd) < 2 * nanosFor(ScalarKernels.INSTANCE);
    }

    /** The same for the product, which is wanted sooner than the rest. */
    boolean productKeepsUp(ProductKernel simd) {
        round++;
        return productNanos(simd) < 2 * productNanos(ScalarProduct.INSTANCE);
    }

    private long productNanos(ProductKernel kernel) {
        long start = System.nanoTime();
        for (int call = 0; call < CALLS_PER_ROUND; call++) {
            int rows = PRODUCT_ROWS - (round + call) % 4;
            int columns = ProductKernel.STRIP * (1 + (round + 5 * call) % (PRODUCT_COLUMNS / ProductKernel.STRIP));
            int depth = 1 + (round + 3 * call) % PRODUCT_DEPTH;
            kernel.addProduct(rows, columns, depth, x, call, 1, packed, product, 0, productRows);
        }
        return System.nanoTime() - start;
    }

    private long nanosFor(Kernels kernels) {
        long start = System.nanoTime();
        for (int call = 0; call < CALLS_PER_ROUND; call++) {
            int length = (round + call * call) % 5 + call * call * 3 / 4;
            double scale = (call + round) % 4 * 0.5;
            System.arraycopy(x, call, y, 0, LONGEST);
            kernels.axpy(length, scale, x, 1, y, 0);
            kernels.axpy4(length, scale, 1, -1, scale, x, 0, LONGEST, y, 0);
            y[0] = kernels.dot(length, x, 0, y, 0);
            listed[0] = kernels.indexOfLargest(length, y, 0);
            kernels.updateWeights(length, y, x, ones, scale, -1, 0.5);
            listed[0] = kernels.nextViolation(0, length, x, minusOnes, ones, y, 0.1, scale * scale);
            listed[0] = kernels.listCrossings(0, length, ones, x, ones, scale, listed);
        }
        return System.nanoTime() - start;
    }
}

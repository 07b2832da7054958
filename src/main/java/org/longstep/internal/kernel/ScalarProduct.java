package org.longstep.internal.kernel;

/** The product in plain Java, which defines the bits that the SIMD one must give. */
final class ScalarProduct implements ProductKernel {
    static final ProductKernel INSTANCE = new ScalarProduct();

    private ScalarProduct() {}

    @Override
    public void addProduct(
            int rows,
            int columns,
            int depth,
            double[] a,
            int aFrom,
            int aStride,
            double[] packed,
            double[] c,
            int cFrom,
            int[] cRows) {
        for (int j = 0; j < columns; j += STRIP) {
            for (int i = 0; i < rows; i += 2) {
                // An odd last row stands in for the missing one, and is stored twice.
                int next = Math.min(i + 1, rows - 1);
                addTile(
                        depth,
                        a,
                        aFrom + i * aStride,
                        aFrom + next * aStride,
                        packed,
                        ProductKernel.packedColumn(j, depth),
                        c,
                        cFrom + cRows[i] + j,
                        cFrom + cRows[next] + j);
            }
        }
    }

    /** Two rows by one strip: eight sums, which with their operands fit in sixteen registers. */
    private static void addTile(
            int depth, double[] a, int a0, int a1, double[] packed, int strip, double[] c, int c0, int c1) {
        double s00 = c[c0];
        double s01 = c[c0 + 1];
        double s02 = c[c0 + 2];
        double s03 = c[c0 + 3];
        double s10 = c[c1];
        double s11 = c[c1 + 1];
        double s12 = c[c1 + 2];
        double s13 = c[c1 + 3];
        for (int k = 0; k < depth; k++) {
            double x0 = a[a0 + k];
            double x1 = a[a1 + k];
            double b = packed[strip + PACK * k];
            s00 = MultiplyAdd.of(x0, b, s00);
            s10 = MultiplyAdd.of(x1, b, s10);
            b = packed[strip + PACK * k + 1];
            s01 = MultiplyAdd.of(x0, b, s01);
            s11 = MultiplyAdd.of(x1, b, s11);
            b = packed[strip + PACK * k + 2];
            s02 = MultiplyAdd.of(x0, b, s02);
            s12 = MultiplyAdd.of(x1, b, s12);
            b = packed[strip + PACK * k + 3];
            s03 = MultiplyAdd.of(x0, b, s03);
            s13 = MultiplyAdd.of(x1, b, s13);
        }
        c[c0] = s00;
        c[c0 + 1] = s01;
        c[c0 + 2] = s02;
        c[c0 + 3] = s03;
        c[c1] = s10;
        c[c1 + 1] = s11;
        c[c1 + 2] = s12;
        c[c1 + 3] = s13;
    }
}

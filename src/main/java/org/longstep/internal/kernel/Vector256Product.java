package org.longstep.internal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The product on 256-bit vectors. In a tile that overhangs, the last row or strip stands in for the missing ones. */
final class Vector256Product implements ProductKernel {
    private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;
    /** See the package description. */
    private static final Class<? extends DoubleVector> EXACT = FOUR.vectorType().asSubclass(DoubleVector.class);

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
        addColumns(rows, 0, columns, depth, a, aFrom, aStride, packed, c, cFrom, cRows);
    }

    /** Adds the product's columns from {@code first}, which is a multiple of three strips. */
    static void addColumns(
            int rows,
            int first,
            int columns,
            int depth,
            double[] a,
            int aFrom,
            int aStride,
            double[] packed,
            double[] c,
            int cFrom,
            int[] cRows) {
        int j = first;
        for (; j + STRIP < columns; j += 3 * STRIP) {
            int third = Math.min(2 * STRIP, columns - STRIP - j);
            for (int i = 0; i < rows; i += 3) {
                addWideTile(i, rows - 1, j, third, depth, a, aFrom, aStride, packed, c, cFrom, cRows);
            }
        }
        for (int i = 0; j < columns && i < rows; i += 4) {
            addNarrowTile(i, rows - 1, j, depth, a, aFrom, aStride, packed, c, cFrom, cRows);
        }
    }

    /**
     * Three rows by three strips. The JIT loads all six operands before it uses one, so with nine sums they fill
     * fifteen of sixteen registers. A fourth row spills, and loses a third of the speed.
     */
    private static void addWideTile(
            int row,
            int lastRow,
            int j,
            int third,
            int depth,
            double[] a,
            int aFrom,
            int aStride,
            double[] packed,
            double[] c,
            int cFrom,
            int[] cRows) {
        int row1 = Math.min(row + 1, lastRow);
        int row2 = Math.min(row + 2, lastRow);
        int a0 = aFrom + row * aStride;
        int a1 = aFrom + row1 * aStride;
        int a2 = aFrom + row2 * aStride;
        int c0 = cFrom + cRows[row] + j;
        int c1 = cFrom + cRows[row1] + j;
        int c2 = cFrom + cRows[row2] + j;
        int strip0 = ProductKernel.packedColumn(j, depth);
        int strip1 = strip0 + STRIP;
        int strip2 = strip0 + third;
        DoubleVector s00 = DoubleVector.fromArray(FOUR, c, c0);
        DoubleVector s01 = DoubleVector.fromArray(FOUR, c, c0 + STRIP);
        DoubleVector s02 = DoubleVector.fromArray(FOUR, c, c0 + third);
        DoubleVector s10 = DoubleVector.fromArray(FOUR, c, c1);
        DoubleVector s11 = DoubleVector.fromArray(FOUR, c, c1 + STRIP);
        DoubleVector s12 = DoubleVector.fromArray(FOUR, c, c1 + third);
        DoubleVector s20 = DoubleVector.fromArray(FOUR, c, c2);
        DoubleVector s21 = DoubleVector.fromArray(FOUR, c, c2 + STRIP);
        DoubleVector s22 = DoubleVector.fromArray(FOUR, c, c2 + third);
        for (int k = 0; k < depth; k++) {
            DoubleVector b0 = DoubleVector.fromArray(FOUR, packed, strip0 + PACK * k);
            DoubleVector b1 = DoubleVector.fromArray(FOUR, packed, strip1 + PACK * k);
            DoubleVector b2 = DoubleVector.fromArray(FOUR, packed, strip2 + PACK * k);
            DoubleVector x = DoubleVector.broadcast(FOUR, a[a0 + k]);
            s00 = x.fma(b0, s00);
            s01 = x.fma(b1, s01);
            s02 = x.fma(b2, s02);
            x = DoubleVector.broadcast(FOUR, a[a1 + k]);
            s10 = x.fma(b0, s10);
            s11 = x.fma(b1, s11);
            s12 = x.fma(b2, s12);
            x = DoubleVector.broadcast(FOUR, a[a2 + k]);
            s20 = x.fma(b0, s20);
            s21 = x.fma(b1, s21);
            s22 = x.fma(b2, s22);
        }
        EXACT.cast(s00).intoArray(c, c0);
        EXACT.cast(s01).intoArray(c, c0 + STRIP);
        EXACT.cast(s02).intoArray(c, c0 + third);
        EXACT.cast(s10).intoArray(c, c1);
        EXACT.cast(s11).intoArray(c, c1 + STRIP);
        EXACT.cast(s12).intoArray(c, c1 + third);
        EXACT.cast(s20).intoArray(c, c2);
        EXACT.cast(s21).intoArray(c, c2 + STRIP);
        EXACT.cast(s22).intoArray(c, c2 + third);
    }

    /** Four rows by one strip. */
    private static void addNarrowTile(
            int row,
            int lastRow,
            int j,
            int depth,
            double[] a,
            int aFrom,
            int aStride,
            double[] packed,
            double[] c,
            int cFrom,
            int[] cRows) {
        int row1 = Math.min(row + 1, lastRow);
        int row2 = Math.min(row + 2, lastRow);
        int row3 = Math.min(row + 3, lastRow);
        int a0 = aFrom + row * aStride;
        int a1 = aFrom + row1 * aStride;
        int a2 = aFrom + row2 * aStride;
        int a3 = aFrom + row3 * aStride;
        int c0 = cFrom + cRows[row] + j;
        int c1 = cFrom + cRows[row1] + j;
        int c2 = cFrom + cRows[row2] + j;
        int c3 = cFrom + cRows[row3] + j;
        int strip0 = ProductKernel.packedColumn(j, depth);
        DoubleVector s00 = DoubleVector.fromArray(FOUR, c, c0);
        DoubleVector s10 = DoubleVector.fromArray(FOUR, c, c1);
        DoubleVector s20 = DoubleVector.fromArray(FOUR, c, c2);
        DoubleVector s30 = DoubleVector.fromArray(FOUR, c, c3);
        for (int k = 0; k < depth; k++) {
            DoubleVector b0 = DoubleVector.fromArray(FOUR, packed, strip0 + PACK * k);
            DoubleVector x = DoubleVector.broadcast(FOUR, a[a0 + k]);
            s00 = x.fma(b0, s00);
            x = DoubleVector.broadcast(FOUR, a[a1 + k]);
            s10 = x.fma(b0, s10);
            x = DoubleVector.broadcast(FOUR, a[a2 + k]);
            s20 = x.fma(b0, s20);
            x = DoubleVector.broadcast(FOUR, a[a3 + k]);
            s30 = x.fma(b0, s30);
        }
        EXACT.cast(s00).intoArray(c, c0);
        EXACT.cast(s10).intoArray(c, c1);
        EXACT.cast(s20).intoArray(c, c2);
        EXACT.cast(s30).intoArray(c, c3);
    }
}

package org.longstep.internal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The product on 512-bit vectors, a pack at a time. A last pack of under two vectors is left to the narrower ones. */
final class Vector512Product implements ProductKernel {
    private static final VectorSpecies<Double> EIGHT = DoubleVector.SPECIES_512;
    /** See the package description. */
    private static final Class<? extends DoubleVector> EXACT =
            EIGHT.vectorType().asSubclass(DoubleVector.class);

    private static final int LANES = 8;
    private static final int TILE_ROWS = 6;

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
        int j = 0;
        for (; j + 2 * LANES <= columns; j += PACK) {
            int third = Math.min(2 * LANES, columns - LANES - j);
            for (int i = 0; i < rows; i += TILE_ROWS) {
                addTile(i, rows - 1, j, third, depth, a, aFrom, aStride, packed, c, cFrom, cRows);
            }
        }
        Vector256Product.addColumns(rows, j, columns, depth, a, aFrom, aStride, packed, c, cFrom, cRows);
    }

    /** In a tile that overhangs, the last row is repeated and the third vector overlaps the second. */
    private static void addTile(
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
        int row3 = Math.min(row + 3, lastRow);
        int row4 = Math.min(row + 4, lastRow);
        int row5 = Math.min(row + 5, lastRow);
        int a0 = aFrom + row * aStride;
        int a1 = aFrom + row1 * aStride;
        int a2 = aFrom + row2 * aStride;
        int a3 = aFrom + row3 * aStride;
        int a4 = aFrom + row4 * aStride;
        int a5 = aFrom + row5 * aStride;
        int c0 = cFrom + cRows[row] + j;
        int c1 = cFrom + cRows[row1] + j;
        int c2 = cFrom + cRows[row2] + j;
        int c3 = cFrom + cRows[row3] + j;
        int c4 = cFrom + cRows[row4] + j;
        int c5 = cFrom + cRows[row5] + j;
        int pack = j * depth;
        DoubleVector s00 = DoubleVector.fromArray(EIGHT, c, c0);
        DoubleVector s01 = DoubleVector.fromArray(EIGHT, c, c0 + LANES);
        DoubleVector s02 = DoubleVector.fromArray(EIGHT, c, c0 + third);
        DoubleVector s10 = DoubleVector.fromArray(EIGHT, c, c1);
        DoubleVector s11 = DoubleVector.fromArray(EIGHT, c, c1 + LANES);
        DoubleVector s12 = DoubleVector.fromArray(EIGHT, c, c1 + third);
        DoubleVector s20 = DoubleVector.fromArray(EIGHT, c, c2);
        DoubleVector s21 = DoubleVector.fromArray(EIGHT, c, c2 + LANES);
        DoubleVector s22 = DoubleVector.fromArray(EIGHT, c, c2 + third);
        DoubleVector s30 = DoubleVector.fromArray(EIGHT, c, c3);
        DoubleVector s31 = DoubleVector.fromArray(EIGHT, c, c3 + LANES);
        DoubleVector s32 = DoubleVector.fromArray(EIGHT, c, c3 + third);
        DoubleVector s40 = DoubleVector.fromArray(EIGHT, c, c4);
        DoubleVector s41 = DoubleVector.fromArray(EIGHT, c, c4 + LANES);
        DoubleVector s42 = DoubleVector.fromArray(EIGHT, c, c4 + third);
        DoubleVector s50 = DoubleVector.fromArray(EIGHT, c, c5);
        DoubleVector s51 = DoubleVector.fromArray(EIGHT, c, c5 + LANES);
        DoubleVector s52 = DoubleVector.fromArray(EIGHT, c, c5 + third);
        for (int k = 0; k < depth; k++) {
            DoubleVector b0 = DoubleVector.fromArray(EIGHT, packed, pack + PACK * k);
            DoubleVector b1 = DoubleVector.fromArray(EIGHT, packed, pack + LANES + PACK * k);
            DoubleVector b2 = DoubleVector.fromArray(EIGHT, packed, pack + third + PACK * k);
            DoubleVector x = DoubleVector.broadcast(EIGHT, a[a0 + k]);
            s00 = x.fma(b0, s00);
            s01 = x.fma(b1, s01);
            s02 = x.fma(b2, s02);
            x = DoubleVector.broadcast(EIGHT, a[a1 + k]);
            s10 = x.fma(b0, s10);
            s11 = x.fma(b1, s11);
            s12 = x.fma(b2, s12);
            x = DoubleVector.broadcast(EIGHT, a[a2 + k]);
            s20 = x.fma(b0, s20);
            s21 = x.fma(b1, s21);
            s22 = x.fma(b2, s22);
            x = DoubleVector.broadcast(EIGHT, a[a3 + k]);
            s30 = x.fma(b0, s30);
            s31 = x.fma(b1, s31);
            s32 = x.fma(b2, s32);
            x = DoubleVector.broadcast(EIGHT, a[a4 + k]);
            s40 = x.fma(b0, s40);
            s41 = x.fma(b1, s41);
            s42 = x.fma(b2, s42);
            x = DoubleVector.broadcast(EIGHT, a[a5 + k]);
            s50 = x.fma(b0, s50);
            s51 = x.fma(b1, s51);
            s52 = x.fma(b2, s52);
        }
        EXACT.cast(s00).intoArray(c, c0);
        EXACT.cast(s01).intoArray(c, c0 + LANES);
        EXACT.cast(s02).intoArray(c, c0 + third);
        EXACT.cast(s10).intoArray(c, c1);
        EXACT.cast(s11).intoArray(c, c1 + LANES);
        EXACT.cast(s12).intoArray(c, c1 + third);
        EXACT.cast(s20).intoArray(c, c2);
        EXACT.cast(s21).intoArray(c, c2 + LANES);
        EXACT.cast(s22).intoArray(c, c2 + third);
        EXACT.cast(s30).intoArray(c, c3);
        EXACT.cast(s31).intoArray(c, c3 + LANES);
        EXACT.cast(s32).intoArray(c, c3 + third);
        EXACT.cast(s40).intoArray(c, c4);
        EXACT.cast(s41).intoArray(c, c4 + LANES);
        EXACT.cast(s42).intoArray(c, c4 + third);
        EXACT.cast(s50).intoArray(c, c5);
        EXACT.cast(s51).intoArray(c, c5 + LANES);
        EXACT.cast(s52).intoArray(c, c5 + third);
    }
}

package org.longstep.internal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API. Loaded by name, so that nothing else needs the module. No vector crosses a method
 * boundary, where the JIT might box it.
 */
final class VectorKernels implements Kernels {
    private static final VectorSpecies<Double> WIDE = DoubleVector.SPECIES_PREFERRED;
    /** Sums use four lanes on every machine, so that their order is fixed. */
    private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;

    private static final int LANES = WIDE.length();

    VectorKernels() {
        if (LANES < FOUR.length()) {
            throw new UnsupportedOperationException("four lanes would be emulated, far slower than scalar code");
        }
    }

    @Override
    public void axpy(int length, double scale, double[] x, int xFrom, double[] y, int yFrom) {
        int whole = length & -LANES;
        DoubleVector factor = DoubleVector.broadcast(WIDE, scale);
        for (int i = 0; i < whole; i += LANES) {
            DoubleVector.fromArray(WIDE, y, yFrom + i)
                    .add(DoubleVector.fromArray(WIDE, x, xFrom + i).mul(factor))
                    .intoArray(y, yFrom + i);
        }
        for (int i = whole; i < length; i++) {
            y[yFrom + i] += scale * x[xFrom + i];
        }
    }

    @Override
    public void axpy4(
            int length,
            double scale0,
            double scale1,
            double scale2,
            double scale3,
            double[] x,
            int xFrom,
            int stride,
            double[] y,
            int yFrom) {
        int whole = length & -LANES;
        int from1 = xFrom + stride;
        int from2 = from1 + stride;
        int from3 = from2 + stride;
        DoubleVector factor0 = DoubleVector.broadcast(WIDE, scale0);
        DoubleVector factor1 = DoubleVector.broadcast(WIDE, scale1);
        DoubleVector factor2 = DoubleVector.broadcast(WIDE, scale2);
        DoubleVector factor3 = DoubleVector.broadcast(WIDE, scale3);
        for (int i = 0; i < whole; i += LANES) {
            DoubleVector.fromArray(WIDE, y, yFrom + i)
                    .add(DoubleVector.fromArray(WIDE, x, xFrom + i).mul(factor0))
                    .add(DoubleVector.fromArray(WIDE, x, from1 + i).mul(factor1))
                    .add(DoubleVector.fromArray(WIDE, x, from2 + i).mul(factor2))
                    .add(DoubleVector.fromArray(WIDE, x, from3 + i).mul(factor3))
                    .intoArray(y, yFrom + i);
        }
        for (int i = whole; i < length; i++) {
            y[yFrom + i] = y[yFrom + i]
                    + scale0 * x[xFrom + i]
                    + scale1 * x[from1 + i]
                    + scale2 * x[from2 + i]
                    + scale3 * x[from3 + i];
        }
    }

    @Override
    public double dot(int length, double[] x, int xFrom, double[] y, int yFrom) {
        int whole = length & -8;
        DoubleVector low = DoubleVector.zero(FOUR);
        DoubleVector high = DoubleVector.zero(FOUR);
        for (int i = 0; i < whole; i += 8) {
            low = low.add(DoubleVector.fromArray(FOUR, x, xFrom + i).mul(DoubleVector.fromArray(FOUR, y, yFrom + i)));
            high = high.add(
                    DoubleVector.fromArray(FOUR, x, xFrom + i + 4).mul(DoubleVector.fromArray(FOUR, y, yFrom + i + 4)));
        }
        DoubleVector both = low.add(high);
        double sum = (both.lane(0) + both.lane(1)) + (both.lane(2) + both.lane(3));
        for (int i = whole; i < length; i++) {
            sum += x[xFrom + i] * y[yFrom + i];
        }
        return sum;
    }

    @Override
    public int indexOfLargest(int length, double[] x, int from) {
        int best = -1;
        double largest = 0;
        for (int block = 0; block < length; block += LANES) {
            int end = Math.min(length, block + LANES);
            if (end - block == LANES
                    && !DoubleVector.fromArray(WIDE, x, from + block)
                            .abs()
                            .compare(VectorOperators.GT, DoubleVector.broadcast(WIDE, largest))
                            .anyTrue()) {
                continue;
            }
            for (int i = block; i < end; i++) {
                double size = Math.abs(x[from + i]);
                if (size > largest) {
                    largest = size;
                    best = i;
                }
            }
        }
        return best;
    }
}

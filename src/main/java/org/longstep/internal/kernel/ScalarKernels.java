package org.longstep.internal.kernel;

/** The kernels in plain Java, which define the bits that the SIMD ones must give. */
public final class ScalarKernels implements Kernels {
    public static final Kernels INSTANCE = new ScalarKernels();

    private ScalarKernels() {}

    @Override
    public void axpy(int length, double scale, double[] x, int xFrom, double[] y, int yFrom) {
        for (int i = 0; i < length; i++) {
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
        int from1 = xFrom + stride;
        int from2 = from1 + stride;
        int from3 = from2 + stride;
        for (int i = 0; i < length; i++) {
            y[yFrom + i] = y[yFrom + i]
                    + scale0 * x[xFrom + i]
                    + scale1 * x[from1 + i]
                    + scale2 * x[from2 + i]
                    + scale3 * x[from3 + i];
        }
    }

    @Override
    public double dot(int length, double[] x, int xFrom, double[] y, int yFrom) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double s4 = 0;
        double s5 = 0;
        double s6 = 0;
        double s7 = 0;
        int whole = length & -8;
        for (int i = 0; i < whole; i += 8) {
            s0 += x[xFrom + i] * y[yFrom + i];
            s1 += x[xFrom + i + 1] * y[yFrom + i + 1];
            s2 += x[xFrom + i + 2] * y[yFrom + i + 2];
            s3 += x[xFrom + i + 3] * y[yFrom + i + 3];
            s4 += x[xFrom + i + 4] * y[yFrom + i + 4];
            s5 += x[xFrom + i + 5] * y[yFrom + i + 5];
            s6 += x[xFrom + i + 6] * y[yFrom + i + 6];
            s7 += x[xFrom + i + 7] * y[yFrom + i + 7];
        }
        double sum = ((s0 + s4) + (s1 + s5)) + ((s2 + s6) + (s3 + s7));
        for (int i = whole; i < length; i++) {
            sum += x[xFrom + i] * y[yFrom + i];
        }
        return sum;
    }

    @Override
    public int indexOfLargest(int length, double[] x, int from) {
        int best = -1;
        double largest = 0;
        for (int i = 0; i < length; i++) {
            double size = Math.abs(x[from + i]);
            if (size > largest) {
                largest = size;
                best = i;
            }
        }
        return best;
    }

    @Override
    public void updateWeights(
            int length, double[] weights, double[] column, double[] other, double square, double cross, double floor) {
        updateWeights(0, length, weights, column, other, square, cross, floor);
    }

    static void updateWeights(
            int from,
            int end,
            double[] weights,
            double[] column,
            double[] other,
            double square,
            double cross,
            double floor) {
        for (int i = from; i < end; i++) {
            double weight = weights[i] + column[i] * (column[i] * square + cross * other[i]);
            weights[i] = weight < floor ? floor : weight;
        }
    }

    @Override
    public int nextViolation(
            int from,
            int end,
            double[] values,
            double[] lower,
            double[] upper,
            double[] weights,
            double tolerance,
            double merit) {
        for (int i = from; i < end; i++) {
            double violation = positivePart(lower[i] - values[i]) + positivePart(values[i] - upper[i]);
            if (violation * violation > merit * weights[i] && violation > tolerance) {
                return i;
            }
        }
        return end;
    }

    @Override
    public int listCrossings(
            int from, int end, double[] reducedCosts, double[] row, double[] moves, double step, int[] into) {
        return appendCrossings(from, end, reducedCosts, row, moves, step, into, 0);
    }

    static int appendCrossings(
            int from,
            int end,
            double[] reducedCosts,
            double[] row,
            double[] moves,
            double step,
            int[] into,
            int listed) {
        int count = listed;
        for (int j = from; j < end; j++) {
            into[count] = j;
            // Adding zero turns -0 into +0, so that the sign bit means "below zero".
            count += (int) (Double.doubleToRawLongBits((reducedCosts[j] - step * row[j]) * moves[j] + 0.0) >>> 63);
        }
        return count;
    }

    private static double positivePart(double value) {
        long bits = Double.doubleToRawLongBits(value);
        return Double.longBitsToDouble(bits & ~(bits >> 63));
    }
}

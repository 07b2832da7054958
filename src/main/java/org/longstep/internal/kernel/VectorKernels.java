package org.longstep.internal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The kernels on the Vector API. Loaded by name, so that nothing else needs the module. */
final class VectorKernels implements SimdKernels {
    /**
     * Four lanes on every machine: sums then have one order, and eight lanes measured no faster on unaligned arrays.
     */
    private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;
    /** See the package description. */
    private static final Class<? extends DoubleVector> EXACT = FOUR.vectorType().asSubclass(DoubleVector.class);

    private static final int LANES = 4;

    VectorKernels() {
        if (DoubleVector.SPECIES_PREFERRED.length() < LANES) {
            throw new UnsupportedOperationException("four lanes would be emulated, far slower than scalar code");
        }
    }

    @Override
    public ProductKernel product() {
        return DoubleVector.SPECIES_PREFERRED.length() > LANES ? new Vector512Product() : new Vector256Product();
    }

    @Override
    public void axpy(int length, double scale, double[] x, int xFrom, double[] y, int yFrom) {
        int whole = length & -LANES;
        DoubleVector factor = DoubleVector.broadcast(FOUR, scale);
        for (int i = 0; i < whole; i += LANES) {
            DoubleVector.fromArray(FOUR, y, yFrom + i)
                    .add(DoubleVector.fromArray(FOUR, x, xFrom + i).mul(factor))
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
        DoubleVector factor0 = DoubleVector.broadcast(FOUR, scale0);
        DoubleVector factor1 = DoubleVector.broadcast(FOUR, scale1);
        DoubleVector factor2 = DoubleVector.broadcast(FOUR, scale2);
        DoubleVector factor3 = DoubleVector.broadcast(FOUR, scale3);
        for (int i = 0; i < whole; i += LANES) {
            DoubleVector.fromArray(FOUR, y, yFrom + i)
                    .add(DoubleVector.fromArray(FOUR, x, xFrom + i).mul(factor0))
                    .add(DoubleVector.fromArray(FOUR, x, from1 + i).mul(factor1))
                    .add(DoubleVector.fromArray(FOUR, x, from2 + i).mul(factor2))
                    .add(DoubleVector.fromArray(FOUR, x, from3 + i).mul(factor3))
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
            low = DoubleVector.fromArray(FOUR, x, xFrom + i)
                    .mul(DoubleVector.fromArray(FOUR, y, yFrom + i))
                    .add(low);
            high = DoubleVector.fromArray(FOUR, x, xFrom + i + 4)
                    .mul(DoubleVector.fromArray(FOUR, y, yFrom + i + 4))
                    .add(high);
        }
        DoubleVector both = EXACT.cast(low).add(high);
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
                    && !DoubleVector.fromArray(FOUR, x, from + block)
                            .abs()
                            .compare(VectorOperators.GT, DoubleVector.broadcast(FOUR, largest))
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

    @Override
    public void updateWeights(
            int length, double[] weights, double[] column, double[] other, double square, double cross, double floor) {
        int whole = length & -LANES;
        DoubleVector squares = DoubleVector.broadcast(FOUR, square);
        DoubleVector crosses = DoubleVector.broadcast(FOUR, cross);
        DoubleVector floors = DoubleVector.broadcast(FOUR, floor);
        for (int i = 0; i < whole; i += LANES) {
            DoubleVector entry = DoubleVector.fromArray(FOUR, column, i);
            DoubleVector change = entry.mul(squares)
                    .add(DoubleVector.fromArray(FOUR, other, i).mul(crosses))
                    .mul(entry);
            DoubleVector weight = DoubleVector.fromArray(FOUR, weights, i).add(change);
            weight.blend(floors, weight.compare(VectorOperators.LT, floors)).intoArray(weights, i);
        }
        ScalarKernels.updateWeights(whole, length, weights, column, other, square, cross, floor);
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
        DoubleVector merits = DoubleVector.broadcast(FOUR, merit);
        DoubleVector tolerances = DoubleVector.broadcast(FOUR, tolerance);
        DoubleVector zeros = DoubleVector.zero(FOUR);
        int whole = from + ((end - from) & -LANES);
        int i = from;
        for (; i < whole; i += LANES) {
            DoubleVector value = DoubleVector.fromArray(FOUR, values, i);
            DoubleVector below = DoubleVector.fromArray(FOUR, lower, i).sub(value);
            DoubleVector above = value.sub(DoubleVector.fromArray(FOUR, upper, i));
            DoubleVector violation = zeros.blend(below, below.compare(VectorOperators.GT, tolerances))
                    .blend(above, above.compare(VectorOperators.GT, tolerances));
            DoubleVector needed = DoubleVector.fromArray(FOUR, weights, i).mul(merits);
            if (violation.mul(violation).compare(VectorOperators.GT, needed).anyTrue()) {
                break;
            }
        }
        return ScalarKernels.INSTANCE.nextViolation(i, end, values, lower, upper, weights, tolerance, merit);
    }

    @Override
    public int listCrossings(
            int from, int end, double[] reducedCosts, double[] row, double[] moves, double step, int[] into) {
        DoubleVector steps = DoubleVector.broadcast(FOUR, step);
        DoubleVector zeros = DoubleVector.zero(FOUR);
        int whole = from + ((end - from) & -LANES);
        // First the blocks that hold a crossing, stored from the far end, so that this loop has no inner one.
        int blocks = end - from + 1;
        for (int j = from; j < whole; j += LANES) {
            DoubleVector after = DoubleVector.fromArray(FOUR, reducedCosts, j)
                    .sub(DoubleVector.fromArray(FOUR, row, j).mul(steps))
                    .mul(DoubleVector.fromArray(FOUR, moves, j));
            if (after.compare(VectorOperators.LT, zeros).anyTrue()) {
                into[--blocks] = j;
            }
        }
        return listInBlocks(blocks, end - from, whole, end, reducedCosts, row, moves, step, into);
    }

    /**
     * Turns the blocks stored in {@code into[last]} down to {@code into[first]}, and the tail, into their crossings.
     */
    private static int listInBlocks(
            int first,
            int last,
            int tail,
            int end,
            double[] reducedCosts,
            double[] row,
            double[] moves,
            double step,
            int[] into) {
        // In ascending order at the far end, each block is read before the list can reach it.
        for (int low = first, high = last; low < high; low++, high--) {
            int held = into[low];
            into[low] = into[high];
            into[high] = held;
        }
        int count = 0;
        for (int k = first; k <= last; k++) {
            count = ScalarKernels.appendCrossings(
                    into[k], into[k] + LANES, reducedCosts, row, moves, step, into, count);
        }
        return ScalarKernels.appendCrossings(tail, end, reducedCosts, row, moves, step, into, count);
    }
}

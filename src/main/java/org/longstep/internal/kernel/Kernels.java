package org.longstep.internal.kernel;

/**
 * The dense loops. Every implementation gives the same bits: sums have one fixed order and nothing is fused, so a
 * switch between implementations cannot change a pivot.
 */
public interface Kernels {
    /** Adds {@code scale * x} to y. The two ranges must not overlap. */
    void axpy(int length, double scale, double[] x, int xFrom, double[] y, int yFrom);

    /** Adds to y, one after the other, multiples of the four stretches of x that start {@code stride} apart. */
    void axpy4(
            int length,
            double scale0,
            double scale1,
            double scale2,
            double scale3,
            double[] x,
            int xFrom,
            int stride,
            double[] y,
            int yFrom);

    /** Returns x'y, from eight interleaved partial sums that are added pairwise, and then the tail. */
    double dot(int length, double[] x, int xFrom, double[] y, int yFrom);

    /** Returns the offset from {@code from} of the first entry of largest size, or -1 if all are zero. */
    int indexOfLargest(int length, double[] x, int from);

    /**
     * Updates steepest-edge weights: with a the column's entry, {@code weight += a * (a * square + cross * other)}, and
     * then no less than the floor.
     */
    void updateWeights(
            int length, double[] weights, double[] column, double[] other, double square, double cross, double floor);

    /**
     * Returns the first index from {@code from} at which the value is out of its bounds by a v above the tolerance with
     * {@code v * v > merit * weight}, or {@code end} if there is none.
     */
    int nextViolation(
            int from,
            int end,
            double[] values,
            double[] lower,
            double[] upper,
            double[] weights,
            double tolerance,
            double merit);

    /**
     * Lists the indices in a range with {@code (reducedCost - step * row) * move < 0}: those whose reduced cost would
     * have the wrong sign after the dual step. {@code into} has room for one more than the range.
     *
     * @return how many were listed
     */
    int listCrossings(int from, int end, double[] reducedCosts, double[] row, double[] moves, double step, int[] into);
}

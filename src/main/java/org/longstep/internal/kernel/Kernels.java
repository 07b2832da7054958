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
}

package org.longstep.internal.cholesky;

/** A vector to which several lanes add at once. Each has a copy of its own, which is zero between uses. */
public final class LaneSums {
    private final double[][] copies;

    public LaneSums(int lanes, int length) {
        copies = new double[lanes][length];
    }

    /** Returns the copy that a lane adds to. */
    public double[] of(int lane) {
        return copies[lane];
    }

    /** Adds a range of all copies to the same range of a vector, in the order of the lanes, and clears it. */
    public void moveTo(double[] sum, int from, int to) {
        for (double[] copy : copies) {
            for (int i = from; i < to; i++) {
                sum[i] += copy[i];
                copy[i] = 0;
            }
        }
    }
}

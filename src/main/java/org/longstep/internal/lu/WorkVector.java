package org.longstep.internal.lu;

import java.util.Arrays;

/** A vector in full storage with a list of its nonzeros: {@code values[i] != 0} exactly for the listed i. */
public final class WorkVector {
    /** Stands for a listed entry that cancelled, so that it is not listed twice. */
    private static final double CANCELLED = 1e-100;

    public final double[] values;
    /** One longer than the vector, so that a loop may write before it knows whether to keep. */
    public final int[] indices;

    public int count;
    /** The running share of nonzeros in the solves made with this vector, negative before the first. */
    double density = -1;
    /** The {@link BasisFactor#forgetDensities era} in which the density was measured. */
    long era;

    /** Makes a zero vector. */
    public WorkVector(int size) {
        values = new double[size];
        indices = new int[size + 1];
    }

    /** Returns 1 if {@code a > b}, else 0, without a branch that could be mispredicted. */
    public static int oneIfGreater(double a, double b) {
        return (int) (Double.doubleToRawLongBits(b - a) >>> 63);
    }

    /** Makes the vector zero, in time that follows its nonzeros. */
    public void clear() {
        if (count > values.length >> LuCosts.CLEAR_ALL_SHIFT) {
            Arrays.fill(values, 0);
        } else {
            for (int k = 0; k < count; k++) {
                values[indices[k]] = 0;
            }
        }
        count = 0;
    }

    /** Sets an entry. */
    public void set(int index, double value) {
        if (values[index] == 0) {
            indices[count++] = index;
        }
        values[index] = value == 0 ? CANCELLED : value;
    }

    /** Adds to an entry. */
    public void add(int index, double value) {
        set(index, values[index] + value);
    }

    /** Rebuilds the list after {@link #values} were written directly. */
    public void relist() {
        int listed = 0;
        for (int i = 0; i < values.length; i++) {
            indices[listed] = i;
            listed += oneIfGreater(Math.abs(values[i]), 0);
        }
        count = listed;
    }

    /** Returns the sum of squares. */
    public double squaredNorm() {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            double value = values[indices[k]];
            sum += value * value;
        }
        return sum;
    }
}

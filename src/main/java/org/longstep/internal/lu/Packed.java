package org.longstep.internal.lu;

/** The nonzeros of a vector side by side, in ascending position. */
final class Packed {
    final int[] positions;
    final double[] values;
    int count;

    Packed(int size) {
        positions = new int[size];
        values = new double[size];
    }

    void copyFrom(Workspace space) {
        copyFrom(space.list(), space.listed, space.values);
    }

    void copyFrom(int length, int[] listed, double[] full) {
        count = length;
        System.arraycopy(listed, 0, positions, 0, length);
        for (int k = 0; k < length; k++) {
            values[k] = full[listed[k]];
        }
    }
}

package org.longstep.internal.integer.cut;

/** A cut in the variables of a {@link Knapsack}. Its continuous terms are a multiple of the knapsack's. */
final class RoundedRow {
    final double[] weight;
    double limit;
    double continuousFactor;

    RoundedRow(int capacity) {
        weight = new double[capacity];
    }

    /** Takes a term that was derived for the distance from the far bound. */
    void setComplemented(int k, double weightOfComplement, double range) {
        weight[k] = -weightOfComplement;
        limit -= weightOfComplement * range;
    }
}

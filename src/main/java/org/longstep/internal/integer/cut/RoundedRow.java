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

    /** Returns how far the knapsack's point is from this cut. */
    double efficacy(Knapsack row) {
        double violation = continuousFactor * row.continuousActivity - limit;
        double squares = continuousFactor * continuousFactor * row.continuousSquares;
        for (int k = 0; k < row.count; k++) {
            violation += weight[k] * row.value[k];
            squares += weight[k] * weight[k];
        }
        return squares > 0 ? violation / Math.sqrt(squares) : 0;
    }
}

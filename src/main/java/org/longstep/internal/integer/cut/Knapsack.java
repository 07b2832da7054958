package org.longstep.internal.integer.cut;

/**
 * The inequality {@code sum of weight * z <= limit} in variables that run from zero up to a range, with their values at
 * the point to cut off. The continuous variables are summed up in one: all of them have negative weights.
 */
final class Knapsack {
    // By integer term. The first activeCount are those whose values are not zero.
    final double[] weight;
    final double[] value;
    final double[] range;
    int count;
    int activeCount;

    double limit;

    /** The continuous terms' sum at the point, which is at most zero. */
    double continuousActivity;

    double continuousSquares;

    Knapsack(int capacity) {
        weight = new double[capacity];
        value = new double[capacity];
        range = new double[capacity];
    }
}

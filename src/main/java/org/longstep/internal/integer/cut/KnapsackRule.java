package org.longstep.internal.integer.cut;

/** A way to derive a cut from a knapsack. */
interface KnapsackRule {
    /** Writes its best cut and returns that cut's efficacy, or zero if it has none. */
    double derive(Knapsack row, RoundedRow into);
}

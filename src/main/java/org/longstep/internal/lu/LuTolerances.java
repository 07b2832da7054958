package org.longstep.internal.lu;

/** The thresholds that keep the factors and solves accurate. The absolute ones assume entries scaled to about 1. */
final class LuTolerances {
    /**
     * A Markowitz pivot must be this share of its column's largest entry, which keeps the multipliers below 10 and
     * still leaves a choice of sparse pivots.
     */
    static final double PIVOT_THRESHOLD = 0.1;

    /** The threshold grows by this factor after a numerical failure, so two failures take it to its largest. */
    static final double PIVOT_THRESHOLD_STEP = 3;

    /** Nearly partial pivoting: a higher threshold would add fill and little stability. */
    static final double LARGEST_PIVOT_THRESHOLD = 0.9;

    /** A smaller pivot may be only the rounding error of an elimination, so its column counts as dependent. */
    static final double SMALLEST_PIVOT = 1e-11;

    /** Where a column may as well be left out, a smaller pivot is not worth the digits that it costs. */
    static final double SMALLEST_PIVOT_OF_GUESS = 1e-3;

    /** Smaller entries and results are rounding noise, and are dropped lest they fill sparse vectors. */
    static final double DROP = 1e-14;

    private LuTolerances() {}
}

package org.longstep.model;

import java.util.Locale;

/** What stands behind a verdict. docs/verdicts.md states what each kind proves. */
public enum Proof {
    /** A feasible point, and duals whose bound is close to its objective. No point is better by more than rounding. */
    DUAL_BOUND,
    /** A lower bound is above its upper bound. */
    CROSSED_BOUNDS,
    /** A ray that holds exactly. The returned one is that ray, or the nearest doubles to it. */
    EXACT_RAY,
    /**
     * A ray that holds only to the rounding of its sums, as is usual for computed data. Any feasible point, or for an
     * unbounded model any proof of a bound, would need terms many times as large as the solver's own.
     */
    ROUNDED_RAY,
    /** The whole verdict was found and checked in exact arithmetic. */
    EXACT_ARITHMETIC,
    /**
     * A search over the integer columns has ruled out every better point, or every point. Its cuts and bounds are in
     * floating point, so this is no theorem. A point that it returns is verified like any other.
     */
    SEARCH;

    /** Returns the name used in JSON, such as {@code exact-ray}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

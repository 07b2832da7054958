package org.longstep.model;

import java.util.Locale;

/** How a solve ended. The first four are verdicts, each verified against the caller's model. */
public enum Status {
    /** The point is feasible and the duals prove it optimal. */
    OPTIMAL,
    /** The point is feasible and within the requested gap of a proven bound. */
    WITHIN_GAP,
    /** A Farkas ray, or a lower bound above its upper bound, proves that no point is feasible. */
    INFEASIBLE,
    /** The point is feasible and improves without end along a ray. */
    UNBOUNDED,
    /** The time limit came first. */
    TIME_LIMIT,
    /** The iteration limit came first. */
    ITERATION_LIMIT,
    /** The solve was cancelled or its thread interrupted. */
    CANCELLED,
    /** No verdict passed verification; the solution's message gives the residuals. */
    IMPRECISE;

    /** Returns whether this is a verified verdict. */
    public boolean isVerdict() {
        return this == OPTIMAL || this == WITHIN_GAP || this == INFEASIBLE || this == UNBOUNDED;
    }

    /** Returns the name used on the command line and in JSON, such as {@code time-limit}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

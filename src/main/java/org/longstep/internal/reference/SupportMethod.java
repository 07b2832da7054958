package org.longstep.internal.reference;

/** Improves a support solution that is feasible for the problem posed, and whose reduced costs are current. */
interface SupportMethod {
    /** Prepares a run on the problem as it is now posed. */
    void begin();

    /**
     * Iterates to the end, or goes on after a stop. It may leave the posed costs and bounds changed, and the point
     * slightly outside them.
     */
    Outcome run();

    /** Hears that the last run ended outside the bounds, so that the next may perturb less. */
    default void noteSetback() {}
}

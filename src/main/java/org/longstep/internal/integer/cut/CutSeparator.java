package org.longstep.internal.integer.cut;

/** A way to find cuts that the relaxation's optimum violates. */
interface CutSeparator {
    /** Offers cuts to the pool, and stops at about this value of the budget's work. */
    void separate(long workEnd);
}

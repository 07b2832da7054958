package org.longstep.internal.integer.heuristic;

/** A way to look for a better point from the present node, whose relaxation is at its optimum. */
interface Heuristic {
    /** Returns whether it has what it needs. */
    default boolean applies() {
        return true;
    }

    /**
     * Offers what it finds, and stops at about this value of the budget's work. It may leave the domain at a deeper
     * level and the relaxation at another basis, but not with other rows.
     */
    void run(long workEnd);
}

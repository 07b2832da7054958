package org.longstep.internal.lp;

/** Why a method stopped without a claim. */
public enum StopReason {
    TIME_LIMIT,
    ITERATION_LIMIT,
    CANCELLED,
    /** The verified point and bound are as close as the caller asked. */
    GAP,
    /** The counted work that the solver itself allowed is spent. */
    WORK_LIMIT,
    /** Rounding defeated the method. */
    INACCURACY;

    /** Returns whether the caller asked for this stop, so that the next solve is to go on from it. */
    public boolean isRequested() {
        return this != WORK_LIMIT && this != INACCURACY;
    }
}

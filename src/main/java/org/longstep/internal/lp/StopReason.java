package org.longstep.internal.lp;

import org.longstep.model.Status;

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

    /** Returns what the caller is told. */
    public Status status() {
        return switch (this) {
            case TIME_LIMIT -> Status.TIME_LIMIT;
            case ITERATION_LIMIT -> Status.ITERATION_LIMIT;
            case CANCELLED -> Status.CANCELLED;
            case GAP -> Status.WITHIN_GAP;
            case WORK_LIMIT, INACCURACY -> Status.IMPRECISE;
        };
    }

    /** Returns whether the caller asked for this stop, so that the next solve is to go on from it. */
    public boolean isRequested() {
        return this != WORK_LIMIT && this != INACCURACY;
    }
}

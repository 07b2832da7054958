package org.longstep.internal.engine.state;

/** Why a run of steps returned. After the first three, the next run goes on exactly there. */
public enum Termination {
    /** The slice of work is over. */
    PAUSED,
    /** The budget has expired. */
    STOPPED,
    /** The objective has passed the cut-off, or the steps that were allowed are taken. */
    CUT_OFF,
    /** No step is left to take. */
    DONE,
    /** The last dual direction is a Farkas ray. */
    INFEASIBLE,
    /** The last solved column gives an improving ray. */
    UNBOUNDED,
    /** The steps make no headway, or cannot be taken accurately. The verifier judges what they reached. */
    STALLED;

    public boolean isInterruption() {
        return this == PAUSED || this == STOPPED || this == CUT_OFF;
    }

    public boolean claimsOptimum() {
        return this == DONE || this == STALLED;
    }
}

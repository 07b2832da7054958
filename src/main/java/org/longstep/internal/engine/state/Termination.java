package org.longstep.internal.engine.state;

import org.longstep.model.Status;

/** Why a run of steps ended, and what the engine then claims. */
public enum Termination {
    /** No step is left to take. */
    DONE(Status.OPTIMAL),
    /** The last dual direction is a Farkas ray. */
    INFEASIBLE(Status.INFEASIBLE),
    /** The last solved column gives an improving ray. */
    UNBOUNDED(Status.UNBOUNDED),
    /** The requested gap is proven. */
    WITHIN_GAP(Status.WITHIN_GAP),
    /** The budget ran out, and knows which limit it was. */
    STOPPED(Status.IMPRECISE),
    /** The steps make no headway, or cannot be taken accurately. The verifier judges what they reached. */
    STALLED(Status.OPTIMAL);

    public final Status claim;

    Termination(Status claim) {
        this.claim = claim;
    }

    public boolean claimsOptimum() {
        return claim == Status.OPTIMAL;
    }
}

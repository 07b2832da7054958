package org.longstep.internal.reference;

/** Why a run of iterations ended. */
enum Outcome {
    /** The problem posed is solved; in phase one that is the auxiliary problem. */
    OPTIMAL,
    /** {@link SupportSolution#ray} improves without end. */
    UNBOUNDED,
    /** The auxiliary problem's multipliers are a Farkas ray. */
    INFEASIBLE,
    /** A limit or the requested gap was reached, or rounding defeated the method. */
    STOPPED
}

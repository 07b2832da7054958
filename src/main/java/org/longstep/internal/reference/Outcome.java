package org.longstep.internal.reference;

/** Why a run of iterations ended. */
enum Outcome {
    /** The problem posed is solved; in phase one that is the auxiliary problem. */
    OPTIMAL,
    /** {@link SupportSolution#ray} improves without end. */
    UNBOUNDED,
    /** The auxiliary problem's multipliers are a Farkas ray. */
    INFEASIBLE,
    /** The solver has proven the gap asked for. */
    WITHIN_GAP,
    /** A limit was reached, or rounding defeated the method. */
    STOPPED
}

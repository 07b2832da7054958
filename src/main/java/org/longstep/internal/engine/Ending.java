package org.longstep.internal.engine;

/** Why a run of steps ended. */
enum Ending {
    /** No step is left to take. */
    DONE,
    /** The last dual direction is a Farkas ray. */
    INFEASIBLE,
    /** The last solved column gives an improving ray. */
    UNBOUNDED,
    /** The requested gap is proven. */
    WITHIN_GAP,
    /** The budget ran out. */
    STOPPED,
    /** The steps make no headway, or cannot be taken accurately. */
    STUCK
}

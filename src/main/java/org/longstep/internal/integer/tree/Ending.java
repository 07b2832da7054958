package org.longstep.internal.integer.tree;

/** Why a part of the search returned. */
public enum Ending {
    /** The budget has expired, and the next call goes on there. */
    STOPPED,
    /** The bound is as near to the best point as the caller asks. The next call goes on there. */
    WITHIN_GAP,
    /** The next part is due. */
    DONE,
    /** No point below the cutoff is left. */
    EXHAUSTED,
    /** So much is fixed that presolve should run again. */
    RESTART,
    /** The relaxation is unbounded. */
    UNBOUNDED,
    /** Presolve has found one of those two, and cannot tell which. */
    EXHAUSTED_OR_UNBOUNDED,
    /** The tree has used up its work or its memory. */
    ABANDONED
}

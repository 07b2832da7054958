package org.longstep.internal.lp;

/** Where a resumable method stands when it returns. After the first two, the next call goes on exactly there. */
public enum Standing {
    /** Its slice of work is over. */
    PAUSED,
    /** Its budget has expired, and knows why. */
    STOPPED,
    /** It has its result. */
    FINISHED,
    /** It will never have one. */
    FAILED
}

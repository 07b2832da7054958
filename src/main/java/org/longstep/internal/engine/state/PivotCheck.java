package org.longstep.internal.engine.state;

/** The outcome of comparing a pivot's two computations, in its row and in its column. */
public enum PivotCheck {
    /** They agree, and the pivot may be taken. */
    AGREES,
    /** They disagree on updated factors. The step is to be tried again after the factorisation that is now due. */
    RETRY,
    /** They disagree on fresh factors, so the pivot itself is to be avoided. */
    UNSTABLE
}

package org.longstep.internal.engine.state;

/** Why the basis is to be factorised afresh. */
public enum RefactorizationReason {
    /** The support was replaced as a whole, or its last factorisation was cut off. */
    NO_FACTORS,
    /** The updates have added as much work as a factorisation takes, or there is no room for another. */
    COSTLY_UPDATES,
    /** The pivot's row and its column disagree on its value. */
    PIVOT_MISMATCH,
    /** No pivot was found. Only fresh factors make that a ray. */
    UNCONFIRMED_RAY,
    /** A claim was refused, and the steps that follow need all the accuracy there is. */
    REFUSED_CLAIM
}

package org.longstep.model;

/** Where a column, or a row's activity, stands in a basis. */
public enum BasisStatus {
    /** In the basis. */
    BASIC,
    /** Outside the basis, at its lower bound. */
    AT_LOWER,
    /** Outside the basis, at its upper bound. */
    AT_UPPER,
    /** Outside the basis and at no bound, as a free variable is. */
    FREE
}

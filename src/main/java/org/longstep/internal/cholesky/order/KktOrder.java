package org.longstep.internal.cholesky.order;

/** Which nodes of K are eliminated first. A fill-reducing order then takes the remainder. */
public enum KktOrder {
    /** The columns that are neither weak nor long, which leaves {@code A C^-1 A' + R}: the normal equations. */
    COLUMNS_FIRST,
    /** The rows that are neither weak nor long, which leaves {@code -(A' R^-1 A + C)}. */
    ROWS_FIRST,
    /** Rows and columns alike, by their degree. */
    AUGMENTED
}

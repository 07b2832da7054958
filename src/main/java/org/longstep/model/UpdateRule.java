package org.longstep.model;

/** How the LU factors follow a change of one column. */
public enum UpdateRule {
    /** Modifies U and adds a short row transformation. */
    FORREST_TOMLIN,
    /** Leaves L and U alone and adds a column transformation. */
    PRODUCT_FORM
}

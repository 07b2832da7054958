package org.longstep.internal.edit;

/** What a change of the matrix needs room for. A new column or row needs it for its entries too. */
public enum Room {
    ENTRIES,
    COLUMN,
    ROW
}

package org.longstep.io;

/** The format of a model file. */
public enum Format {
    /** Read by content; write by the file's extension. */
    AUTO,
    /** MPS: read fixed or free by content; write free, with short records in the fixed columns. */
    MPS,
    /** MPS with fields at fixed columns, whose names may hold blanks. */
    FIXED_MPS,
    /** MPS with fields parted by blanks. */
    FREE_MPS,
    /** CPLEX LP format. */
    LP
}

package org.longstep.lu;

/** A matrix has no inverse, or is too near to one that has none for double precision to tell them apart. */
public final class SingularMatrixException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final int column;

    SingularMatrixException(String message, int column) {
        super(message);
        this.column = column;
    }

    /** Returns a column that depends on the others. */
    public int column() {
        return column;
    }
}

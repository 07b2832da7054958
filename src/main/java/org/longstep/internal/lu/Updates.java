package org.longstep.internal.lu;

/** The changes of column since a factorisation, and the solves through both. */
interface Updates {
    /** Forgets all changes, after a factorisation. */
    void clear();

    /** Solves in pivot order, leaving the result in {@code into}, which is zero. */
    void forward(Workspace space, WorkVector into, boolean entering);

    /** Moves a vector into the workspace and solves with the transpose there. */
    void backward(WorkVector from, Workspace space, boolean leaving);

    /** Replaces the column at a position by the last entering one. */
    void replace(int position, WorkVector enteringSolved);

    /** Returns the work that the changes have added to solves so far. */
    long work();
}

package org.longstep.internal.lu;

import org.longstep.internal.check.Savepoint;

/** The changes of column since a factorisation, and the solves through both. */
interface Updates {
    /** Forgets all changes, after a factorisation. */
    void clear();

    /** Solves the first {@code count} workspaces in one sweep; if entering, the first holds the entering column. */
    void forward(Workspace[] spaces, int count, boolean entering);

    /**
     * Takes the entering column only as far as {@link #replace} needs it, after the leaving row has been solved.
     *
     * @return the pivot
     */
    double forwardToPivot(Workspace[] spaces, int position);

    /** Returns, by position, the factors that the results of {@link #forward} still lack. */
    double[] finalScale();

    /** Moves a vector into the workspace and solves with the transpose there. */
    void backward(WorkVector from, Workspace space, boolean leaving);

    /** Replaces the column at a position by the last entering one. */
    void replace(int position, WorkVector enteringSolved);

    /** Returns the work that the changes have added to solves so far. */
    long work();

    void passThrough(Savepoint savepoint);
}

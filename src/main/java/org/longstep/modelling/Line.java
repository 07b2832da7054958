package org.longstep.modelling;

import org.jspecify.annotations.Nullable;

/** The column or row behind a handle. It keeps its identity while indices move, and after its removal. */
final class Line {
    private static final long NEVER = Long.MAX_VALUE;

    final String name;
    /** It exists from this count of its formulation's removals until just before {@link #removedAt}. */
    final long addedAt;

    long removedAt = NEVER;
    double lower;
    double upper;
    /** Only a column can be. */
    boolean isInteger;
    /** Its place in its table. That is its index in the model once the table has closed its gaps. */
    int place;
    /** Its index in the kept solver, or -1 if that has not heard of it. */
    int solverIndex = -1;
    /** A row's coefficients; null for a column. */
    @Nullable
    Terms terms;

    @Nullable
    Line nextInBucket;

    Line(String name, long addedAt) {
        this.name = name;
        this.addedAt = addedAt;
    }

    boolean isRemoved() {
        return removedAt != NEVER;
    }
}

package org.longstep.internal.integer.tree;

import org.jspecify.annotations.Nullable;

/** A node, stored as its difference from its parent: one decision, and the bounds that its relaxation then implied. */
final class Node {
    private static final int OWN_BYTES = 120;
    private static final int BYTES_PER_FIXING = 12;
    private static final int[] NO_SIDES = {};
    private static final double[] NO_VALUES = {};

    final @Nullable Node parent;
    final int depth;
    final long number;

    // The decision, which the root lacks.
    final int side;
    final double value;

    /** How far the decision is from the parent's optimum; zero once the gain is recorded, or if there is none. */
    double distance;

    double parentObjective;
    double bound;
    double estimate;

    int[] fixedSides = NO_SIDES;
    double[] fixedValues = NO_VALUES;

    /** While it is on the stack: the least bound there, up to itself. */
    double leastOnStack;

    boolean isQueued;

    /** Itself while it is open, and each child that is open or has open descendants. */
    int holders = 1;

    Node(@Nullable Node parent, long number, int side, double value) {
        this.parent = parent;
        this.number = number;
        this.side = side;
        this.value = value;
        depth = parent == null ? 0 : parent.depth + 1;
    }

    long bytes() {
        return OWN_BYTES + (long) BYTES_PER_FIXING * fixedSides.length;
    }
}

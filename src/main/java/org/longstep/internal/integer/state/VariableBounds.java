package org.longstep.internal.integer.state;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** For each side, the bounds that depend on a binary column. */
public final class VariableBounds {
    /** The side is at least {@code constant + slope * x[binary]}. */
    public record Bound(int binary, double constant, double slope) {
        public double valueAt(double[] point) {
            return constant + slope * point[binary];
        }
    }

    private final List<List<Bound>> bySide;
    private final KnownOptimum known;
    private int count;

    VariableBounds(int columnCount, KnownOptimum known) {
        this.known = known;
        bySide = new ArrayList<>(Collections.nCopies(2 * columnCount, List.of()));
    }

    public List<Bound> of(int side) {
        return bySide.get(side);
    }

    public int count() {
        return count;
    }

    /** Records a side's finite bounds where a binary column is 0 and where it is 1. */
    public void add(int side, int binary, double atZero, double atOne) {
        Bound bound = new Bound(binary, atZero, atOne - atZero);
        assert known.allowsVariableBound(side, bound);
        if (bySide.get(side).isEmpty()) {
            bySide.set(side, new ArrayList<>(2));
        }
        bySide.get(side).add(bound);
        count++;
    }
}

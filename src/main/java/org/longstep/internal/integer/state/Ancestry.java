package org.longstep.internal.integer.state;

import org.jspecify.annotations.Nullable;
import org.longstep.internal.presolve.Presolved;

/**
 * The reductions that led from the caller's program to the one being searched. A column that is left keeps its meaning.
 */
public final class Ancestry {
    public static final Ancestry NONE = new Ancestry(null, null);

    private final @Nullable Ancestry parent;
    private final @Nullable Presolved last;

    private Ancestry(@Nullable Ancestry parent, @Nullable Presolved last) {
        this.parent = parent;
        this.last = last;
    }

    public Ancestry then(Presolved presolved) {
        return new Ancestry(this, presolved);
    }

    /** Returns a new point of the caller's program, feasible and as good if this one is. */
    public double[] expand(double[] point) {
        return parent == null || last == null ? point.clone() : parent.expand(last.expand(point));
    }

    /** Returns the values that a point of the caller's gives the columns that are left. They need not be feasible. */
    public double[] project(double[] callersPoint) {
        if (parent == null || last == null) {
            return callersPoint;
        }
        double[] larger = parent.project(callersPoint);
        double[] point = new double[last.reduced().columnCount];
        for (int j = 0; j < point.length; j++) {
            point[j] = larger[last.originOf(j)];
        }
        return point;
    }
}

package org.longstep.internal.lp;

/** A nearly optimal point with its duals, in the caller's units, for a crossover to start from. */
public final class InteriorPoint {
    public final Iterate iterate;
    /**
     * For the columns, then the rows: the distance from the nearer bound over the reduced cost, in comparable units. It
     * orders the variables, from those that are most firmly on a bound to those that are farthest inside.
     */
    public final double[] interiority;
    /** By the same index: whether the variable belongs between its bounds. */
    public final boolean[] isInside;

    /** Makes a point of zeros. */
    public InteriorPoint(int rowCount, int columnCount) {
        iterate = new Iterate(rowCount, columnCount);
        interiority = new double[columnCount + rowCount];
        isInside = new boolean[columnCount + rowCount];
    }
}

package org.longstep.internal.lp;

/** A nearly optimal point with its duals, in the caller's units, for a crossover to start from. */
public final class InteriorPoint {
    /** By column. */
    public final double[] values;
    /** By row, as in {@link Iterate}. */
    public final double[] duals;
    /**
     * For the columns, then the rows: the distance from the nearer bound over the reduced cost, in comparable units.
     * Above 1 the variable belongs between its bounds, and below 1 on one of them. The maker must fill this too.
     */
    public final double[] interiority;

    /** Makes a point of zeros. */
    public InteriorPoint(int rowCount, int columnCount) {
        values = new double[columnCount];
        duals = new double[rowCount];
        interiority = new double[columnCount + rowCount];
    }
}

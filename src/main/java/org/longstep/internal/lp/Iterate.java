package org.longstep.internal.lp;

/** Where a method stands, in the units of its {@link LinearProgram}. Neither part need be feasible. */
public final class Iterate {
    /** By column. */
    public final double[] values;
    /** By row: y with reduced costs {@code cost - A'y}, so positive where a row's lower bound binds. */
    public final double[] duals;

    /** Makes an iterate of zeros. */
    public Iterate(int rowCount, int columnCount) {
        values = new double[columnCount];
        duals = new double[rowCount];
    }
}

package org.longstep.internal.integer.program;

/** The tolerances of the search. They steer it; whether a point counts is for the verifier to say. */
public final class Margins {
    /** A value this near a whole number is not branched on, unless the rounded point fails. */
    public static final double INTEGRALITY = 1e-6;

    /** Propagation rules out no point that misses a row by less. */
    public static final double FEASIBILITY = 1e-6;

    /** The error of a long sum, as a share of the size of its terms. */
    public static final double ROUNDING = 1e-13;

    private Margins() {}

    public static boolean isFractional(double value) {
        return Math.abs(value - Math.rint(value)) > INTEGRALITY;
    }
}

package org.longstep.internal.verify;

import org.longstep.internal.lp.Iterate;
import org.longstep.internal.lp.LinearProgram;

/**
 * A ray, and what it proves. Its <i>gain</i> is what it must show to be positive. Its <i>open sums</i> are those that
 * could use up the gain without limit if they had the wrong sign, because they meet an infinite bound.
 */
public abstract sealed class CheckedRay permits CheckedFarkasRay, CheckedDescentRay {
    /** The ray that was checked: the given one, less the entries that have a sign which their bounds forbid. */
    public final double[] ray;

    final LinearProgram lp;
    /** Whether every open sum has the right sign, and the gain is positive, for the model's decimals exactly. */
    boolean holdsExactly;
    /** The largest share of its size by which an open sum has the wrong sign. */
    double error;
    /** With the open sums of the wrong sign, and the sums within their rounding, taken as zero. */
    double gain;
    /** The size of the gain's own terms. */
    double size;
    /** The same with the terms that the open sums have at the method's own iterate. */
    double sizeAtIterate;

    CheckedRay(LinearProgram lp, int length) {
        this.lp = lp;
        ray = new double[length];
    }

    /** Checks a ray. The iterate only gives a scale to the variables, and need not be feasible. */
    public abstract void check(double[] given, Iterate iterate);

    /** Returns whether the ray nearly holds, and gains more than rounding the model's numbers could explain. */
    public final boolean isCandidate() {
        return error <= Allowance.NEAR_RAY && gain > 2 * Allowance.DECIMAL * size;
    }

    /** Returns whether a candidate is an exact ray as it stands. */
    public final boolean isExact() {
        return isCandidate() && holdsExactly;
    }

    /** Returns whether a candidate proves a verdict though it is not exact. */
    public final boolean holdsAsRounded(double tolerance) {
        return isCandidate()
                && error <= Allowance.ROUNDING
                && gain > Allowance.ROUNDED_RAY_GAIN * sizeAtIterate
                && hasMargin(tolerance);
    }

    /** Returns whether no violations within the tolerance could make up for the gain. */
    public final boolean hasMargin(double tolerance) {
        return gain > 2 * Allowance.ROUNDING * sizeAtIterate + tolerance * norm();
    }

    /** Returns the same for a tolerance that is relative to the sizes at the iterate, where those are small. */
    public final boolean hasRelativeMargin(double tolerance) {
        return gain > 2 * Allowance.ROUNDING * sizeAtIterate + tolerance * Math.min(norm(), sizeAtIterate);
    }

    /** Returns the gain for each unit of the ray's 1-norm, which some row or cost must be changed by to void it. */
    public final double margin() {
        return gain / norm();
    }

    /** Returns how many times larger than at the iterate the terms must be for rounding to make up for the gain. */
    public final double reach() {
        return gain / (2 * Allowance.ROUNDING * sizeAtIterate);
    }

    private double norm() {
        double sum = 0;
        for (double entry : ray) {
            sum += Math.abs(entry);
        }
        return sum;
    }
}

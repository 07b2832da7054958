package org.longstep.internal.engine.state;

import org.longstep.internal.check.Savepoint;
import org.longstep.internal.lp.LinearProgram;

/**
 * The bounds that the engine sees, in the caller's units. Modellers write large bounds for "none". As targets they
 * would cost most of the digits, so they are hidden until a solve runs into one.
 */
public final class LargeBounds {
    private final LinearProgram lp;
    private boolean isHiding = true;

    public LargeBounds(LinearProgram lp) {
        this.lp = lp;
    }

    /** Writes the bounds by variable, infinite where hidden; returns whether any is. */
    boolean read(double[] lower, double[] upper) {
        boolean hidesAny = false;
        for (int j = 0; j < lower.length; j++) {
            hidesAny |= read(j, lower, upper);
        }
        return hidesAny;
    }

    /** The same for one variable. */
    boolean read(int j, double[] lower, double[] upper) {
        double least = bound(j, false);
        double most = bound(j, true);
        boolean hidesLower = isHidden(-least, -most);
        boolean hidesUpper = isHidden(most, least);
        lower[j] = hidesLower ? Double.NEGATIVE_INFINITY : least;
        upper[j] = hidesUpper ? Double.POSITIVE_INFINITY : most;
        return hidesLower || hidesUpper;
    }

    public boolean isHidden(int variable, boolean upperSide) {
        double sign = upperSide ? 1 : -1;
        return isHidden(sign * bound(variable, upperSide), sign * bound(variable, !upperSide));
    }

    /** Returns whether a value is beyond a bound that is hidden. */
    public boolean isPassedBy(int variable, double value) {
        return (value > bound(variable, true) && isHidden(variable, true))
                || (value < bound(variable, false) && isHidden(variable, false));
    }

    void passThrough(Savepoint savepoint) {
        isHiding = savepoint.pass(isHiding);
    }

    /** Shows all bounds from now on. */
    public void reveal() {
        isHiding = false;
    }

    private boolean isHidden(double upper, double lower) {
        return LinearProgram.isLargeBound(upper, lower) && isHiding;
    }

    private double bound(int variable, boolean upperSide) {
        int row = variable - lp.columnCount;
        if (row < 0) {
            return upperSide ? lp.columnUpper[variable] : lp.columnLower[variable];
        }
        return upperSide ? -lp.rowLower[row] : -lp.rowUpper[row];
    }
}

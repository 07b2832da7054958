package org.longstep.internal.verify;

import org.jspecify.annotations.Nullable;
import org.longstep.internal.lp.LinearProgram;

/** The checks of one program, whose costs and bounds may change between them. Each keeps what it last checked. */
public final class Verifier {
    public final CheckedPoint point;
    public final CheckedDuals duals;

    private final LinearProgram lp;
    // Made on first need.
    private @Nullable CheckedFarkasRay farkasRay;
    private @Nullable CheckedDescentRay descentRay;

    public Verifier(LinearProgram lp) {
        this.lp = lp;
        point = new CheckedPoint(lp);
        duals = new CheckedDuals(lp);
    }

    /** Returns the first variable whose bounds cross, counting columns and then rows, or -1. */
    public static int crossedBound(LinearProgram lp) {
        for (int j = 0; j < lp.columnCount; j++) {
            if (lp.columnLower[j] > lp.columnUpper[j]) {
                return j;
            }
        }
        for (int i = 0; i < lp.rowCount; i++) {
            if (lp.rowLower[i] > lp.rowUpper[i]) {
                return lp.columnCount + i;
            }
        }
        return -1;
    }

    public CheckedFarkasRay farkasRay() {
        if (farkasRay == null) {
            farkasRay = new CheckedFarkasRay(lp);
        }
        return farkasRay;
    }

    public CheckedDescentRay descentRay() {
        if (descentRay == null) {
            descentRay = new CheckedDescentRay(lp);
        }
        return descentRay;
    }
}

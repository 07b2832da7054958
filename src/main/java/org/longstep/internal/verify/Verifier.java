package org.longstep.internal.verify;

import org.longstep.internal.lp.Claim;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.model.Options;

/** Checks a claimed verdict against the caller's program, and keeps the point and duals that it checked. */
public final class Verifier {
    public final CheckedPoint point;
    public final CheckedDuals duals;

    private final Rays rays;

    /** Prepares for answers to one program, whose costs and bounds may change between checks. */
    public Verifier(LinearProgram lp) {
        point = new CheckedPoint(lp);
        duals = new CheckedDuals(lp);
        rays = new Rays(lp);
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

    /** Grades a claim; a ray is cleaned in place. A partial one fails. */
    public Grade check(Claim claim, Options options) {
        if (claim instanceof Claim.Optimum) {
            Grade feasibility = point.check(claim.iterate().values, options.feasibilityTolerance());
            duals.take(claim.iterate().duals, options.optimalityTolerance());
            return feasibility.and(duals.checkAgainst(point));
        }
        if (claim instanceof Claim.Infeasibility infeasibility) {
            return Grade.of(rays.provesInfeasible(infeasibility.ray()), true);
        }
        if (claim instanceof Claim.Unboundedness unboundedness) {
            Grade feasibility = point.check(claim.iterate().values, options.feasibilityTolerance());
            // Far enough along a ray, rounding would excuse any conflict.
            boolean isNear = point.worstViolation() <= options.feasibilityTolerance();
            return feasibility.and(Grade.of(rays.provesUnbounded(unboundedness.ray()), isNear));
        }
        return Grade.FAILED;
    }
}

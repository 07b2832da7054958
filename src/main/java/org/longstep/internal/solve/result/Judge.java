package org.longstep.internal.solve.result;

import org.longstep.internal.engine.refine.Correction;
import org.longstep.internal.lp.Claim;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.verify.Grade;
import org.longstep.internal.verify.Verifier;
import org.longstep.model.Options;

/** Grades claims against the caller's program, and says what a refused one lacks. It keeps nothing between claims. */
public final class Judge {
    final Verifier verifier;

    private Correction correction = Correction.POINT;

    public Judge(LinearProgram lp) {
        verifier = new Verifier(lp);
    }

    /**
     * Grades a claim. The verifier then holds its checked point and duals.
     *
     * @param isKnownFeasible whether some point is feasible within the tolerance, so that an optimum is sought first
     */
    public Grade grade(Claim claim, boolean isKnownFeasible, Options options) {
        Grade grade = verifier.check(claim, options);
        if (claim instanceof Claim.Infeasibility) {
            correction = isKnownFeasible ? Correction.DUALS : Correction.POINT_WITHIN_ROUNDING;
            return isKnownFeasible ? Grade.FAILED : grade;
        }
        boolean pointHolds = verifier.point.grade() == Grade.SHARP;
        boolean isGapInRows = claim instanceof Claim.Optimum && verifier.duals.isGapInRows();
        correction = pointHolds && !isGapInRows ? Correction.DUALS : Correction.POINT;
        return grade;
    }

    /** Returns what the last claim most lacked. */
    public Correction correction() {
        return correction;
    }

    /** Says why the last claim failed. A refused claim is no evidence, so the message does not repeat it. */
    String refusal(Claim claim) {
        if (claim instanceof Claim.Optimum) {
            return "the last point failed verification: primal violation " + verifier.point.worstViolation()
                    + ", dual violation " + verifier.duals.worstViolation();
        }
        return claim instanceof Claim.Partial
                ? "the method could not go on accurately"
                : "no optimum was reached, and the ray that stopped the method failed verification";
    }
}

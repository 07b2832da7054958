package org.longstep.internal.solve.result;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.engine.refine.Correction;
import org.longstep.internal.lp.Claim;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.verify.CheckedPoint;
import org.longstep.internal.verify.CheckedRay;
import org.longstep.internal.verify.Grade;
import org.longstep.internal.verify.Verifier;
import org.longstep.model.Options;
import org.longstep.model.Proof;

/**
 * Finds the best proof that a claim leads to, and says what a refused one lacks. What it knows is about the last claim
 * alone.
 */
public final class Judge {
    /** What a point may gain from its violations, as a share of the optimality tolerance. */
    private static final double SMALL_PROFIT = 1e-3;

    final Verifier verifier;
    final DualCleaner cleaner;

    private final LinearProgram lp;
    private final SolveContext context;
    private @Nullable RayProver rays;
    private @Nullable Proof proof;
    private boolean onlyUsesTolerance;
    private Correction correction = Correction.POINT;

    public Judge(LinearProgram lp, SolveContext context) {
        this.lp = lp;
        this.context = context;
        verifier = new Verifier(lp);
        cleaner = new DualCleaner(lp, verifier.duals);
    }

    /** Renews the work that exact rays may take. */
    public void beginRun() {
        if (rays != null) {
            rays.forgetWork();
        }
    }

    /** Grades a claim. The verifier then holds its checked point, duals and ray. A partial claim fails. */
    public Grade grade(Claim claim) {
        Options options = context.options();
        proof = null;
        onlyUsesTolerance = false;
        if (claim instanceof Claim.Infeasibility infeasibility) {
            correction = Correction.POINT_WITHIN_ROUNDING;
            return gradeRay(verifier.farkasRay(), infeasibility.ray(), claim, options.feasibilityTolerance());
        }
        Grade point = verifier.point.check(claim.iterate().values, options.feasibilityTolerance());
        correction = point == Grade.HOLDS_RELATIVELY ? Correction.DUALS : Correction.POINT;
        if (claim instanceof Claim.Unboundedness unboundedness && point != Grade.FAILS) {
            // Far enough along a ray, rounding would allow any conflict.
            boolean isNear = verifier.point.worstViolation() <= options.feasibilityTolerance();
            return point.and(Grade.of(true, isNear))
                    .and(gradeRay(verifier.descentRay(), unboundedness.ray(), claim, options.optimalityTolerance()));
        }
        if (claim instanceof Claim.Optimum) {
            cleaner.take(claim.iterate().duals);
            Grade grade = point.and(verifier.duals.checkAgainst(verifier.point, options.optimalityTolerance()));
            correction = verifier.duals.isGapInRows() && verifier.duals.grade() != Grade.FAILS
                    ? Correction.POINT
                    : correction;
            proof = Proof.DUAL_BOUND;
            // Where rows are nearly dependent, a point that uses the tolerance can be far better than the optimum.
            onlyUsesTolerance = grade == Grade.HOLDS_RELATIVELY && mayProfitFromTolerance(options);
            if (onlyUsesTolerance) {
                correction = Correction.POINT;
                return Grade.HOLDS;
            }
            return grade;
        }
        return Grade.FAILS;
    }

    /** Returns whether the last claim would hold relatively, but for a point that misses a row by more than noise. */
    public boolean onlyUsesTolerance() {
        return onlyUsesTolerance;
    }

    /** Returns what the last claim most lacked. */
    public Correction correction() {
        return correction;
    }

    /** Returns the largest reduced cost that kept the last optimum's duals from proving a bound, or zero. */
    public double dualError() {
        return cleaner.error();
    }

    /** Returns the kind of proof of the last claim, which must have held. */
    Proof proof() {
        return Objects.requireNonNull(proof);
    }

    /** Even a violation as small as noise may be worth much if the duals are huge. */
    private boolean mayProfitFromTolerance(Options options) {
        CheckedPoint point = verifier.point;
        double largestDual = 0;
        for (double dual : verifier.duals.duals) {
            largestDual = Math.max(largestDual, Math.abs(dual));
        }
        return point.usesTolerance()
                || point.worstBeyondRounding() * largestDual
                        > SMALL_PROFIT * options.optimalityTolerance() * Math.max(1, Math.abs(point.objective()));
    }

    /** Without a margin the ray still proves its verdict, but an optimum within the tolerance is sought first. */
    private Grade gradeRay(CheckedRay checked, double[] ray, Claim claim, double tolerance) {
        rays = rays == null ? new RayProver(lp, context.budget) : rays;
        proof = rays.prove(checked, ray, claim.iterate(), tolerance);
        return Grade.of(proof != null, proof != null && checked.hasRelativeMargin(tolerance));
    }
}

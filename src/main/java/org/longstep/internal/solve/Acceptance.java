package org.longstep.internal.solve;

import org.longstep.internal.engine.refine.Correction;
import org.longstep.internal.exact.ExactAnswer;
import org.longstep.internal.lp.Answer;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.solve.Attempt.Outcome;
import org.longstep.internal.verify.Grade;
import org.longstep.internal.verify.Verifier;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Phase;
import org.longstep.model.Status;

/** Has answers verified, keeps what passes in the result, and says whether the solve is finished. */
final class Acceptance {
    /**
     * With a verdict in hand, the search for a sharp one may take this multiple of the work so far, and this much more.
     * Where rounded data leave a direction that is nearly a ray, it would not end.
     */
    private static final int SHARPENING_PER_WORK = 2;

    private static final long LEAST_SHARPENING = 100_000_000;

    private final LinearProgram lp;
    private final Verifier verifier;
    private final VerifiedResult result;
    private final GapTest gap;
    private final SolveContext context;
    private Status lastClaim = Status.IMPRECISE;
    private Correction correction = Correction.POINT;

    Acceptance(LinearProgram lp, VerifiedResult result, GapTest gap, SolveContext context) {
        this.lp = lp;
        this.result = result;
        this.gap = gap;
        this.context = context;
        verifier = new Verifier(lp);
    }

    boolean hasVerdict() {
        return result.status().isVerdict();
    }

    /** Takes a method's last answer. Even a refused one leaves its basis, for the next attempt to start from. */
    Outcome accept(Answer answer) {
        context.clock.enter(Phase.VERIFICATION);
        if (answer.wasStopped()) {
            return acceptStop(answer);
        }
        Grade grade = verifier.check(answer, context.options());
        lastClaim = answer.status;
        correction = correctionFor(answer.status);
        if (answer.status == Status.INFEASIBLE
                && result.hasSharpPoint(context.options().feasibilityTolerance())) {
            // The model is feasible within the tolerance, in its own units too, so an optimum is sought first.
            grade = Grade.FAILED;
            correction = Correction.DUALS;
        }
        if (grade != Grade.FAILED) {
            keepVerdict(answer);
        } else if (!hasVerdict()) {
            result.setStatus(Status.IMPRECISE, refusal(answer.status));
            result.keepBasis(answer.basis);
            keepIfBetter(answer);
        }
        if (context.options().exact()) {
            return grade == Grade.SHARP ? Outcome.NEEDS_EXACT_PROOF : Outcome.GO_ON;
        }
        if (grade == Grade.PASSED) {
            context.budget.allowMoreWork(LEAST_SHARPENING + SHARPENING_PER_WORK * context.budget.work());
        }
        return grade == Grade.SHARP || (hasVerdict() && context.budget.isExpired()) ? Outcome.FINISHED : Outcome.GO_ON;
    }

    /** Takes the end of exact arithmetic, whose verdicts have passed their own check. */
    Outcome accept(ExactAnswer exact) {
        if (exact.status().isVerdict()) {
            keepExact(exact);
        } else if (context.options().exact() || exact.status() != Status.IMPRECISE) {
            result.setStatus(exact.status(), "");
        }
        return Outcome.FINISHED;
    }

    /** Returns the basis, and the verdict with its ray if there is one, for exact arithmetic to start from. */
    Answer lastAnswer() {
        Answer answer = new Answer(lp.rowCount, lp.columnCount);
        answer.status = result.status();
        System.arraycopy(result.basis(), 0, answer.basis, 0, answer.basis.length);
        double[] ray = result.ray();
        System.arraycopy(ray, 0, answer.status == Status.INFEASIBLE ? answer.rowRay : answer.columnRay, 0, ray.length);
        return answer;
    }

    /** Returns whether the last answer claimed unboundedness. */
    boolean suspectsUnboundedness() {
        return lastClaim == Status.UNBOUNDED;
    }

    /** Returns what the last answer most lacked. */
    Correction correction() {
        return correction;
    }

    /** Ends the solve at a limit that came before any answer. */
    Outcome acceptLimit() {
        result.setStatus(context.budget.stopStatus(), "");
        return Outcome.FINISHED;
    }

    /** Ends the solve if two bounds cross. */
    Outcome acceptCrossedBounds(Model names) {
        int variable = Verifier.crossedBound(lp);
        if (variable < 0) {
            return Outcome.GO_ON;
        }
        int n = lp.columnCount;
        String name = variable < n ? "column '" + names.columnName(variable) : "row '" + names.rowName(variable - n);
        result.setStatus(Status.INFEASIBLE, name + "' has a lower bound above its upper bound");
        result.keepZeroRay();
        return Outcome.FINISHED;
    }

    /** Keeps an answer's point if it is feasible and better, and its duals if they prove a better bound. */
    void keepIfBetter(Answer answer) {
        Options options = context.options();
        if (verifier.duals.take(answer.duals, options.optimalityTolerance()) == Grade.SHARP
                && verifier.duals.bound() > result.lowerBound()) {
            result.keepDuals(verifier.duals);
        }
        if (verifier.point.check(answer.values, options.feasibilityTolerance()) == Grade.SHARP
                && verifier.point.objective() < result.minimand()) {
            result.keepPoint(verifier.point);
        }
        // A point that beats a proven bound owes that to the tolerance, and says nothing about the optimum.
        double excess = result.lowerBound() - result.minimand();
        if (excess > options.optimalityTolerance() * Math.max(1, Math.abs(result.minimand()))) {
            result.forgetPoint();
        }
    }

    private Outcome acceptStop(Answer answer) {
        if (!hasVerdict() || context.options().exact()) {
            if (answer.hasBasis) {
                result.keepBasis(answer.basis);
            }
            keepIfBetter(answer);
            result.setStatus(gap.isMet() ? Status.WITHIN_GAP : context.budget.stopStatus(), "");
        }
        return result.status() == Status.IMPRECISE ? Outcome.GO_ON : Outcome.FINISHED;
    }

    private void keepVerdict(Answer answer) {
        result.forgetPointAndBound();
        result.setStatus(answer.status, "");
        result.keepBasis(answer.basis);
        if (answer.status == Status.INFEASIBLE) {
            result.keepRay(answer.rowRay);
            return;
        }
        result.keepPoint(verifier.point);
        if (answer.status == Status.OPTIMAL) {
            result.keepDuals(verifier.duals);
            result.keepOptimality(verifier.duals.worstViolation());
        } else {
            result.keepRay(answer.columnRay);
        }
    }

    /** The usual fields take the nearest doubles, and the verifier only measures them. */
    private void keepExact(ExactAnswer exact) {
        Options options = context.options();
        result.forgetPointAndBound();
        result.setStatus(exact.status(), "");
        result.keepBasis(exact.basis());
        if (exact.hasPoint()) {
            verifier.point.check(VerifiedResult.nearest(exact.values()), options.feasibilityTolerance());
            result.keepPoint(verifier.point);
        }
        if (exact.status() == Status.OPTIMAL) {
            verifier.duals.take(VerifiedResult.nearest(exact.duals()), options.optimalityTolerance());
            verifier.duals.checkAgainst(verifier.point);
            result.keepDuals(verifier.duals);
            result.keepOptimality(verifier.duals.worstViolation());
        }
        result.keepExact(exact);
    }

    private Correction correctionFor(Status claim) {
        if (claim == Status.INFEASIBLE) {
            return Correction.POINT_WITHIN_ROUNDING;
        }
        boolean pointHolds = verifier.point.grade() == Grade.SHARP;
        return pointHolds && (claim != Status.OPTIMAL || !verifier.duals.isGapInRows())
                ? Correction.DUALS
                : Correction.POINT;
    }

    /** A refused claim is no evidence, so the message does not repeat it. */
    private String refusal(Status claim) {
        if (claim == Status.OPTIMAL) {
            return "the last point failed verification: primal violation " + verifier.point.worstViolation()
                    + ", dual violation " + verifier.duals.worstViolation();
        }
        return claim.isVerdict()
                ? "no optimum was reached, and the ray that stopped the method failed verification"
                : "the method could not go on accurately";
    }
}

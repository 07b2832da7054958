package org.longstep.internal.solve.result;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.edit.EditableProgram;
import org.longstep.internal.exact.ExactAnswer;
import org.longstep.internal.lp.Claim;
import org.longstep.internal.lp.Iterate;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lp.StopReason;
import org.longstep.internal.lp.VariableStatus;
import org.longstep.internal.verify.CheckedDuals;
import org.longstep.internal.verify.CheckedRay;
import org.longstep.internal.verify.Grade;
import org.longstep.internal.verify.Verifier;
import org.longstep.model.ExactSolution;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Proof;
import org.longstep.model.Quality;
import org.longstep.model.Status;

/**
 * What has been verified about a program since it last changed: a verdict, the best feasible point and bound, and the
 * last basis. Nothing else reaches the caller. It is held by slot and for the minimum, and read by the model's indices
 * and in its sense.
 *
 * <p>Without a verdict the point and the bound only improve. A verdict brings its own, and nothing but another verdict
 * replaces them.
 */
public final class VerifiedResult {
    final Incumbent best;
    /** -1 if the caller maximises, else 1. */
    final double sign;

    private final EditableProgram program;
    private final LinearProgram lp;
    private final Judge judge;
    private final SolveContext context;
    /** By row when infeasible, by column when unbounded. */
    private final double[] ray;

    private final byte[] basis;
    private boolean hasBasis;
    /** {@code IMPRECISE} for none. */
    private Status verdict = Status.IMPRECISE;
    /** What the caller is told: the verdict, or why the solve stopped before one. */
    private Status status = Status.IMPRECISE;

    private @Nullable Proof proof;
    private Finding finding = Finding.NONE;
    private double findingNumber;
    private @Nullable ExactSolution exact;
    /** The options whose tolerance the point has met. */
    private Options checkedUnder;

    public VerifiedResult(EditableProgram program, Judge judge, SolveContext context) {
        this.program = program;
        lp = program.lp();
        sign = program.sign();
        this.judge = judge;
        this.context = context;
        best = new Incumbent(lp, judge);
        ray = new double[Math.max(lp.rowCount, lp.columnCount)];
        basis = new byte[lp.columnCount + lp.rowCount];
        checkedUnder = context.options();
    }

    /** Drops the verdict. The bound stays, and the point if it meets the tolerance that now applies. */
    public void beginRun() {
        setVerdict(Status.IMPRECISE, null);
        Options options = context.options();
        if (options.feasibilityTolerance() < checkedUnder.feasibilityTolerance()) {
            best.recheck(options);
        }
        checkedUnder = options;
    }

    /** Follows a change of costs or bounds. */
    public void forgetPointAndBound() {
        best.clear();
    }

    public void forgetBasis() {
        hasBasis = false;
    }

    /**
     * Keeps an iterate's point and duals where they are better, unless there is a verdict; see {@link Monitor#keep}.
     */
    public boolean improve(Iterate iterate) {
        return !hasVerdict() && best.improve(iterate, context.options());
    }

    /** Keeps the basis of a claim that is no verdict, and its iterate if that is wanted, unless there is a verdict. */
    public void keepPartial(Claim claim, boolean withIterate) {
        if (!hasVerdict()) {
            keepBasis(claim.basis());
        }
        if (withIterate) {
            improve(claim.iterate());
        }
    }

    /** Records that exact arithmetic has found a model infeasible which has a point within the tolerance. */
    public void noteExactConflict() {
        note(Finding.EXACT_CONFLICT, best.primalViolation);
    }

    /**
     * Has a claim judged, and keeps its verdict or else what is of use in it.
     *
     * @return the claim's grade, which is {@code FAILS} too if what is already known outweighs it
     */
    public Grade judgeAndKeep(Claim claim) {
        Grade grade = judge.grade(claim);
        if (grade != Grade.FAILS && !isOutweighed(claim, grade)) {
            keepVerdict(claim);
            return grade;
        }
        if (!hasVerdict()) {
            noteRefusal(claim);
            keepPartial(claim, true);
        }
        return Grade.FAILS;
    }

    /** Where two verdicts both hold within the tolerance, the one that also holds relatively stands. */
    private boolean isOutweighed(Claim claim, Grade grade) {
        if (claim instanceof Claim.Infeasibility) {
            return isKnownFeasible();
        }
        if (verdict == Status.INFEASIBLE) {
            return judge.verifier.point.grade() != Grade.HOLDS_RELATIVELY;
        }
        return verdict == Status.OPTIMAL && claim instanceof Claim.Unboundedness && grade == Grade.HOLDS;
    }

    private void keepVerdict(Claim claim) {
        Verifier verifier = judge.verifier;
        Options options = context.options();
        forgetBasis();
        keepBasis(claim.basis());
        if (claim instanceof Claim.Infeasibility) {
            setVerdict(Status.INFEASIBLE, judge.proof());
            keepRay(
                    verifier.farkasRay(),
                    Finding.ROUNDED_CONFLICT,
                    Finding.SLIGHT_CONFLICT,
                    options.feasibilityTolerance());
        } else if (claim instanceof Claim.Unboundedness) {
            setVerdict(Status.UNBOUNDED, judge.proof());
            best.clear();
            best.takePoint(verifier.point);
            keepRay(
                    verifier.descentRay(),
                    Finding.ROUNDED_DESCENT,
                    Finding.SLIGHT_DESCENT,
                    options.optimalityTolerance());
        } else {
            setVerdict(Status.OPTIMAL, judge.proof());
            best.takePoint(verifier.point);
            keepOptimalDuals(verifier.duals);
        }
    }

    private void keepRay(CheckedRay checked, Finding ifRounded, Finding ifSlight, double tolerance) {
        copy(checked.ray, ray);
        if (proof == Proof.ROUNDED_RAY) {
            note(ifRounded, checked.reach());
        } else if (!checked.hasMargin(tolerance)) {
            note(ifSlight, checked.margin());
        }
    }

    private void noteRefusal(Claim claim) {
        Verifier verifier = judge.verifier;
        if (claim instanceof Claim.Partial) {
            note(Finding.BREAKDOWN, 0);
        } else if (!(claim instanceof Claim.Optimum)) {
            note(Finding.RAY_REFUSED, 0);
        } else if (verifier.point.grade() == Grade.FAILS) {
            note(Finding.ROWS_MISSED, verifier.point.worstViolation());
        } else if (verifier.duals.grade() == Grade.FAILS) {
            note(Finding.NO_BOUND, judge.dualError());
        } else {
            note(Finding.GAP_OPEN, verifier.duals.worstViolation());
        }
    }

    private void note(Finding found, double number) {
        finding = found;
        findingNumber = number;
    }

    /** Keeps a verdict of exact arithmetic. The usual fields take the nearest doubles, which are only measured. */
    public void keepVerdict(ExactAnswer answer) {
        Verifier verifier = judge.verifier;
        Options options = context.options();
        best.clear();
        setVerdict(answer.status(), Proof.EXACT_ARITHMETIC);
        keepBasis(answer.basis());
        exact = ExactResults.inSense(answer, sign);
        if (answer.hasPoint()) {
            verifier.point.check(ExactResults.nearest(answer.values()), options.feasibilityTolerance());
            best.takePoint(verifier.point);
            best.objective = answer.objective().doubleValue();
            copy(ExactResults.nearest(answer.activities()), best.activities);
        }
        if (verdict == Status.OPTIMAL) {
            verifier.duals.take(ExactResults.nearest(answer.duals()));
            verifier.duals.checkAgainst(verifier.point, options.optimalityTolerance());
            keepOptimalDuals(verifier.duals);
            best.bound = best.objective;
            copy(ExactResults.nearest(answer.reducedCosts()), best.reducedCosts);
        }
        copy(ExactResults.nearest(exact.ray()), ray);
    }

    /**
     * Gives the verdict for a lower bound above its upper bound, which no ray can show; returns whether there is one.
     */
    public boolean keepCrossedBounds() {
        int variable = Verifier.crossedBound(lp);
        if (variable >= 0) {
            setVerdict(Status.INFEASIBLE, Proof.CROSSED_BOUNDS);
            int row = variable - lp.columnCount;
            note(
                    Finding.CROSSED_BOUNDS,
                    row < 0 ? program.columns.indexOf(variable) : program.columns.count() + program.rows.indexOf(row));
            forgetBasis();
            Arrays.fill(ray, 0);
            exact = context.options().exact() ? ExactResults.ofCrossedBounds(lp.rowCount) : null;
        }
        return variable >= 0;
    }

    /** Reports a stop in place of any verdict. */
    public void reportStop(StopReason reason) {
        status = reason.status();
    }

    /** Reports the verdict, or that there is none, after a stop was reported. */
    public void reportVerdict() {
        status = verdict;
    }

    public boolean hasVerdict() {
        return verdict != Status.IMPRECISE;
    }

    /** Returns whether there is a point that is feasible in the model's own units too, and owes nothing to rounding. */
    public boolean isKnownFeasible() {
        return best.hasPoint()
                && best.holdsRelatively
                && best.primalViolation <= context.options().feasibilityTolerance();
    }

    public Status status() {
        return status;
    }

    /** An infeasible model shows neither a point nor a bound, but keeps them in case a stop replaces that verdict. */
    public boolean hasPoint() {
        return best.hasPoint() && status != Status.INFEASIBLE;
    }

    boolean hasDuals() {
        return best.hasDuals() && status != Status.INFEASIBLE;
    }

    /** Returns the objective of a point that must be there. */
    public double objective() {
        requirePoint();
        return sign * best.objective + 0.0;
    }

    /**
     * Returns the bound; infinite without duals. One that passes the objective by the tolerance is cut back to it: any
     * weaker number is a bound too, and confuses nobody.
     */
    public double bound() {
        return sign * (hasDuals() ? Math.min(best.bound, best.objective) : Double.NEGATIVE_INFINITY) + 0.0;
    }

    public void readValues(double[] into) {
        requirePoint();
        program.columns.gather(best.iterate.values, 1, into);
    }

    public void readActivities(double[] into) {
        requirePoint();
        program.rows.gather(best.activities, 1, into);
    }

    public void readDuals(double[] into) {
        requireDuals();
        program.rows.gather(best.iterate.duals, sign, into);
    }

    public void readReducedCosts(double[] into) {
        requireDuals();
        program.columns.gather(best.reducedCosts, sign, into);
    }

    Quality quality() {
        return new Quality(
                hasPoint() ? best.primalViolation : Double.NaN,
                hasDuals() ? best.dualViolation : Double.NaN,
                hasPoint() && hasDuals() ? Math.abs(best.objective - best.bound) : Double.NaN);
    }

    Optional<Proof> proof() {
        return Optional.ofNullable(status == verdict ? proof : status == Status.WITHIN_GAP ? Proof.DUAL_BOUND : null);
    }

    String message(Model names) {
        return status == verdict ? finding.words(findingNumber, names, best) : "";
    }

    /** Returns the verdict's ray; empty if it has none. */
    double[] ray() {
        if (status == Status.INFEASIBLE) {
            return program.rows.gathered(ray, 1);
        }
        return status == Status.UNBOUNDED ? program.columns.gathered(ray, 1) : new double[0];
    }

    /** Returns the verdict's fractions, if the caller asked for them. */
    Optional<ExactSolution> exact() {
        return checkedUnder.exact() ? Optional.ofNullable(exact) : Optional.empty();
    }

    /** Returns the column values of a point by the model's indices. */
    double[] valuesOf(Incumbent ofPoint) {
        return program.columns.gathered(ofPoint.iterate.values, 1);
    }

    /** Returns a copy of the last basis, or null if there is none or it still needs a removed row or column. */
    byte @Nullable [] basis() {
        if (!hasBasis) {
            return null;
        }
        if (program.isPlain()) {
            return basis.clone();
        }
        int[] variables = program.variables();
        byte[] statuses = new byte[variables.length];
        for (int k = 0; k < statuses.length; k++) {
            statuses[k] = basis[variables[k]];
        }
        return VariableStatus.countBasic(statuses) == program.rows.count() ? statuses : null;
    }

    private void setVerdict(Status newVerdict, @Nullable Proof newProof) {
        verdict = newVerdict;
        status = newVerdict;
        proof = newProof;
        finding = Finding.NONE;
        exact = null;
    }

    private void keepBasis(byte @Nullable [] statuses) {
        if (statuses != null) {
            assert VariableStatus.countBasic(statuses) == lp.rowCount;
            hasBasis = true;
            for (int j = 0; j < lp.columnCount; j++) {
                basis[j] = atFiniteBound(statuses[j], lp.columnLower[j], lp.columnUpper[j]);
            }
            for (int i = 0; i < lp.rowCount; i++) {
                basis[lp.columnCount + i] = atFiniteBound(statuses[lp.columnCount + i], lp.rowLower[i], lp.rowUpper[i]);
            }
        }
    }

    /** Short of the optimum, a variable may rest on a bound that only presolve had given it. */
    private static byte atFiniteBound(byte status, double lower, double upper) {
        double named = status == VariableStatus.AT_LOWER ? lower : status == VariableStatus.AT_UPPER ? upper : 0;
        if (Double.isFinite(named)) {
            return status;
        }
        return Double.isFinite(lower)
                ? VariableStatus.AT_LOWER
                : Double.isFinite(upper) ? VariableStatus.AT_UPPER : VariableStatus.FREE;
    }

    /** What is left of a basic reduced cost is only error. */
    private void keepOptimalDuals(CheckedDuals duals) {
        best.takeDuals(duals);
        best.dualViolation = duals.worstViolation();
        for (int j = 0; j < lp.columnCount; j++) {
            if (basis[j] == VariableStatus.BASIC) {
                best.reducedCosts[j] = 0;
            }
        }
    }

    private void requirePoint() {
        if (!hasPoint()) {
            throw new IllegalStateException("there is no feasible point: the status is " + status.label());
        }
    }

    private void requireDuals() {
        if (!hasDuals()) {
            throw new IllegalStateException("there are no duals: the status is " + status.label());
        }
    }

    private static void copy(double[] from, double[] into) {
        for (int k = 0; k < from.length; k++) {
            into[k] = from[k] + 0.0;
        }
    }
}

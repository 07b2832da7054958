package org.longstep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.lp.Answer;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.verify.Grade;
import org.longstep.internal.verify.Verifier;
import org.longstep.model.Options;
import org.longstep.model.Progress;
import org.longstep.model.Status;

/**
 * What has been verified about a program since it last changed: a verdict, the best feasible point and the best bound.
 * Nothing reaches a caller but through here. All of it is for the minimum; {@link #sign} turns it to the model's sense.
 */
final class Findings implements Monitor {
    /** The gap is tested each time the iterations have grown by one part in this many. */
    private static final int GAP_TEST_SPACING = 32;

    final double sign;
    final double[] values;
    final double[] activities;
    final double[] duals;
    final double[] reducedCosts;
    /** By row when infeasible, by column when unbounded. */
    final double[] ray;

    final byte[] basis;

    Status status = Status.IMPRECISE;
    String message = "";
    boolean hasBasis;
    /** Infinite without a feasible point. */
    double objective = Double.POSITIVE_INFINITY;
    /** Minus infinity without duals that prove one. */
    double bound = Double.NEGATIVE_INFINITY;

    private final Verifier verifier;
    private final Budget budget;
    private Options options = Options.defaults();
    private @Nullable Consumer<Progress> listener;
    private boolean wantsGap;
    private long nextGapTest;
    private double nextReport;

    Findings(LinearProgram lp, double sign, Budget budget) {
        this.sign = sign;
        this.budget = budget;
        verifier = new Verifier(lp);
        values = new double[lp.columnCount];
        activities = new double[lp.rowCount];
        duals = new double[lp.rowCount];
        reducedCosts = new double[lp.columnCount];
        ray = new double[Math.max(lp.rowCount, lp.columnCount)];
        basis = new byte[lp.columnCount + lp.rowCount];
    }

    /** Forgets the point and the bound, which a change of the program voids. */
    void forget() {
        objective = Double.POSITIVE_INFINITY;
        bound = Double.NEGATIVE_INFINITY;
    }

    void begin(Options newOptions) {
        options = newOptions;
        listener = options.progressListener().orElse(null);
        wantsGap = options.gap() > 0 || options.relativeGap() > 0;
        nextGapTest = 0;
        nextReport = options.progressInterval();
        status = Status.IMPRECISE;
        message = "";
        hasBasis = false;
    }

    boolean hasPoint() {
        return objective < Double.POSITIVE_INFINITY;
    }

    boolean hasDuals() {
        return bound > Double.NEGATIVE_INFINITY;
    }

    /** With a gap, progress waits for the gap's tests, so that the clock cannot change where the solve stops. */
    @Override
    public boolean isDue() {
        return wantsGap ? budget.iterations() >= nextGapTest : isReportDue();
    }

    @Override
    public boolean offer(Answer current, double estimate) {
        nextGapTest = budget.iterations() + 1 + budget.iterations() / GAP_TEST_SPACING;
        keepIfBetter(current);
        if (listener != null && isReportDue()) {
            listener.accept(progress(estimate));
            nextReport = budget.seconds() + options.progressInterval();
        }
        return isWithinGap();
    }

    /** Verifies a claim and keeps it if it passes; returns whether nothing better is to be had by trying again. */
    boolean accept(Answer answer) {
        if (answer.status != Status.IMPRECISE && (!answer.status.isVerdict() || answer.status == Status.WITHIN_GAP)) {
            return acceptStop(answer);
        }
        Grade grade = verifier.check(answer);
        if (grade != Grade.FAILED) {
            keepVerdict(answer);
        } else if (!status.isVerdict()) {
            message = refusal(answer.status);
            keepBasis(answer);
            keepIfBetter(answer);
        }
        return grade == Grade.SHARP;
    }

    private boolean acceptStop(Answer answer) {
        if (!status.isVerdict()) {
            keepBasis(answer);
            keepIfBetter(answer);
            message = "";
            status = isWithinGap() ? Status.WITHIN_GAP : budget.stopStatus();
        }
        return status != Status.IMPRECISE;
    }

    private void keepVerdict(Answer answer) {
        forget();
        status = answer.status;
        message = "";
        keepBasis(answer);
        if (status == Status.INFEASIBLE) {
            System.arraycopy(answer.rowRay, 0, ray, 0, duals.length);
            return;
        }
        keepPoint();
        if (status == Status.OPTIMAL) {
            keepDuals(objective - verifier.duals.gap());
        } else {
            System.arraycopy(answer.columnRay, 0, ray, 0, values.length);
        }
    }

    private void keepIfBetter(Answer answer) {
        if (verifier.point.check(answer.values) == Grade.SHARP && verifier.point.objective() < objective) {
            keepPoint();
        }
        verifier.duals.take(answer.duals);
        double proven = verifier.duals.bound();
        if (proven > bound && proven < Double.POSITIVE_INFINITY) {
            keepDuals(proven);
        }
        bound = Math.min(bound, objective);
    }

    private void keepPoint() {
        objective = verifier.point.objective();
        System.arraycopy(verifier.point.values, 0, values, 0, values.length);
        System.arraycopy(verifier.point.activities, 0, activities, 0, activities.length);
    }

    private void keepDuals(double proven) {
        bound = proven;
        System.arraycopy(verifier.duals.duals, 0, duals, 0, duals.length);
        System.arraycopy(verifier.duals.reducedCosts, 0, reducedCosts, 0, reducedCosts.length);
    }

    private void keepBasis(Answer answer) {
        hasBasis = true;
        System.arraycopy(answer.basis, 0, basis, 0, basis.length);
    }

    private boolean isWithinGap() {
        double allowed = Math.max(options.gap(), options.relativeGap() * Math.max(1, Math.abs(objective)));
        return wantsGap && hasPoint() && hasDuals() && objective - bound <= allowed;
    }

    private boolean isReportDue() {
        return listener != null && budget.seconds() >= nextReport;
    }

    private String refusal(Status claim) {
        if (claim == Status.OPTIMAL) {
            return "the last point failed verification: primal residual " + verifier.point.worstViolation()
                    + ", dual residual " + verifier.duals.worstViolation() + ", gap " + verifier.duals.gap();
        }
        return claim.isVerdict()
                ? "the model seems " + claim.label() + ", but the ray failed verification"
                : "the method could not go on accurately";
    }

    private Progress progress(double estimate) {
        List<Double> point = new ArrayList<>();
        for (int j = 0; j < values.length && hasPoint(); j++) {
            point.add(values[j]);
        }
        return new Progress(
                budget.iterations(),
                budget.seconds(),
                sign * estimate,
                inModelSense(objective),
                inModelSense(bound),
                Collections.unmodifiableList(point));
    }

    /** Returns an objective or a bound as the caller sees it; empty for an infinite one. */
    OptionalDouble inModelSense(double minimized) {
        return Double.isFinite(minimized) ? OptionalDouble.of(sign * minimized + 0.0) : OptionalDouble.empty();
    }

    void requirePoint() {
        if (!hasPoint()) {
            throw new IllegalStateException("there is no feasible point: the status is " + status.label());
        }
    }

    void requireDuals() {
        if (!hasDuals()) {
            throw new IllegalStateException("there are no duals: the status is " + status.label());
        }
    }

    /** Copies duals or reduced costs in the model's sense. */
    void copyPrices(double[] prices, double[] into) {
        for (int k = 0; k < prices.length; k++) {
            into[k] = sign * prices[k] + 0.0;
        }
    }
}

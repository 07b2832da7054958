package org.longstep.internal.solve.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.Iterate;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lp.StopReason;
import org.longstep.model.Method;
import org.longstep.model.Options;
import org.longstep.model.Progress;
import org.longstep.model.Status;

/**
 * Decides when a running method shows its iterate, tests the gap, and reports progress to the caller.
 *
 * <p>The clock decides when a report is due, so what a report finds is held apart until the clock stops the solve. In
 * the result it could change where the gap is met, or which claim is believed.
 */
public final class ProgressMonitor implements Monitor {
    /** A test of the gap waits until the iterations have grown by one part in this many. */
    private static final int GAP_TEST_SPACING = 32;
    /** After a pair that looked close enough was refused, the next must be closer by this factor. */
    private static final double RETEST_SHARE = 0.03;

    private final LinearProgram lp;
    private final Judge judge;
    private final VerifiedResult result;
    private final SolveContext context;
    private final Budget budget;
    private @Nullable Consumer<Progress> listener;
    /** The best that this solve's reports have seen. Made on first need. */
    private @Nullable Incumbent reported;

    private Options testedOptions;
    /** Of the earlier solves of this run. */
    private long iterationsBefore;

    private long iterationsAtReport;
    private boolean testsAtIntervals;
    private boolean isGapTest;
    private long nextGapTest;
    private double nextDistance;
    private double nextReport;

    public ProgressMonitor(LinearProgram lp, Judge judge, VerifiedResult result, SolveContext context) {
        this.lp = lp;
        this.judge = judge;
        this.result = result;
        this.context = context;
        budget = context.budget;
        testedOptions = context.options();
    }

    /**
     * Starts the schedule of the gap's tests afresh. It holds over all solves of a run, or short ones would do no more.
     */
    public void beginRun() {
        iterationsBefore = 0;
        iterationsAtReport = -1;
        nextGapTest = 0;
        nextDistance = Double.POSITIVE_INFINITY;
    }

    public void beginSolve() {
        Options options = context.options();
        if (options.gap() != testedOptions.gap() || options.relativeGap() != testedOptions.relativeGap()) {
            nextGapTest = 0;
            nextDistance = Double.POSITIVE_INFINITY;
        }
        testedOptions = options;
        listener = options.progressListener().orElse(null);
        testsAtIntervals = wantsGap() && (options.feasibleFirst() || options.method() != Method.MDHPM);
        isGapTest = false;
        nextReport = options.progressInterval();
    }

    /**
     * Follows each solve. A stop by the clock or a cancellation gets what the reports have seen. Any other end must not
     * depend on when they came.
     */
    public void endSolve() {
        iterationsBefore += budget.iterations();
        if (reported != null) {
            boolean dependsOnClock = result.status() == Status.TIME_LIMIT || result.status() == Status.CANCELLED;
            if (dependsOnClock && (reported.hasPoint() || reported.hasDuals())) {
                result.improve(reported.iterate);
            }
            reported.clear();
        }
    }

    /** Returns whether the verified point and bound are as close as the caller asked. */
    public boolean isGapMet() {
        Incumbent best = result.best;
        return best.hasPoint() && best.hasDuals() && allows(best.objective, best.objective - best.bound);
    }

    @Override
    public double sign() {
        return result.sign;
    }

    /** Where there is a feasible point all along, the gap is tested at intervals, and progress waits for those. */
    @Override
    public boolean isDue() {
        return testsAtIntervals ? iterationsOfRun() >= nextGapTest : isReportDue();
    }

    @Override
    public boolean wouldStopAt(double objective, double distance) {
        isGapTest = distance < nextDistance && allows(objective, distance);
        nextDistance = isGapTest ? distance * RETEST_SHARE : nextDistance;
        return isGapTest;
    }

    @Override
    public boolean offer(Iterate current, double estimate) {
        boolean testsGap = isGapTest || testsAtIntervals;
        isGapTest = false;
        if (testsGap) {
            nextGapTest = iterationsOfRun() + 1 + iterationsOfRun() / GAP_TEST_SPACING;
            keep(current);
        }
        if (listener != null && isReportDue()) {
            reported = reported == null ? new Incumbent(lp, judge) : reported;
            reported.improve(current, context.options());
            iterationsAtReport = iterationsOfRun();
            listener.accept(progress(reported, estimate));
            nextReport = budget.signal.seconds() + context.options().progressInterval();
        }
        boolean provesGap = testsGap && isGapMet();
        if (provesGap) {
            budget.stop(StopReason.GAP);
        }
        return provesGap;
    }

    @Override
    public boolean keep(Iterate iterate) {
        return result.improve(iterate);
    }

    /** An exact solve always goes to the optimum. */
    private boolean wantsGap() {
        Options options = context.options();
        return (options.gap() > 0 || options.relativeGap() > 0) && !options.exact();
    }

    private boolean allows(double objective, double gap) {
        Options options = context.options();
        return wantsGap() && gap <= Math.max(options.gap(), options.relativeGap() * Math.max(1, Math.abs(objective)));
    }

    private long iterationsOfRun() {
        return iterationsBefore + budget.iterations();
    }

    private boolean isReportDue() {
        return listener != null && iterationsOfRun() > iterationsAtReport && budget.signal.seconds() >= nextReport;
    }

    private Progress progress(Incumbent seen, double estimate) {
        Incumbent ofPoint = seen.objective < result.best.objective ? seen : result.best;
        double bound = Math.min(Math.max(seen.bound, result.best.bound), ofPoint.objective);
        List<Double> point = new ArrayList<>();
        if (ofPoint.hasPoint()) {
            for (double value : result.valuesOf(ofPoint)) {
                point.add(value);
            }
        }
        return new Progress(
                budget.iterations(),
                budget.signal.seconds(),
                sign() * estimate,
                inModelSense(ofPoint.objective),
                inModelSense(bound),
                Collections.unmodifiableList(point));
    }

    private OptionalDouble inModelSense(double minimized) {
        return Double.isFinite(minimized) ? OptionalDouble.of(sign() * minimized + 0.0) : OptionalDouble.empty();
    }
}

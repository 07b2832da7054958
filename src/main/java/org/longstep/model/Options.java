package org.longstep.model;

import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Immutable solver settings. Start from {@link #defaults()}; each {@code with} method returns a changed copy. */
public final class Options {
    private static final int MOST_SOLVE_THREADS = 1024;
    private static final Options DEFAULTS = new Options(new Values());

    /** Never changed once it is here; the final field publishes it safely. */
    private final Values values;

    private Options(Values values) {
        this.values = values;
    }

    /** Returns the production engine with presolve and no limits. */
    public static Options defaults() {
        return DEFAULTS;
    }

    /** Returns the algorithm. */
    public Method method() {
        return values.method;
    }

    /** Sets the algorithm. */
    public Options withMethod(Method method) {
        Values copy = values.copy();
        copy.method = Objects.requireNonNull(method, "method");
        return new Options(copy);
    }

    /** Returns the wall time allowed to each solve, in seconds. */
    public double timeLimit() {
        return values.timeLimit;
    }

    /** Sets the wall time allowed to each solve, in seconds. */
    public Options withTimeLimit(double timeLimit) {
        atLeastZero("time limit", timeLimit);
        Values copy = values.copy();
        copy.timeLimit = timeLimit;
        return new Options(copy);
    }

    /** Returns the deadline that solves and analyses under these options share, if any. */
    public Optional<Deadline> deadline() {
        return values.deadline;
    }

    /** Returns a new deadline so many seconds from now, {@linkplain Deadline#within within} the shared one if any. */
    public Deadline deadlineWithin(double seconds) {
        return values.deadline.orElseGet(Deadline::never).within(seconds);
    }

    /**
     * Sets a deadline for all solves and analyses under these options together. They end as {@link Status#TIME_LIMIT}
     * when it passes, and as {@link Status#CANCELLED} when it is cancelled. The time limit still applies to each.
     */
    public Options withDeadline(Deadline deadline) {
        Values copy = values.copy();
        copy.deadline = Optional.of(Objects.requireNonNull(deadline, "deadline"));
        return new Options(copy);
    }

    /** Returns the support changes and interior steps allowed to each solve. */
    public long iterationLimit() {
        return values.iterationLimit;
    }

    /** Sets the support changes and interior steps allowed to each solve. */
    public Options withIterationLimit(long iterationLimit) {
        atLeastZero("iteration limit", (double) iterationLimit);
        Values copy = values.copy();
        copy.iterationLimit = iterationLimit;
        return new Options(copy);
    }

    /** Returns whether a cold solve by the production engine simplifies the model first. */
    public boolean presolve() {
        return values.presolve;
    }

    /** Sets whether a cold solve by the production engine simplifies the model first. */
    public Options withPresolve(boolean presolve) {
        Values copy = values.copy();
        copy.presolve = presolve;
        return new Options(copy);
    }

    /** Returns how a cold solve by the production engine starts. */
    public Start start() {
        return values.start;
    }

    /** Sets how a cold solve by the production engine starts. See {@link HeapTooSmallException}. */
    public Options withStart(Start start) {
        Values copy = values.copy();
        copy.start = Objects.requireNonNull(start, "start");
        return new Options(copy);
    }

    /** Returns whether the interior start always goes on to a vertex. */
    public boolean crossover() {
        return values.crossover;
    }

    /**
     * Sets whether the interior start always goes on to a vertex, as it does by default. Otherwise the solve ends at
     * the interior method's own point if that passes verification, and then has no {@link Solution#basis}.
     */
    public Options withCrossover(boolean crossover) {
        Values copy = values.copy();
        copy.crossover = crossover;
        return new Options(copy);
    }

    /** Returns the most threads that one solve uses, the calling one included. */
    public int solveThreads() {
        return values.solveThreads;
    }

    /** Sets the most threads that one solve uses. With 1, the default, it starts none; none outlives its solve. */
    public Options withSolveThreads(int solveThreads) {
        if (solveThreads < 1 || solveThreads > MOST_SOLVE_THREADS) {
            throw new IllegalArgumentException(
                    "the threads of a solve must be from 1 to " + MOST_SOLVE_THREADS + ", not " + solveThreads);
        }
        Values copy = values.copy();
        copy.solveThreads = solveThreads;
        return new Options(copy);
    }

    /** Returns whether verdicts must hold with no tolerance. */
    public boolean exact() {
        return values.exact;
    }

    /**
     * Sets whether verdicts must hold with no tolerance, and come with {@link Solution#exact}. A gap is then ignored.
     */
    public Options withExact(boolean exact) {
        Values copy = values.copy();
        copy.exact = exact;
        return new Options(copy);
    }

    /** Returns how the LU factors are updated. */
    public UpdateRule update() {
        return values.update;
    }

    /** Sets how the LU factors are updated. */
    public Options withUpdate(UpdateRule update) {
        Values copy = values.copy();
        copy.update = Objects.requireNonNull(update, "update");
        return new Options(copy);
    }

    /** Returns which dense loops run. */
    public KernelMode kernels() {
        return values.kernels;
    }

    /** Sets which dense loops run. */
    public Options withKernels(KernelMode kernels) {
        Values copy = values.copy();
        copy.kernels = Objects.requireNonNull(kernels, "kernels");
        return new Options(copy);
    }

    /** Returns whether a native LAPACK, if there is one, factorises the dense part of the LU. */
    public boolean nativeLapack() {
        return values.nativeLapack;
    }

    /** Sets whether a native LAPACK, if there is one, factorises the dense part of the LU. */
    public Options withNativeLapack(boolean nativeLapack) {
        Values copy = values.copy();
        copy.nativeLapack = nativeLapack;
        return new Options(copy);
    }

    /** Returns whether a feasible point is found early and then kept, which costs time. */
    public boolean feasibleFirst() {
        return values.feasibleFirst;
    }

    /** Sets whether a feasible point is found early and then kept, which costs time. */
    public Options withFeasibleFirst(boolean feasibleFirst) {
        Values copy = values.copy();
        copy.feasibleFirst = feasibleFirst;
        return new Options(copy);
    }

    /** Returns ε, the proven distance from the optimum at which to stop. */
    public double gap() {
        return values.gap;
    }

    /** Sets ε, the proven distance from the optimum at which to stop. */
    public Options withGap(double gap) {
        atLeastZero("gap", gap);
        Values copy = values.copy();
        copy.gap = gap;
        return new Options(copy);
    }

    /** Returns the proven gap at which to stop, as a share of the larger of 1 and the objective's size. */
    public double relativeGap() {
        return values.relativeGap;
    }

    /** Sets the proven gap at which to stop, as a share of the larger of 1 and the objective's size. */
    public Options withRelativeGap(double relativeGap) {
        atLeastZero("relative gap", relativeGap);
        Values copy = values.copy();
        copy.relativeGap = relativeGap;
        return new Options(copy);
    }

    /** Returns by how much a row may miss its bounds, besides rounding. */
    public double feasibilityTolerance() {
        return values.feasibilityTolerance;
    }

    /** Sets by how much a row may miss its bounds, besides rounding: from 1e-10 to 1e-4, and 1e-7 by default. */
    public Options withFeasibilityTolerance(double tolerance) {
        checkTolerance("feasibility", tolerance);
        Values copy = values.copy();
        copy.feasibilityTolerance = tolerance;
        return new Options(copy);
    }

    /** Returns the wrong sign that a reduced cost may have, besides rounding, and an optimum's relative gap. */
    public double optimalityTolerance() {
        return values.optimalityTolerance;
    }

    /** Sets the wrong sign that a reduced cost may have, and an optimum's relative gap: from 1e-10 to 1e-4. */
    public Options withOptimalityTolerance(double tolerance) {
        checkTolerance("optimality", tolerance);
        Values copy = values.copy();
        copy.optimalityTolerance = tolerance;
        return new Options(copy);
    }

    /** Returns η, the first value of the hybrid direction's parameter. */
    public double eta() {
        return values.eta;
    }

    /** Sets η, the first value of the hybrid direction's parameter. */
    public Options withEta(double eta) {
        atLeastZero("value of eta", eta);
        Values copy = values.copy();
        copy.eta = eta;
        return new Options(copy);
    }

    /** Returns the rule for the dual step. */
    public StepRule step() {
        return values.step;
    }

    /** Sets the rule for the dual step. */
    public Options withStep(StepRule step) {
        Values copy = values.copy();
        copy.step = Objects.requireNonNull(step, "step");
        return new Options(copy);
    }

    /** Returns whether the solution says where the time went. */
    public boolean timings() {
        return values.timings;
    }

    /** Sets whether the solution says where the time went. */
    public Options withTimings(boolean timings) {
        Values copy = values.copy();
        copy.timings = timings;
        return new Options(copy);
    }

    /** Returns the progress listener, if any. */
    public Optional<Consumer<Progress>> progressListener() {
        return Optional.ofNullable(values.progressListener);
    }

    /** Returns the least time between two reports of progress, in seconds. */
    public double progressInterval() {
        return values.progressInterval;
    }

    /** Reports progress on the solving thread, at most once in the given number of seconds. */
    public Options withProgressListener(double intervalSeconds, Consumer<Progress> listener) {
        atLeastZero("progress interval", intervalSeconds);
        Values copy = values.copy();
        copy.progressInterval = intervalSeconds;
        copy.progressListener = Objects.requireNonNull(listener, "listener");
        return new Options(copy);
    }

    /** Returns the iteration listener, if any. */
    public Optional<Consumer<Iteration>> iterationListener() {
        return Optional.ofNullable(values.iterationListener);
    }

    /** Reports every iteration on the solving thread. Presolve is skipped, so that the variables are the caller's. */
    public Options withIterationListener(Consumer<Iteration> listener) {
        Values copy = values.copy();
        copy.iterationListener = Objects.requireNonNull(listener, "listener");
        return new Options(copy);
    }

    /** Returns these options with no progress listener and no iteration listener. */
    public Options withoutListeners() {
        Values copy = values.copy();
        copy.progressListener = null;
        copy.iterationListener = null;
        return new Options(copy);
    }

    /** Lists every setting under the name of its method, for logs. The form may change. */
    @Override
    public String toString() {
        return new StringJoiner(", ", "Options[", "]")
                .add("method=" + values.method)
                .add("timeLimit=" + (Double.isInfinite(values.timeLimit) ? "none" : values.timeLimit))
                .add("deadline=" + values.deadline.map(Deadline::toString).orElse("none"))
                .add("iterationLimit=" + (values.iterationLimit == Long.MAX_VALUE ? "none" : values.iterationLimit))
                .add("presolve=" + values.presolve)
                .add("crossover=" + values.crossover)
                .add("start=" + values.start)
                .add("solveThreads=" + values.solveThreads)
                .add("exact=" + values.exact)
                .add("update=" + values.update)
                .add("kernels=" + values.kernels)
                .add("nativeLapack=" + values.nativeLapack)
                .add("feasibleFirst=" + values.feasibleFirst)
                .add("gap=" + values.gap)
                .add("relativeGap=" + values.relativeGap)
                .add("feasibilityTolerance=" + values.feasibilityTolerance)
                .add("optimalityTolerance=" + values.optimalityTolerance)
                .add("eta=" + values.eta)
                .add("step=" + values.step)
                .add("timings=" + values.timings)
                .add("progressInterval=" + values.progressInterval)
                .add("progressListener=" + (values.progressListener == null ? "none" : "set"))
                .add("iterationListener=" + (values.iterationListener == null ? "none" : "set"))
                .toString();
    }

    private static void checkTolerance(String kind, double tolerance) {
        if (!(tolerance >= 1e-10 && tolerance <= 1e-4)) {
            throw new IllegalArgumentException(
                    "the " + kind + " tolerance must be from 1e-10 to 1e-4, not " + tolerance);
        }
    }

    private static void atLeastZero(String what, double value) {
        if (!(value >= 0)) {
            throw new IllegalArgumentException("the " + what + " must be zero or more, not " + value);
        }
    }

    private static final class Values {
        private Method method = Method.MDHPM;
        private double timeLimit = Double.POSITIVE_INFINITY;
        /** Held as it is returned, so that a solve reads it without allocating. */
        private Optional<Deadline> deadline = Optional.empty();

        private long iterationLimit = Long.MAX_VALUE;
        private boolean presolve = true;
        private boolean crossover = true;
        private Start start = Start.AUTO;
        private int solveThreads = 1;
        private boolean exact;
        private UpdateRule update = UpdateRule.FORREST_TOMLIN;
        private KernelMode kernels = KernelMode.AUTO;
        private boolean nativeLapack;
        private boolean feasibleFirst;
        private double gap;
        private double relativeGap;
        private double feasibilityTolerance = 1e-7;
        private double optimalityTolerance = 1e-7;
        private double eta = 1;
        private StepRule step = StepRule.DEFAULT;
        private boolean timings;
        private double progressInterval = 1;
        private @Nullable Consumer<Progress> progressListener;
        private @Nullable Consumer<Iteration> iterationListener;

        Values copy() {
            Values copy = new Values();
            copy.method = method;
            copy.timeLimit = timeLimit;
            copy.deadline = deadline;
            copy.iterationLimit = iterationLimit;
            copy.presolve = presolve;
            copy.crossover = crossover;
            copy.start = start;
            copy.solveThreads = solveThreads;
            copy.exact = exact;
            copy.update = update;
            copy.kernels = kernels;
            copy.nativeLapack = nativeLapack;
            copy.feasibleFirst = feasibleFirst;
            copy.gap = gap;
            copy.relativeGap = relativeGap;
            copy.feasibilityTolerance = feasibilityTolerance;
            copy.optimalityTolerance = optimalityTolerance;
            copy.eta = eta;
            copy.step = step;
            copy.timings = timings;
            copy.progressInterval = progressInterval;
            copy.progressListener = progressListener;
            copy.iterationListener = iterationListener;
            return copy;
        }
    }
}

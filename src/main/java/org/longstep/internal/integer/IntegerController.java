package org.longstep.internal.integer;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.integer.presolve.Conditioning;
import org.longstep.internal.integer.program.MixedProgram;
import org.longstep.internal.integer.state.BestPoint;
import org.longstep.internal.integer.state.Campaign;
import org.longstep.internal.integer.state.Technique;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Seed;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lp.StopSignal;
import org.longstep.internal.verify.Verifier;
import org.longstep.model.Deadline;
import org.longstep.model.Method;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Phase;
import org.longstep.model.Progress;
import org.longstep.model.Solution;
import org.longstep.model.Status;

/** Owns all that an integer solver keeps between solves: the best point, and the run that a limit has stopped. */
public final class IntegerController {
    private final Model model;
    private final double sign;
    private final MixedProgram program;
    private final SearchSettings settings;
    private final SolveContext context;
    private final LinearSolves linear;
    private final BestPoint best;

    private Options options;
    private @Nullable IntegerRun run;
    private double @Nullable [] start;
    private @Nullable IntegerSolution solution;
    private boolean isSolving;
    private double nextReport;
    private int improvementsReported;
    private List<Double> reportedPoint = List.of();

    /** Of the running solve, so that a cancellation reaches its linear solves. */
    private volatile Deadline deadline = Deadline.never();

    public IntegerController(Model model, Options options, SearchSettings settings) {
        this.model = model;
        this.options = checked(options);
        this.settings = settings;
        sign = LinearProgram.sign(model.sense());
        LinearProgram lp = LinearProgram.of(model);
        boolean[] isInteger = new boolean[lp.columnCount];
        for (int j = 0; j < isInteger.length; j++) {
            isInteger[j] = model.isInteger(j);
            if (isInteger[j]) {
                lp.columnLower[j] = Math.ceil(lp.columnLower[j]) + 0.0;
                lp.columnUpper[j] = Math.floor(lp.columnUpper[j]);
            }
        }
        program = new MixedProgram(lp, isInteger);
        context = new SolveContext(options);
        linear = new LinearSolves(model);
        best = new BestPoint(program, linear, context);
    }

    /** Begins a run, or goes on with the one that was stopped. An exception ends the run, and keeps the best point. */
    public Solution solve() {
        requireIdle();
        isSolving = true;
        solution = null;
        StopSignal signal = context.budget.signal;
        try {
            // In this order, no linear solve is stopped before the budget has expired.
            signal.start(options.timeLimit(), options.deadline().orElse(null));
            followOptions();
            context.budget.start(options.iterationLimit());
            context.clock.start(options.timings());
            nextReport = options.progressInterval();
            List<String> warnings = offerStart();
            run = run == null ? newRun() : run;
            solution = conclude(run, run.advance(), warnings);
            return solution;
        } finally {
            signal.end();
            isSolving = false;
            run = solution == null ? null : run;
        }
    }

    /** Stops the running solve, or else the next one. Any thread may call this. */
    public void cancel() {
        context.budget.signal.cancel();
        deadline.cancel();
    }

    public Model model() {
        return model;
    }

    public Options options() {
        return options;
    }

    /** Takes the options of later solves. */
    public void setOptions(Options newOptions) {
        options = checked(newOptions);
    }

    /** Has the next solve try a point first. */
    public void startFrom(double[] point) {
        requireIdle();
        start = Seed.of(model, null, point).point;
    }

    /** Returns the nodes of the present run, over all its solves. */
    public long nodes() {
        return run == null ? 0 : run.nodes();
    }

    /** Returns the counted work of the present run. */
    public long work() {
        return context.budget.work();
    }

    /** Returns the last solution with the duals of the linear program that its integers leave. */
    public Solution solutionWithDuals() {
        requireIdle();
        if (solution == null || !solution.hasPoint()) {
            throw new IllegalStateException("there are no duals: "
                    + (solution == null
                            ? "the model has not been solved"
                            : "the status is " + solution.status().label()));
        }
        linear.follow(options, deadlineOf(options));
        Solution fixed = linear.solveFixedModel(solution.values());
        context.budget.signal.end();
        return solution.withDualsOf(fixed, program);
    }

    private static Options checked(Options options) {
        String refused = options.exact()
                ? "exact arithmetic"
                : options.method() != Method.MDHPM
                        ? "the method " + options.method()
                        : options.iterationListener().isPresent() ? "a trace of the iterations" : "";
        if (!refused.isEmpty()) {
            throw new IllegalArgumentException(refused + " is for linear programs, and cannot be used with integers");
        }
        return options;
    }

    private Deadline deadlineOf(Options used) {
        deadline = used.deadlineWithin(used.timeLimit());
        return deadline;
    }

    /** A run has thrown away what its tolerances allowed, so it cannot follow others. */
    private void followOptions() {
        Options old = context.options();
        if (options.optimalityTolerance() != old.optimalityTolerance()
                || options.feasibilityTolerance() != old.feasibilityTolerance()
                || options.presolve() != old.presolve()) {
            run = null;
        }
        // The tree needs a basis of the first relaxation.
        context.setOptions(options.withCrossover(true));
        linear.follow(options, deadlineOf(options));
        if (options.feasibilityTolerance() < old.feasibilityTolerance()) {
            best.recheck();
        }
    }

    private IntegerRun newRun() {
        context.budget.forgetWork();
        Campaign campaign = new Campaign(context, best, settings.techniques(), settings.bytesForNodes(), this::report);
        return new IntegerRun(
                program,
                options.presolve() && Conditioning.suitsPresolve(program)
                        ? campaign
                        : campaign.without(Technique.PRESOLVE),
                linear,
                settings.oracle());
    }

    private List<String> offerStart() {
        if (start == null || context.budget.isExpired() || Verifier.crossedBound(program.lp) >= 0) {
            return List.of();
        }
        BestPoint.Reception reception = best.offer(start);
        if (reception == BestPoint.Reception.UNDECIDED && context.budget.isExpired()) {
            return List.of();
        }
        start = null;
        return reception == BestPoint.Reception.INFEASIBLE
                ? List.of("no feasible point has the starting point's integer values, so it was not used")
                : List.of();
    }

    private IntegerSolution conclude(IntegerRun ended, @Nullable Status verdict, List<String> warnings) {
        if (verdict == Status.OPTIMAL || verdict == Status.WITHIN_GAP) {
            best.polish();
        }
        Status status = verdict != null || !context.budget.isExpired()
                ? Objects.requireNonNullElse(verdict, Status.IMPRECISE)
                : context.budget.stopReason().status();
        context.clock.enter(Phase.VERIFICATION);
        return IntegerSolution.of(model, program, status, best, ended, warnings, context);
    }

    /** Reports at the listener's interval, and each better point at once. */
    private void report() {
        Options used = context.options();
        // Reading the bound records it, so that must not depend on the listener or the clock.
        double bound = Objects.requireNonNull(run).bound();
        if (used.progressListener().isEmpty()) {
            return;
        }
        StopSignal signal = context.budget.signal;
        if (signal.seconds() < nextReport && improvementsReported == best.improvements()) {
            return;
        }
        if (improvementsReported != best.improvements()) {
            improvementsReported = best.improvements();
            reportedPoint = Arrays.stream(best.values()).boxed().toList();
        }
        used.progressListener()
                .orElseThrow()
                .accept(new Progress(
                        context.budget.iterations(),
                        signal.seconds(),
                        sign * bound,
                        inModelSense(best.objective()),
                        inModelSense(bound),
                        reportedPoint));
        nextReport = signal.seconds() + used.progressInterval();
    }

    private OptionalDouble inModelSense(double minimized) {
        return Double.isFinite(minimized) ? OptionalDouble.of(sign * minimized + 0.0) : OptionalDouble.empty();
    }

    private void requireIdle() {
        if (isSolving) {
            throw new IllegalStateException("a listener may cancel its solver or set options, but not solve");
        }
    }
}

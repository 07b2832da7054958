package org.longstep.internal.solve.start;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.engine.Engine;
import org.longstep.internal.interior.InteriorMethod;
import org.longstep.internal.interior.InteriorPlan;
import org.longstep.internal.interior.InteriorPlanner;
import org.longstep.internal.interior.PastIterates;
import org.longstep.internal.lp.Accuracy;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.Claim;
import org.longstep.internal.lp.InteriorPoint;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.Scaling;
import org.longstep.internal.lp.Seed;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lp.Standing;
import org.longstep.model.HeapTooSmallException;
import org.longstep.model.InteriorRun;
import org.longstep.model.Options;
import org.longstep.model.Phase;
import org.longstep.model.Start;

/**
 * The interior start: an ordering, the interior method, and then a crossover and clean-up in an engine of its own. Each
 * stage is dropped when the next begins. The factors are fitted to public test sets, on which the mean time changes
 * little around them.
 */
final class InteriorEntrant implements Entrant {
    /** A factor without any fill is rare, so an ordering needs a rival forecast of this many times such a solve. */
    static final double FORECAST_PER_LEAST_WORK = 3;

    /** An ordering may take this share of the leader's forecast. */
    private static final double ORDERING_SHARE = 0.15;
    /**
     * After an ordering has used up its share, the next share waits until the leader's work has grown by this factor.
     */
    private static final int RETRY_GROWTH = 3;
    /** The first pivots say little: planning waits until they have cost this share of the least interior solve. */
    private static final double FIRST_LOOK = 0.035;
    /** And this much, below which loading the interior method into a cold JVM would cost more than it saves. */
    private static final long LEAST_LEADER_WORK = 600_000;

    /** The share of the ordering, the method and the crossover that more threads do not shorten. */
    private static final double SERIAL_SHARE = 0.25;
    /** A crossover and its clean-up give way once they have cost a rival's forecast over this. */
    private static final double FORECAST_PER_ENGINE_WORK = 0.25;

    private final LinearProgram lp;
    private final Scaling scaling;
    private final SolveContext context;
    private final boolean isDemanded;
    private final MemoryPlan memory;
    private final long leastWork;
    private final SolveThreads threads;

    // The stages, of which at most one is present.
    private @Nullable InteriorPlanner planner;
    private @Nullable InteriorPlan plan;
    private @Nullable InteriorMethod method;
    private @Nullable InteriorPoint point;
    private @Nullable Engine engine;

    private long bytesNeeded;
    /** Once it has made a claim its rivals are gone, so it may no longer fail. */
    private boolean hasWon;

    private boolean endsAtPoint;
    private boolean hasFailed;
    private boolean ranShortOfMemory;
    /** The leader's work at which the ordering may get its next share. */
    private long nextLook;
    /** The own work at which the ordering's share ends, and at which the interior method is expected to. */
    private long shareEnd;

    private double expectedEnd = Double.POSITIVE_INFINITY;
    private long workBeforeEngine;
    private @Nullable InteriorRun run;
    /** Outlives the method. */
    private @Nullable PastIterates past;

    /** A start that {@code isDemanded} may take the whole heap, and throws if that is not enough. */
    InteriorEntrant(LinearProgram lp, Scaling scaling, MemoryPlan memory, boolean isDemanded, SolveContext parent) {
        this.lp = lp;
        this.scaling = scaling;
        this.isDemanded = isDemanded;
        this.memory = isDemanded ? MemoryPlan.wholeHeap() : memory;
        context = parent.child();
        threads = new SolveThreads(context.options().solveThreads());
        leastWork = InteriorPlan.leastWork(lp);
        nextLook = Math.max(LEAST_LEADER_WORK, (long) (FIRST_LOOK * leastWork));
    }

    /** Makes it finish at its {@link #point}, whatever the options say. */
    InteriorEntrant withoutCrossover() {
        endsAtPoint = true;
        return this;
    }

    /** Returns the point at which it has finished without a crossover. */
    InteriorPoint point() {
        return Objects.requireNonNull(point);
    }

    /** Returns how the method went, once it has ended. */
    InteriorRun run() {
        return Objects.requireNonNull(run);
    }

    @Override
    public boolean plan(Entrant leader) {
        Budget budget = context.budget;
        if (hasFailed || expectedEnd < Double.POSITIVE_INFINITY) {
            return true;
        }
        if (budget.work() >= shareEnd) {
            if (!isWorthPlanningBeside(leader)) {
                return true;
            }
            shareEnd = budget.work() + (long) (ORDERING_SHARE * leader.forecast());
        }
        budget.beginSlice(Long.MAX_VALUE);
        long before = budget.work();
        try {
            order(shareEnd - before);
        } catch (OutOfMemoryError e) {
            failForLackOfMemory(e);
        }
        // The budget can expire, and the slice of an enclosing portfolio can end, before the share is used up.
        boolean wasInterrupted = planner != null
                && budget.work() < shareEnd
                && (budget.isExpired() || (budget.isSliceOver() && budget.work() > before));
        if (!wasInterrupted) {
            shareEnd = 0;
            nextLook = RETRY_GROWTH * leader.budget().work();
        }
        return !wasInterrupted;
    }

    @Override
    public Standing advance(Monitor monitor) {
        try {
            Standing standing =
                    hasFailed ? Standing.FAILED : point != null || engine != null ? finish(monitor) : approach(monitor);
            hasWon |= standing == Standing.FINISHED;
            return standing;
        } catch (OutOfMemoryError e) {
            if (hasWon) {
                throw e;
            }
            failForLackOfMemory(e);
            return Standing.FAILED;
        } finally {
            threads.close();
        }
    }

    @Override
    public Budget budget() {
        return context.budget;
    }

    @Override
    public double forecast() {
        if (hasFailed) {
            return Double.POSITIVE_INFINITY;
        }
        long work = context.budget.work();
        if (engine != null) {
            return FORECAST_PER_ENGINE_WORK * (work - workBeforeEngine);
        }
        double shareOnThreads = SERIAL_SHARE + (1 - SERIAL_SHARE) / threads.limit();
        return Math.max(0, expectedEnd - work) * shareOnThreads;
    }

    @Override
    public boolean needsAllMemory() {
        return !hasFailed && bytesNeeded > memory.besideEngine();
    }

    @Override
    public @Nullable Claim claim() {
        if (engine != null) {
            return engine.claim();
        }
        if (point != null) {
            return new Claim.Optimum(point.iterate, null);
        }
        return method == null ? null : new Claim.Partial(method.iterate(), null, context.budget.stopReason());
    }

    @Override
    public Seed seed() {
        return engine == null ? Seed.NONE : engine.seed();
    }

    @Override
    public @Nullable Engine engine() {
        return engine;
    }

    /** An interior point that the verifier does not take gets its crossover after all. */
    @Override
    public boolean goOnAfterClaim() {
        return point != null;
    }

    @Override
    public void keepOtherIterates(Monitor monitor) {
        if (past != null) {
            past.handOver(monitor);
        }
    }

    @Override
    public void report(StartReport report) {
        if (method != null || run != null) {
            report.noteInterior(method != null ? method.report() : run());
        }
        report.noteStart(Start.INTERIOR);
    }

    @Override
    public boolean ranShortOfMemory() {
        return ranShortOfMemory;
    }

    private boolean isWorthPlanningBeside(Entrant leader) {
        return leader.budget().work() >= nextLook
                && leader.forecast() - Portfolio.CHANGE_WORK >= FORECAST_PER_LEAST_WORK * leastWork;
    }

    /** Goes through the stages before the engine's, and then hands over to that. */
    private Standing approach(Monitor monitor) {
        Budget budget = context.budget;
        if (method == null) {
            if (plan == null && !budget.isExpired()) {
                order(Long.MAX_VALUE);
            }
            if (hasFailed || plan == null || budget.isExpired()) {
                return hasFailed ? Standing.FAILED : budget.isExpired() ? Standing.STOPPED : Standing.PAUSED;
            }
            method = new InteriorMethod(plan, threads, !mayClaimPoint(), context);
            past = method.pastIterates();
            plan = null;
        }
        threads.use(context.options().solveThreads());
        Standing standing = method.advance(monitor);
        if (standing == Standing.PAUSED || standing == Standing.STOPPED) {
            return standing;
        }
        run = method.report();
        hasFailed = standing == Standing.FAILED;
        point = hasFailed ? null : method.pointForCrossover();
        method = null;
        threads.close();
        boolean isAtEnd = hasFailed || endsAtPoint || (run.converged() && mayClaimPoint());
        return isAtEnd ? standing : finish(monitor);
    }

    /** Returns whether the method's own point is to go to the verifier. */
    private boolean mayClaimPoint() {
        Options options = context.options();
        return !endsAtPoint && !options.crossover() && !options.exact();
    }

    /** Goes on with the crossover and the clean-up. */
    private Standing finish(Monitor monitor) {
        if (engine == null) {
            context.clock.enter(Phase.START);
            workBeforeEngine = context.budget.work();
            engine = new Engine(lp, scaling, context);
            engine.startFrom(Objects.requireNonNull(point));
            engine.begin(Accuracy.NORMAL, false);
            point = null;
        }
        return engine.advance(monitor);
    }

    /**
     * Goes on with the ordering within the budget and a limit on work. At its end there is a plan that fits, or a
     * failure.
     */
    private void order(long workLimit) {
        context.clock.enter(Phase.INTERIOR);
        if (planner == null) {
            long leastBytes = InteriorPlan.leastBytes(lp);
            if (leastBytes > memory.besideEngine() || MemoryPlan.engineBytes(lp) > memory.alone()) {
                failForSize(Math.max(leastBytes, MemoryPlan.engineBytes(lp)));
                return;
            }
            planner = new InteriorPlanner(lp, scaling, memory.besideEngine() - leastBytes);
        }
        if (planner.advance(context.budget, workLimit)) {
            InteriorPlan made = planner.result();
            planner = null;
            bytesNeeded = made == null ? memory.alone() : Math.max(made.bytesNeeded(), MemoryPlan.engineBytes(lp));
            if (made == null || bytesNeeded > memory.alone()) {
                failForSize(bytesNeeded);
            } else {
                plan = made;
                expectedEnd = (double) context.budget.work() + made.expectedWork();
            }
        }
    }

    private void failForSize(long bytes) {
        if (isDemanded) {
            throw new HeapTooSmallException(bytes);
        }
        hasFailed = true;
    }

    /** The heap is fuller than planned, as when other solves share it. Nothing outside this entrant has changed. */
    private void failForLackOfMemory(OutOfMemoryError lack) {
        planner = null;
        plan = null;
        method = null;
        point = null;
        engine = null;
        past = null;
        context.clock.release();
        if (isDemanded) {
            HeapTooSmallException tooSmall =
                    new HeapTooSmallException(Math.max(bytesNeeded, InteriorPlan.leastBytes(lp)));
            tooSmall.initCause(lack);
            throw tooSmall;
        }
        hasFailed = true;
        ranShortOfMemory = true;
    }
}

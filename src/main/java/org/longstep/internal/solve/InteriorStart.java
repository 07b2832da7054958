package org.longstep.internal.solve;

import org.jspecify.annotations.Nullable;
import org.longstep.internal.interior.InteriorMethod;
import org.longstep.internal.interior.InteriorMethod.Outcome;
import org.longstep.internal.interior.InteriorPlan;
import org.longstep.internal.interior.InteriorPlanner;
import org.longstep.internal.lp.Answer;
import org.longstep.internal.lp.InteriorPoint;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.Scaling;
import org.longstep.internal.lp.SolveContext;
import org.longstep.model.HeapTooSmallException;
import org.longstep.model.InteriorRun;
import org.longstep.model.Phase;
import org.longstep.model.Start;

/** The interior method for one program: planned when asked, allocated only if it fits, and run on the threads given. */
final class InteriorStart {
    /** Unless demanded, a factorisation may take this share of the heap. The free memory would not be repeatable. */
    private static final double HEAP_SHARE = 0.5;

    private final LinearProgram lp;
    private final Scaling scaling;
    private final SolveContext context;
    private final SolveThreads threads;
    /** Kept only while there is no plan. */
    private @Nullable InteriorPlanner planner;

    private @Nullable InteriorPlan plan;
    private @Nullable InteriorMethod method;
    private Outcome outcome = Outcome.FAILED;

    InteriorStart(LinearProgram lp, Scaling scaling, int threadCount, SolveContext context) {
        this.lp = lp;
        this.scaling = scaling;
        this.context = context;
        threads = new SolveThreads(threadCount);
    }

    /** Returns the plan, made now if that takes no more than the given work and the budget does not expire. */
    @Nullable
    InteriorPlan plan(long workLimit) {
        if (plan == null) {
            context.clock.enter(Phase.INTERIOR);
            InteriorPlanner working = planner != null ? planner : new InteriorPlanner(lp, scaling);
            plan = working.plan(context.budget, workLimit);
            planner = plan == null ? working : null;
        }
        return plan;
    }

    boolean isPlanned() {
        return plan != null;
    }

    static boolean fits(InteriorPlan plan) {
        return plan.bytesNeeded() <= HEAP_SHARE * Runtime.getRuntime().maxMemory();
    }

    /** Runs, or goes on from where a limit stopped it. */
    Outcome run(Monitor monitor) {
        boolean wasStopped = outcome == Outcome.STOPPED;
        int before = report().iterations();
        InteriorMethod running = method();
        try {
            outcome = running != null
                    ? running.run(monitor)
                    : context.budget.isExpired() ? Outcome.STOPPED : Outcome.FAILED;
        } finally {
            threads.close();
        }
        // A factorisation cannot be resumed, so a run of short deadlines would never get past one.
        if (wasStopped && outcome == Outcome.STOPPED && report().iterations() == before) {
            outcome = Outcome.FAILED;
        }
        return outcome;
    }

    /** Returns the point for the crossover, if the last run gave one. */
    @Nullable
    InteriorPoint point() {
        return method != null && (outcome == Outcome.CONVERGED || outcome == Outcome.STALLED)
                ? method.bestPoint()
                : null;
    }

    /** Returns where a stopped run stands. */
    Answer answer() {
        Answer answer = method != null ? method.answer() : new Answer(lp.rowCount, lp.columnCount);
        answer.hasBasis = false;
        return answer;
    }

    InteriorRun report() {
        return new InteriorRun(method == null ? 0 : method.iterations(), outcome == Outcome.CONVERGED);
    }

    private @Nullable InteriorMethod method() {
        if (method == null) {
            InteriorPlan known = plan(Long.MAX_VALUE);
            boolean demanded = context.options().start() == Start.INTERIOR;
            if (known != null
                    && (demanded ? known.bytesNeeded() < Runtime.getRuntime().maxMemory() : fits(known))) {
                method = allocate(known);
            }
            if (method == null && demanded && !context.budget.isExpired()) {
                throw new HeapTooSmallException(known == null ? Long.MAX_VALUE : known.bytesNeeded());
            }
        }
        return method;
    }

    /** The heap may be fuller than its size says, as when other solves share it. Nothing is changed until this ends. */
    private @Nullable InteriorMethod allocate(InteriorPlan known) {
        try {
            return new InteriorMethod(known, threads, context);
        } catch (OutOfMemoryError e) {
            return null;
        }
    }
}

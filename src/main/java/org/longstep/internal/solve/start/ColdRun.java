package org.longstep.internal.solve.start;

import org.jspecify.annotations.Nullable;
import org.longstep.internal.engine.Engine;
import org.longstep.internal.interior.InteriorPlan;
import org.longstep.internal.lp.Accuracy;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.Claim;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.Scaling;
import org.longstep.internal.lp.Seed;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lp.Standing;
import org.longstep.internal.presolve.Presolve;
import org.longstep.internal.presolve.Presolved;
import org.longstep.model.Options;
import org.longstep.model.Phase;
import org.longstep.model.Start;

/**
 * A solve from nothing: presolve, the starts that the options allow, and postsolve. It allocates nothing until it runs.
 */
public final class ColdRun implements Entrant {
    private final LinearProgram lp;
    private final SolveContext context;
    private double expectedWork;
    private boolean isAlone;
    private @Nullable Presolve presolve;
    /** Null unless presolve has reduced the program. */
    private @Nullable Postsolver postsolver;

    private @Nullable Portfolio starts;

    public ColdRun(LinearProgram lp, SolveContext parent) {
        this.lp = lp;
        context = parent.child();
    }

    /**
     * Prepares a run, after {@link #clear}.
     *
     * @param knownWork what the last cold run took, before any edits, or zero
     * @param alone false if it only stands by for a warm start that goes badly
     */
    public ColdRun begin(long knownWork, boolean alone) {
        long leastWork = InteriorPlan.leastWork(lp);
        expectedWork =
                knownWork > 0 ? Math.max(knownWork, leastWork) : InteriorEntrant.FORECAST_PER_LEAST_WORK * leastWork;
        isAlone = alone;
        return this;
    }

    /** Returns the work that it was expected to take. */
    public double expectedWork() {
        return expectedWork;
    }

    /** Lets go of all that the last run held. */
    public void clear() {
        presolve = null;
        postsolver = null;
        starts = null;
        context.budget.forgetWork();
    }

    /** The main path of a cold solve. Each part goes on where an earlier call left it. */
    @Override
    public Standing advance(Monitor monitor) {
        if (starts == null) {
            LinearProgram reduced = presolve();
            if (reduced == null) {
                return context.budget.isExpired() ? Standing.STOPPED : Standing.PAUSED;
            }
            starts = startsFor(reduced);
        }
        // The crash pivots to the optimum. Or the interior method nears it, a crossover finds a vertex, and pivots
        // finish.
        return starts.advance(postsolver == null ? monitor : postsolver.before(monitor));
    }

    @Override
    public @Nullable Claim claim() {
        Claim claim = starts == null ? null : starts.claim();
        return claim == null || postsolver == null ? claim : postsolver.undo(claim);
    }

    @Override
    public Seed seed() {
        if (starts == null || postsolver == null) {
            return starts == null ? Seed.NONE : starts.seed();
        }
        Claim claim = starts.claim();
        return claim == null || claim.basis() == null ? Seed.NONE : postsolver.seedOf(claim);
    }

    @Override
    public @Nullable Engine engine() {
        return starts == null ? null : starts.engine();
    }

    @Override
    public Budget budget() {
        return context.budget;
    }

    /** Beyond its expected work it claims as much again, so that it shares the time evenly with a warm start. */
    @Override
    public double forecast() {
        double overrun = context.budget.work() - expectedWork;
        double ofLeader = starts == null || starts.forecast() == Double.POSITIVE_INFINITY ? 0 : starts.forecast();
        return overrun < 0 ? -overrun : Math.max(overrun, ofLeader);
    }

    @Override
    public boolean goOnAfterClaim() {
        return starts != null && starts.goOnAfterClaim();
    }

    @Override
    public void keepOtherIterates(Monitor monitor) {
        if (starts != null) {
            starts.keepOtherIterates(postsolver == null ? monitor : postsolver.before(monitor));
        }
    }

    @Override
    public boolean ranShortOfMemory() {
        return starts != null && starts.ranShortOfMemory();
    }

    @Override
    public void report(StartReport report) {
        if (starts != null) {
            starts.report(report);
        }
    }

    /** Returns the program that is left to solve, or null if presolve was interrupted. */
    private @Nullable LinearProgram presolve() {
        if (!context.options().presolve() || isTraced()) {
            return lp.trimmed();
        }
        context.clock.enter(Phase.PRESOLVE);
        presolve = presolve == null ? new Presolve(lp.trimmed(), context.budget) : presolve;
        Presolved presolved = presolve.advance();
        if (presolved == null) {
            return null;
        }
        presolve = null;
        if (presolved.outcome() == Presolved.Outcome.REDUCED) {
            postsolver = new Postsolver(lp, presolved, context.clock);
        }
        return presolved.reduced();
    }

    private Portfolio startsFor(LinearProgram reduced) {
        context.clock.enter(Phase.START);
        Options options = context.options();
        Scaling scaling = Scaling.of(reduced);
        MemoryPlan memory = MemoryPlan.of(lp, reduced);
        boolean chooses = options.start() == Start.AUTO && !isTraced();
        Portfolio portfolio = new Portfolio(context);
        if (options.start() == Start.INTERIOR) {
            portfolio.add(new InteriorEntrant(reduced, scaling, memory, isAlone, context));
        }
        EngineEntrant crash = EngineEntrant.fromCrash(reduced, scaling, context);
        portfolio.add(crash.begin(Accuracy.NORMAL, options.feasibleFirst()));
        if (chooses) {
            crash.allowSifting(memory);
            portfolio.add(new InteriorEntrant(reduced, scaling, memory, false, context));
        }
        return portfolio;
    }

    /** A trace shows MDHPM's own steps, on the caller's own variables. */
    private boolean isTraced() {
        return context.options().iterationListener().isPresent();
    }
}

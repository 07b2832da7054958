package org.longstep.internal.solve.start;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.engine.Engine;
import org.longstep.internal.interior.InteriorPlan;
import org.longstep.internal.lp.Accuracy;
import org.longstep.internal.lp.Claim;
import org.longstep.internal.lp.Iterate;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.Scaling;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lp.Standing;
import org.longstep.model.InteriorRun;

/**
 * Sifting (Bixby and others, 1992), for a program with far more columns than rows. Each round solves for a {@link
 * WorkingSet} of columns. Its duals then price the others, and the most promising join the set. The result is only a
 * start, from which the engine on the whole program finishes.
 *
 * <p>The first rounds pivot on from the last basis. If one is slow, as where the LU fills in, the rest use the interior
 * method without a crossover. Its duals lie in the middle of the optimal ones, and so price well.
 */
final class Sifting {
    private static final int LEAST_COLUMNS_PER_ROW = 50;

    // In pricings of all columns: the least forecast that is worth sifting for, and what a round's pivots may take.
    private static final int LEAST_FORECAST = 30;
    private static final int PIVOTING_PER_ROUND = 20;

    private final MemoryPlan memory;
    private final SolveContext context;
    private final WorkingSet working;
    private final long mostWork;
    private final long pivotingPerRound;

    // The round under way, which is one of these, or neither before the first.
    private @Nullable Engine engine;
    private @Nullable InteriorEntrant interior;

    private long roundEnd;
    private int interiorSteps;
    private boolean isSpent;
    private boolean ranShortOfMemory;
    private @Nullable Iterate reached;

    /** Starts from the basis and duals of a paused engine on the whole program. */
    Sifting(LinearProgram lp, Scaling scaling, MemoryPlan memory, Engine whole, SolveContext parent) {
        this.memory = memory.besideEngineOnly();
        context = parent.child();
        mostWork = InteriorPlan.leastWork(lp);
        pivotingPerRound = PIVOTING_PER_ROUND * WorkingSet.pricingWork(lp);
        working = new WorkingSet(lp, scaling, whole.seed(), context);
        working.priceByDuals(whole.claim().iterate().duals);
    }

    /** Takes the work that pivots on the whole program are expected to need. */
    static boolean isWorthTrying(LinearProgram lp, double forecast) {
        return lp.columnCount > (long) LEAST_COLUMNS_PER_ROW * lp.rowCount
                && forecast > LEAST_FORECAST * WorkingSet.pricingWork(lp);
    }

    /**
     * Goes on. It has finished when no resting column is wanted. It fails once it has cost the least that the interior
     * method could take on the whole program, or if the heap is fuller than planned.
     */
    Standing advance(Monitor monitor) {
        try {
            return takeRounds(new PartMonitor(working, monitor));
        } catch (OutOfMemoryError e) {
            engine = null;
            interior = null;
            ranShortOfMemory = true;
            return Standing.FAILED;
        }
    }

    /** Returns where the last round that had an optimum ended, in the whole program; null before there is one. */
    @Nullable
    Iterate reached() {
        return reached;
    }

    boolean ranShortOfMemory() {
        return ranShortOfMemory || (interior != null && interior.ranShortOfMemory());
    }

    long workLeft() {
        return mostWork - context.budget.work();
    }

    /** Once it has finished: makes its result the start of the engine on the whole program. */
    void handOver(Engine whole) {
        if (interior != null) {
            whole.startFrom(working.expand(interior.point()));
        } else {
            whole.startFrom(working.seed());
        }
    }

    /** Once it has finished: returns the interior steps of all rounds together, or null if it has only pivoted. */
    @Nullable
    InteriorRun interiorRun() {
        return interior == null
                ? null
                : new InteriorRun(interiorSteps, interior.run().converged());
    }

    private Standing takeRounds(Monitor monitor) {
        Standing end = null;
        while (end == null && !isSpent) {
            // A round that needs no pivot never looks at the clock.
            if (context.budget.isExpired()) {
                return Standing.STOPPED;
            }
            if (engine == null && interior == null) {
                beginPivoting();
            }
            context.budget.beginSlice(roundEnd - context.budget.work());
            end = engine != null ? pivot(engine, monitor) : approach(Objects.requireNonNull(interior), monitor);
            // Only where an uncut solve comes by too.
            isSpent = end != Standing.STOPPED && workLeft() <= 0;
        }
        return end != null ? end : Standing.FAILED;
    }

    // Each of the two kinds of round returns where sifting stands, or null if it goes on in the round that is now set.

    private @Nullable Standing pivot(Engine round, Monitor monitor) {
        Standing standing = round.advance(monitor);
        if (standing == Standing.PAUSED && context.budget.work() >= roundEnd) {
            beginInterior();
            return null;
        }
        if (standing != Standing.FINISHED) {
            return standing;
        }
        working.take(round.seed());
        Claim claim = round.claim();
        reached = claim instanceof Claim.Optimum ? working.expand(claim.iterate()) : reached;
        boolean spoilsRay = claim instanceof Claim.Infeasibility conflict && working.priceByRay(conflict.ray());
        boolean lowersObjective = working.priceByDuals(claim.iterate().duals);
        if (!(claim instanceof Claim.Optimum ? lowersObjective : spoilsRay)) {
            return Standing.FINISHED;
        }
        beginPivoting();
        return null;
    }

    private @Nullable Standing approach(InteriorEntrant round, Monitor monitor) {
        Standing standing = round.advance(monitor);
        if (standing != Standing.FINISHED) {
            return standing;
        }
        interiorSteps += round.run().iterations();
        reached = round.run().converged() ? working.expand(round.point().iterate) : reached;
        if (!working.priceByDuals(round.point().iterate.duals)) {
            return Standing.FINISHED;
        }
        beginInterior();
        return null;
    }

    private void beginPivoting() {
        WorkingSet.Part part = working.restrict();
        roundEnd = context.budget.work() + pivotingPerRound;
        engine = new Engine(part.lp(), part.scaling(), context);
        engine.startFrom(part.seed());
        engine.begin(Accuracy.NORMAL, false);
    }

    private void beginInterior() {
        WorkingSet.Part part = working.restrict();
        roundEnd = mostWork;
        engine = null;
        interior = new InteriorEntrant(part.lp(), part.scaling(), memory, false, context).withoutCrossover();
    }
}

package org.longstep.internal.solve;

import org.longstep.internal.engine.report.Rival;
import org.longstep.internal.interior.InteriorPlan;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.LinearProgram;

/**
 * Decides by counted work when the engine, run from its crash, should give way to the interior start. It compares a
 * forecast of the engine's remaining work first with a bound that costs nothing, and only then with the cost that an
 * ordering reveals. The factors are fitted to public test sets, on which the mean time changes little around them.
 */
final class StartChoice implements Rival {
    /** The forecast allows so many pivots, at their latest cost, for each infeasibility that is left. */
    private static final double PIVOTS_PER_INFEASIBILITY = 7.5;
    /** And this multiple of the work so far, since a solve that has been long tends to stay so. */
    private static final double PERSISTENCE = 1.5;
    /** A factor without any fill is rare, so an ordering needs a forecast of this many times its cost. */
    private static final double LEAST_PROMISE = 3;
    /** An ordering may take this share of the forecast. */
    private static final double ORDERING_SHARE = 0.15;
    /** After an ordering was cut off, the next waits until the work has grown by this factor. */
    private static final int RETRY_GROWTH = 3;
    /** The first pivots say little: a forecast waits for this share of the interior start's least work. */
    private static final double FIRST_LOOK = 0.035;
    /**
     * And for this much work, below which loading the interior method into a cold JVM would cost more than it saves.
     */
    private static final long LEAST_WORK = 600_000;
    /** What a change of method costs beyond the counted work: fresh arrays, and code that is in no cache. */
    private static final double CHANGE_WORK = 1e7;

    private final InteriorStart interior;
    private final Budget budget;
    private final long leastInteriorWork;
    /** The budget's work that was not the engine's. */
    private long otherWork;

    private long nextLook;
    private long lastWork;
    private long lastIterations;
    private boolean hasChosenInterior;

    StartChoice(LinearProgram lp, InteriorStart interior, Budget budget) {
        this.interior = interior;
        this.budget = budget;
        leastInteriorWork = InteriorPlan.leastWork(lp);
        nextLook = Math.max(LEAST_WORK, (long) (FIRST_LOOK * leastInteriorWork));
    }

    /** Must come before each run of the engine, since a solve that goes on after a limit counts from zero again. */
    void beforeRun() {
        otherWork = budget.work() - lastWork;
        lastIterations = budget.iterations();
    }

    boolean hasChosenInterior() {
        return hasChosenInterior;
    }

    @Override
    public boolean overtakes(int infeasibilities) {
        long work = budget.work() - otherWork;
        double perPivot = (double) (work - lastWork) / Math.max(1, budget.iterations() - lastIterations);
        double forecast = PIVOTS_PER_INFEASIBILITY * infeasibilities * perPivot + PERSISTENCE * work;
        double saved = forecast - CHANGE_WORK;
        lastWork = work;
        lastIterations = budget.iterations();
        if (work < nextLook || (!interior.isPlanned() && saved < LEAST_PROMISE * leastInteriorWork)) {
            return false;
        }
        InteriorPlan plan = interior.plan((long) (ORDERING_SHARE * forecast));
        otherWork = budget.work() - work;
        if (plan == null) {
            nextLook = RETRY_GROWTH * work;
            return false;
        }
        hasChosenInterior = saved > plan.expectedWork() && InteriorStart.fits(plan);
        return hasChosenInterior;
    }
}

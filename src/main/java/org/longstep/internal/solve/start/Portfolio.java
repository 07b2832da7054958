package org.longstep.internal.solve.start;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.engine.Engine;
import org.longstep.internal.lp.Claim;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.Seed;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lp.Standing;
import org.longstep.model.Options;

/**
 * Runs entrants until one has a claim. One of them leads. Whenever it pauses, the others may work on their forecasts,
 * and one whose forecast is lower by more than the cost of a change takes the lead. An entrant that fails is retired.
 * With more than one thread, a leader that can use them all gets them, and beside any other the runner-up goes on in a
 * {@link Race}.
 */
public final class Portfolio implements Attempt {
    /** What a change of the lead costs beyond the counted work: fresh arrays, and code that is in no cache. */
    static final double CHANGE_WORK = 1e7;

    /** A runner-up whose forecast is this many times the leader's has lost, and would only take its caches. */
    private static final double CLEAR_LEAD = 2;

    private final SolveContext context;
    private final boolean mayRace;
    /** The leader comes first. */
    private final List<Entrant> entrants = new ArrayList<>();

    private final List<Entrant> failed = new ArrayList<>();
    private @Nullable Race race;
    private boolean isReviewDue;
    private boolean ranShortOfMemory;

    /** Makes a portfolio whose entrants run in turn. */
    public Portfolio(SolveContext context) {
        this(context, false);
    }

    /** Makes one that may run two entrants side by side, if the options allow a second thread. */
    Portfolio(SolveContext context, boolean mayRace) {
        this.context = context;
        this.mayRace = mayRace;
    }

    /** Adds an entrant. The first one leads, and one of them must be unable to fail. */
    public void add(Entrant entrant) {
        entrants.add(entrant);
    }

    public void clear() {
        entrants.clear();
        failed.clear();
        race = null;
        isReviewDue = false;
        ranShortOfMemory = false;
    }

    public boolean contains(Entrant entrant) {
        return entrants.contains(entrant);
    }

    @Override
    public Standing advance(Monitor monitor) {
        Standing standing;
        do {
            if (isReviewDue && !review(monitor)) {
                return context.budget.isExpired() ? Standing.STOPPED : Standing.PAUSED;
            }
            standing = isRacing() ? runRound(monitor) : runLeader(monitor);
            isReviewDue = standing == Standing.PAUSED && entrants.size() > 1;
        } while (standing == Standing.PAUSED && !context.budget.isSliceOver());
        while (standing == Standing.FINISHED && entrants.size() > 1) {
            ranShortOfMemory |= entrants.remove(entrants.size() - 1).ranShortOfMemory();
            race = null;
        }
        return standing;
    }

    /** Returns the leader's forecast. */
    double forecast() {
        return leader().forecast();
    }

    @Override
    public @Nullable Claim claim() {
        return leader().claim();
    }

    @Override
    public Seed seed() {
        return leader().seed();
    }

    @Override
    public @Nullable Engine engine() {
        return leader().engine();
    }

    @Override
    public boolean goOnAfterClaim() {
        return leader().goOnAfterClaim();
    }

    @Override
    public void keepOtherIterates(Monitor monitor) {
        leader().keepOtherIterates(monitor);
        for (int k = 1; k < entrants.size(); k++) {
            keepAllIterates(entrants.get(k), monitor);
        }
        for (int k = 0; k < failed.size(); k++) {
            failed.get(k).keepOtherIterates(monitor);
        }
    }

    @Override
    public void report(StartReport report) {
        for (int k = 0; k < failed.size(); k++) {
            failed.get(k).report(report);
        }
        leader().report(report);
    }

    @Override
    public boolean ranShortOfMemory() {
        boolean any = ranShortOfMemory;
        for (int k = 0; k < entrants.size(); k++) {
            any |= entrants.get(k).ranShortOfMemory();
        }
        return any;
    }

    private Entrant leader() {
        return entrants.get(0);
    }

    private Standing runLeader(Monitor monitor) {
        race = null;
        Entrant leader = leader();
        leader.budget().beginSlice(entrants.size() > 1 ? 0 : Long.MAX_VALUE);
        return afterTurn(leader, leader.advance(monitor));
    }

    private Standing runRound(Monitor monitor) {
        if (race == null || !race.isBetween(leader(), entrants.get(1))) {
            race = new Race(leader(), entrants.get(1), context.budget);
        }
        Race.Outcome outcome = race.runRound(monitor);
        return afterTurn(outcome.entrant(), outcome.standing());
    }

    private Standing afterTurn(Entrant entrant, Standing standing) {
        if (standing == Standing.FAILED) {
            entrants.remove(entrant);
            failed.add(entrant);
            ranShortOfMemory |= entrant.ranShortOfMemory();
            return Standing.PAUSED;
        }
        if (standing == Standing.FINISHED) {
            Collections.swap(entrants, 0, entrants.indexOf(entrant));
        }
        return standing;
    }

    /** Gives the lead to whichever entrant should have it; returns false if it was interrupted. */
    private boolean review(Monitor monitor) {
        for (int k = 1; k < entrants.size(); k++) {
            Entrant challenger = entrants.get(k);
            if (!isRacing() && !challenger.plan(leader())) {
                return false;
            }
            if (challenger.forecast() < leader().forecast() - CHANGE_WORK && !leader().needsAllMemory()) {
                // The new leader may have no feasible point for long.
                if (context.options().feasibleFirst() || challenger.needsAllMemory()) {
                    keepAllIterates(leader(), monitor);
                }
                if (challenger.needsAllMemory()) {
                    leader().shelve();
                }
                Collections.swap(entrants, 0, k);
            }
        }
        return true;
    }

    /** Only the leader is watched for a gap or an early point, so a solve that wants either runs in turn. */
    private boolean isRacing() {
        Options options = context.options();
        return entrants.size() > 1
                && mayRace
                && options.solveThreads() > 1
                && !options.feasibleFirst()
                && options.gap() == 0
                && options.relativeGap() == 0
                && ((race != null && race.isWithinRound()) || isWorthRacing(entrants.get(1)));
    }

    /** A runner-up without a forecast uses its thread to find one. */
    private boolean isWorthRacing(Entrant runnerUp) {
        return !leader().usesThreads()
                && leader().forecast() < Double.POSITIVE_INFINITY
                && !leader().needsAllMemory()
                && !runnerUp.needsAllMemory()
                && (runnerUp.wantsToPlan(leader()) || runnerUp.forecast() < CLEAR_LEAD * leader().forecast());
    }

    private static void keepAllIterates(Entrant entrant, Monitor monitor) {
        entrant.keepOtherIterates(monitor);
        Claim claim = entrant.claim();
        if (claim != null) {
            monitor.keep(claim.iterate());
        }
    }
}

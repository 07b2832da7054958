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

/**
 * Runs entrants until one has a claim. One of them leads. Whenever it pauses, the others may work on their forecasts,
 * and one whose forecast is lower by more than the cost of a change takes the lead. An entrant that fails is retired.
 */
public final class Portfolio implements Attempt {
    /** What a change of the lead costs beyond the counted work: fresh arrays, and code that is in no cache. */
    static final double CHANGE_WORK = 1e7;

    // A leader that gives way is shelved if its work is under this share of what the next expects, and that is long.
    private static final double SHELVED_SHARE = 0.1;
    private static final double LONG_WORK = 2e9;

    private final SolveContext context;
    /** The leader comes first. */
    private final List<Entrant> entrants = new ArrayList<>();

    private final List<Entrant> failed = new ArrayList<>();
    private boolean isReviewDue;
    /** A stopped leader goes on in the same slice, or its pauses and so the reviews would depend on the stops. */
    private boolean isWithinSlice;

    private boolean ranShortOfMemory;

    public Portfolio(SolveContext context) {
        this.context = context;
    }

    /** Adds an entrant. The first one leads, and one of them must be unable to fail. */
    public void add(Entrant entrant) {
        entrants.add(entrant);
    }

    public void clear() {
        entrants.clear();
        failed.clear();
        isReviewDue = false;
        isWithinSlice = false;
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
            standing = runLeader(monitor);
            isReviewDue = standing == Standing.PAUSED && entrants.size() > 1;
        } while (standing == Standing.PAUSED && !context.budget.isSliceOver());
        while (standing == Standing.FINISHED && entrants.size() > 1) {
            ranShortOfMemory |= entrants.remove(entrants.size() - 1).ranShortOfMemory();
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
        Entrant leader = leader();
        if (!isWithinSlice) {
            leader.budget().beginSlice(entrants.size() > 1 ? 0 : Long.MAX_VALUE);
        }
        Standing standing = leader.advance(monitor);
        isWithinSlice = standing == Standing.STOPPED;
        if (standing != Standing.FAILED) {
            return standing;
        }
        entrants.remove(leader);
        failed.add(leader);
        ranShortOfMemory |= leader.ranShortOfMemory();
        return Standing.PAUSED;
    }

    /** Gives the lead to whichever entrant should have it; returns false if it was interrupted. */
    private boolean review(Monitor monitor) {
        for (int k = 1; k < entrants.size(); k++) {
            Entrant challenger = entrants.get(k);
            if (!challenger.plan(leader())) {
                return false;
            }
            if (challenger.forecast() < leader().forecast() - CHANGE_WORK && !leader().needsAllMemory()) {
                boolean shelves = challenger.needsAllMemory() || isCheapToRedoBeside(challenger);
                // The new leader may have no feasible point for long.
                if (context.options().feasibleFirst() || shelves) {
                    keepAllIterates(leader(), monitor);
                }
                if (shelves) {
                    leader().shelve();
                }
                Collections.swap(entrants, 0, k);
            }
        }
        return true;
    }

    /** The leader's memory would lie idle through a long run, and a fresh start would soon be where it is. */
    private boolean isCheapToRedoBeside(Entrant challenger) {
        return challenger.forecast() > LONG_WORK && leader().budget().work() < SHELVED_SHARE * challenger.forecast();
    }

    private static void keepAllIterates(Entrant entrant, Monitor monitor) {
        entrant.keepOtherIterates(monitor);
        Claim claim = entrant.claim();
        if (claim != null) {
            monitor.keep(claim.iterate());
        }
    }
}

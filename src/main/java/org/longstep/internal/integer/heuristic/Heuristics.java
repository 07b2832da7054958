package org.longstep.internal.integer.heuristic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.integer.program.IntList;
import org.longstep.internal.integer.state.Search;
import org.longstep.internal.integer.state.Technique;

/**
 * Decides which heuristic runs when. Together they get a share of the search's counted work, and within it each one's
 * turn comes the sooner, the less it has spent for each point that it found.
 */
public final class Heuristics {
    /** Their share of the work in the tree. It is larger until there is a point. */
    private static final double SHARE = 0.1;

    private static final double SHARE_WITHOUT_POINT = 0.3;

    /** At the root, each may take this share of the work since presolve. */
    private static final double ROOT_SHARE = 0.5;

    /** Any run may spend this on each entry and line of the program, and {@link #LEAST_WORK} more. */
    private static final int WORK_PER_ENTRY = 300;

    private static final long LEAST_WORK = 10_000_000;
    private static final int JUMP_WORK_PER_ENTRY = 100;

    private final Search search;
    private final List<Account> accounts = new ArrayList<>();
    private final long workAtStart;
    private long work;
    private long workInTree;

    /**
     * Prepares for a search that began at a value of the budget's work. Without a sub-search it only rounds and dives.
     */
    public Heuristics(Search search, @Nullable SubSearch subSearch, long workAtStart) {
        this.search = search;
        this.workAtStart = workAtStart;
        add(Technique.ROUNDING, new PropagatedRounding(search), true);
        for (DivingRule rule : DivingRule.values()) {
            add(Technique.DIVING, new Diving(search, rule), rule == DivingRule.VECTOR_LENGTH);
        }
        if (subSearch != null) {
            add(Technique.RENS, new Neighbourhood(search, subSearch, false), true);
            add(Technique.RINS, new Neighbourhood(search, subSearch, true), true);
        }
    }

    /** Looks for a first point, before the relaxation is solved. */
    public void runBeforeRelaxation() {
        if (search.uses(Technique.FEASIBILITY_JUMP) && !search.campaign.best.exists()) {
            new FeasibilityJump(search).run(search.budget.work() + JUMP_WORK_PER_ENTRY * search.program.size());
        }
    }

    /** Tries what costs next to nothing, at any optimum of the relaxation. */
    public void round(IntList fractional) {
        if (search.uses(Technique.ROUNDING)) {
            LockRounding.run(search, fractional);
        }
    }

    /** Runs those that suit the root, until the gap is met. */
    public void runAtRoot(boolean withSubSearches) {
        long allowed = (long) (ROOT_SHARE * (search.budget.work() - search.workAtStart));
        for (Account account : accounts) {
            double bound = search.relaxation().objective();
            boolean isWanted = account.suitsRoot && (withSubSearches || !(account.heuristic instanceof Neighbourhood));
            if (isWanted && account.heuristic.applies() && bound <= search.cutoff() && !search.isWithinGap(bound)) {
                run(account, allowed);
            }
        }
    }

    /** Runs one if their share allows it. The relaxation must be at its optimum, and is there again afterwards. */
    public void runIfDue() {
        double share = search.campaign.best.exists() ? SHARE : SHARE_WITHOUT_POINT;
        long allowed = (long) (share * (search.budget.work() - workAtStart - work));
        Account next = null;
        for (Account account : accounts) {
            if (account.heuristic.applies() && (next == null || account.workPerPoint() < next.workPerPoint())) {
                next = account;
            }
        }
        if (workInTree < allowed && next != null) {
            workInTree += run(next, allowed / 2);
        }
    }

    private void add(Technique technique, Heuristic heuristic, boolean suitsRoot) {
        if (search.uses(technique)) {
            accounts.add(new Account(heuristic, suitsRoot));
        }
    }

    private long run(Account account, long allowed) {
        long before = search.budget.work();
        int points = search.campaign.best.improvements();
        int level = search.domain.level();
        if (!search.budget.isExpired()) {
            search.relaxation().save();
            account.heuristic.run(before + allowed + LEAST_WORK + WORK_PER_ENTRY * search.program.size());
            search.domain.backtrack(level);
            search.relaxation().restore();
        }
        long spent = search.budget.work() - before + search.program.size();
        account.work += spent;
        account.points += search.campaign.best.improvements() > points ? 1 : 0;
        work += spent;
        return spent;
    }

    private static final class Account {
        final Heuristic heuristic;
        final boolean suitsRoot;
        long work;
        int points;

        Account(Heuristic heuristic, boolean suitsRoot) {
            this.heuristic = heuristic;
            this.suitsRoot = suitsRoot;
        }

        double workPerPoint() {
            return (double) work / (1 + points);
        }
    }
}

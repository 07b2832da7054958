package org.longstep.internal.integer.cut;

import java.util.ArrayList;
import java.util.List;
import org.longstep.internal.integer.program.Row;
import org.longstep.internal.integer.state.Relaxation;
import org.longstep.internal.integer.state.Search;
import org.longstep.internal.integer.state.Technique;

/** Runs the separators on the relaxation's optimum, and exchanges its stale cuts for the best new ones. */
public final class CutRounds {
    /** A cut leaves the relaxation once it has been slack for more rounds than this. */
    private static final int OLDEST_SLACK = 2;

    /** A separator may spend this on each entry and line of the program, and {@link #LEAST_WORK} more. */
    private static final int WORK_PER_ENTRY = 150;

    private static final long LEAST_WORK = 2_000_000;

    /** A round adds at most this many entries, plus a share of the program's. */
    private static final int FEW_ENTRIES = 2000;

    private static final double ADDED_SHARE = 0.5;

    /** In the tree a cut ages with each plunge, and a round adds only a share of the entries. */
    private static final int OLDEST_SLACK_IN_TREE = 20;

    private static final double SHARE_IN_TREE = 0.1;

    private static final int MOST_SEPARATORS = 4;
    private static final int LONGEST_WAIT = 50;

    private final Search search;
    private final CutPool pool;

    // By separator: its rounds in a row without a cut, and how many it sits out for that.
    private final int[] failures = new int[MOST_SEPARATORS];
    private final int[] roundsToWait = new int[MOST_SEPARATORS];

    public CutRounds(Search search) {
        this.search = search;
        pool = new CutPool(search);
    }

    /** At an optimum of the relaxation: returns whether cuts were added, so that it needs a solve. */
    public boolean addAtRoot() {
        search.relaxation().ageCuts();
        return add(OLDEST_SLACK, 1);
    }

    /** The same below the root, where the caller ages the cuts. */
    public boolean addInTree() {
        return add(OLDEST_SLACK_IN_TREE, SHARE_IN_TREE);
    }

    private boolean add(int oldest, double share) {
        List<CutSeparator> separators = separators();
        for (int s = 0; s < separators.size() && !search.budget.isExpired(); s++) {
            if (--roundsToWait[s] < 0) {
                int before = pool.size();
                separators.get(s).separate(search.budget.work() + LEAST_WORK + WORK_PER_ENTRY * search.program.size());
                failures[s] = pool.size() > before ? 0 : failures[s] + 1;
                roundsToWait[s] = Math.min(LONGEST_WAIT, failures[s] * failures[s]);
            }
        }
        Relaxation relaxation = search.relaxation();
        List<Row> chosen = pool.select((long) (share * (FEW_ENTRIES + ADDED_SHARE * search.program.lp.nonzeroCount())));
        if (!chosen.isEmpty()) {
            pool.takeBack(relaxation.exchangeCuts(chosen, oldest));
        }
        return !chosen.isEmpty();
    }

    /** At an optimum: returns all slack cuts to the pool. The relaxation then needs a solve. */
    public void removeSlackCuts() {
        pool.takeBack(search.relaxation().exchangeCuts(List.of(), -1));
    }

    private List<CutSeparator> separators() {
        List<CutSeparator> separators = new ArrayList<>();
        if (search.uses(Technique.IMPLIED_BOUND_CUTS)) {
            separators.add(new ImpliedBoundCuts(search, pool));
        }
        if (search.uses(Technique.CLIQUE_CUTS) && search.cliques.count() > 0) {
            separators.add(new CliqueCuts(search, pool));
        }
        NearestBounds point = new NearestBounds(search);
        RowRounder rounder = new RowRounder(point, pool, search.budget);
        if (search.uses(Technique.AGGREGATION_CUTS)) {
            separators.add(new AggregationCuts(search, point, rounder));
        }
        if (search.uses(Technique.GOMORY_CUTS)) {
            separators.add(new GomoryCuts(search, rounder));
        }
        return separators;
    }
}

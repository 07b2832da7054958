package org.longstep.internal.integer.tree;

import org.longstep.internal.integer.cut.CutRounds;
import org.longstep.internal.integer.state.Search;
import org.longstep.internal.integer.state.Technique;

/** Gives the separators a turn in the tree now and then, within a share of its work. */
final class TreeCuts {
    private static final double SHARE = 0.05;

    private final Search search;
    private final CutRounds cuts;
    private final long workAtStart;
    private long work;

    TreeCuts(Root root) {
        search = root.search;
        cuts = root.cuts;
        workAtStart = search.budget.work();
    }

    /** At an optimum of the relaxation: returns whether its rows changed, so that it needs a solve. */
    boolean addIfDue() {
        long before = search.budget.work();
        if (!search.uses(Technique.TREE_CUTS) || search.domain.level() == 0) {
            return false;
        }
        search.relaxation().ageCuts();
        if (work >= SHARE * (double) (before - workAtStart)) {
            return false;
        }
        boolean hasChanged = cuts.addInTree();
        work += search.budget.work() - before;
        return hasChanged;
    }
}

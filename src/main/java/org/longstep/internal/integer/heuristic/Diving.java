package org.longstep.internal.integer.heuristic;

import org.longstep.internal.integer.program.IntList;
import org.longstep.internal.integer.program.Sides;
import org.longstep.internal.integer.state.Relaxation;
import org.longstep.internal.integer.state.Search;

/** Rounds one fractional column at a time and solves again. A rounding that fails is exchanged for the other. */
final class Diving implements Heuristic {
    private final Search search;
    private final DivingRule rule;
    private final IntList fractional = new IntList();

    Diving(Search search, DivingRule rule) {
        this.search = search;
        this.rule = rule;
    }

    @Override
    public boolean applies() {
        return rule != DivingRule.GUIDED || search.campaign.best.exists();
    }

    @Override
    public void run(long workEnd) {
        boolean goesOn = true;
        while (goesOn && search.mayWorkUntil(workEnd)) {
            search.listFractional(fractional);
            double[] point = search.relaxation().values();
            if (fractional.size() == 0) {
                search.offer(point);
                return;
            }
            LockRounding.run(search, fractional);
            int side = choose(point);
            double value = Math.ceil(Sides.valueAt(side, point));
            goesOn = descend(side, value) || descend(Sides.opposite(side), 1 - value);
        }
    }

    private int choose(double[] point) {
        int best = Sides.lower(fractional.get(0));
        double highest = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < 2 * fractional.size(); k++) {
            int side = Sides.lower(fractional.get(k / 2)) + k % 2;
            double value = Sides.valueAt(side, point);
            double merit = rule.merit(search, side, Math.ceil(value) - value);
            if (merit > highest) {
                highest = merit;
                best = side;
            }
        }
        return best;
    }

    private boolean descend(int side, double value) {
        int level = search.domain.level();
        boolean holds = search.branch(side, value)
                && search.solve(Long.MAX_VALUE) == Relaxation.Outcome.OPTIMAL
                && search.relaxation().objective() <= search.cutoff();
        if (!holds) {
            search.domain.backtrack(level);
        }
        return holds;
    }
}

package org.longstep.internal.integer.heuristic;

import org.longstep.internal.integer.program.IntList;
import org.longstep.internal.integer.program.Margins;
import org.longstep.internal.integer.program.MixedProgram;
import org.longstep.internal.integer.program.Sides;
import org.longstep.internal.integer.state.Domain;
import org.longstep.internal.integer.state.Relaxation;
import org.longstep.internal.integer.state.Search;

/**
 * Fixes the integer columns one by one near their values, the fractional ones first, and propagates each. A value that
 * fails is exchanged for its neighbour. One solve at the end gives the continuous columns.
 */
final class PropagatedRounding implements Heuristic {
    // A fractional value leans toward the direction with fewer locks.
    private static final double UPWARD_BIAS = 0.4;
    private static final double DOWNWARD_BIAS = 0.1;

    private final Search search;

    PropagatedRounding(Search search) {
        this.search = search;
    }

    @Override
    public void run(long workEnd) {
        MixedProgram program = search.program;
        Domain domain = search.domain;
        double[] target = search.relaxation().values().clone();
        double[] priority = new double[target.length];
        IntList order = new IntList();
        for (int j : program.integers) {
            // What is up at the optimum goes first: fixing a column at zero seldom implies anything.
            priority[j] = Math.min(1, target[j] - domain.lower(j));
            if (Margins.isFractional(target[j])) {
                int up = program.locks[Sides.lower(j)];
                int down = program.locks[Sides.upper(j)];
                target[j] += up == down ? 0 : up < down ? UPWARD_BIAS : -DOWNWARD_BIAS;
            }
            order.add(j);
        }
        order.sortByFalling(priority);
        for (int k = 0; k < order.size(); k++) {
            int j = order.get(k);
            if (!search.mayWorkUntil(workEnd) || !fixNear(j, target[j])) {
                return;
            }
        }
        if (search.solve(Long.MAX_VALUE) == Relaxation.Outcome.OPTIMAL) {
            search.offer(search.relaxation().values());
        }
    }

    private boolean fixNear(int j, double target) {
        Domain domain = search.domain;
        if (domain.isFixed(j)) {
            return true;
        }
        double first = Math.max(domain.lower(j), Math.min(domain.upper(j), Math.rint(target)));
        double second = first == domain.lower(j) || (target > first && first < domain.upper(j)) ? first + 1 : first - 1;
        return search.fix(j, first) || search.fix(j, second);
    }
}

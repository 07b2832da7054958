package org.longstep.internal.integer.tree;

import org.longstep.internal.integer.program.Margins;
import org.longstep.internal.integer.program.Sides;
import org.longstep.internal.integer.state.Relaxation;
import org.longstep.internal.integer.state.Search;
import org.longstep.internal.integer.state.Technique;

/**
 * A column outside the basis cannot move far from its bound before the objective passes the cutoff. The root's reduced
 * costs are kept, so that each better point fixes more columns for good.
 */
final class ReducedCostFixing {
    /** A reduced cost that allows a longer move than this gives a bound that is of no use. */
    private static final double LONGEST_REACH = 1e6;

    private final Search search;

    // The root's last proof: by integer column, its reduced cost and the bound of the side that this selects.
    private final double[] rootCost;
    private final double[] rootFrom;
    private double rootBound = Double.NEGATIVE_INFINITY;

    ReducedCostFixing(Search search) {
        this.search = search;
        rootCost = new double[search.program.integers.length];
        rootFrom = new double[rootCost.length];
    }

    /** Tightens bounds by the relaxation's optimum, and keeps it if it is the root's; returns false if they cross. */
    boolean applyAtNode() {
        Relaxation relaxation = search.relaxation();
        boolean isRoot = search.domain.level() == 0;
        if (!search.uses(Technique.REDUCED_COST_FIXING) || (!isRoot && search.cutoff() == Double.POSITIVE_INFINITY)) {
            return true;
        }
        int[] integers = search.program.integers;
        double bound = relaxation.bound();
        double room = search.cutoff() - bound;
        boolean holds = true;
        for (int k = 0; k < integers.length; k++) {
            int j = integers[k];
            double cost = search.domain.isFixed(j) ? 0 : relaxation.provenReducedCost(j);
            double from = search.domain.bound[Sides.least(j, cost)];
            if (isRoot) {
                rootCost[k] = cost;
                rootFrom[k] = from;
            }
            holds &= cost == 0 || limit(j, from, cost, room);
        }
        rootBound = isRoot ? bound : rootBound;
        search.budget.spend(4L * integers.length);
        return holds;
    }

    /** At the root: tightens bounds by its last optimum and the present cutoff; returns false if they cross. */
    boolean applyAtRoot() {
        double room = search.cutoff() - rootBound;
        boolean holds = true;
        for (int k = 0; k < rootCost.length; k++) {
            holds &= rootCost[k] == 0 || limit(search.program.integers[k], rootFrom[k], rootCost[k], room);
        }
        return holds;
    }

    private boolean limit(int j, double from, double cost, double room) {
        double reach = Math.max(0, room) / Math.abs(cost);
        return !(reach < LONGEST_REACH)
                || search.domain.imply(
                        Sides.opposite(Sides.least(j, cost)), -(from + Math.floor(reach + Margins.INTEGRALITY)));
    }
}

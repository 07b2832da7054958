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
    /** A reduced cost that allows a longer move than this may be the solve's error. */
    private static final double LONGEST_REACH = 1e6;

    private final Search search;

    // The root's optimum: by integer column, its value and its reduced cost.
    private final double[] rootValue;
    private final double[] rootCost;
    private double rootObjective = Double.NEGATIVE_INFINITY;

    ReducedCostFixing(Search search) {
        this.search = search;
        rootValue = new double[search.program.integers.length];
        rootCost = new double[rootValue.length];
    }

    /** Tightens bounds by the relaxation's optimum, and keeps it if it is the root's; returns false if they cross. */
    boolean applyAtNode() {
        Relaxation relaxation = search.relaxation();
        boolean isRoot = search.domain.level() == 0;
        if (!search.uses(Technique.REDUCED_COST_FIXING) || (!isRoot && search.cutoff() == Double.POSITIVE_INFINITY)) {
            return true;
        }
        int[] integers = search.program.integers;
        double[] point = relaxation.values();
        double room = search.cutoff() - relaxation.objective();
        boolean holds = true;
        for (int k = 0; k < integers.length; k++) {
            int j = integers[k];
            double cost = search.domain.isFixed(j) ? 0 : relaxation.basis().reducedCost(j);
            if (isRoot) {
                rootValue[k] = point[j];
                rootCost[k] = cost;
            }
            holds &= cost == 0 || limit(j, point[j], cost, room);
        }
        rootObjective = isRoot ? relaxation.objective() : rootObjective;
        search.budget.spend(4L * integers.length);
        return holds;
    }

    /** At the root: tightens bounds by its last optimum and the present cutoff; returns false if they cross. */
    boolean applyAtRoot() {
        double room = search.cutoff() - rootObjective;
        boolean holds = true;
        for (int k = 0; k < rootCost.length; k++) {
            holds &= rootCost[k] == 0 || limit(search.program.integers[k], rootValue[k], rootCost[k], room);
        }
        return holds;
    }

    private boolean limit(int j, double value, double cost, double room) {
        int side = Sides.least(j, cost);
        double from = Sides.sign(side) * Math.rint(value);
        double reach = (Math.max(0, room) + search.objectiveError()) / Math.abs(cost);
        // A wrong sign within the tolerance names a bound that the column is not on.
        boolean isOnBound = from <= search.domain.bound[side];
        return !isOnBound
                || !(reach < LONGEST_REACH)
                || search.domain.imply(Sides.opposite(side), -(from + Math.floor(reach + Margins.INTEGRALITY)));
    }
}

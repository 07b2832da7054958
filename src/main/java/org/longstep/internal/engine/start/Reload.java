package org.longstep.internal.engine.start;

import java.util.BitSet;
import org.longstep.internal.engine.state.DualDirection;
import org.longstep.internal.engine.state.EngineState;
import org.longstep.internal.engine.state.Pivoting;
import org.longstep.internal.engine.state.Point;
import org.longstep.internal.engine.state.PseudoSolution;
import org.longstep.internal.engine.state.ReducedCosts;
import org.longstep.internal.engine.state.ScaledProblem;
import org.longstep.internal.engine.state.Support;
import org.longstep.internal.engine.state.Targets;

/**
 * Takes a few new costs and bounds into an engine that is at an optimum, and marks as stale only what depends on them.
 */
public final class Reload {
    /** Up to so many changes, a dual direction for each basic cost is cheaper than solving for all reduced costs. */
    private static final int FEW_CHANGES = 2;

    private final ScaledProblem problem;
    private final Support support;
    private final Targets targets;
    private final ReducedCosts costs;
    private final PseudoSolution pseudo;
    private final Point point;
    private final DualDirection direction;
    private final Pivoting pivoting;

    public Reload(EngineState state) {
        problem = state.problem;
        support = state.support;
        targets = state.targets;
        costs = state.costs;
        pseudo = state.pseudo;
        point = state.point;
        direction = state.direction;
        pivoting = state.pivoting;
    }

    /** Reads these variables' numbers again; returns false if all must be loaded instead. */
    public boolean take(BitSet variables) {
        boolean updatesCosts = variables.cardinality() <= FEW_CHANGES && pivoting.isFactorized() && !costs.isStale();
        for (int j = variables.nextSetBit(0); j >= 0; j = variables.nextSetBit(j + 1)) {
            if (!take(j, updatesCosts)) {
                return false;
            }
        }
        return true;
    }

    /** Reads one variable's numbers again; returns false if the scales of costs and values may no longer suit. */
    public boolean take(int j) {
        return take(j, false);
    }

    private boolean take(int j, boolean updatesCosts) {
        double oldCost = problem.cost[j];
        boolean suits = problem.reload(j);
        if (updatesCosts && support.contains(j) && problem.cost[j] != oldCost) {
            costs.followBasicCost(j, problem.cost[j] - oldCost, direction);
        } else {
            costs.followCost(j, problem.cost[j] - oldCost);
        }
        point.fitBoundsOf(j);
        if (support.contains(j)) {
            pseudo.followBounds(support.positionOf[j]);
        } else if (targets.followBounds(j, costs.value[j] < 0)) {
            pseudo.markStale();
        }
        return suits;
    }
}

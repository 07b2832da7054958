package org.longstep.internal.engine.start;

import java.util.BitSet;
import org.longstep.internal.engine.state.EngineState;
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
    private final ScaledProblem problem;
    private final Support support;
    private final Targets targets;
    private final ReducedCosts costs;
    private final PseudoSolution pseudo;
    private final Point point;

    public Reload(EngineState state) {
        problem = state.problem;
        support = state.support;
        targets = state.targets;
        costs = state.costs;
        pseudo = state.pseudo;
        point = state.point;
    }

    /** Reads these variables' numbers again; returns false if all must be loaded instead. */
    public boolean take(BitSet variables) {
        for (int j = variables.nextSetBit(0); j >= 0; j = variables.nextSetBit(j + 1)) {
            if (!take(j)) {
                return false;
            }
        }
        return true;
    }

    /** Reads one variable's numbers again; returns false if the scales of costs and values may no longer suit. */
    public boolean take(int j) {
        double oldCost = problem.cost[j];
        boolean suits = problem.reload(j);
        costs.followCost(j, problem.cost[j] - oldCost);
        point.fitBoundsOf(j);
        if (support.contains(j)) {
            pseudo.followBounds(support.positionOf[j]);
        } else if (targets.followBounds(j, costs.value[j] < 0)) {
            pseudo.markStale();
        }
        return suits;
    }
}

package org.longstep.internal.engine.dual;

import org.longstep.internal.engine.state.ReducedCosts;
import org.longstep.internal.engine.state.ScaledProblem;
import org.longstep.internal.engine.state.Targets;

/** Makes each target the one that the sign of its reduced cost selects, which the hybrid steps need and then keep. */
public final class DualFeasibility {
    /** A shifted reduced cost ends this many tolerances on the right side of zero. */
    private static final double SHIFT_MARGIN = 2;

    private final ScaledProblem problem;
    private final Targets targets;
    private final ReducedCosts costs;
    private final Perturbation perturbation;

    public DualFeasibility(ScaledProblem problem, Targets targets, ReducedCosts costs, Perturbation perturbation) {
        this.problem = problem;
        this.targets = targets;
        this.costs = costs;
        this.perturbation = perturbation;
    }

    /**
     * Flips boxed variables and shifts the other wrong costs, which disturbs little. Returns whether any target
     * changed, so that κ has to be recomputed.
     */
    public boolean restoreByShifts(double tolerance) {
        return restore(tolerance, false);
    }

    /** The same with artificial targets in place of shifts, which keeps the costs true. */
    public boolean restoreByArtificialTargets(double tolerance) {
        return restore(tolerance, true);
    }

    /** Shifts the wrong costs of boxed variables too. A flip would throw κ far from a crossover's feasible vertex. */
    public void shiftInsteadOfFlipping(double tolerance) {
        for (int j = 0; j < costs.value.length; j++) {
            if (costs.value[j] * targets.move[j] < -tolerance) {
                perturbation.makeFeasible(j, SHIFT_MARGIN * tolerance);
            }
        }
    }

    private boolean restore(double tolerance, boolean artificially) {
        double[] reduced = costs.value;
        double[] move = targets.move;
        boolean anyFree = targets.hasNonbasicFree();
        boolean changed = false;
        for (int j = 0; j < reduced.length; j++) {
            if (reduced[j] * move[j] < -tolerance
                    || (anyFree && targets.isNonbasicFree(j) && Math.abs(reduced[j]) > tolerance)) {
                if (problem.isBoxed(j) || (artificially && targets.range[j] < Double.POSITIVE_INFINITY)) {
                    targets.flip(j);
                    changed = true;
                } else if (artificially) {
                    targets.placeArtificially(j, reduced[j] < 0);
                    changed = true;
                } else {
                    perturbation.makeFeasible(j, SHIFT_MARGIN * tolerance);
                }
            }
        }
        return changed;
    }
}

package org.longstep.internal.engine.dual;

import org.longstep.internal.engine.state.ReducedCosts;
import org.longstep.internal.engine.state.Targets;

/**
 * Small random changes of the working costs, so that breakpoints seldom tie. Their size is a multiple of the tolerance
 * within which breakpoints do, and it grows while many steps are still of length zero.
 */
public final class Perturbation {
    private static final double FIRST_STRENGTH = 5;
    private static final double LAST_STRENGTH = 500;
    /** Larger costs count as this: they are often penalties that cancel, and leave the small ones to decide. */
    private static final double LARGEST_COST = 10;

    private static final int WINDOW = 500;
    /** So many steps of length zero in one window call for more. */
    private static final int DEGENERATE_STEPS = 24;

    /** The same at the start of a re-solve. */
    private static final int EAGER_PATIENCE = 1;

    private final ReducedCosts costs;
    private final Targets targets;
    private double strength;
    private int steps;
    private int degenerateSteps;
    private boolean isEager;
    private long randomState;

    public Perturbation(ReducedCosts costs, Targets targets) {
        this.costs = costs;
        this.targets = targets;
    }

    /** Follows a return to unperturbed costs. */
    public void forget() {
        strength = 0;
        isEager = false;
        steps = 0;
        degenerateSteps = 0;
    }

    /**
     * Until {@link #forget}, perturbs as soon as steps tie. A re-solve starts without, since most need only a few
     * steps. But among reduced costs of zero, unperturbed steps wander, and each puts more variables out of bounds.
     */
    public void applyOnFirstTies() {
        isEager = true;
    }

    /** Also starts its random sequence again. */
    void restart() {
        forget();
        randomState = 0;
    }

    public boolean isApplied() {
        return strength > 0;
    }

    /** Moves every reduced cost away from zero. */
    public void apply(double tolerance) {
        strength = Math.max(strength, FIRST_STRENGTH);
        double size = strength * tolerance;
        for (int j = 0; j < costs.value.length; j++) {
            double cost = Math.min(LARGEST_COST, Math.abs(costs.workingCost(j)));
            costs.shiftBy(j, targets.move[j] * size * (1 + cost) * (1 + nextRandom()));
        }
    }

    /** Perturbs again, and more strongly unless the limit is reached. */
    void strengthen(double tolerance) {
        strength = Math.min(LAST_STRENGTH, 10 * strength);
        apply(tolerance);
    }

    /** Makes one reduced cost's sign right, by a random margin. */
    void makeFeasible(int j, double margin) {
        costs.shiftTo(j, targets.move[j] * margin * (1 + nextRandom()));
    }

    /** Counts a step whose entering variable had this reduced cost, and which may have flipped one of wrong sign. */
    void noteStep(double slack, boolean losesGround, double tolerance) {
        degenerateSteps += slack < tolerance / 100 || losesGround ? 1 : 0;
        steps++;
        int patience = strength < LAST_STRENGTH ? DEGENERATE_STEPS : WINDOW - DEGENERATE_STEPS;
        if (degenerateSteps > (isEager && strength == 0 ? EAGER_PATIENCE : patience)) {
            strengthen(tolerance);
            steps = WINDOW;
        }
        if (steps == WINDOW) {
            steps = 0;
            degenerateSteps = 0;
        }
    }

    /** A linear congruential sequence in [0, 1): the same on every run. */
    private double nextRandom() {
        randomState = randomState * 6364136223846793005L + 1442695040888963407L;
        return (double) (randomState >>> 11) * 0x1p-53;
    }
}

package org.longstep.internal.engine;

import java.util.Arrays;
import org.longstep.internal.lu.BasisFactor;
import org.longstep.internal.lu.WorkVector;

/**
 * The working costs and their reduced costs, {@code d = c - [A I]'π}, which are the thesis's Δ for the maximum of -c'x.
 * The multipliers π are solved for only after a factorisation; in between, d follows the dual direction.
 */
final class ReducedCosts {
    private static final double FIRST_STRENGTH = 5;
    private static final double LAST_STRENGTH = 500;

    /** Meaningless in the support. */
    final double[] value;
    /** π, as of the last {@link #recompute}. */
    final WorkVector multipliers;

    private final double[] working;
    private final ScaledProblem problem;
    private final Support support;
    private final BasisFactor factor;
    private double strength;
    private long randomState;

    ReducedCosts(ScaledProblem problem, Support support, BasisFactor factor) {
        this.problem = problem;
        this.support = support;
        this.factor = factor;
        value = new double[problem.variableCount];
        working = new double[problem.variableCount];
        multipliers = new WorkVector(problem.rowCount);
    }

    /** Drops all perturbations and shifts; {@link #recompute} must follow. */
    void useTrueCosts() {
        System.arraycopy(problem.cost, 0, working, 0, working.length);
        strength = 0;
    }

    /** Makes every support dual feasible, for the search for a feasible point. */
    void useZeroCosts() {
        Arrays.fill(working, 0);
        strength = 0;
    }

    void recompute() {
        gatherSupportCosts(working, multipliers);
        factor.solveTransposed(multipliers);
        double[] pi = multipliers.values;
        if (multipliers.count == 0) {
            System.arraycopy(working, 0, value, 0, value.length);
            return;
        }
        for (int j = 0; j < value.length; j++) {
            value[j] = working[j] - problem.matrix.dot(j, pi);
        }
    }

    /** Solves for the multipliers of the true costs, and changes nothing that later pivots depend on. */
    void solveTrueMultipliers(WorkVector into) {
        gatherSupportCosts(problem.cost, into);
        factor.solveTransposedAside(into);
    }

    /** Changes a cost outside the support so that its reduced cost becomes the given one. */
    void shiftTo(int j, double reducedCost) {
        working[j] += reducedCost - value[j];
        value[j] = reducedCost;
    }

    /** Makes the reduced cost's sign right by a small random margin. */
    void shiftToFeasible(int j, double move, double margin) {
        shiftTo(j, move * margin * (1 + nextRandom()));
    }

    /**
     * Moves each reduced cost away from zero by a random amount, so that breakpoints seldom tie. The amount is a small
     * multiple of the tolerance within which they do.
     */
    void perturb(Targets targets, double tolerance) {
        strength = Math.max(strength, FIRST_STRENGTH);
        for (int j = 0; j < value.length; j++) {
            double size = strength * tolerance * (1 + Math.abs(working[j]));
            double change = targets.move[j] * size * (1 + nextRandom());
            working[j] += change;
            value[j] += change;
        }
    }

    /** Perturbs more strongly than before, unless the limit is reached; returns whether it did. */
    boolean perturbMore(Targets targets, double tolerance) {
        if (strength >= LAST_STRENGTH) {
            return false;
        }
        strength *= 10;
        perturb(targets, tolerance);
        return true;
    }

    boolean isPerturbed() {
        return strength > 0;
    }

    private void gatherSupportCosts(double[] costs, WorkVector into) {
        for (int p = 0; p < problem.rowCount; p++) {
            into.values[p] = costs[support.variableAt[p]];
        }
        into.relist();
    }

    /** A linear congruential sequence in [0, 1): the same on every run. */
    private double nextRandom() {
        randomState = randomState * 6364136223846793005L + 1442695040888963407L;
        return (double) (randomState >>> 11) * 0x1p-53;
    }
}

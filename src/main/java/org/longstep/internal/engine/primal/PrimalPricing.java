package org.longstep.internal.engine.primal;

import java.util.Arrays;
import org.longstep.internal.engine.state.DualDirection;
import org.longstep.internal.engine.state.ReducedCosts;
import org.longstep.internal.engine.state.ScaledProblem;
import org.longstep.internal.engine.state.Targets;

/** Chooses the entering variable of a primal step by the Devex rule, from a list of the dual infeasible ones. */
final class PrimalPricing {
    static final int NONE = -1;
    /** The estimates only grow, so they start afresh when one gets this large. */
    private static final double LARGEST_WEIGHT = 1e6;

    private static final float POSTPONED = 1e30f;

    private final ScaledProblem problem;
    private final Targets targets;
    private final ReducedCosts costs;
    /** By variable; negative for one that is not among the candidates. */
    private final float[] weights;

    private final int[] candidates;
    private int candidateCount;
    private double tolerance;

    PrimalPricing(ScaledProblem problem, Targets targets, ReducedCosts costs) {
        this.problem = problem;
        this.targets = targets;
        this.costs = costs;
        weights = new float[problem.variableCount];
        candidates = new int[problem.variableCount];
    }

    /** Starts afresh, and returns the number of candidates. */
    int reset(double dualTolerance) {
        tolerance = dualTolerance;
        Arrays.fill(weights, -1);
        candidateCount = 0;
        noticeAll();
        return candidateCount;
    }

    /** Follows a recomputation of the reduced costs. */
    void noticeAll() {
        boolean mayStandOff = targets.hasNonbasicFree() || targets.hasArtificial();
        for (int j = 0; j < weights.length; j++) {
            if (mayStandOff || costs.value[j] * targets.move[j] < -tolerance) {
                notice(j);
            }
        }
    }

    int candidateCount() {
        return candidateCount;
    }

    /** Returns how many of the candidates a flip would make dual feasible. */
    int boxedCandidates() {
        int boxed = 0;
        for (int k = 0; k < candidateCount; k++) {
            boxed += problem.isBoxed(candidates[k]) ? 1 : 0;
        }
        return boxed;
    }

    /** Returns β at κ: what the candidates would gain by each crossing its whole range. */
    double suboptimality() {
        double beta = 0;
        for (int k = 0; k < candidateCount && beta < Double.POSITIVE_INFINITY; k++) {
            int j = candidates[k];
            beta += gain(j) > tolerance ? gain(j) * (problem.upper[j] - problem.lower[j]) : 0;
        }
        return beta;
    }

    /** Returns the best candidate, or {@link #NONE}. */
    int choose() {
        int entering = NONE;
        double best = 0;
        int kept = 0;
        for (int k = 0; k < candidateCount; k++) {
            int j = candidates[k];
            double gain = gain(j);
            if (gain <= tolerance) {
                weights[j] = -weights[j];
                continue;
            }
            candidates[kept++] = j;
            if (gain * gain > best * weights[j]) {
                best = gain * gain / weights[j];
                entering = j;
            }
        }
        candidateCount = kept;
        return entering;
    }

    /** Makes all other candidates go first; returns false if they have had their turn already. */
    boolean postpone(int j) {
        boolean isNew = weights[j] < POSTPONED;
        weights[j] = POSTPONED;
        return isNew;
    }

    void updateAfterPivot(int leaving, int entering, double pivot, DualDirection direction) {
        double weight = Math.min(LARGEST_WEIGHT, weights[entering] / (pivot * pivot));
        direction.ensureListed();
        for (int k = 0; k < direction.count; k++) {
            int j = direction.listed[k];
            double entry = direction.value[j];
            raiseWeight(j, weight * entry * entry);
            notice(j);
        }
        weights[leaving] = Math.copySign((float) Math.max(1, weight), weights[leaving]);
        notice(leaving);
        if (weight >= LARGEST_WEIGHT) {
            for (int j = 0; j < weights.length; j++) {
                weights[j] = Math.copySign(1, weights[j]);
            }
        }
    }

    /** Returns the rate at which a variable can lower the objective; tiny but positive at an artificial target. */
    private double gain(int j) {
        double reduced = costs.value[j];
        if (targets.isArtificial(j)) {
            return Math.max(Math.abs(reduced), 2 * tolerance);
        }
        return targets.isNonbasicFree(j) ? Math.abs(reduced) : -reduced * targets.move[j];
    }

    private void notice(int j) {
        if (gain(j) > tolerance && weights[j] < 0) {
            weights[j] = -weights[j];
            candidates[candidateCount++] = j;
        }
    }

    private void raiseWeight(int j, double weight) {
        if (weight > Math.abs(weights[j])) {
            weights[j] = Math.copySign((float) Math.min(LARGEST_WEIGHT, weight), weights[j]);
        }
    }
}

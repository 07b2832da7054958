package org.longstep.internal.reference;

import java.util.Arrays;

/**
 * Phase one's problem (4.5). Each variable outside its bounds is paid to approach the one it violates, and is capped
 * there. Because of the caps, an optimum short of feasibility proves nothing unless no variable has arrived.
 */
final class AuxiliaryProblem {
    /** The objective ψ, negated and scaled; a safeguard never changes this copy. */
    final double[] cost;

    private final SupportSolution state;
    private final StandardForm form;
    private final int[] violated;
    private int count;

    AuxiliaryProblem(SupportSolution state) {
        this.state = state;
        form = state.form;
        cost = new double[form.size];
        violated = new int[form.size];
    }

    /**
     * Poses the problem for the current point, or the true one if the point is feasible.
     *
     * @param callersUnits whether violations are summed in the caller's units, as published, or in the scaled model
     * @return the number of variables outside their bounds
     */
    int pose(boolean callersUnits) {
        state.poseTrueProblem();
        count = 0;
        double largestUnit = 0;
        for (int j = 0; j < form.size; j++) {
            if (violation(j) > state.tolerance) {
                violated[count++] = j;
                largestUnit = Math.max(largestUnit, form.unit[j]);
            }
        }
        if (count > 0) {
            Arrays.fill(cost, 0);
            state.costScale = callersUnits ? 1 / largestUnit : 1;
            for (int k = 0; k < count; k++) {
                int j = violated[k];
                boolean below = state.point[j] < form.lower[j];
                cost[j] = (below ? -1 : 1) * (callersUnits ? form.unit[j] / largestUnit : 1);
                state.lower[j] = below ? Double.NEGATIVE_INFINITY : form.upper[j];
                state.upper[j] = below ? form.lower[j] : Double.POSITIVE_INFINITY;
            }
            System.arraycopy(cost, 0, state.cost, 0, form.size);
        }
        state.computeReducedCosts();
        return count;
    }

    /** Returns how many of the variables posed have not reached their caps; none means ψ = w* (theorem 4.1). */
    int remaining() {
        int remaining = 0;
        for (int k = 0; k < count; k++) {
            int j = violated[k];
            double missing = cost[j] < 0 ? form.lower[j] - state.point[j] : state.point[j] - form.upper[j];
            remaining += missing > state.tolerance ? 1 : 0;
        }
        return remaining;
    }

    /** Returns the most by which x breaks a true bound. */
    double largestViolation() {
        double largest = 0;
        for (int j = 0; j < form.size; j++) {
            largest = Math.max(largest, violation(j));
        }
        return largest;
    }

    private double violation(int j) {
        double x = state.point[j];
        return Math.max(form.lower[j] - x, x - form.upper[j]) - 8 * Math.ulp(x);
    }
}

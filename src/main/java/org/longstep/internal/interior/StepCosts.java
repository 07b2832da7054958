package org.longstep.internal.interior;

import org.longstep.internal.cholesky.KktAnalysis;
import org.longstep.internal.lp.Budget;

/**
 * What the parts of an interior step cost, in the units of {@link Budget#spend}.
 *
 * @param direction a solve with its passes over the vectors
 * @param product the two products with A, and the passes that use them
 */
record StepCosts(long factorization, long direction, long product) {
    // For each variable, and for each entry of A.
    private static final int DIRECTION_PER_VARIABLE = 7;
    private static final int PRODUCT_PER_VARIABLE = 8;
    private static final int PRODUCT_PER_ENTRY = 2;

    static StepCosts of(BarrierProblem problem, KktAnalysis analysis) {
        long variables = problem.variableCount;
        return new StepCosts(
                analysis.factorizationWork(),
                analysis.solveWork() + DIRECTION_PER_VARIABLE * variables,
                PRODUCT_PER_VARIABLE * variables + (long) PRODUCT_PER_ENTRY * problem.matrix.value.length);
    }

    /** Returns the work of a step besides its factorisation. Its move and its residuals count as two products. */
    long step(int solves, int otherProducts) {
        return solves * direction + (2 + otherProducts) * product;
    }

    /** A centrality corrector saves about a tenth of the iterations, so it pays when it costs less than that of one. */
    int correctors() {
        double ratio = (double) factorization / direction;
        return ratio < 1 ? 1 : ratio < 5 ? 2 : ratio < 20 ? 3 : 5;
    }
}

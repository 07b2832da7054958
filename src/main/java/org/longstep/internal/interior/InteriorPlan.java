package org.longstep.internal.interior;

import org.longstep.internal.cholesky.KktAnalysis;
import org.longstep.internal.cholesky.KktAnalyzer;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.LinearProgram;

/**
 * The order of elimination for a program, and what the interior method will cost with it, known before the factor is
 * allocated. Work is in the units of {@link Budget#spend}.
 */
public final class InteriorPlan {
    /** A direction's passes over the vectors, for each variable. */
    private static final int PER_DIRECTION = 10;
    /** An iteration's other passes, for each variable, and its products with A, for each entry. */
    private static final int PER_VARIABLE = 25;

    private static final int PER_ENTRY = 4;
    /** The doubles that the method keeps for each variable. */
    private static final int VECTORS = 50;

    final BarrierProblem problem;
    final KktAnalysis analysis;

    InteriorPlan(BarrierProblem problem, KktAnalysis analysis) {
        this.problem = problem;
        this.analysis = analysis;
    }

    /** Returns the work of a solve whose factor has no fill: a lower estimate that needs no ordering. */
    public static long leastWork(LinearProgram lp) {
        long variables = (long) lp.rowCount + lp.columnCount;
        return KktAnalyzer.leastWork(lp.rowCount, lp.columnCount, lp.nonzeroCount())
                + typicalIterations(variables) * (100 * variables + 20L * lp.nonzeroCount());
    }

    /** Returns the bytes that any ordering needs: a scaled copy of the program, and a few of its pattern. */
    public static long leastBytes(LinearProgram lp) {
        return 32L * lp.nonzeroCount() + 200 * ((long) lp.rowCount + lp.columnCount);
    }

    /** Returns the expected work of the method, from here to its last point. */
    public long expectedWork() {
        return analysis.setUpWork()
                + typicalIterations(problem.variableCount)
                        * (analysis.factorizationWork() + stepWork(3 + correctors() / 2));
    }

    public long bytesNeeded() {
        long factor = analysis.bytesNeeded();
        return factor == Long.MAX_VALUE ? factor : factor + 8L * VECTORS * problem.variableCount;
    }

    /** Returns the work of an iteration besides its factorisation. */
    long stepWork(int solves) {
        return solves * directionWork()
                + (long) PER_VARIABLE * problem.variableCount
                + (long) PER_ENTRY * problem.matrix.value.length;
    }

    /** A centrality corrector saves about a tenth of the iterations, so it pays when it costs less than that of one. */
    int correctors() {
        double ratio = (double) analysis.factorizationWork() / directionWork();
        return ratio < 1 ? 1 : ratio < 5 ? 2 : ratio < 20 ? 3 : 5;
    }

    private long directionWork() {
        return analysis.solveWork() + (long) PER_DIRECTION * problem.variableCount;
    }

    /** On public test sets the count grows with the logarithm of the size. */
    private static int typicalIterations(long variables) {
        return Math.max(10, 3 * (Long.SIZE - Long.numberOfLeadingZeros(variables)) - 15);
    }
}

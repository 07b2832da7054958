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
    /** The doubles that the method keeps for each variable, beside its past iterates. */
    private static final int VECTORS = 27;

    private static final int FEWEST_ITERATIONS = 10;

    final BarrierProblem problem;
    final KktAnalysis analysis;
    final StepCosts costs;

    private final int iterations;

    InteriorPlan(BarrierProblem problem, KktAnalysis analysis, int iterations) {
        this.iterations = iterations;
        this.problem = problem;
        this.analysis = analysis;
        costs = StepCosts.of(problem, analysis);
    }

    /** Returns the work of a solve whose factor has no fill: a lower estimate that needs no ordering. */
    public static long leastWork(LinearProgram lp) {
        long variables = (long) lp.rowCount + lp.columnCount;
        return KktAnalyzer.leastWork(lp.rowCount, lp.columnCount, lp.nonzeroCount())
                + typicalIterations(lp) * (100 * variables + 20L * lp.nonzeroCount());
    }

    /** Returns the bytes that any ordering needs: a scaled copy of the program, and a few of its pattern. */
    public static long leastBytes(LinearProgram lp) {
        return 24L * lp.nonzeroCount() + 100 * ((long) lp.rowCount + lp.columnCount);
    }

    /** Returns the expected work of the method, from here to its last point. */
    public long expectedWork() {
        return analysis.setUpWork() + iterations * (costs.factorization() + costs.step(3 + costs.correctors() / 2, 0));
    }

    public long bytesNeeded() {
        long factor = analysis.bytesNeeded();
        return factor == Long.MAX_VALUE
                ? factor
                : factor + 8L * (VECTORS + PastIterates.mostPoints(problem.variableCount)) * problem.variableCount;
    }

    /**
     * On public test sets the count grows with the logarithm of the size, to which the longer side of a very wide or
     * tall program adds nothing. Without costs there is no path to follow, and the method ends a few steps after it has
     * met the rows.
     */
    static int typicalIterations(LinearProgram lp) {
        long size = Math.min((long) lp.rowCount + lp.columnCount, 4L * Math.min(lp.rowCount, lp.columnCount));
        int bySize = 3 * (Long.SIZE - Long.numberOfLeadingZeros(size)) - 15;
        return lp.hasCosts() ? Math.max(FEWEST_ITERATIONS, bySize) : FEWEST_ITERATIONS;
    }
}

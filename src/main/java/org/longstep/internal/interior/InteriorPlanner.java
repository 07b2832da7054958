package org.longstep.internal.interior;

import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.cholesky.KktAnalysis;
import org.longstep.internal.cholesky.KktAnalyzer;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Scaling;

/** Makes a program's {@link InteriorPlan}. It can pause anywhere, which changes nothing in the plan. */
public final class InteriorPlanner {
    private final BarrierProblem problem;
    private final KktAnalyzer analyzer;
    private final int iterations;

    /** The ordering allocates at most {@code mostBytes} beyond {@link InteriorPlan#leastBytes}. */
    public InteriorPlanner(LinearProgram lp, Scaling scaling, long mostBytes) {
        problem = new BarrierProblem(lp, scaling);
        boolean[] freeColumn = new boolean[lp.columnCount];
        boolean[] equation = new boolean[lp.rowCount];
        for (int j = 0; j < lp.columnCount; j++) {
            freeColumn[j] = problem.isFree(j);
        }
        for (int i = 0; i < lp.rowCount; i++) {
            equation[i] = problem.isFixed(lp.columnCount + i);
        }
        iterations = InteriorPlan.typicalIterations(lp);
        analyzer =
                new KktAnalyzer(lp.rowCount, lp.columnStart, lp.rowIndex, freeColumn, equation, mostBytes, iterations);
    }

    /**
     * Goes on with the ordering; returns false if the budget expired or its slice ended first.
     *
     * @param workLimit what the caller will spend in all, so that a search far beyond it waits too
     */
    public boolean advance(Budget budget, long workLimit) {
        LongPredicate charge = work -> {
            budget.spend(work);
            return budget.isExpired() || budget.isSliceOver();
        };
        return analyzer.advance(charge, workLimit);
    }

    /** Returns the finished plan, or null if no order could be made within the memory allowed. */
    public @Nullable InteriorPlan result() {
        KktAnalysis analysis = analyzer.result();
        return analysis == null ? null : new InteriorPlan(problem, analysis, iterations);
    }
}

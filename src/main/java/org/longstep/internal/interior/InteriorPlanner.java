package org.longstep.internal.interior;

import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.cholesky.KktAnalysis;
import org.longstep.internal.cholesky.KktAnalyzer;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Scaling;

/** Makes a program's {@link InteriorPlan}. A try that is cut off keeps the orders that it finished for the next. */
public final class InteriorPlanner {
    private final BarrierProblem problem;
    private final KktAnalyzer analyzer;

    public InteriorPlanner(LinearProgram lp, Scaling scaling) {
        problem = new BarrierProblem(lp, scaling);
        boolean[] freeColumn = new boolean[lp.columnCount];
        boolean[] equation = new boolean[lp.rowCount];
        for (int j = 0; j < lp.columnCount; j++) {
            freeColumn[j] = problem.isFree(j);
        }
        for (int i = 0; i < lp.rowCount; i++) {
            equation[i] = problem.isFixed(lp.columnCount + i);
        }
        analyzer = new KktAnalyzer(lp.rowCount, lp.columnStart, lp.rowIndex, freeColumn, equation);
    }

    /** Returns null if the budget expires, or if the rest of the ordering would take more than {@code workLimit}. */
    public @Nullable InteriorPlan plan(Budget budget, long workLimit) {
        // The work is charged as it is done, so that a race sees it grow.
        long before = budget.work();
        LongPredicate charge = work -> {
            budget.spend(before + work - budget.work());
            return budget.isExpired();
        };
        KktAnalysis analysis = analyzer.analyze(charge, workLimit);
        return analysis == null || charge.test(analysis.work()) ? null : new InteriorPlan(problem, analysis);
    }
}

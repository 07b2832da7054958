package org.longstep.internal.presolve.rule;

import org.longstep.internal.lp.VariableStatus;
import org.longstep.internal.presolve.state.Activities;
import org.longstep.internal.presolve.state.Lines;
import org.longstep.internal.presolve.state.Postsolve;
import org.longstep.internal.presolve.state.PresolveTolerances;
import org.longstep.internal.presolve.state.Problem;
import org.longstep.internal.presolve.state.Reduction;
import org.longstep.internal.presolve.state.Rounding;
import org.longstep.internal.presolve.state.SavedLine;

/** Fixes every column of a row that can be met only with all of them at a bound. */
public final class ForcingRow {
    private ForcingRow() {}

    /** Returns whether row i, whose activities must be up to date, was removed or cannot be met. */
    public static boolean apply(Problem problem, Activities activities, int i) {
        if (problem.isTooWide(i)) {
            return false;
        }
        if (activities.leastInfinite[i] == 0
                && force(problem, i, -1, problem.rowUpper[i] - activities.least[i], activities.leastSize[i])) {
            return true;
        }
        return activities.greatestInfinite[i] == 0
                && force(problem, i, 1, activities.greatest[i] - problem.rowLower[i], activities.greatestSize[i]);
    }

    /** The direction is 1 if the terms must be at their greatest, -1 if at their least. */
    private static boolean force(Problem problem, int i, int direction, double slack, double size) {
        if (slack > PresolveTolerances.NOISE * size) {
            return false;
        }
        if (-slack > Rounding.allowance(size + problem.shifted[i])) {
            problem.effort.declareNoOptimum();
            return true;
        }
        Lines rows = problem.rows;
        problem.undo.push(new Undo(i, direction, new SavedLine(rows, i)));
        int end = rows.end(i);
        problem.removeRow(i);
        for (int k = rows.start[i]; k < end; k++) {
            FixedColumn.atBound(problem, rows.index[k], rows.value[k] * direction > 0);
        }
        return true;
    }

    /** Gives the row the smallest dual that puts every reduced cost on its right side; the last to get there enters. */
    private record Undo(int i, int direction, SavedLine entries) implements Reduction {
        @Override
        public void undo(Postsolve post) {
            int row = post.variableOfRow(i);
            int length = entries.index.length;
            double dual = 0;
            int entering = -1;
            for (int k = 0; k < length; k++) {
                double needed = post.dual[entries.index[k]] / entries.value[k];
                if (needed * direction > dual * direction) {
                    dual = needed;
                    entering = entries.index[k];
                }
            }
            if (entering >= 0) {
                for (int k = 0; k < length; k++) {
                    post.dual[entries.index[k]] -= dual * entries.value[k];
                }
                post.makeBasic(entering);
                post.dual[row] = dual;
                post.status[row] = direction > 0 ? VariableStatus.AT_LOWER : VariableStatus.AT_UPPER;
            }
        }
    }
}

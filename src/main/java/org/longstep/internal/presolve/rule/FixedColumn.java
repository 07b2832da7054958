package org.longstep.internal.presolve.rule;

import org.longstep.internal.lp.VariableStatus;
import org.longstep.internal.presolve.state.Lines;
import org.longstep.internal.presolve.state.Postsolve;
import org.longstep.internal.presolve.state.Problem;
import org.longstep.internal.presolve.state.Reduction;
import org.longstep.internal.presolve.state.SavedLine;

/** Removes a column whose value is known. It comes back nonbasic. */
public final class FixedColumn {
    private FixedColumn() {}

    /** Fixes column j at a finite bound. */
    public static void atBound(Problem problem, int j, boolean atUpper) {
        fix(
                problem,
                j,
                atUpper ? problem.upper[j] : problem.lower[j],
                atUpper ? VariableStatus.AT_UPPER : VariableStatus.AT_LOWER);
    }

    static void fix(Problem problem, int j, double value, byte status) {
        Lines columns = problem.columns;
        problem.undo.push(new Undo(j, status, value, problem.cost[j], new SavedLine(columns, j)));
        if (value != 0) {
            problem.constant += problem.cost[j] * value;
            for (int k = columns.start[j], end = columns.end(j); k < end; k++) {
                problem.shiftRow(columns.index[k], columns.value[k] * value);
            }
        }
        problem.removeColumn(j);
        problem.lower[j] = value;
        problem.upper[j] = value;
    }

    private record Undo(int j, byte status, double value, double cost, SavedLine column) implements Reduction {
        @Override
        public void undo(Postsolve post) {
            post.status[j] = status;
            post.value[j] = value;
            post.dual[j] = post.reducedCost(cost, column);
        }
    }
}

package org.longstep.internal.presolve.rule;

import static org.longstep.internal.presolve.state.Rounding.INFINITY;

import java.util.ArrayList;
import java.util.List;
import org.longstep.internal.lp.VariableStatus;
import org.longstep.internal.presolve.state.Lines;
import org.longstep.internal.presolve.state.Postsolve;
import org.longstep.internal.presolve.state.PresolveTolerances;
import org.longstep.internal.presolve.state.Problem;
import org.longstep.internal.presolve.state.Reduction;
import org.longstep.internal.presolve.state.SavedLine;

/**
 * Sends a column to its bound when neither its cost nor any row resists, as for an empty column. If that bound is
 * infinite and the cost is zero, the column can satisfy all its rows whatever the others do, and they go with it.
 */
public final class DualFixing {

    private DualFixing() {}

    /** Returns whether column j was removed. */
    public static boolean apply(Problem problem, int j) {
        Lines columns = problem.columns;
        boolean mayRise = problem.cost[j] <= 0;
        boolean mayFall = problem.cost[j] >= 0;
        int k = columns.start[j];
        for (int end = columns.end(j); k < end && (mayRise || mayFall); k++) {
            mayRise = mayRise && !problem.blocksRise(columns.index[k], columns.value[k]);
            mayFall = mayFall && !problem.blocksRise(columns.index[k], -columns.value[k]);
        }
        problem.effort.spend(k - columns.start[j]);
        if (mayFall && problem.lower[j] > -INFINITY) {
            FixedColumn.atBound(problem, j, false);
        } else if (mayRise && problem.upper[j] < INFINITY) {
            FixedColumn.atBound(problem, j, true);
        } else if ((mayRise || mayFall) && problem.cost[j] == 0 && !problem.isInteger[j]) {
            removeWithRows(problem, j, mayRise ? 1 : -1);
        } else if ((mayRise || mayFall) && Math.abs(problem.cost[j]) > PresolveTolerances.UNBOUNDED_COST) {
            problem.effort.declareNoOptimum();
        }
        return !columns.isLive(j);
    }

    private static void removeWithRows(Problem problem, int j, int direction) {
        Lines columns = problem.columns;
        List<DroppedRow> rows = new ArrayList<>(columns.length[j]);
        int end = columns.end(j);
        problem.removeColumn(j);
        for (int k = columns.start[j]; k < end; k++) {
            int i = columns.index[k];
            double side = columns.value[k] * direction > 0 ? problem.rowLower[i] : problem.rowUpper[i];
            rows.add(new DroppedRow(i, columns.value[k], side, new SavedLine(problem.rows, i)));
            problem.removeRow(i);
        }
        problem.undo.push(new Undo(j, direction, direction > 0 ? problem.lower[j] : problem.upper[j], rows));
    }

    /** A row that went with the column: the column's coefficient, the bound to be met, and the other entries. */
    private record DroppedRow(int i, double coefficient, double side, SavedLine others) {}

    /** Moves the column off its bound just far enough for its most demanding row, which leaves the basis. */
    private record Undo(int j, int direction, double bound, List<DroppedRow> rows) implements Reduction {
        @Override
        public void undo(Postsolve post) {
            double value = bound;
            int leaving = -1;
            boolean leavesAtLower = false;
            for (int k = rows.size() - 1; k >= 0; k--) {
                DroppedRow row = rows.get(k);
                double needed = (row.side() - post.activity(row.others())) / row.coefficient();
                if (needed * direction > value * direction) {
                    value = needed;
                    leaving = post.variableOfRow(row.i());
                    leavesAtLower = row.coefficient() * direction > 0;
                }
            }
            if (leaving >= 0) {
                post.value[j] = value;
                post.makeBasic(j);
                post.status[leaving] = leavesAtLower ? VariableStatus.AT_LOWER : VariableStatus.AT_UPPER;
            } else if (Double.isInfinite(value)) {
                post.value[j] = 0;
                post.status[j] = VariableStatus.FREE;
            } else {
                post.value[j] = value;
                post.status[j] = direction > 0 ? VariableStatus.AT_LOWER : VariableStatus.AT_UPPER;
            }
        }

        @Override
        public void undoUnboundedRay(Postsolve post) {
            double speed = 0;
            for (DroppedRow row : rows) {
                speed = Math.max(speed, -direction * post.activity(row.others()) / row.coefficient());
            }
            post.value[j] = direction * speed;
        }
    }
}

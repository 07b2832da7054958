package org.longstep.internal.presolve;

import static org.longstep.internal.presolve.Rounding.INFINITY;

import org.longstep.internal.lp.Answer;

/**
 * Sends a column to its bound when neither its cost nor any row resists, as for an empty column. If that bound is
 * infinite and the cost is zero, the column can satisfy all its rows whatever the others do, and they go with it.
 */
final class DualFixing {
    /** A smaller cost may be what rounding left of an elimination, so it is not taken to prove unboundedness. */
    private static final double CONVINCING_COST = 1e-7;

    private DualFixing() {}

    /** Returns whether column j was removed. */
    static boolean apply(Problem problem, int j) {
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
        } else if ((mayRise || mayFall) && problem.cost[j] == 0) {
            relieveRows(problem, j, mayRise ? 1 : -1);
        } else if ((mayRise || mayFall) && Math.abs(problem.cost[j]) > CONVINCING_COST) {
            problem.effort.refute();
        }
        return !columns.isLive(j);
    }

    private static void relieveRows(Problem problem, int j, int direction) {
        Lines columns = problem.columns;
        UndoStack undo = problem.undo;
        int length = columns.length[j];
        int end = columns.end(j);
        problem.removeColumn(j);
        for (int k = columns.start[j]; k < end; k++) {
            int i = columns.index[k];
            undo.pushLine(problem.rows, i);
            undo.pushReal(columns.value[k] * direction > 0 ? problem.rowLower[i] : problem.rowUpper[i]);
            undo.pushReal(columns.value[k]);
            undo.pushInteger(i);
            problem.removeRow(i);
        }
        undo.pushReal(direction > 0 ? problem.lower[j] : problem.upper[j]);
        undo.pushInteger(length);
        undo.pushInteger(direction);
        undo.pushInteger(j);
        undo.pushInteger(UndoStack.RELIEVING_COLUMN);
    }

    /** Moves the column off its bound just far enough for its most demanding row, which leaves the basis. */
    static void undo(Postsolve post) {
        int j = post.popInteger();
        int direction = post.popInteger();
        int length = post.popInteger();
        double value = post.popReal();
        int leaving = -1;
        boolean leavesAtLower = false;
        for (int k = 0; k < length; k++) {
            int row = post.popRow();
            double coefficient = post.popReal();
            double side = post.popReal();
            double needed = (side - post.popRowActivity()) / coefficient;
            if (needed * direction > value * direction) {
                value = needed;
                leaving = row;
                leavesAtLower = coefficient * direction > 0;
            }
        }
        if (leaving >= 0) {
            post.value[j] = value;
            post.makeBasic(j);
            post.status[leaving] = leavesAtLower ? Answer.AT_LOWER : Answer.AT_UPPER;
        } else if (Double.isInfinite(value)) {
            post.value[j] = 0;
            post.status[j] = Answer.FREE;
        } else {
            post.value[j] = value;
            post.status[j] = direction > 0 ? Answer.AT_LOWER : Answer.AT_UPPER;
        }
    }
}

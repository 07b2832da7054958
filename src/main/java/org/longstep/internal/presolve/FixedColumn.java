package org.longstep.internal.presolve;

import org.longstep.internal.lp.Answer;

/** Removes a column whose value is known. It comes back nonbasic. */
final class FixedColumn {
    private FixedColumn() {}

    /** Fixes column j at a finite bound. */
    static void atBound(Problem problem, int j, boolean atUpper) {
        fix(problem, j, atUpper ? problem.upper[j] : problem.lower[j], atUpper ? Answer.AT_UPPER : Answer.AT_LOWER);
    }

    static void fix(Problem problem, int j, double value, byte status) {
        Lines columns = problem.columns;
        UndoStack undo = problem.undo;
        undo.pushLine(columns, j);
        undo.pushReal(problem.cost[j]);
        undo.pushReal(value);
        undo.pushInteger(status);
        undo.pushInteger(j);
        undo.pushInteger(UndoStack.FIXED_COLUMN);
        if (value != 0) {
            problem.constant += problem.cost[j] * value;
            for (int k = columns.start[j], end = columns.end(j); k < end; k++) {
                problem.shiftRow(columns.index[k], columns.value[k] * value);
            }
        }
        problem.removeColumn(j);
    }

    static void undo(Postsolve post) {
        int j = post.popInteger();
        post.status[j] = (byte) post.popInteger();
        post.value[j] = post.popReal();
        double cost = post.popReal();
        post.dual[j] = cost - post.popColumnPrice();
    }
}

package org.longstep.internal.presolve;

import org.longstep.internal.lp.Answer;

/** Fixes every column of a row that can be met only with all of them at a bound. */
final class ForcingRow {
    private ForcingRow() {}

    /** Returns whether row i, whose activities must be up to date, was removed or cannot be met. */
    static boolean apply(Problem problem, Activities activities, int i) {
        if (activities.leastInfinite[i] == 0
                && force(problem, i, -1, problem.rowUpper[i] - activities.least[i], activities.leastSize[i])) {
            return true;
        }
        return activities.greatestInfinite[i] == 0
                && force(problem, i, 1, activities.greatest[i] - problem.rowLower[i], activities.greatestSize[i]);
    }

    /** The direction is 1 if the terms must be at their greatest, -1 if at their least. */
    private static boolean force(Problem problem, int i, int direction, double play, double size) {
        if (play > Rounding.NOISE * size) {
            return false;
        }
        if (-play > Rounding.allowance(size + problem.shifted[i])) {
            problem.effort.refute();
            return true;
        }
        Lines rows = problem.rows;
        problem.undo.pushLine(rows, i);
        problem.undo.pushInteger(direction);
        problem.undo.pushInteger(i);
        problem.undo.pushInteger(UndoStack.FORCING_ROW);
        int end = rows.end(i);
        problem.removeRow(i);
        for (int k = rows.start[i]; k < end; k++) {
            FixedColumn.atBound(problem, rows.index[k], rows.value[k] * direction > 0);
        }
        return true;
    }

    /** Gives the row the smallest dual that puts every reduced cost on its right side; the last to get there enters. */
    static void undo(Postsolve post) {
        int row = post.popRow();
        int direction = post.popInteger();
        int length = post.popLine();
        double dual = 0;
        int entering = -1;
        for (int k = 0; k < length; k++) {
            double needed = post.dual[post.lineIndex(k)] / post.lineValue(k);
            if (needed * direction > dual * direction) {
                dual = needed;
                entering = post.lineIndex(k);
            }
        }
        if (entering >= 0) {
            for (int k = 0; k < length; k++) {
                post.dual[post.lineIndex(k)] -= dual * post.lineValue(k);
            }
            post.makeBasic(entering);
            post.dual[row] = dual;
            post.status[row] = direction > 0 ? Answer.AT_LOWER : Answer.AT_UPPER;
        }
    }
}

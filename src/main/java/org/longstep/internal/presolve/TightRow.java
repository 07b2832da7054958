package org.longstep.internal.presolve;

import org.longstep.internal.lp.Answer;

/** Makes an equation of an inequality whose dual the columns already hold to one sign. */
final class TightRow {
    private TightRow() {}

    static void apply(Problem problem, int i, boolean atUpper) {
        double side = atUpper ? problem.rowUpper[i] : problem.rowLower[i];
        problem.rowLower[i] = side;
        problem.rowUpper[i] = side;
        problem.rowQueue.add(i);
        problem.touchColumnsOf(i);
        problem.undo.pushInteger(atUpper ? Answer.AT_UPPER : Answer.AT_LOWER);
        problem.undo.pushInteger(i);
        problem.undo.pushInteger(UndoStack.TIGHT_ROW);
    }

    static void undo(Postsolve post) {
        int row = post.popRow();
        byte side = (byte) post.popInteger();
        if (post.status[row] != Answer.BASIC) {
            post.status[row] = side;
        }
    }
}

package org.longstep.internal.presolve;

/** Keeps one of the rows that are multiples of each other, with the tightest of their bounds. */
final class DuplicateRows {
    private DuplicateRows() {}

    static void applyToAll(Problem problem) {
        ParallelLines groups = new ParallelLines(problem.rows, problem.columns.count, problem.effort);
        for (int kept = 0; kept < problem.rows.count && !problem.effort.isOver(); kept++) {
            if (groups.leads(kept)) {
                for (int i = groups.next[kept]; i != ParallelLines.END; i = groups.next[i]) {
                    merge(problem, kept, i, groups.ratio[i]);
                }
            }
        }
    }

    private static void merge(Problem problem, int kept, int i, double ratio) {
        int flags = problem.tightenRow(
                kept, problem.rowLower[i] / ratio, problem.rowUpper[i] / ratio, problem.shifted[i] / Math.abs(ratio));
        problem.removeRow(i);
        problem.undo.pushLoan(UndoStack.DUPLICATE_ROW, i, kept, ratio, flags);
    }

    static void undo(Postsolve post) {
        int row = post.popRow();
        int kept = post.popRow();
        post.returnBound(kept, row, post.popReal(), post.popInteger());
    }
}

package org.longstep.internal.presolve;

/** Turns a row with one entry into bounds on its column. */
final class SingletonRow {
    private SingletonRow() {}

    static void apply(Problem problem, int i) {
        int j = problem.rows.index[problem.rows.start[i]];
        double coefficient = problem.rows.value[problem.rows.start[i]];
        problem.removeRow(i);
        int flags = problem.tightenColumn(
                j,
                problem.rowLower[i] / coefficient,
                problem.rowUpper[i] / coefficient,
                problem.shifted[i] / Math.abs(coefficient));
        problem.undo.pushLoan(UndoStack.SINGLETON_ROW, i, j, coefficient, flags);
    }

    static void undo(Postsolve post) {
        int row = post.popRow();
        int j = post.popInteger();
        post.returnBound(j, row, post.popReal(), post.popInteger());
    }
}

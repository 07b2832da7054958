package org.longstep.internal.presolve.rule;

import org.longstep.internal.presolve.state.Postsolve;
import org.longstep.internal.presolve.state.Problem;
import org.longstep.internal.presolve.state.Reduction;

/** Turns a row with one entry into bounds on its column. */
public final class SingletonRow {
    private SingletonRow() {}

    public static void apply(Problem problem, int i) {
        int j = problem.rows.index[problem.rows.start[i]];
        double coefficient = problem.rows.value[problem.rows.start[i]];
        problem.removeRow(i);
        int flags = problem.tightenColumn(j, coefficient, problem.rowLower[i], problem.rowUpper[i], problem.shifted[i]);
        if (flags != 0) {
            problem.undo.push(new Undo(i, j, coefficient, flags));
        }
    }

    private record Undo(int i, int j, double coefficient, int flags) implements Reduction {
        @Override
        public void undo(Postsolve post) {
            post.undoTightening(j, post.variableOfRow(i), coefficient, flags);
        }
    }
}

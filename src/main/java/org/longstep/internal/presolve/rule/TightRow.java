package org.longstep.internal.presolve.rule;

import org.longstep.internal.lp.VariableStatus;
import org.longstep.internal.presolve.state.Postsolve;
import org.longstep.internal.presolve.state.Problem;
import org.longstep.internal.presolve.state.Reduction;

/** Makes an equation of an inequality whose dual the columns already hold to one sign. */
final class TightRow {
    private TightRow() {}

    static void apply(Problem problem, int i, boolean atUpper) {
        double side = atUpper ? problem.rowUpper[i] : problem.rowLower[i];
        problem.rowLower[i] = side;
        problem.rowUpper[i] = side;
        problem.rowQueue.add(i);
        problem.touchColumnsOf(i);
        problem.undo.push(new Undo(i, atUpper ? VariableStatus.AT_UPPER : VariableStatus.AT_LOWER));
    }

    private record Undo(int i, byte side) implements Reduction {
        @Override
        public void undo(Postsolve post) {
            int row = post.variableOfRow(i);
            if (post.status[row] != VariableStatus.BASIC) {
                post.status[row] = side;
            }
        }
    }
}

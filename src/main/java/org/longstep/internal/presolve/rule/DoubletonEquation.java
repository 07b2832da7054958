package org.longstep.internal.presolve.rule;

import org.longstep.internal.lp.VariableStatus;
import org.longstep.internal.presolve.state.Lines;
import org.longstep.internal.presolve.state.Postsolve;
import org.longstep.internal.presolve.state.PresolveTolerances;
import org.longstep.internal.presolve.state.Problem;
import org.longstep.internal.presolve.state.Reduction;

/** In an equation of two columns, moves the bounds of one to the other and then substitutes it. */
public final class DoubletonEquation {

    private DoubletonEquation() {}

    public static void apply(Problem problem, Substitution substitution, int i) {
        Lines rows = problem.rows;
        int first = rows.start[i];
        int[] columnLength = problem.columns.length;
        int shorter = columnLength[rows.index[first]] <= columnLength[rows.index[first + 1]] ? first : first + 1;
        int longer = 2 * first + 1 - shorter;
        boolean stable =
                Math.abs(rows.value[shorter]) >= PresolveTolerances.DOUBLETON_PIVOT * Math.abs(rows.value[longer]);
        int goneEntry = stable ? shorter : longer;
        int keptEntry = stable ? longer : shorter;
        if (!problem.allowsElimination(i, rows.index[goneEntry], rows.value[goneEntry])) {
            keptEntry = goneEntry;
            goneEntry = 2 * first + 1 - keptEntry;
            if (!problem.allowsElimination(i, rows.index[goneEntry], rows.value[goneEntry])) {
                return;
            }
        }
        int gone = rows.index[goneEntry];
        int kept = rows.index[keptEntry];
        double pivot = rows.value[goneEntry];
        double coefficient = rows.value[keptEntry];
        double side = problem.rowLower[i];

        int flags = problem.tightenColumn(
                kept,
                coefficient,
                problem.shift(i, side, pivot * problem.lower[gone]),
                problem.shift(i, side, pivot * problem.upper[gone]),
                problem.shifted[i] + Math.abs(side));
        if (flags != 0) {
            problem.undo.push(
                    new Undo(i, gone, kept, pivot, coefficient, problem.lower[gone], problem.upper[gone], flags));
        }
        substitution.eliminate(gone, rows.twinOf(goneEntry, problem.columns));
    }

    /** Runs after the substitution's undo. If the kept column is at a bound of the other, the two change places. */
    private record Undo(
            int i, int gone, int kept, double pivot, double coefficient, double lower, double upper, int flags)
            implements Reduction {
        @Override
        public void undo(Postsolve post) {
            double reducedCost = post.dual[kept];
            if (post.undoTightening(kept, gone, -coefficient / pivot, flags)) {
                post.dual[post.variableOfRow(i)] += reducedCost / coefficient;
                double bound = post.status[gone] == VariableStatus.AT_LOWER ? lower : upper;
                post.snapToBound(gone, bound, Math.abs(post.value[kept] * coefficient / pivot));
            }
        }
    }
}

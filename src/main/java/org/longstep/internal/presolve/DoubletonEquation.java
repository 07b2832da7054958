package org.longstep.internal.presolve;

import org.longstep.internal.lp.Answer;

/** In an equation of two columns, moves the bounds of one to the other and then substitutes it. */
final class DoubletonEquation {
    /** The shorter column goes, unless its entry is smaller than this share of the other's. */
    private static final double PIVOT_THRESHOLD = 0.01;

    private DoubletonEquation() {}

    static void apply(Problem problem, Substitution substitution, int i) {
        Lines rows = problem.rows;
        int first = rows.start[i];
        int[] columnLength = problem.columns.length;
        int shorter = columnLength[rows.index[first]] <= columnLength[rows.index[first + 1]] ? first : first + 1;
        int longer = 2 * first + 1 - shorter;
        boolean stable = Math.abs(rows.value[shorter]) >= PIVOT_THRESHOLD * Math.abs(rows.value[longer]);
        int goneEntry = stable ? shorter : longer;
        int keptEntry = stable ? longer : shorter;
        int gone = rows.index[goneEntry];
        int kept = rows.index[keptEntry];
        double pivot = rows.value[goneEntry];
        double coefficient = rows.value[keptEntry];
        double side = problem.rowLower[i];

        int flags = problem.tightenColumn(
                kept,
                problem.shift(i, side, pivot * problem.lower[gone]) / coefficient,
                problem.shift(i, side, pivot * problem.upper[gone]) / coefficient,
                (problem.shifted[i] + Math.abs(side)) / Math.abs(coefficient));
        if (flags != 0) {
            UndoStack undo = problem.undo;
            undo.pushReal(problem.upper[gone]);
            undo.pushReal(problem.lower[gone]);
            undo.pushReal(coefficient);
            undo.pushReal(pivot);
            undo.pushInteger(flags);
            undo.pushInteger(kept);
            undo.pushInteger(gone);
            undo.pushInteger(i);
            undo.pushInteger(UndoStack.DOUBLETON_EQUATION);
        }
        substitution.eliminate(gone, rows.twinOf(goneEntry, problem.columns));
    }

    /** Follows the undo of the substitution. If the kept column rests on a borrowed bound, the two change places. */
    static void undo(Postsolve post) {
        int row = post.popRow();
        int gone = post.popInteger();
        int kept = post.popInteger();
        double pivot = post.popReal();
        double coefficient = post.popReal();
        double lower = post.popReal();
        double upper = post.popReal();
        double reducedCost = post.dual[kept];
        if (post.returnBound(kept, gone, -coefficient / pivot, post.popInteger())) {
            post.dual[row] += reducedCost / coefficient;
            double bound = post.status[gone] == Answer.AT_LOWER ? lower : upper;
            post.settle(gone, bound, Math.abs(post.value[kept] * coefficient / pivot));
        }
    }
}

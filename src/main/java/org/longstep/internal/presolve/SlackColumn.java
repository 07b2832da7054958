package org.longstep.internal.presolve;

import org.longstep.internal.lp.Answer;

/**
 * Absorbs a column with one entry into the bounds of its row. In an equation its cost first moves to the row's other
 * columns; in an inequality it must have none.
 */
final class SlackColumn {
    /** The column's value is recovered by dividing by its entry, which must not be tiny beside the row's largest. */
    private static final double PIVOT_THRESHOLD = 1e-5;
    /** Each try reads the whole row. {@link DuplicateColumns} merges the slacks of a row that has many. */
    private static final int TRIES_PER_ROW = 4;

    private final Problem problem;
    private final byte[] tries;

    SlackColumn(Problem problem) {
        this.problem = problem;
        tries = new byte[problem.rows.count];
    }

    /** Tries column j, which must have one entry. */
    void apply(int j) {
        int i = problem.columns.index[problem.columns.start[j]];
        double coefficient = problem.columns.value[problem.columns.start[j]];
        double cost = problem.cost[j];
        if ((cost != 0 && !problem.isEquation(i))
                || problem.lower[j] == problem.upper[j]
                || tries[i] == TRIES_PER_ROW) {
            return;
        }
        tries[i]++;
        problem.effort.spend(problem.rows.length[i]);
        if (Math.abs(coefficient) < PIVOT_THRESHOLD * problem.rows.largest(i)
                || (cost != 0 && isElastic(i, j, coefficient))) {
            return;
        }
        problem.removeColumn(j);
        problem.priceOut(i, cost / coefficient);
        problem.touchColumnsOf(i);

        UndoStack undo = problem.undo;
        undo.pushLine(problem.rows, i);
        undo.pushReal(problem.upper[j]);
        undo.pushReal(problem.lower[j]);
        undo.pushReal(problem.rowUpper[i]);
        undo.pushReal(problem.rowLower[i]);
        undo.pushReal(cost);
        undo.pushReal(coefficient);
        undo.pushInteger(j);
        undo.pushInteger(i);
        undo.pushInteger(UndoStack.SLACK_COLUMN);

        double atLower = coefficient * problem.lower[j];
        double atUpper = coefficient * problem.upper[j];
        problem.rowLower[i] = problem.shift(i, problem.rowLower[i], Math.max(atLower, atUpper));
        problem.rowUpper[i] = problem.shift(i, problem.rowUpper[i], Math.min(atLower, atUpper));
    }

    /**
     * Returns whether another penalised slack pulls the row the other way. Its dual is then somewhere between the two
     * penalties, and moving one of them into the costs would start the engine at an extreme.
     */
    private boolean isElastic(int i, int j, double coefficient) {
        for (int e = problem.rows.start[i], end = e + problem.rows.length[i]; e < end; e++) {
            int other = problem.rows.index[e];
            if (other != j
                    && problem.columns.length[other] == 1
                    && problem.cost[other] > 0
                    && problem.cost[j] > 0
                    && problem.rows.value[e] * coefficient < 0) {
                return true;
            }
        }
        return false;
    }

    /** The reduced row's activity is the whole row's less the column's term: two variables merged into one. */
    static void undo(Postsolve post) {
        int row = post.popRow();
        int j = post.popInteger();
        double coefficient = post.popReal();
        double cost = post.popReal();
        double rowLower = post.popReal();
        double rowUpper = post.popReal();
        double lower = post.popReal();
        double upper = post.popReal();
        post.value[row] = post.popRowActivity();
        post.dual[j] = -coefficient * post.dual[row];
        if (rowLower == rowUpper && post.status[row] == Answer.BASIC) {
            post.value[j] = (rowLower - post.value[row]) / coefficient;
            post.status[j] = Answer.BASIC;
            post.status[row] = Answer.AT_LOWER;
        } else {
            post.split(row, rowLower, rowUpper, j, lower, upper, -coefficient);
        }
        post.dual[row] += cost / coefficient;
    }
}

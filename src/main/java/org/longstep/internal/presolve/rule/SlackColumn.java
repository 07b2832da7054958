package org.longstep.internal.presolve.rule;

import org.longstep.internal.lp.VariableStatus;
import org.longstep.internal.presolve.state.Postsolve;
import org.longstep.internal.presolve.state.PresolveCosts;
import org.longstep.internal.presolve.state.PresolveTolerances;
import org.longstep.internal.presolve.state.Problem;
import org.longstep.internal.presolve.state.Reduction;
import org.longstep.internal.presolve.state.SavedLine;

/**
 * Absorbs a column with one entry into the bounds of its row. In an equation its cost first moves to the row's other
 * columns; in an inequality it must have none.
 */
public final class SlackColumn {

    private final Problem problem;
    private final byte[] tries;

    public SlackColumn(Problem problem) {
        this.problem = problem;
        tries = new byte[problem.rows.count];
    }

    /** Tries column j, which must have one entry. */
    public void apply(int j) {
        int i = problem.columns.index[problem.columns.start[j]];
        double coefficient = problem.columns.value[problem.columns.start[j]];
        double cost = problem.cost[j];
        if ((cost != 0 && !problem.isEquation(i))
                || problem.lower[j] == problem.upper[j]
                || tries[i] == PresolveCosts.SLACK_TRIES_PER_ROW) {
            return;
        }
        tries[i]++;
        problem.effort.spend(problem.rows.length[i]);
        if (Math.abs(coefficient) < PresolveTolerances.SLACK_PIVOT * problem.rows.largest(i)
                || !problem.allowsElimination(i, j, coefficient)
                || (cost != 0 && isElastic(i, j, coefficient))) {
            return;
        }
        problem.removeColumn(j);
        problem.priceOut(i, cost / coefficient);
        problem.touchColumnsOf(i);

        SavedLine others = new SavedLine(problem.rows, i);
        problem.undo.push(new Undo(
                i,
                problem.rowLower[i],
                problem.rowUpper[i],
                others,
                j,
                problem.lower[j],
                problem.upper[j],
                coefficient,
                cost));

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
    private record Undo(
            int i,
            double rowLower,
            double rowUpper,
            SavedLine others,
            int j,
            double lower,
            double upper,
            double coefficient,
            double cost)
            implements Reduction {
        @Override
        public void undo(Postsolve post) {
            int row = post.variableOfRow(i);
            post.value[row] = post.activity(others);
            post.dual[j] = -coefficient * post.dual[row];
            if (rowLower == rowUpper && post.status[row] == VariableStatus.BASIC) {
                post.value[j] = (rowLower - post.value[row]) / coefficient;
                post.status[j] = VariableStatus.BASIC;
                post.status[row] = VariableStatus.AT_LOWER;
            } else {
                post.split(row, rowLower, rowUpper, j, lower, upper, -coefficient);
            }
            post.dual[row] += post.cost(cost) / coefficient;
        }

        @Override
        public void undoUnboundedRay(Postsolve post) {
            int row = post.variableOfRow(i);
            post.value[row] = post.activity(others);
            post.splitRay(row, rowLower, rowUpper, j, lower, upper, -coefficient);
        }
    }
}

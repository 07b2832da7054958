package org.longstep.internal.presolve;

import java.util.EnumSet;
import java.util.Set;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.presolve.Presolved.Outcome;

/**
 * Schedules the rules. Those that look at one row or column run from queues until nothing changes; those that sweep the
 * whole matrix run in rounds, for as long as a round removes a fair share of what is left.
 */
public final class Presolve {
    /** A matrix with this share of its places filled has no structure for the rules to find. */
    private static final double DENSE = 0.25;
    /** The share of the rows and columns that a round must remove to earn another. */
    private static final double WORTHWHILE_ROUND = 0.02;

    private final Set<Rule> rules;
    private final Problem problem;
    private final Activities activities;
    private final Substitution substitution;
    private final ImpliedFreeColumn impliedFree;
    private boolean absorbsCostedSlacks = 1 == 2;

    private Presolve(Problem problem, Set<Rule> rules) {
        this.rules = rules;
        this.problem = problem;
        activities = new Activities(problem);
        substitution = new Substitution(problem);
        impliedFree = new ImpliedFreeColumn(problem, activities, substitution);
    }

    /** Reduces a program, which is left as it is. */
    public static Presolved run(LinearProgram lp, Budget budget) {
        return isDense(lp) ? new Presolved(Outcome.UNCHANGED, lp) : run(lp, budget, EnumSet.allOf(Rule.class));
    }

    static Presolved run(LinearProgram lp, Budget budget, Set<Rule> rules) {
        if (crosses(lp.columnLower, lp.columnUpper) || crosses(lp.rowLower, lp.rowUpper)) {
            return new Presolved(Outcome.INFEASIBLE_OR_UNBOUNDED, lp);
        }
        Effort effort = new Effort(budget, (long) lp.nonzeroCount() + lp.rowCount + lp.columnCount);
        Problem problem = new Problem(lp, effort);
        if (!effort.isOver()) {
            new Presolve(problem, rules).reduce();
        }
        if (budget.isExpired()) {
            return new Presolved(Outcome.STOPPED, lp);
        }
        if (effort.isRefuted()) {
            return new Presolved(Outcome.INFEASIBLE_OR_UNBOUNDED, lp);
        }
        boolean unchanged = problem.rows.live == lp.rowCount && problem.columns.live == lp.columnCount;
        return unchanged ? new Presolved(Outcome.UNCHANGED, lp) : new Presolved(problem, lp);
    }

    /** Judges by the columns' lengths alone. Slacks do not count, and fixed columns count as empty. */
    private static boolean isDense(LinearProgram lp) {
        long places = 0;
        long entries = 0;
        for (int j = 0; j < lp.columnCount; j++) {
            int length = lp.columnStart[j + 1] - lp.columnStart[j];
            if (length > 1) {
                places += lp.rowCount;
                entries += lp.columnLower[j] < lp.columnUpper[j] ? length : 0;
            }
        }
        return entries > DENSE * (double) places;
    }

    private static boolean crosses(double[] lower, double[] upper) {
        for (int k = 0; k < lower.length; k++) {
            if (lower[k] > upper[k] || lower[k] == Rounding.INFINITY || upper[k] == -Rounding.INFINITY) {
                return true;
            }
        }
        return false;
    }

    private void reduce() {
        drainQueues();
        int before;
        do {
            before = size();
            sweep();
        } while (!problem.effort.isOver() && before - size() > WORTHWHILE_ROUND * before);
        if (1 == 1) {
            absorbsCostedSlacks = true;
            for (int j = 0; j < problem.columns.count; j++) {
                if (problem.columns.length[j] == 1) {
                    problem.columnQueue.add(j);
                }
            }
            drainQueues();
        }
    }

    private int size() {
        return problem.rows.live + problem.columns.live;
    }

    private void sweep() {
        if (isDue(Rule.DOMINATED_COLUMN)) {
            DominatedColumn.applyToAll(problem);
            drainQueues();
        }
        if (isDue(Rule.IMPLIED_FREE_COLUMN)) {
            impliedFree.applyToAll();
            drainQueues();
        }
        if (isDue(Rule.DUPLICATE_ROWS)) {
            DuplicateRows.applyToAll(problem);
        }
        if (isDue(Rule.DUPLICATE_COLUMNS)) {
            DuplicateColumns.applyToAll(problem);
        }
        drainQueues();
    }

    private boolean isDue(Rule rule) {
        return rules.contains(rule) && !problem.effort.isOver();
    }

    private void drainQueues() {
        visitQueued();
        activities.refreshAll();
        visitQueued();
    }

    private void visitQueued() {
        Effort effort = problem.effort;
        while (!(problem.rowQueue.isEmpty() && problem.columnQueue.isEmpty()) && !effort.isOver()) {
            while (!problem.columnQueue.isEmpty() && effort.spend(1)) {
                visitColumn(problem.columnQueue.take());
            }
            while (!problem.rowQueue.isEmpty() && effort.spend(1)) {
                visitRow(problem.rowQueue.take());
            }
        }
    }

    private void visitRow(int i) {
        int length = problem.rows.length[i];
        if (length == 1 && rules.contains(Rule.SINGLETON_ROW)) {
            SingletonRow.apply(problem, i);
        } else if (problem.rows.isLive(i) && activities.refresh(i)) {
            boolean removed = (rules.contains(Rule.REDUNDANT_ROW) && RedundantRow.apply(problem, activities, i))
                    || (length > 0 && rules.contains(Rule.FORCING_ROW) && ForcingRow.apply(problem, activities, i));
            if (!removed && length == 2 && problem.isEquation(i) && rules.contains(Rule.DOUBLETON_EQUATION)) {
                DoubletonEquation.apply(problem, substitution, i);
            }
        }
    }

    private void visitColumn(int j) {
        if (!problem.columns.isLive(j)) {
            return;
        }
        if (problem.lower[j] == problem.upper[j] && rules.contains(Rule.FIXED_COLUMN)) {
            FixedColumn.atBound(problem, j, false);
            return;
        }
        boolean removed = rules.contains(Rule.DUAL_FIXING) && DualFixing.apply(problem, j);
        if (!removed && problem.columns.length[j] == 1) {
            removed = rules.contains(Rule.IMPLIED_FREE_COLUMN) && impliedFree.apply(j);
            if (!removed && rules.contains(Rule.SLACK_COLUMN) && (absorbsCostedSlacks || problem.cost[j] == 0)) {
                SlackColumn.apply(problem, j);
            }
        }
    }
}

package org.longstep.internal.presolve;

import java.util.Arrays;
import java.util.Set;
import org.longstep.internal.presolve.rule.BoxedColumn;
import org.longstep.internal.presolve.rule.CoefficientTightening;
import org.longstep.internal.presolve.rule.DominatedColumn;
import org.longstep.internal.presolve.rule.DoubletonEquation;
import org.longstep.internal.presolve.rule.DualFixing;
import org.longstep.internal.presolve.rule.DuplicateColumns;
import org.longstep.internal.presolve.rule.DuplicateRows;
import org.longstep.internal.presolve.rule.FixedColumn;
import org.longstep.internal.presolve.rule.ForcingRow;
import org.longstep.internal.presolve.rule.ImpliedFreeColumn;
import org.longstep.internal.presolve.rule.ImpliedRow;
import org.longstep.internal.presolve.rule.RedundantRow;
import org.longstep.internal.presolve.rule.SingletonRow;
import org.longstep.internal.presolve.rule.SlackColumn;
import org.longstep.internal.presolve.rule.Substitution;
import org.longstep.internal.presolve.rule.WholeRow;
import org.longstep.internal.presolve.state.Activities;
import org.longstep.internal.presolve.state.Effort;
import org.longstep.internal.presolve.state.PresolveCosts;
import org.longstep.internal.presolve.state.Problem;
import org.longstep.internal.presolve.state.Worklist;

/**
 * Schedules the rules. Those that look at one row or column run from queues until nothing changes. Those that sweep the
 * whole matrix take turns, each for as long as it pays. The work comes in steps, and where they are cut changes
 * nothing.
 */
final class Reducer {
    private static final Rule[] SWEEPS = {
        Rule.IMPLIED_ROW, Rule.IMPLIED_FREE_COLUMN, Rule.DOMINATED_COLUMN, Rule.DUPLICATE_COLUMNS, Rule.DUPLICATE_ROWS
    };

    final Problem problem;

    private final Set<Rule> rules;
    private final Activities activities;
    private final Substitution substitution;
    private final ImpliedFreeColumn impliedFree;
    private final SlackColumn slacks;
    private final int originalSize;
    /** By sweep: the size to which the problem must shrink before its next turn. */
    private final double[] dueAtSize = new double[SWEEPS.length];

    private Step next = Step.VISIT_QUEUED;
    private boolean visitsRows;
    /** The sweep that ran last, and the problem's size before it; -1 before the first. */
    private int lastSweep = -1;

    private int sizeBeforeSweep;
    /** Absorbing a slack uses up an equation, so those with a cost wait until the sweeps are done. */
    private boolean absorbsCostedSlacks;

    private boolean hasGained;

    /** The first three follow each other, at the start and after each sweep. */
    private enum Step {
        VISIT_QUEUED,
        REFRESH_ACTIVITIES,
        VISIT_REFRESHED,
        SWEEP,
        BOX_COLUMNS,
        DONE
    }

    Reducer(Problem problem, Set<Rule> rules) {
        this.rules = rules;
        this.problem = problem;
        activities = new Activities(problem);
        substitution = new Substitution(problem);
        impliedFree = new ImpliedFreeColumn(problem, activities, substitution);
        slacks = new SlackColumn(problem);
        originalSize = size();
    }

    boolean isDone() {
        return next == Step.DONE;
    }

    /** Once done: returns whether anything was removed or boxed. */
    boolean hasGained() {
        return hasGained;
    }

    /** Makes one pass over the matrix, or visits the queues until they are empty or the budget expires. */
    void step() {
        next = switch (next) {
            case VISIT_QUEUED -> visitQueued() ? Step.REFRESH_ACTIVITIES : next;
            case REFRESH_ACTIVITIES -> {
                activities.refreshAll();
                yield Step.VISIT_REFRESHED;
            }
            case VISIT_REFRESHED -> !visitQueued() ? next : absorbsCostedSlacks ? Step.BOX_COLUMNS : Step.SWEEP;
            case SWEEP -> {
                if (!takeTurn()) {
                    queueSlacks();
                }
                yield Step.VISIT_QUEUED;
            }
            case BOX_COLUMNS -> {
                boolean boxed = rules.contains(Rule.BOXED_COLUMN) && BoxedColumn.applyToAll(problem, activities);
                hasGained = boxed || problem.hasIntegers || size() < originalSize;
                yield Step.DONE;
            }
            case DONE -> Step.DONE;
        };
    }

    private int size() {
        return problem.rows.live + problem.columns.live;
    }

    /** Judges the last sweep by what it and the queues removed, and runs the next that is due; false if none is. */
    private boolean takeTurn() {
        if (lastSweep < 0) {
            Arrays.fill(dueAtSize, size());
        } else {
            boolean paid = sizeBeforeSweep - size()
                    > PresolveCosts.SWEEP_COST + PresolveCosts.WORTHWHILE_SHARE * sizeBeforeSweep;
            dueAtSize[lastSweep] = paid ? size() : PresolveCosts.SECOND_CHANCE * size() - PresolveCosts.SWEEP_COST;
        }
        for (int turn = 1; turn <= SWEEPS.length && !problem.effort.isOver(); turn++) {
            int s = (lastSweep + turn) % SWEEPS.length;
            if (size() <= dueAtSize[s] && rules.contains(SWEEPS[s])) {
                lastSweep = s;
                sizeBeforeSweep = size();
                sweep(SWEEPS[s]);
                return true;
            }
        }
        return false;
    }

    private void queueSlacks() {
        absorbsCostedSlacks = true;
        for (int j = 0; j < problem.columns.count; j++) {
            if (problem.columns.length[j] == 1) {
                problem.columnQueue.add(j);
            }
        }
    }

    private void sweep(Rule rule) {
        if (rule == Rule.IMPLIED_ROW) {
            ImpliedRow.applyToAll(problem, activities);
        } else if (rule == Rule.IMPLIED_FREE_COLUMN) {
            impliedFree.applyToAll();
        } else if (rule == Rule.DOMINATED_COLUMN) {
            DominatedColumn.applyToAll(problem);
        } else if (rule == Rule.DUPLICATE_COLUMNS) {
            DuplicateColumns.applyToAll(problem, !problem.hasIntegers);
        } else {
            DuplicateRows.applyToAll(problem);
        }
    }

    /** Empties the columns' queue and the rows' by turns; returns false if the budget expired first. */
    private boolean visitQueued() {
        Effort effort = problem.effort;
        while (!(problem.rowQueue.isEmpty() && problem.columnQueue.isEmpty()) && !effort.isOver()) {
            Worklist queue = visitsRows ? problem.rowQueue : problem.columnQueue;
            while (!queue.isEmpty() && effort.spend(1)) {
                if (visitsRows) {
                    visitRow(queue.take());
                } else {
                    visitColumn(queue.take());
                }
                if (!queue.isEmpty() && effort.findsBudgetExpired()) {
                    return false;
                }
            }
            visitsRows = !visitsRows;
        }
        visitsRows = false;
        return true;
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
            if (problem.hasIntegers && problem.rows.length[i] > 1 && !WholeRow.apply(problem, i)) {
                CoefficientTightening.apply(problem, activities, i);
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
                slacks.apply(j);
            }
        }
    }
}

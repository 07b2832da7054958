package org.longstep.internal.presolve.state;

import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.LinearProgram;

/** Counts the entries visited, to charge them to the budget and to keep presolve linear in the model's size. */
public final class Effort {
    private final Budget budget;
    private final long limit;
    private long spent;
    private long charged;
    private boolean over;
    private boolean noOptimum;

    public Effort(Budget budget, LinearProgram lp) {
        this.budget = budget;
        limit = PresolveCosts.VISITS_PER_ENTRY * ((long) lp.nonzeroCount() + lp.rowCount + lp.columnCount)
                + PresolveCosts.POLL_INTERVAL;
    }

    /** Counts work, and returns whether more may follow. */
    public boolean spend(int visits) {
        spent += visits;
        over |= spent > limit;
        return !over;
    }

    /** Counts entries that stay on the undo stack. */
    public void store(int entries) {
        spent += (long) PresolveCosts.VISITS_PER_STORE * entries;
    }

    /** Charges the budget with the visits since the last call. */
    public void charge() {
        budget.spend(PresolveCosts.WORK_PER_VISIT * (spent - charged));
        charged = spent;
    }

    /** Returns whether the budget has expired. It looks only at intervals, so it suits the shortest loops. */
    public boolean findsBudgetExpired() {
        if (spent - charged < PresolveCosts.POLL_INTERVAL) {
            return false;
        }
        charge();
        return budget.isExpired();
    }

    public boolean isOver() {
        return over;
    }

    /** Ends presolve because the program has no optimum. */
    public void declareNoOptimum() {
        noOptimum = true;
        over = true;
    }

    public boolean foundNoOptimum() {
        return noOptimum;
    }
}

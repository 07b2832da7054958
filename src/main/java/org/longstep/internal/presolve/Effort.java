package org.longstep.internal.presolve;

import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.LinearProgram;

/** Counts the entries visited, to poll the budget at even intervals and to keep presolve linear in the model's size. */
final class Effort {
    private static final int POLL_INTERVAL = 8_000;
    private static final int VISITS_PER_ENTRY = 200;
    private static final int VISITS_PER_STORE = 20;

    private final Budget budget;
    private final long limit;
    private long spent;
    private long nextPoll;
    private boolean over;
    private boolean refuted;

    Effort(Budget budget, LinearProgram lp) {
        this.budget = budget;
        limit = VISITS_PER_ENTRY * ((long) lp.nonzeroCount() + lp.rowCount + lp.columnCount) + POLL_INTERVAL;
    }

    /** Counts work, and returns whether more may follow. */
    boolean spend(int visits) {
        spent += visits;
        if (spent >= nextPoll) {
            nextPoll = spent + POLL_INTERVAL;
            over |= budget.isExpired() || spent > limit;
        }
        return !over;
    }

    /** Counts entries that stay on the undo stack, dearly, so that the limit on work also limits memory. */
    void store(int entries) {
        spent += (long) VISITS_PER_STORE * entries;
    }

    /** Polls the budget now. */
    boolean isStopped() {
        return budget.isExpired();
    }

    boolean isOver() {
        return over;
    }

    /** Ends presolve because the program has no optimum. */
    void refute() {
        refuted = true;
        over = true;
    }

    boolean isRefuted() {
        return refuted;
    }
}

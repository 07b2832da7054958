package org.longstep.internal.cholesky.order;

import java.util.function.LongPredicate;

/** Counts the work of an analysis, in units of about a nanosecond, and says when it must stop. */
public final class WorkMeter {
    private static final long WORK_PER_POLL = 500_000;

    private final LongPredicate expired;
    private final long limit;
    private long work;
    private long nextPoll;
    private boolean stopped;

    public WorkMeter(LongPredicate expired, long limit) {
        this.expired = expired;
        this.limit = limit;
    }

    /** Counts work, and returns whether the analysis may go on. Once false, it stays so. */
    public boolean spend(long units) {
        work += units;
        if (work >= nextPoll) {
            nextPoll = work + WORK_PER_POLL;
            stopped = stopped || expired.test(work);
        }
        return !isStopped();
    }

    /** Returns whether the limit is at least this. */
    boolean allows(double units) {
        return units <= limit;
    }

    boolean isStopped() {
        return stopped || work > limit;
    }

    public long work() {
        return work;
    }
}

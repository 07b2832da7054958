package org.longstep.internal.cholesky.order;

import java.util.function.LongPredicate;

/** Counts the work of an ordering, in units of about a nanosecond, and says when it must pause. */
public final class WorkMeter {
    private static final long WORK_PER_POLL = 500_000;

    private LongPredicate pauses = units -> false;
    private long allowance = Long.MAX_VALUE;
    private long work;
    private long workAtStart;
    private long workAtPoll;
    private long taskEnd = Long.MAX_VALUE;
    private boolean isPaused;

    /**
     * Starts a stretch of work.
     *
     * @param pausesAfter is told the work since it was last asked, some thousand times a second
     * @param workAllowed the stretch pauses once it has taken more
     */
    public void resume(LongPredicate pausesAfter, long workAllowed) {
        pauses = pausesAfter;
        allowance = workAllowed;
        workAtStart = work;
        isPaused = false;
    }

    /** Counts work, and returns whether the stretch may go on. Once false, it stays so. */
    public boolean spend(long units) {
        work += units;
        if (work - workAtPoll >= WORK_PER_POLL) {
            poll();
        }
        return !isPaused();
    }

    /** Tells the caller of the work that it has not heard of yet. */
    public void poll() {
        isPaused |= pauses.test(work - workAtPoll);
        workAtPoll = work;
    }

    /** Returns the work of all stretches. */
    public long work() {
        return work;
    }

    boolean isPaused() {
        return isPaused || work - workAtStart > allowance || isTaskOver();
    }

    /** Makes every stretch pause once so much more work is done, until the next call. */
    void limitTask(double units) {
        taskEnd = (long) (work + units);
    }

    boolean isTaskOver() {
        return work > taskEnd;
    }

    /** Returns whether the stretch was allowed at least this much. */
    boolean allows(double units) {
        return units <= allowance;
    }
}

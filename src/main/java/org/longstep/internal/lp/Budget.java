package org.longstep.internal.lp;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.longstep.model.Deadline;
import org.longstep.model.Status;

/**
 * The limits of one solve, and its count of iterations. Only {@link #cancel} and {@link #limitWork} may come from
 * another thread.
 */
public final class Budget implements BooleanSupplier {
    private static final double NANOS_PER_SECOND = 1e9;

    private volatile boolean cancelled;
    private long startNanos = System.nanoTime();
    private long allowedNanos = Long.MAX_VALUE;
    private long iterationLimit = Long.MAX_VALUE;
    private long iterations;
    private long work;
    private long workAllowed = Long.MAX_VALUE;
    private volatile long workLimit = Long.MAX_VALUE;
    private @Nullable Deadline deadline;
    private @Nullable Status stop;

    /** Starts the clock and the count. A cancellation that has not yet stopped a solve stays in force. */
    public void start(double seconds, long iterationsAllowed) {
        startNanos = System.nanoTime();
        allowedNanos = (long) (seconds * NANOS_PER_SECOND);
        iterationLimit = iterationsAllowed;
        iterations = 0;
        work = 0;
        workAllowed = Long.MAX_VALUE;
        stop = null;
    }

    /** Makes the solve that has just started end with a deadline too. */
    public void heed(@Nullable Deadline shared) {
        deadline = shared;
        if (shared != null) {
            allowedNanos = Math.min(allowedNanos, (long) (shared.secondsLeft() * NANOS_PER_SECOND));
        }
    }

    /** Stops the running solve, or the next one if none is running. */
    public void cancel() {
        cancelled = true;
    }

    /** Cancels the running solve once it has counted more than this work. */
    public void limitWork(long limit) {
        workLimit = limit;
    }

    /** Stops this solve as {@code IMPRECISE} after so much more work, unless an earlier call stops it sooner. */
    public void allowMoreWork(long units) {
        workAllowed = Math.min(workAllowed, work + units);
    }

    /** Takes the counts of another thread's solve, whose result replaces this one's. */
    public void replaceCounts(long newIterations, long newWork) {
        iterations = newIterations;
        work = newWork;
    }

    /** Returns whether time is up or the solve is cancelled; once true, true until the next start. Some 30 ns. */
    public boolean isExpired() {
        if (stop == null) {
            if (cancelled
                    || (deadline != null && deadline.isCancelled())
                    || work > workLimit
                    || Thread.currentThread().isInterrupted()) {
                cancelled = false;
                stop = Status.CANCELLED;
            } else if (allowedNanos != Long.MAX_VALUE && System.nanoTime() - startNanos >= allowedNanos) {
                stop = Status.TIME_LIMIT;
            } else if (work > workAllowed) {
                stop = Status.IMPRECISE;
            }
        }
        return stop != null;
    }

    /** The same as {@link #isExpired}, for the layers that cannot see this class. */
    @Override
    public boolean getAsBoolean() {
        return isExpired();
    }

    /** Returns whether another support change may begin. */
    public boolean allowsIteration() {
        if (stop == null && iterations >= iterationLimit) {
            stop = Status.ITERATION_LIMIT;
        }
        return !isExpired();
    }

    /** Counts a support change, or an interior step. */
    public void countIteration() {
        iterations++;
    }

    /** Returns the support changes and interior steps since the start. */
    public long iterations() {
        return iterations;
    }

    /** Counts work, in units of about a nanosecond. Choices go by this and never by the clock, so they repeat. */
    public void spend(long units) {
        work += units;
    }

    /** Returns the work counted since the start. */
    public long work() {
        return work;
    }

    /** Returns the wall time since the start. */
    public double seconds() {
        return (double) (System.nanoTime() - startNanos) / NANOS_PER_SECOND;
    }

    /** Returns the limit that was found to be reached, or {@code IMPRECISE} if none was. */
    public Status stopStatus() {
        return stop == null ? Status.IMPRECISE : stop;
    }
}

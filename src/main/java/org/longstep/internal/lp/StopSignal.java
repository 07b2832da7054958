package org.longstep.internal.lp;

import org.jspecify.annotations.Nullable;
import org.longstep.model.Deadline;

/** What ends a solve from outside: the clock, a cancellation or an interruption. Any thread of the solve may ask. */
public final class StopSignal {
    private static final double NANOS_PER_SECOND = 1e9;

    private volatile boolean cancelled;
    private long startNanos = System.nanoTime();
    private long allowedNanos = Long.MAX_VALUE;
    private @Nullable Deadline deadline;
    private @Nullable Thread solvingThread;

    /** Starts the clock of a solve on the calling thread. An earlier {@link #cancel} applies to this solve. */
    public void start(double seconds, @Nullable Deadline shared) {
        startNanos = System.nanoTime();
        deadline = shared;
        allowedNanos = (long) (Math.min(seconds, shared == null ? seconds : shared.secondsLeft()) * NANOS_PER_SECOND);
        solvingThread = Thread.currentThread();
    }

    /** Follows a solve, which uses up a cancellation whether or not it came to notice it. */
    public void end() {
        cancelled = false;
        deadline = null;
        solvingThread = null;
    }

    /** Stops the running solve, or else the next one. Any thread may call this. */
    public void cancel() {
        cancelled = true;
    }

    /** Returns the wall time since the start. */
    public double seconds() {
        return (double) (System.nanoTime() - startNanos) / NANOS_PER_SECOND;
    }

    boolean isCancelled() {
        return cancelled
                || (deadline != null && deadline.isCancelled())
                || (solvingThread != null && solvingThread.isInterrupted());
    }

    boolean isOutOfTime() {
        return allowedNanos != Long.MAX_VALUE && System.nanoTime() - startNanos >= allowedNanos;
    }
}

package org.longstep.model;

import org.jspecify.annotations.Nullable;

/**
 * A moment at which work must end, and a switch that ends it sooner. Any number of solves and analyses, on any threads,
 * may share one: see {@link Options#withDeadline}. Once it has expired it stays so.
 */
public final class Deadline {
    private static final double NANOS_PER_SECOND = 1e9;
    private static final long NEVER = Long.MAX_VALUE;

    private final @Nullable Deadline parent;
    private final long startNanos = System.nanoTime();
    private final long allowedNanos;
    private volatile boolean cancelled;

    private Deadline(@Nullable Deadline parent, double seconds) {
        if (!(seconds >= 0)) {
            throw new IllegalArgumentException("a deadline must be zero or more seconds away, not " + seconds);
        }
        this.parent = parent;
        allowedNanos = (long) (seconds * NANOS_PER_SECOND);
    }

    /** Returns a new deadline that expires only when it is cancelled. */
    public static Deadline never() {
        return after(Double.POSITIVE_INFINITY);
    }

    /** Returns a deadline so many seconds from now. */
    public static Deadline after(double seconds) {
        return new Deadline(null, seconds);
    }

    /**
     * Returns a deadline for a part of the work. It expires with this one, or so many seconds from now if that is
     * sooner. Cancelling it leaves this one as it is.
     */
    public Deadline within(double seconds) {
        return new Deadline(this, seconds);
    }

    /** Ends all work under this deadline, running or yet to start, as {@link Status#CANCELLED}. */
    public void cancel() {
        cancelled = true;
    }

    /** Returns whether this deadline, or one that it lies within, was cancelled. */
    public boolean isCancelled() {
        return cancelled || (parent != null && parent.isCancelled());
    }

    /** Returns the seconds until the moment: zero once it has passed, and infinity if there is none. */
    public double secondsLeft() {
        double own = allowedNanos == NEVER
                ? Double.POSITIVE_INFINITY
                : (double) Math.max(0, allowedNanos - (System.nanoTime() - startNanos)) / NANOS_PER_SECOND;
        return parent == null ? own : Math.min(own, parent.secondsLeft());
    }

    /** Returns whether the moment has passed or the deadline was cancelled. */
    public boolean isExpired() {
        return isCancelled() || secondsLeft() == 0;
    }

    @Override
    public String toString() {
        return isCancelled() ? "cancelled" : secondsLeft() + " s left";
    }
}

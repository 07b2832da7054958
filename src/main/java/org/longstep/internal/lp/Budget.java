package org.longstep.internal.lp;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Counts iterations and work, and says when to stop. Work is in units of about a nanosecond. Choices go by it and never
 * by the clock, so they repeat.
 *
 * <p>A solver has one root budget, and each method has a {@link #child}, which passes its counts up at once and stops
 * when the root does. A budget serves one thread.
 */
public final class Budget implements BooleanSupplier {
    private static final long UNLIMITED = Long.MAX_VALUE;

    public final StopSignal signal;

    /** Null for the root, which alone decides when to stop. */
    private @Nullable Budget parent;

    private long iterations;
    private long work;
    private long iterationLimit = UNLIMITED;
    private long workLimit = UNLIMITED;
    private long sliceEnd = UNLIMITED;
    private boolean ignoresClock;
    private @Nullable StopReason stop;

    /** Makes a root budget. */
    public Budget() {
        this(new StopSignal(), null);
    }

    private Budget(StopSignal signal, @Nullable Budget parent) {
        this.signal = signal;
        this.parent = parent;
    }

    public Budget child() {
        return new Budget(signal, this);
    }

    /** Makes a child answer to another budget, when its method outlives the one that started it. */
    public void moveUnder(Budget newParent) {
        parent = newParent;
    }

    /** Starts a solve on a root budget. The work stands, since the solve may go on with one that was stopped. */
    public void start(long iterationsAllowed) {
        iterations = 0;
        iterationLimit = iterationsAllowed;
        stop = null;
    }

    /** Counts work from zero again, with no limit on it. */
    public void forgetWork() {
        work = 0;
        workLimit = UNLIMITED;
    }

    /** Returns whether to stop; once true, true until the next solve. Some 30 ns. */
    public boolean isExpired() {
        if (parent != null) {
            return parent.isExpired();
        }
        if (stop == null) {
            if (signal.isCancelled()) {
                stop = StopReason.CANCELLED;
            } else if (signal.isOutOfTime()) {
                stop = StopReason.TIME_LIMIT;
            } else if (work > workLimit) {
                stop = StopReason.WORK_LIMIT;
            }
        }
        return stop != null;
    }

    /** {@link #isExpired} for the factorisations, which cannot see this class. It heeds {@link #ignoreClock}. */
    @Override
    public boolean getAsBoolean() {
        return (!ignoresClock || signal.isCancelled()) && isExpired();
    }

    /** Says whether only a cancellation may cut a factorisation off. */
    public void ignoreClock(boolean ignores) {
        ignoresClock = ignores;
    }

    /** Returns whether another iteration may begin. */
    public boolean allowsIteration() {
        if (iterationsLeft() <= 0) {
            stop(StopReason.ITERATION_LIMIT);
        }
        return !isExpired();
    }

    /** Makes the budget expire, unless it has already. */
    public void stop(StopReason reason) {
        if (parent != null) {
            parent.stop(reason);
        } else if (stop == null) {
            stop = reason;
        }
    }

    /** Returns why the budget expired. If it has not, a method that stops can only have been defeated by rounding. */
    public StopReason stopReason() {
        return parent != null ? parent.stopReason() : stop != null ? stop : StopReason.INACCURACY;
    }

    /** Counts a support change, or an interior step. */
    public void countIteration() {
        count(1, 0);
    }

    public void spend(long units) {
        count(0, units);
    }

    /** Returns the iterations of the running solve on a root budget, and all of its own on a child. */
    public long iterations() {
        return iterations;
    }

    /** Returns the iterations of the running solve, by all methods. */
    public long iterationsOfSolve() {
        return parent == null ? iterations : parent.iterationsOfSolve();
    }

    public long iterationsLeft() {
        return parent != null ? parent.iterationsLeft() : iterationLimit - iterations;
    }

    public long work() {
        return work;
    }

    /** Makes a root budget expire once its work exceeds this, unless an earlier limit is lower. */
    public void limitWork(long limit) {
        workLimit = Math.min(workLimit, limit);
    }

    /** Takes back every {@link #limitWork}, and the stop that it caused. */
    public void liftWorkLimit() {
        workLimit = UNLIMITED;
        stop = stop == StopReason.WORK_LIMIT ? null : stop;
    }

    /** Asks the method to pause at its first chance after so much more work; {@code Long.MAX_VALUE} for never. */
    public void beginSlice(long units) {
        sliceEnd = units == UNLIMITED ? UNLIMITED : work + units;
    }

    /** Returns the work that is left of this budget's slice and of those above it. */
    public long sliceLeft() {
        long own = sliceEnd == UNLIMITED ? UNLIMITED : sliceEnd - work;
        return parent == null ? own : Math.min(own, parent.sliceLeft());
    }

    public boolean isSliceOver() {
        return sliceLeft() <= 0;
    }

    private void count(long moreIterations, long moreWork) {
        for (Budget budget = this; budget != null; budget = budget.parent) {
            budget.iterations += moreIterations;
            budget.work += moreWork;
        }
    }
}

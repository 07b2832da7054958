package org.longstep.internal.lp;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.longstep.model.Phase;

/**
 * Charges wall time and counted work to the phase that was entered last. When off, entering a phase costs one
 * predictable branch.
 */
public final class PhaseClock {
    private static final Phase[] PHASES = Phase.values();

    private final long[] nanos = new long[PHASES.length];
    private final long[] work = new long[PHASES.length];
    private final Budget budget;
    private boolean on;
    private boolean held;
    private Phase current = Phase.START;
    private long since;
    private long workSince;

    PhaseClock(Budget budget) {
        this.budget = budget;
    }

    /** Forgets all times, and switches the clock on or off. */
    public void start(boolean enabled) {
        on = enabled;
        held = false;
        current = Phase.START;
        Arrays.fill(nanos, 0);
        Arrays.fill(work, 0);
        workSince = budget.work();
        since = enabled ? System.nanoTime() : 0;
    }

    /** Ends the current phase and begins another. */
    public void enter(Phase phase) {
        if (on && !held) {
            charge(phase);
        }
    }

    /** Enters a phase that also takes the time of those entered within it, until {@link #release}. */
    public void hold(Phase phase) {
        if (on) {
            enter(phase);
            held = true;
        }
    }

    public void release() {
        if (on) {
            held = false;
        }
    }

    /** Returns the seconds of each phase that has ended; empty when off. */
    public Map<Phase, Double> seconds() {
        if (!on) {
            return Map.of();
        }
        Map<Phase, Double> seconds = new EnumMap<>(Phase.class);
        for (Phase phase : PHASES) {
            seconds.put(phase, (double) nanos[slot(phase)] / 1e9);
        }
        return Collections.unmodifiableMap(seconds);
    }

    /** Returns the work that was counted during a phase. The engine counts a pivot's work in one of its phases. */
    public long work(Phase phase) {
        return work[slot(phase)];
    }

    private void charge(Phase next) {
        long now = System.nanoTime();
        nanos[slot(current)] += now - since;
        // The count starts again with each run.
        work[slot(current)] += Math.max(0, budget.work() - workSince);
        workSince = budget.work();
        since = now;
        current = next;
    }

    @SuppressWarnings("EnumOrdinal") // An index that never leaves this class.
    private static int slot(Phase phase) {
        return phase.ordinal();
    }
}

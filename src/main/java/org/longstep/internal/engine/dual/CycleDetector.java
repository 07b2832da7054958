package org.longstep.internal.engine.dual;

import org.longstep.internal.engine.state.Support;

/**
 * Notices a return to an earlier support, by Brent's method on a hash. Steps of positive length can cycle too: a flip
 * of a variable that Harris's tolerance left with the wrong sign gives back what they gained.
 */
final class CycleDetector {
    private static final int FIRST_PERIOD = 16;
    private static final int LONGEST_PERIOD = 4096;

    /** The support's hash, relative to the one that was last remembered. */
    private long difference;

    private int steps;
    private int period = FIRST_PERIOD;

    /** Remembers the current support, and looks for short cycles first. */
    void restart() {
        difference = 0;
        steps = 0;
        period = FIRST_PERIOD;
    }

    /** Follows a pivot; returns whether it led back to the remembered support. */
    boolean closesCycle(int leaving, int entering) {
        difference ^= Support.hash(leaving) ^ Support.hash(entering);
        if (difference == 0) {
            restart();
            return true;
        }
        if (++steps == period) {
            difference = 0;
            steps = 0;
            period = Math.min(LONGEST_PERIOD, 2 * period);
        }
        return false;
    }
}

package org.longstep.internal.solve.start;

import org.longstep.internal.lp.Budget;

/** An attempt that a {@link Portfolio} can weigh against others. */
public interface Entrant extends Attempt {
    /** Returns the budget that counts its work alone. */
    Budget budget();

    /** Returns the work that it expects from here to its claim; infinite if it cannot say yet. */
    double forecast();

    /**
     * Lets it work on its forecast while another entrant leads, if it has none and the leader's makes that worthwhile.
     *
     * @return false if it was interrupted, and is to be called again before the leader goes on
     */
    default boolean plan(Entrant leader) {
        return true;
    }

    /** Returns whether the heap has room for it only once the others have been {@linkplain #shelve shelved}. */
    default boolean needsAllMemory() {
        return false;
    }

    /** Lets go of its memory, if it can start afresh when it runs again. It keeps its forecast. */
    default void shelve() {}
}

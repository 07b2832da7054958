package org.longstep.internal.solve.start;

import org.jspecify.annotations.Nullable;
import org.longstep.internal.engine.Engine;
import org.longstep.internal.lp.Claim;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.Seed;
import org.longstep.internal.lp.Standing;

/** A resumable way to a claim about a program. */
public interface Attempt {
    /** Goes on until it has a claim, fails, or its budget pauses or stops it. */
    Standing advance(Monitor monitor);

    /** Returns its claim if it has finished, and else a partial one; null if it has no iterate yet. */
    @Nullable
    Claim claim();

    /** Returns what another method on the same program should start from. */
    Seed seed();

    /**
     * Returns the engine that makes its claim, if any. After a new run is begun on that, the attempt goes on with it.
     */
    @Nullable
    Engine engine();

    /** Follows a claim that did not hold well. Returns true if it has a better one to come, and will go on to that. */
    default boolean goOnAfterClaim() {
        return false;
    }

    /** Has the monitor keep the iterates that it has passed or set aside, which a stop would otherwise lose. */
    default void keepOtherIterates(Monitor monitor) {}

    /** Returns whether it dropped a start because the heap was fuller than planned. */
    default boolean ranShortOfMemory() {
        return false;
    }

    /** Says which starts it has taken. */
    default void report(StartReport report) {}
}

package org.longstep.internal.solve.start;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.longstep.model.InteriorRun;
import org.longstep.model.Start;

/** Which starts a solve has taken. One that only goes on from a warm basis takes none. */
public final class StartReport {
    private @Nullable Start start;
    private @Nullable InteriorRun interior;
    private boolean ranShortOfMemory;

    public Optional<Start> start() {
        return Optional.ofNullable(start);
    }

    public Optional<InteriorRun> interior() {
        return Optional.ofNullable(interior);
    }

    /** Returns whether a start was dropped because the heap was fuller than planned. */
    public boolean ranShortOfMemory() {
        return ranShortOfMemory;
    }

    public void clear() {
        start = null;
        interior = null;
        ranShortOfMemory = false;
    }

    void noteStart(Start taken) {
        start = taken;
    }

    void noteInterior(InteriorRun run) {
        interior = run;
    }

    public void noteLackOfMemory() {
        ranShortOfMemory = true;
    }
}

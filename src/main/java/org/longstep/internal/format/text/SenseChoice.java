package org.longstep.internal.format.text;

import org.jspecify.annotations.Nullable;
import org.longstep.model.Sense;

/** Chooses between the sense that a file states and one that the user forces. */
public final class SenseChoice {
    private SenseChoice() {}

    /** Returns the forced sense if there is one, with a warning if the file states the other. */
    public static Sense of(Sense stated, @Nullable Sense forced, Warnings warnings) {
        if (forced == null || forced == stated) {
            return stated;
        }
        warnings.add(
                "sense",
                forced == Sense.MINIMIZE
                        ? "minimising, as asked, though the file says to maximise"
                        : "maximising, as asked, though the file says to minimise");
        return forced;
    }
}

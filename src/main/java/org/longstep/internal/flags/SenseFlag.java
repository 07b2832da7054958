package org.longstep.internal.flags;

import org.jspecify.annotations.Nullable;
import org.longstep.model.Sense;

/** The flag that overrides the sense of the models that a command reads. */
public final class SenseFlag {
    public static final Flag SENSE =
            new Flag("--sense", "min|max", "minimise or maximise the costs as written, whatever the file says");

    private SenseFlag() {}

    /** Returns null if the sense is left to the file. */
    public static @Nullable Sense read(Arguments arguments) {
        String choice = arguments.text(SENSE);
        if (choice == null) {
            return null;
        }
        return choice.equals("max") ? Sense.MAXIMIZE : Sense.MINIMIZE;
    }

    /** Returns the flag as it was given, after a blank, or else nothing. */
    public static String write(Arguments arguments) {
        return arguments.has(SENSE) ? " " + SENSE.name() + "=" + arguments.text(SENSE) : "";
    }
}

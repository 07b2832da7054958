package org.longstep.cli.common;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Objects;
import org.longstep.internal.flags.UsageException;
import org.longstep.internal.text.HeapAdvice;
import org.longstep.model.HeapTooSmallException;

/** Words whatever a command may throw. */
public final class Failures {
    private Failures() {}

    /** Returns one line for the user. */
    public static String describe(Throwable failure) {
        return describe(failure, "the command's work");
    }

    /** The same for the failure of some work, such as "the ranging", which a lack of memory then names. */
    public static String describe(Throwable failure, String work) {
        if (failure instanceof UsageException) {
            return failure.getMessage() + " (see longstep --help)";
        }
        if (failure instanceof IOException || failure instanceof HeapTooSmallException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof UncheckedIOException) {
            return describe(Objects.requireNonNull(failure.getCause()));
        }
        if (failure instanceof InvalidPathException invalid) {
            return invalid.getInput() + ": not a usable path; for letters beyond ASCII, run in a UTF-8 locale";
        }
        if (failure instanceof OutOfMemoryError lack) {
            return "out of memory: " + HeapAdvice.describe(work, lack);
        }
        StackTraceElement[] trace = failure.getStackTrace();
        return "internal error: " + failure + (trace.length == 0 ? "" : " in " + trace[0]);
    }
}

package org.longstep.cli.common;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Objects;
import org.longstep.internal.flags.UsageException;
import org.longstep.internal.text.FileErrors;
import org.longstep.model.HeapTooSmallException;

/** Words whatever a command may throw. */
public final class Failures {
    private Failures() {}

    /** Returns one line for the user. */
    public static String describe(Throwable failure) {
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
            return describe(FileErrors.heapTooSmall("out of memory", lack));
        }
        StackTraceElement[] trace = failure.getStackTrace();
        return "internal error: " + failure + (trace.length == 0 ? "" : " in " + trace[0]);
    }
}

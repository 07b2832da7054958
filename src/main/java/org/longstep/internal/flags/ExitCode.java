package org.longstep.internal.flags;

import org.longstep.model.Status;

/** The process's exit codes. That of several results is the largest of theirs. */
public final class ExitCode {
    public static final int SUCCESS = 0;
    /** A model ended at a limit, cancelled or imprecise. */
    public static final int NO_VERDICT = 1;
    /** Bad usage, or a model in error. */
    public static final int ERROR = 2;

    private ExitCode() {}

    public static int of(Status status) {
        return status.isVerdict() ? SUCCESS : NO_VERDICT;
    }

    /** Returns the code for a status as results spell it. */
    public static int of(String label) {
        for (Status status : Status.values()) {
            if (status.label().equals(label)) {
                return of(status);
            }
        }
        return ERROR;
    }
}

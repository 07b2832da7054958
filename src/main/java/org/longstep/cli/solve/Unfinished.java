package org.longstep.cli.solve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.longstep.cli.common.Failures;
import org.longstep.cli.common.Terminal;
import org.longstep.internal.flags.ExitCode;
import org.longstep.internal.flags.Flag;
import org.longstep.model.Status;

/**
 * The work after a solve that Ctrl-C or a failure cut short, named by the flag that asked for it. Each piece goes to
 * standard error at once, and counts in the JSON object and the exit code.
 */
final class Unfinished {
    private final Terminal terminal;
    private final List<Map<String, String>> entries = new ArrayList<>();
    private int exitCode = ExitCode.SUCCESS;

    Unfinished(Terminal terminal) {
        this.terminal = terminal;
    }

    void addCancelled(Flag flag, String message) {
        add(flag, Status.CANCELLED.label(), message);
        terminal.warn(List.of(flag.name() + " was cancelled: " + message));
    }

    /** Takes the number of columns and rows that were written without their fractions, which may be zero. */
    void addOmittedFractions(Flag flag, int omitted) {
        if (omitted > 0) {
            addCancelled(flag, "the fractions are left out for the last " + omitted + " of the columns and rows");
        }
    }

    void addFailed(Flag flag, Throwable failure) {
        String message = Failures.describe(failure);
        add(flag, "error", message);
        terminal.log("longstep: " + flag.name() + " failed: " + message);
    }

    /** Returns the JSON field, or none if all was finished. */
    Map<String, Object> fields() {
        return entries.isEmpty() ? Map.of() : Map.of("unfinished", entries);
    }

    int exitCode() {
        return exitCode;
    }

    private void add(Flag flag, String status, String message) {
        Map<String, String> entry = new LinkedHashMap<>();
        entry.put("flag", flag.name());
        entry.put("status", status);
        entry.put("message", message);
        entries.add(entry);
        exitCode = Math.max(exitCode, ExitCode.of(status));
    }
}

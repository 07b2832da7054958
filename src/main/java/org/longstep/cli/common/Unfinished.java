package org.longstep.cli.common;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.flags.ExitCode;
import org.longstep.internal.flags.Flag;
import org.longstep.model.Status;

/**
 * The work after a solve that Ctrl-C or a failure cut short, named by the flag that asked for it. Each piece counts in
 * the JSON object and the exit code.
 */
public final class Unfinished {
    private final @Nullable Terminal terminal;
    private final List<Map<String, String>> entries = new ArrayList<>();
    private final List<String> messages = new ArrayList<>();
    private int exitCode = ExitCode.SUCCESS;
    private boolean ranOutOfMemory;

    /** Tells a terminal of each piece at once. A batch has none, since its results say it. */
    public Unfinished(@Nullable Terminal terminal) {
        this.terminal = terminal;
    }

    void addCancelled(Flag flag, String message) {
        add(flag, Status.CANCELLED.label(), message);
        tell("warning: ", flag.name() + " was cancelled: " + message);
    }

    /** Takes the number of columns and rows that were written without their fractions, which may be zero. */
    public void addOmittedFractions(Flag flag, int omitted) {
        if (omitted > 0) {
            addCancelled(flag, "the fractions are left out for the last " + omitted + " of the columns and rows");
        }
    }

    /** Takes the failure of some work, such as "the relaxation". */
    public void addFailed(Flag flag, String work, Throwable failure) {
        ranOutOfMemory |= failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError;
        String message = Failures.describe(failure, work);
        add(flag, "error", message);
        tell("longstep: ", flag.name() + " failed: " + message);
    }

    /** Returns the JSON field, or none if all was finished. */
    public Map<String, Object> fields() {
        return entries.isEmpty() ? Map.of() : Map.of("unfinished", entries);
    }

    /** Returns a sentence for each piece. */
    public List<String> messages() {
        return messages;
    }

    /** Returns the exit code that the pieces call for. */
    public int exitCode() {
        return exitCode;
    }

    /** Returns whether more memory might have finished a piece. */
    public boolean ranOutOfMemory() {
        return ranOutOfMemory;
    }

    private void tell(String prefix, String message) {
        messages.add(message);
        if (terminal != null) {
            terminal.log(prefix + message);
        }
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

package org.longstep.cli.batch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.longstep.batch.Result;
import org.longstep.cli.common.Diagnosis;
import org.longstep.model.Solution;

/** How a batch's results are written. */
interface ResultFormat {
    /**
     * A result as it is to be written.
     *
     * @param text ends with a line's end
     * @param isWhole false if Ctrl-C left out a part
     */
    record Formatted(String text, boolean isWhole) {}

    /** Returns what stands before the first result: one line with its end, or nothing. */
    String header();

    /** Formats a result. {@code stamp} holds the fields of a {@link Stamp}, or none. Threads may call it at once. */
    Formatted format(BatchInput.Entry entry, Result result, Diagnosis diagnosis, Map<String, Object> stamp)
            throws IOException;

    /** A format whose results are one line each, and can be read back. */
    interface Resumable extends ResultFormat {
        /** Returns how every file in this format begins. */
        String start();

        /** Returns a line's simple fields by name, or none if it is no whole result. */
        Map<String, String> parse(String line) throws IOException;
    }

    /** Returns the nodes of a result's search, or else the text for none. */
    static String nodes(Result result, String none) {
        OptionalLong nodes = result.solution().map(Solution::nodes).orElseGet(OptionalLong::empty);
        return nodes.isPresent() ? Long.toString(nodes.getAsLong()) : none;
    }

    /** Returns the warnings from reading the model. */
    static List<String> readWarnings(BatchInput.Entry entry, Result result) {
        return entry.scenario() == null ? result.readWarnings() : entry.warnings();
    }

    /** Returns those and the solver's. */
    static List<String> allWarnings(BatchInput.Entry entry, Result result) {
        List<String> warnings = new ArrayList<>(readWarnings(entry, result));
        result.solution().ifPresent(solution -> warnings.addAll(solution.warnings()));
        return warnings;
    }
}

package org.longstep.cli.batch;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.longstep.cli.common.Cells;
import org.longstep.internal.flags.ExitCode;
import org.longstep.internal.text.Text;

/** A batch's counts, as a line of progress and as its summary. */
final class Tally {
    private static final int BAR_WIDTH = 30;

    private final String noun;
    private final Map<String, Long> statuses = new TreeMap<>();
    private long started = System.nanoTime();
    private long expected;
    private long kept;
    private long solved;
    private long warned;
    private String firstWarning = "";
    private boolean hasFailedAnalysis;

    Tally(String noun) {
        this.noun = noun;
    }

    synchronized void expect() {
        expected++;
    }

    synchronized boolean isEmpty() {
        return expected == 0;
    }

    synchronized long remaining() {
        return Math.max(0, expected - kept - solved);
    }

    /** Starts the clock by which the time left is judged. */
    synchronized void start() {
        started = System.nanoTime();
    }

    /** Counts a result of an earlier run. */
    synchronized void addKept(String status) {
        statuses.merge(status, 1L, Long::sum);
        kept++;
    }

    synchronized void add(String file, String status, List<String> warnings) {
        statuses.merge(status, 1L, Long::sum);
        solved++;
        if (!warnings.isEmpty() && warned++ == 0) {
            firstWarning = file + ": " + warnings.get(0);
        }
    }

    synchronized void noteFailedAnalysis() {
        hasFailedAnalysis = true;
    }

    synchronized int exitCode() {
        if (hasFailedAnalysis) {
            return ExitCode.ERROR;
        }
        int code = remaining() > 0 ? ExitCode.NO_VERDICT : ExitCode.SUCCESS;
        for (String status : statuses.keySet()) {
            code = Math.max(code, ExitCode.of(status));
        }
        return code;
    }

    synchronized String progress(boolean withBar) {
        long done = kept + solved;
        double share = Math.min(1, (double) done / expected);
        int filled = (int) (share * BAR_WIDTH);
        String bar = withBar ? "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " : "";
        String left = solved == 0 ? "" : ", about " + Cells.duration(seconds() / solved * remaining()) + " left";
        return bar + done + " of " + Text.counted(expected, noun) + " (" + (int) (100 * share) + " %)" + left;
    }

    synchronized String summary() {
        StringJoiner counts = new StringJoiner(", ");
        statuses.forEach((status, count) -> counts.add(count + " " + status));
        if (remaining() > 0) {
            counts.add(remaining() + " not started");
        }
        return Text.counted(kept + solved + remaining(), noun) + " in " + Cells.duration(seconds()) + ": " + counts
                + (kept == 0 ? "" : " (" + kept + " kept from before)");
    }

    /** Returns a warning that sums up those in the results, if they had any. */
    synchronized List<String> warnings() {
        return warned == 0 ? List.of() : List.of(Text.counted(warned, noun) + " had warnings, first " + firstWarning);
    }

    private double seconds() {
        return (System.nanoTime() - started) * 1e-9;
    }
}

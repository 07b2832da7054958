package org.longstep.cli;

import static org.longstep.cli.Columns.fixed;
import static org.longstep.cli.Columns.left;
import static org.longstep.cli.Columns.right;

import java.util.Map;
import org.longstep.internal.flags.Flag;
import org.longstep.model.Phase;
import org.longstep.model.Solution;

/** The findings of {@code --timings} as text. */
final class TimingsTable {
    private TimingsTable() {}

    /** Returns a blank line and the table, or nothing if the solve was not timed. */
    static String of(Solution solution) {
        if (solution.timings().isEmpty()) {
            return "";
        }
        StringBuilder table = new StringBuilder("\n" + line("phase", "seconds", "share"));
        for (Map.Entry<Phase, Double> phase : solution.timings().entrySet()) {
            double share = phase.getValue() / Math.max(solution.seconds(), Double.MIN_NORMAL);
            table.append(line(Flag.label(phase.getKey()), fixed(phase.getValue(), 6), fixed(100 * share, 1) + " %"));
        }
        return table.toString();
    }

    private static String line(String phase, String seconds, String share) {
        return left(phase, 16) + right(seconds, 12) + right(share, 9) + "\n";
    }
}

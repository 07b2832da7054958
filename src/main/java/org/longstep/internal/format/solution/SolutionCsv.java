package org.longstep.internal.format.solution;

import java.io.IOException;
import org.longstep.internal.text.Text;
import org.longstep.model.Solution;

/** A solution as one CSV table (RFC 4180). */
public final class SolutionCsv {
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private SolutionCsv() {}

    public static void write(Solution solution, Appendable out) throws IOException {
        out.append("kind,name,value,dual,lower,upper,basis,ray\r\n");
        double objective = solution.hasPoint() ? solution.objective() : Double.NaN;
        out.append("objective," + solution.status().label() + "," + cell(objective) + ",,,,"
                + (SolutionSide.ignoresIntegers(solution) ? "relaxation" : "") + ",\r\n");
        if (solution.nodes().isPresent()) {
            out.append("bound,," + cell(solution.bound().orElse(Double.NaN)) + ",,,,,\r\n");
            out.append("nodes,," + solution.nodes().getAsLong() + ",,,,,\r\n");
        }
        for (SolutionSide side : SolutionSide.of(solution)) {
            for (int k = 0; k < side.count(); k++) {
                out.append(String.join(
                        ",",
                        side.kind(),
                        Text.csvCell(side.name(k)),
                        cell(side.value(k)),
                        cell(side.price(k)),
                        cell(side.lower(k)),
                        cell(side.upper(k)),
                        side.status(k),
                        cell(side.ray(k))));
                out.append("\r\n");
            }
        }
    }

    /** Without the mark, a spreadsheet reads names beyond ASCII in its own code page. */
    public static void markIfWide(Solution solution, Appendable out) throws IOException {
        for (SolutionSide side : SolutionSide.of(solution)) {
            for (int k = 0; k < side.count(); k++) {
                if (side.name(k).chars().anyMatch(c -> c > '~')) {
                    out.append(BYTE_ORDER_MARK);
                    return;
                }
            }
        }
    }

    private static String cell(double value) {
        return Double.isFinite(value) ? Text.number(value) : "";
    }
}

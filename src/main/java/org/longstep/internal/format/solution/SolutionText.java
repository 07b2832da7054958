package org.longstep.internal.format.solution;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import org.longstep.internal.text.Text;
import org.longstep.model.InteriorRun;
import org.longstep.model.Quality;
import org.longstep.model.Solution;
import org.longstep.model.Start;
import org.longstep.model.Status;

/** A solution for people to read. Numbers are rounded; JSON and CSV have them in full. */
public final class SolutionText {
    private static final int DIGITS = 11;
    private static final double NEGLIGIBLE = 1e-9;
    private static final int NUMBER_WIDTH = 18;
    private static final int WIDEST_NAME = 40;

    private SolutionText() {}

    public static void write(Solution solution, boolean withValues, Appendable out) throws IOException {
        out.append("Status      " + solution.status().label() + "\n");
        if (solution.hasPoint() && solution.status() != Status.UNBOUNDED) {
            out.append("Objective   " + rounded(solution.objective()) + "\n");
            if (solution.exact().isPresent()) {
                out.append("Exactly     " + solution.exact().get().objective().orElseThrow() + "\n");
            }
        }
        if (solution.bound().isPresent() && solution.status() != Status.OPTIMAL) {
            out.append("Bound       " + rounded(solution.bound().getAsDouble()) + "\n");
        }
        Quality quality = solution.quality();
        if (!isNegligible(quality, solution)) {
            out.append("Quality     primal violation " + brief(quality.primalViolation()) + ", dual violation "
                    + brief(quality.dualViolation()) + ", gap " + brief(quality.gap()) + "\n");
        }
        out.append("Iterations  " + solution.iterations() + "\n");
        if (solution.nodes().isPresent()) {
            out.append("Nodes       " + solution.nodes().getAsLong() + "\n");
        }
        if (SolutionSide.ignoresIntegers(solution)) {
            out.append("Integers    ignored: this is the LP relaxation\n");
        }
        if (solution.interior().isPresent()) {
            out.append("Interior    " + course(solution.interior().get(), solution) + "\n");
        }
        out.append("Seconds     " + Text.number(Math.rint(1000 * solution.seconds()) / 1000) + "\n");
        if (!solution.message().isEmpty()) {
            out.append("Note        " + Text.printable(solution.message()) + "\n");
        }
        if (withValues) {
            for (SolutionSide side : SolutionSide.of(solution)) {
                if (side.hasValues() || side.hasPrices() || side.hasRay()) {
                    writeTable(side, out);
                }
            }
        }
    }

    private static String course(InteriorRun run, Solution solution) {
        String steps = Text.counted(run.iterations(), "step");
        if (solution.start().orElse(Start.CRASH) == Start.CRASH) {
            return steps + ", which led nowhere; the crash start ran";
        }
        return steps + (run.converged() ? ", converged" : ", not converged");
    }

    /** The gap of a solve that stopped short shows in its objective and bound. */
    private static boolean isNegligible(Quality quality, Solution solution) {
        return !(quality.primalViolation() > NEGLIGIBLE
                || quality.dualViolation() > NEGLIGIBLE
                || (solution.status() == Status.OPTIMAL
                        && quality.gap() > NEGLIGIBLE * Math.max(1, Math.abs(solution.objective()))));
    }

    private static String brief(double figure) {
        return Double.isNaN(figure) ? "unknown" : Text.number(new BigDecimal(figure, new MathContext(2)).doubleValue());
    }

    private static void writeTable(SolutionSide side, Appendable out) throws IOException {
        int width = "Column".length();
        for (int k = 0; k < side.count(); k++) {
            width = Math.max(width, Math.min(WIDEST_NAME, displayWidth(Text.printable(side.name(k)))));
        }
        out.append('\n');
        writeLine(
                out,
                side,
                padded(side.isRows ? "Row" : "Column", width),
                side.isRows ? "Activity" : "Value",
                side.isRows ? "Dual" : "Reduced cost",
                "Ray");
        for (int k = 0; k < side.count(); k++) {
            writeLine(
                    out,
                    side,
                    padded(Text.printable(side.name(k)), width),
                    rounded(side.value(k)),
                    rounded(side.price(k)),
                    rounded(side.ray(k)));
        }
    }

    private static void writeLine(
            Appendable out, SolutionSide side, String name, String value, String price, String ray) throws IOException {
        out.append(name
                + (side.hasValues() ? aligned(value) : "")
                + (side.hasPrices() ? aligned(price) : "")
                + (side.hasRay() ? aligned(ray) : "")
                + "\n");
    }

    private static String padded(String name, int width) {
        return name + " ".repeat(Math.max(0, width - displayWidth(name)));
    }

    private static String aligned(String cell) {
        return " ".repeat(Math.max(1, NUMBER_WIDTH - cell.length())) + cell;
    }

    /** East Asian characters take two cells of a terminal, and combining marks none. */
    private static int displayWidth(String name) {
        int width = 0;
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            boolean isWide = (c >= 0x2E80 && c < 0xD800) || (c >= 0xFF01 && c <= 0xFF60);
            width += isWide ? 2 : Character.getType(c) == Character.NON_SPACING_MARK ? 0 : 1;
        }
        return width;
    }

    private static String rounded(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        String exact = Text.number(value);
        if (exact.length() <= DIGITS && exact.indexOf('e') < 0) {
            return exact;
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(DIGITS)).stripTrailingZeros();
        return Math.abs(value) >= 1e-4 && Math.abs(value) < 1e15
                ? rounded.toPlainString()
                : rounded.toString().replace('E', 'e');
    }
}

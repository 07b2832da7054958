package org.longstep.internal.format.lp;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.longstep.internal.format.text.DraftColumns;
import org.longstep.internal.format.text.LineReader;
import org.longstep.internal.format.text.MalformedFileException;
import org.longstep.internal.text.Text;

/**
 * The numbers that stand alone in the objective of a PuLP file. PuLP writes no constant, so it means a column with a
 * number for its name; but people add the missing constant by hand. The rest of the file tells which it is.
 */
final class LpBareNumbers {
    private record Term(int sign, String text, double value, long line) {}

    private final LineReader lines;
    private final DraftColumns columns;
    private final List<Term> terms = new ArrayList<>();

    LpBareNumbers(LineReader lines, DraftColumns columns) {
        this.lines = lines;
        this.columns = columns;
    }

    void add(int sign, String text, double value, long line) {
        terms.add(new Term(sign, text, value, line));
    }

    /** Adds each number to the objective: as a column if the file has one of that name, and else as a constant. */
    void addTo(LpSums objective) throws MalformedFileException {
        for (Term term : terms) {
            byte[] name = term.text.getBytes(StandardCharsets.UTF_8);
            int column = columns.names.find(name, 0, name.length);
            if (column >= 0) {
                columns.costs[column] = objective.addCoefficient(column, columns.costs[column], term.sign);
                continue;
            }
            objective.addConstant(term.sign * term.value);
            if (!Double.isFinite(objective.constant().value())) {
                throw lines.error(
                        term.line, "expected a finite constant in the objective, found " + Text.quoted(term.text));
            }
            lines.warnings()
                    .add(
                            "bare number",
                            "line " + term.line + ": " + Text.quoted(term.text)
                                    + " is read as a constant, as no row has a column of that name;"
                                    + " PuLP, which wrote this file, writes no constant");
        }
    }
}

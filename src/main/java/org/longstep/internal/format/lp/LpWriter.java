package org.longstep.internal.format.lp;

import java.io.IOException;
import java.io.Writer;
import org.longstep.internal.format.text.Limits;
import org.longstep.internal.format.text.Warnings;
import org.longstep.internal.format.text.WrittenNames;
import org.longstep.internal.text.Text;
import org.longstep.model.Model;
import org.longstep.model.Sense;
import org.longstep.sparse.SparseMatrix;

/** Writes CPLEX LP format. */
public final class LpWriter {
    private static final int LINE_WIDTH = 100;

    private final Model model;
    private final Writer out;
    private final WrittenNames names;
    /** Its columns are the model's rows. */
    private final SparseMatrix rows;

    private int width;

    public LpWriter(Model model, Writer out, Warnings warnings) {
        this.model = model;
        this.out = out;
        names = new WrittenNames(model, new LpNameRule(), warnings);
        rows = model.matrix().transpose();
    }

    public void write() throws IOException {
        if (!names.title.isEmpty()) {
            out.write("\\Problem name: " + names.title + "\n");
        }
        writeObjective();
        out.write("Subject To\n");
        for (int i = 0; i < model.rowCount(); i++) {
            double lower = Limits.bound(model.rowLower(i));
            double upper = Limits.bound(model.rowUpper(i));
            if (lower == upper) {
                writeRow(i, "", "= " + Text.number(lower));
            } else if (lower == -Model.INFINITY) {
                writeRow(i, "", "<= " + (upper == Model.INFINITY ? "1e30" : Text.number(upper)));
            } else {
                writeRow(i, "", ">= " + Text.number(lower));
                if (upper < Model.INFINITY) {
                    writeRow(i, LpRows.UPPER_HALF, "<= " + Text.number(upper));
                }
            }
        }
        String header = "Bounds\n";
        for (int j = 0; j < model.columnCount(); j++) {
            String bounds =
                    bounds(names.columns[j], Limits.bound(model.columnLower(j)), Limits.bound(model.columnUpper(j)));
            if (!bounds.isEmpty()) {
                out.write(header + " " + bounds + "\n");
                header = "";
            }
        }
        writeIntegers();
        out.write("End\n");
    }

    /** All readers leave the bounds of a general column alone. On one line, two names could make a keyword. */
    private void writeIntegers() throws IOException {
        String header = "Generals\n";
        for (int j = 0; j < model.columnCount(); j++) {
            if (model.isInteger(j)) {
                out.write(header + " " + names.columns[j] + "\n");
                header = "";
            }
        }
    }

    private void writeObjective() throws IOException {
        out.write(model.sense() == Sense.MAXIMIZE ? "Maximize\n" : "Minimize\n");
        append(names.fresh("obj") + ":");
        boolean listsAll = !columnsAppearInOrder();
        boolean first = true;
        for (int j = 0; j < model.columnCount(); j++) {
            if (listsAll || model.cost(j) != 0 || (j == 0 && first)) {
                appendTerm(model.cost(j), names.columns[j], first);
                first = false;
            }
        }
        double constant = model.objectiveConstant();
        if (constant != 0) {
            append((constant < 0 ? "- " : "+ ") + Text.number(Math.abs(constant)));
        }
        endLine();
    }

    /** A reader numbers columns as it meets them; if that would lose any or their order, zero costs are written. */
    private boolean columnsAppearInOrder() {
        int met = Math.min(1, model.columnCount());
        for (int j = 1; j < model.columnCount(); j++) {
            if (model.cost(j) != 0 && j != met++) {
                return false;
            }
        }
        for (int k = 0; k < rows.nonzeroCount(); k++) {
            if (rows.rowIndex(k) >= met && rows.rowIndex(k) != met++) {
                return false;
            }
        }
        return met == model.columnCount();
    }

    private void writeRow(int row, String nameSuffix, String rightSide) throws IOException {
        append(names.rows[row] + nameSuffix + ":");
        int start = rows.columnStart(row);
        int end = rows.columnStart(row + 1);
        for (int k = start; k < end; k++) {
            appendTerm(rows.value(k), names.columns[rows.rowIndex(k)], k == start);
        }
        if (start == end && model.columnCount() > 0) {
            appendTerm(0, names.columns[0], true);
        }
        append(rightSide);
        endLine();
    }

    private static String bounds(String column, double lower, double upper) {
        if (lower == upper) {
            return column + " = " + Text.number(lower);
        }
        if (upper == Model.INFINITY) {
            return lower == 0 ? "" : column + (lower == -Model.INFINITY ? " free" : " >= " + Text.number(lower));
        }
        return (lower == -Model.INFINITY ? "-inf" : Text.number(lower)) + " <= " + column + " <= " + Text.number(upper);
    }

    private void appendTerm(double value, String column, boolean first) throws IOException {
        String sign = value < 0 ? "- " : first ? "" : "+ ";
        append(sign + (Math.abs(value) == 1 ? "" : Text.number(Math.abs(value)) + " ") + column);
    }

    private void append(String piece) throws IOException {
        if (width > 0 && width + piece.length() >= LINE_WIDTH) {
            out.write("\n  ");
            width = 2;
        }
        out.write(' ');
        out.write(piece);
        width += 1 + piece.length();
    }

    private void endLine() throws IOException {
        out.write('\n');
        width = 0;
    }
}

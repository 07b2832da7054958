package org.longstep.internal.format.mps;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import org.longstep.internal.format.text.DecimalSum;
import org.longstep.internal.format.text.Limits;
import org.longstep.internal.format.text.Warnings;
import org.longstep.internal.format.text.WrittenNames;
import org.longstep.internal.text.ShortestDecimal;
import org.longstep.internal.text.Text;
import org.longstep.model.Model;
import org.longstep.model.Sense;
import org.longstep.sparse.SparseMatrix;

/** Writes MPS that leans on none of the conventions on which solvers differ, but for the sign of the constant. */
public final class MpsWriter {
    private static final int NUMBER_WIDTH = 12;
    private static final String NO_TYPE = "  ";

    private final Model model;
    private final Writer out;
    private final Warnings warnings;
    private final boolean fixed;
    private final WrittenNames names;
    private final String objective;
    private String set = "";
    /** The header of a section that is written only once it has a record. */
    private String pendingHeader = "";

    public MpsWriter(Model model, boolean fixed, Writer out, Warnings warnings) {
        this.model = model;
        this.out = out;
        this.warnings = warnings;
        this.fixed = fixed;
        names = new WrittenNames(model, fixed ? MpsNameRule.FIXED : MpsNameRule.FREE, warnings);
        objective = names.fresh("OBJ");
    }

    public void write() throws IOException {
        for (int i = 0; i < model.rowCount(); i++) {
            if (model.rowLower(i) > model.rowUpper(i)) {
                throw new IOException(Text.printable("MPS cannot hold row " + Text.quoted(model.rowName(i))
                        + ", whose lower bound is above its upper bound; LP format can"));
            }
        }
        Cards.writeName(out, names.title);
        if (model.sense() == Sense.MAXIMIZE) {
            out.write("OBJSENSE\n    MAX\n");
        }
        out.write("ROWS\n");
        Cards.write(out, "N ", objective);
        for (int i = 0; i < model.rowCount(); i++) {
            boolean isEquality = model.rowLower(i) == model.rowUpper(i);
            Cards.write(out, isEquality ? "E " : statesLower(i) ? "G " : "L ", names.rows[i]);
        }
        writeColumns();
        writeRightHandSides();
        open("RANGES", "RNG");
        for (int i = 0; i < model.rowCount(); i++) {
            double width = model.rowUpper(i) - model.rowLower(i);
            if (width > 0
                    && Double.isFinite(Limits.bound(model.rowLower(i)))
                    && Double.isFinite(Limits.bound(model.rowUpper(i)))) {
                writeRecord(NO_TYPE, set, names.rows[i], range(i));
            }
        }
        open("BOUNDS", "BND");
        for (int j = 0; j < model.columnCount(); j++) {
            writeBounds(j);
        }
        out.write("ENDATA\n");
    }

    private void writeColumns() throws IOException {
        out.write("COLUMNS\n");
        SparseMatrix matrix = model.matrix();
        boolean isMarking = false;
        for (int j = 0; j < model.columnCount(); j++) {
            if (model.isInteger(j) != isMarking) {
                isMarking = !isMarking;
                writeMarker(isMarking ? "'INTORG'" : "'INTEND'");
            }
            int end = matrix.columnStart(j + 1);
            if (model.cost(j) != 0 || matrix.columnStart(j) == end) {
                Cards.write(out, NO_TYPE, names.columns[j], objective, number(model.cost(j)));
            }
            for (int k = matrix.columnStart(j); k < end; k++) {
                Cards.write(out, NO_TYPE, names.columns[j], names.rows[matrix.rowIndex(k)], number(matrix.value(k)));
            }
        }
        if (isMarking) {
            writeMarker("'INTEND'");
        }
    }

    /** The keyword stands in field 5, after an empty number. No column is written under the marker's name. */
    private void writeMarker(String keyword) throws IOException {
        Cards.write(out, NO_TYPE, "MARKER", "'MARKER'", " ".repeat(NUMBER_WIDTH + 3) + keyword);
    }

    private void writeRightHandSides() throws IOException {
        // Some readers need this header even with nothing under it.
        out.write("RHS\n");
        set = names.fresh("RHS");
        if (model.objectiveConstant() != 0) {
            writeRecord(NO_TYPE, set, objective, number(-model.objectiveConstant()));
        }
        for (int i = 0; i < model.rowCount(); i++) {
            double rhs = statesLower(i) ? model.rowLower(i) : model.rowUpper(i);
            if (rhs != 0) {
                // A row without bounds is not made an N row, which readers drop.
                writeRecord(NO_TYPE, set, names.rows[i], rhs == Model.INFINITY ? "1e30" : number(rhs));
            }
        }
    }

    /** The right-hand side is the bound that is smaller in size, from which the other is reached with less rounding. */
    private boolean statesLower(int row) {
        double lower = model.rowLower(row);
        return lower > -Model.INFINITY && Math.abs(lower) <= Math.abs(model.rowUpper(row));
    }

    /** Returns a range that leads from the right-hand side to the very other bound. */
    private String range(int row) {
        // A row that states its upper bound is mirrored, so that the range always leads upwards.
        double rhs = statesLower(row) ? model.rowLower(row) : -model.rowUpper(row);
        double target = statesLower(row) ? model.rowUpper(row) : -model.rowLower(row);
        DecimalSum start = DecimalSum.of(rhs);
        BigDecimal difference = ShortestDecimal.of(target).subtract(ShortestDecimal.of(rhs));
        double width = target - rhs;
        for (double range : new double[] {difference.doubleValue(), width, Math.nextUp(width), Math.nextDown(width)}) {
            if (range < Limits.INFINITE_BOUND
                    && start.plus(DecimalSum.of(range), false).value() == target
                    && start.plus(DecimalSum.of(range), true).value() == target) {
                return number(range);
            }
        }
        // No double will do, both with and without --exact. Longstep adds a long range unrounded.
        BigDecimal range = longRange(difference);
        if (start.plus(DecimalSum.of(range), true).value() != target) {
            // The target's decimal lies midway between two doubles, and the digits cut off tip the sum to the other.
            range = longRange(new BigDecimal(target).subtract(ShortestDecimal.of(rhs)));
        }
        return checkWidth(range.toString());
    }

    private static BigDecimal longRange(BigDecimal width) {
        int digits = MpsRows.LONGEST_ROUNDED_RANGE + 1;
        BigDecimal rounded = width.round(new MathContext(digits));
        return rounded.setScale(rounded.scale() + digits - rounded.precision());
    }

    private void writeBounds(int j) throws IOException {
        String column = names.columns[j];
        double lower = Limits.bound(model.columnLower(j));
        double upper = Limits.bound(model.columnUpper(j));
        if (lower == upper) {
            writeRecord("FX", set, column, number(lower));
        } else if (lower == -Model.INFINITY && upper == Model.INFINITY) {
            writeRecord("FR", set, column);
        } else {
            if (lower == -Model.INFINITY) {
                writeRecord("MI", set, column);
            } else if (lower != 0 || upper < 0) {
                writeRecord("LO", set, column, number(lower));
            }
            if (upper < Model.INFINITY) {
                writeRecord("UP", set, column, number(upper));
            } else if (model.isInteger(j)) {
                // Many readers take 1 for the upper bound of a marked column that states none.
                writeRecord("PL", set, column);
            }
        }
    }

    private void open(String section, String setName) {
        pendingHeader = section + "\n";
        set = names.fresh(setName);
    }

    private void writeRecord(String type, String... fields) throws IOException {
        out.write(pendingHeader);
        pendingHeader = "";
        Cards.write(out, type, fields);
    }

    private String number(double value) {
        String text = Text.number(value);
        if (text.length() > NUMBER_WIDTH && text.startsWith(value < 0 ? "-0." : "0.")) {
            text = (value < 0 ? "-" : "") + text.substring(text.indexOf('.'));
        }
        return checkWidth(text);
    }

    private String checkWidth(String number) {
        if (fixed && number.length() > NUMBER_WIDTH && warnings.isFirst("width")) {
            warnings.add(
                    "width",
                    "to stay exact, the number " + number + " runs over its field of " + NUMBER_WIDTH
                            + " characters, which a strict reader refuses");
        }
        return number;
    }
}

package org.longstep.internal.format.lp;

import java.io.IOException;
import org.longstep.internal.format.text.DraftColumns;
import org.longstep.internal.format.text.LineReader;
import org.longstep.internal.format.text.MalformedFileException;
import org.longstep.internal.format.text.Words;
import org.longstep.model.Model;

/** The Bounds section of an LP file. */
final class LpBounds {
    private final LineReader lines;
    private final LpScanner scanner;
    private final LpNames names;
    private final DraftColumns columns;

    LpBounds(LineReader lines, LpScanner scanner, LpNames names, DraftColumns columns) {
        this.lines = lines;
        this.scanner = scanner;
        this.names = names;
        this.columns = columns;
    }

    /** Reads {@code x free}, {@code x <= 2}, {@code 1 <= x} or {@code 1 <= x <= 2}, with any relations. */
    void readBound() throws IOException {
        int before = LpScanner.NO_RELATION;
        double value = 0;
        if (opensWithValue()) {
            value = takeValue(scanner);
            before = scanner.takeRelation();
            if (before == LpScanner.NO_RELATION) {
                throw scanner.expected("<=, >= or = after the number, as a bound has no coefficient");
            }
        }
        int end = names.endAlone();
        if (end == scanner.position()) {
            throw scanner.expected("the name of a column");
        }
        long line = lines.number();
        boolean endsLine = scanner.byteAfter(end) == ' ';
        int column = names.takeKnown(end);
        if (before != LpScanner.NO_RELATION) {
            set(column, -before, value, line);
        }
        if (scanner.isRelation()) {
            if (before != LpScanner.NO_RELATION && !pointsAlike(before, scanner)) {
                throw scanner.expected("two relations that point the same way");
            }
            int after = scanner.takeRelation();
            set(column, after, takeValue(scanner), line);
        } else if (before == LpScanner.NO_RELATION) {
            if (scanner.isFollowedBy(scanner.position(), "FREE")) {
                scanner.moveTo(scanner.nameEnd());
            } else if (endsLine && scanner.dialect() == LpDialect.OR_TOOLS) {
                warn("name alone", column, " is named with no bound, which in a file by OR-Tools makes it free");
            } else {
                throw scanner.expected("<=, >=, = or 'free' after column " + columns.names.quoted(column));
            }
            set(column, 1, -Model.INFINITY, line);
            set(column, -1, Model.INFINITY, line);
        }
    }

    /** Applies the defaults that depend on the writer, and points out those on which programs differ. */
    void finish() {
        for (int j = 0; j < columns.count(); j++) {
            boolean hasUpperOnly = columns.has(j, DraftColumns.HAS_UPPER) && !columns.has(j, DraftColumns.HAS_LOWER);
            if (hasUpperOnly && scanner.dialect() == LpDialect.OR_TOOLS) {
                columns.lower[j] = -Model.INFINITY;
                warn(
                        "upper only",
                        j,
                        " has only an upper bound, so in a file by OR-Tools its lower bound is minus infinity, not 0");
            } else if (hasUpperOnly && columns.upper[j] < 0) {
                warn("negative", j, " has a negative upper bound, and its lower bound stays 0");
            }
            if (columns.has(j, DraftColumns.MARKED)) {
                columns.lower[j] = Math.max(0, columns.lower[j]);
                columns.upper[j] = Math.min(1, columns.upper[j]);
            } else if (columns.has(j, DraftColumns.BINARY_TO_XPRESS) && !columns.has(j, DraftColumns.HAS_UPPER)) {
                warn("open integer", j, " is under 'Integers' with no upper bound, and gets none; Xpress would take 1");
            }
        }
    }

    /** Takes a signed number or infinity. */
    static double takeValue(LpScanner scanner) throws IOException {
        int sign = scanner.takeSigns();
        int end = scanner.isInfinity(scanner.nameEnd()) ? scanner.nameEnd() : scanner.numberEnd();
        if (end == scanner.position()) {
            throw scanner.expected("a number");
        }
        return sign * scanner.takeNumber(end) + 0.0;
    }

    /** Returns whether the relation at the scanner is an inequality in the same direction as an earlier one. */
    static boolean pointsAlike(int before, LpScanner scanner) {
        int telling = scanner.peek() == '=' ? scanner.byteAt(scanner.position() + 1) : scanner.peek();
        return before != 0 && telling - '=' == before;
    }

    private boolean opensWithValue() throws MalformedFileException {
        int end = names.endAlone();
        if (end == scanner.position()) {
            return true;
        }
        if (!names.isNumber(end)) {
            return false;
        }
        return !names.isColumn(end) || isNumberBeforeColumn(end);
    }

    /** HiGHS writes names that are numbers as they are, so the rest of the line must tell which is which. */
    private boolean isNumberBeforeColumn(int end) throws MalformedFileException {
        Words words = new Words(lines);
        words.splitAtBlanks();
        if (words.count != 3 || words.ends[0] != end) {
            return words.count > 3;
        }
        boolean endsInColumn = words.find(2, columns.names) >= 0 && !words.is(1, "=");
        if (endsInColumn && words.isNumber(2) && !words.is(0, "0") && !words.is(2, "0")) {
            throw scanner.expected(
                    "a bound with a column's name on one side only (use MPS, or names that are no numbers)");
        }
        return endsInColumn && (!words.isNumber(2) || words.is(2, "0"));
    }

    private void warn(String kind, int column, String predicate) {
        if (lines.warnings().isFirst(kind)) {
            lines.warnings().add(kind, "column " + columns.names.quoted(column) + predicate);
        }
    }

    private void set(int column, int relation, double value, long line) throws MalformedFileException {
        if (relation >= 0) {
            columns.setLower(column, value, line);
        }
        if (relation <= 0) {
            columns.setUpper(column, value, line);
        }
    }
}

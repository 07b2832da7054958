package org.longstep.internal.format.lp;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.format.text.Decimals;
import org.longstep.internal.format.text.DraftColumns;
import org.longstep.internal.format.text.LineReader;
import org.longstep.internal.format.text.MalformedFileException;
import org.longstep.internal.text.Text;

/** Tells the names of columns from keywords, numbers and operators at an LP scanner's position. */
final class LpNames {
    private final LineReader lines;
    private final LpScanner scanner;
    private final DraftColumns columns;

    LpNames(LineReader lines, LpScanner scanner, DraftColumns columns) {
        this.lines = lines;
        this.scanner = scanner;
        this.columns = columns;
    }

    /**
     * Returns the section that starts here, if one does. Columns are often called gen, bin or int, so a keyword that
     * is used as a name is none.
     */
    @Nullable
    LpSection section() {
        LpSection named = scanner.keyword();
        if (named == null) {
            return null;
        }
        int end = scanner.keywordEnd();
        int next = scanner.byteAfter(end);
        if (end > scanner.nameEnd()) {
            return named;
        }
        if (next == ':') {
            // "Bounds:" alone on a line is a heading, but "gen:" is more likely a row's name.
            boolean endsLine = scanner.byteAfter(lines.skipBlanks(end) + 1) == ' ';
            return endsLine && end - scanner.position() >= "Bounds".length() ? named : null;
        }
        if (LpScanner.isRelation(next) || scanner.isFollowedBy(end, "FREE")) {
            return null;
        }
        boolean mayOpenWithSign = (named == LpSection.ROWS || named == LpSection.BOUNDS) && !isColumn(end);
        return (next == '+' || next == '-') && !mayOpenWithSign ? null : named;
    }

    /** Returns whether the text from here to a place is the name of a column met before. */
    boolean isColumn(int end) {
        return columns.names.find(lines.bytes, scanner.position(), end) >= 0;
    }

    /** Returns the end of the number that opens a term, which is the scanner's position if none does. */
    int numberEndInTerm() {
        int start = scanner.position();
        int end = scanner.numberEnd();
        if (end == start) {
            return scanner.isInfinity(scanner.nameEnd()) && !isColumn(scanner.nameEnd()) ? scanner.nameEnd() : start;
        }
        return mayBeBareName() && writtenEnd() > end && endsTerm(writtenEnd()) ? start : end;
    }

    /** Returns whether the number up to this place is a whole term in a file by PuLP, which writes no constant. */
    boolean isBareNumberOfPulp(int end) {
        if (scanner.dialect() != LpDialect.PULP || !mayBeBareName()) {
            return false;
        }
        if (!LpScanner.isRelation(scanner.byteAfter(end))) {
            return endsTerm(end);
        }
        // PuLP ends the line with the right-hand side. In "1 <= x <= 2", added by hand, the 1 is a bound.
        int from = lines.skipBlanks(end);
        while (LpScanner.isRelation(scanner.byteAt(from))) {
            from++;
        }
        from = lines.skipBlanks(from);
        int to = scanner.wordEnd(from);
        return !Double.isNaN(Decimals.parse(lines.bytes, from, to)) && scanner.byteAfter(to) == ' ';
    }

    /** Warns if the number up to this place runs into a name, in a file that PuLP may have written. */
    void checkJoinedNumber(int end) {
        if (scanner.dialect().resemblesPulp()
                && !LpDialect.PULP.endsName(scanner.byteAt(end))
                && "=*\\".indexOf(scanner.byteAt(end)) < 0
                && lines.warnings().isFirst("joined")) {
            lines.warn(
                    "joined",
                    quoted(scanner.wordEnd()) + " is read as a number and a name; if PuLP wrote this file,"
                            + " as its first comment suggests, one name was meant");
        }
    }

    /**
     * Returns the end of the name in a term, which is the scanner's position if there is none.
     *
     * @param afterCoefficient whether a number and a blank came just before
     */
    int endInTerm(boolean afterCoefficient) {
        int end = scanner.nameEnd();
        if (!scanner.namesAreWords()) {
            return end;
        }
        if (!afterCoefficient && end == scanner.position()) {
            return mayBeBareName() && scanner.numberEnd() > end ? writtenEnd() : end;
        }
        int wordEnd = scanner.wordEnd();
        boolean isOperator = scanner.isRelation()
                || (scanner.peek() == '[' && wordEnd == scanner.position() + 1)
                || (scanner.isSign() && (wordEnd == scanner.position() + 1 || isNumber(wordEnd)));
        return isOperator ? end : writtenEnd();
    }

    /** Returns the end of the name in a bound or a list, which is the scanner's position if there is none. */
    int endAlone() {
        if (!scanner.namesAreWords()) {
            return scanner.nameEnd();
        }
        int end = writtenEnd();
        // PuLP gives bounds even to columns that are in no row.
        boolean isNewName =
                scanner.dialect() == LpDialect.PULP && !isNumber(end) && scanner.numberEnd() > scanner.position();
        return isNewName || isColumn(end) ? end : scanner.nameEnd();
    }

    boolean isNumber(int end) {
        return !Double.isNaN(Decimals.parse(lines.bytes, scanner.position(), end));
    }

    /** Takes the name that ends at this place and returns its column. */
    int take(int end) throws IOException {
        int known = columns.count();
        int column = columns.findOrAdd(lines.bytes, scanner.position(), end);
        if (column == known) {
            checkNewName(end);
        }
        scanner.moveTo(end);
        return column;
    }

    /** Takes a name outside the objective and the rows, where a new one is more often a slip than a column. */
    int takeKnown(int end) throws IOException {
        if (!isColumn(end) && lines.warnings().isFirst("unused")) {
            lines.warn("unused", "column " + quoted(end) + " is in neither the objective nor a row");
        }
        return take(end);
    }

    private boolean endsTerm(int end) {
        int next = scanner.byteAfter(end);
        return next == ' ' || next == '+' || next == '-' || LpScanner.isRelation(next);
    }

    /** The writers put a blank after a label, so a number that touches the colon is not their work. */
    private boolean mayBeBareName() {
        int start = scanner.position();
        return scanner.dialect().hasBareDigitNames() && (start == lines.start || scanner.byteAt(start - 1) != ':');
    }

    /** Returns the end of the name here by the writer's rule, which never makes it shorter than the format's. */
    private int writtenEnd() {
        int wordEnd = scanner.wordEnd();
        int end = scanner.nameEnd();
        while (end < wordEnd && !scanner.dialect().endsName(scanner.byteAt(end))) {
            end++;
        }
        return end;
    }

    /** Catches arithmetic that the format would take for a name. */
    private void checkNewName(int end) throws MalformedFileException {
        int from = scanner.position();
        if (lines.is(from, end, "NAN") && !scanner.namesAreWords()) {
            throw scanner.expected("a number or a name other than NaN");
        }
        int depth = 0;
        boolean divides = false;
        for (int place = from; place < end; place++) {
            int b = scanner.byteAt(place);
            depth += b == '(' ? 1 : b == ')' ? -1 : 0;
            divides |= b == '/' && LpScanner.isDigit(scanner.byteAt(place + 1));
        }
        int first = scanner.peek();
        if (!scanner.namesAreWords()
                && ((first == '(' && depth > 0) || (first == '/' && (divides || end == from + 1)))) {
            throw scanner.expected("a name (the format has neither parentheses nor division)");
        }
        if (scanner.byteAt(end - 1) == ';' && scanner.byteAfter(end) == ' ' && !scanner.namesAreWords()) {
            throw scanner.expected("a name with no semicolon after it (this is CPLEX LP format, not lp_solve's)");
        }
        if ((divides || end > scanner.nameEnd()) && lines.warnings().isFirst("odd name")) {
            String reason = scanner.namesAreWords() ? ", since " + scanner.dialect().writer + " wrote this file" : "";
            lines.warn("odd name", quoted(end) + " is read as one name, not as arithmetic" + reason);
        }
    }

    private String quoted(int end) {
        return Text.quoted(lines.text(scanner.position(), end));
    }
}

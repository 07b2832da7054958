package org.longstep.internal.format.lp;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.format.text.Decimals;
import org.longstep.internal.format.text.Limits;
import org.longstep.internal.format.text.LineReader;
import org.longstep.internal.format.text.MalformedFileException;
import org.longstep.internal.format.text.Refusals;
import org.longstep.internal.text.Text;

/**
 * A cursor over an LP file, which always rests on the first byte of a token, or at the file's end. The parser asks for
 * the kind of token that it expects, since "2e1", "gen" and "inf" mean different things in different places.
 */
final class LpScanner {
    static final int END_OF_FILE = -1;
    static final int NO_RELATION = 2;

    private static final String NAME_COMMENT = "PROBLEM NAME:";
    private static final int LONGEST_SUBSCRIPT = 255;
    private static final String ENDS_NAME = "+-*^<>=:[]\\";
    private static final boolean[] IN_NAME = new boolean[256];

    static {
        for (int b = ' ' + 1; b < IN_NAME.length; b++) {
            IN_NAME[b] = ENDS_NAME.indexOf(b) < 0;
        }
    }

    private final LineReader lines;
    private int at;
    private boolean atEnd;
    private boolean firstInLine;
    private boolean inComment;
    private boolean started;
    private LpDialect dialect = LpDialect.STANDARD;
    private String modelName = "";

    LpScanner(LineReader lines) throws IOException {
        this.lines = lines;
        lines.expectAlgebra(true);
        moveTo(lines.end);
        started = true;
    }

    /** Returns the token's first byte, or END_OF_FILE. */
    int peek() {
        return atEnd ? END_OF_FILE : byteAt(at);
    }

    /** Returns the name that an opening comment gives the model, as CPLEX writes it; may be empty. */
    String modelName() {
        return modelName;
    }

    int position() {
        return at;
    }

    boolean isFirstInLine() {
        return firstInLine;
    }

    boolean isIndented() {
        return at > lines.start || lines.continued;
    }

    LpDialect dialect() {
        return dialect;
    }

    boolean namesAreWords() {
        return dialect.namesAreWords();
    }

    /** Notes that the objective is laid out as PuLP's. With PuLP's comment, that marks the file as PuLP's. */
    void notePulpLayout() {
        dialect = dialect == LpDialect.PULP_COMMENT ? LpDialect.PULP : dialect;
    }

    /** Returns a byte of this line, or a blank past its end. */
    int byteAt(int place) {
        return place < lines.end ? lines.bytes[place] & 0xFF : ' ';
    }

    /** Returns the first byte on this line from a place on that is neither blank nor comment, or a blank. */
    int byteAfter(int place) {
        int next = byteAt(lines.skipBlanks(place));
        return next == '\\' ? ' ' : next;
    }

    /** Moves to the first token from this place on. */
    void moveTo(int place) throws IOException {
        firstInLine = false;
        at = lines.skipBlanks(place);
        while (at == lines.end || inComment || lines.bytes[at] == '\\') {
            if (at < lines.end && !inComment) {
                inComment = true;
                noteComment(lines.skipBlanks(at + 1));
            }
            if (!lines.next()) {
                atEnd = true;
                firstInLine = true;
                at = lines.end;
                return;
            }
            inComment &= lines.continued;
            firstInLine |= !lines.continued;
            at = lines.skipBlanks(lines.start);
        }
    }

    /** Returns the end of the text up to the next blank. */
    int wordEnd() {
        return wordEnd(at);
    }

    int wordEnd(int from) {
        int end = from;
        while (byteAt(end) > ' ' && end - from <= Limits.NAME_BYTES) {
            end++;
        }
        return end;
    }

    /** Returns the end of the name that starts here, which is {@link #position} if none does. */
    int nameEnd() {
        int first = byteAt(at);
        return isDigit(first) || (first == '.' && isDigit(byteAt(at + 1))) ? at : nameEnd(at);
    }

    /** Returns the end of the unsigned number that starts here, which is {@link #position} if none does. */
    int numberEnd() {
        int end = digitsEnd(at);
        if (byteAt(end) == '.' && (end > at || isDigit(byteAt(end + 1)))) {
            end = digitsEnd(end + 1);
        }
        if (end > at && (byteAt(end) | 0x20) == 'e') {
            int digits = byteAt(end + 1) == '+' || byteAt(end + 1) == '-' ? end + 2 : end + 1;
            end = isDigit(byteAt(digits)) ? digitsEnd(digits) : end;
        }
        return end;
    }

    /** Takes the number that ends at this place. */
    double takeNumber(int end) throws IOException {
        double value = Decimals.parse(lines.bytes, at, end);
        if (Double.isNaN(value) || ((byteAt(end) == ',' || byteAt(end) == '.') && isDigit(byteAt(end + 1)))) {
            int wholeEnd = end;
            while (isDigit(byteAt(wholeEnd)) || byteAt(wholeEnd) == ',' || byteAt(wholeEnd) == '.') {
                wholeEnd++;
            }
            throw lines.error(Decimals.fault(lines.text(at, wholeEnd)));
        }
        lines.rounding().checkNumber(value, at, end);
        moveTo(end);
        return value;
    }

    boolean isInfinity(int end) {
        return lines.is(at, end, "INF") || lines.is(at, end, "INFINITY");
    }

    boolean isSign() {
        return peek() == '+' || peek() == '-';
    }

    /** Takes any signs and returns their product. */
    int takeSigns() throws IOException {
        int sign = 1;
        while (isSign()) {
            if (peek() == '-' && byteAt(at + 1) == '>') {
                throw refusal("an indicator constraint");
            }
            sign = peek() == '-' ? -sign : sign;
            moveTo(at + 1);
        }
        return sign;
    }

    boolean isRelation() {
        return isRelation(peek());
    }

    /** Takes a relation: -1 for at most, 0 for equal and 1 for at least. Returns NO_RELATION if there is none. */
    int takeRelation() throws IOException {
        if (!isRelation()) {
            return NO_RELATION;
        }
        int first = peek();
        int second = byteAt(at + 1);
        if (first == '<' && second == '-' && byteAt(at + 2) == '>') {
            throw refusal("an indicator constraint");
        }
        boolean pair = isRelation(second) && (first == '=' || second == '=');
        int telling = first == '=' && pair ? second : first;
        moveTo(pair ? at + 2 : at + 1);
        return telling - '=';
    }

    /** Returns the place of the colon if a label starts here, and otherwise -1. */
    int labelColon() {
        int end = wordEnd();
        // Some writers leave any character in a row's name.
        if (end - at > 1 && byteAt(end - 1) == ':' && (namesAreWords() || (firstInLine && isOneLabel(end - 1)))) {
            return end - 1;
        }
        end = nameEnd(at);
        int colon = lines.skipBlanks(end);
        return end > at && byteAt(colon) == ':' ? colon : -1;
    }

    /** Returns the section whose keyword is spelled here, whether or not it is meant as one. */
    @Nullable
    LpSection keyword() {
        int end = keywordEnd();
        return end == at ? null : LpSection.openedBy(spelling(end));
    }

    /** Returns the end of the keyword spelled here, which is {@link #position} if none is. */
    int keywordEnd() {
        int end = nameEnd();
        if (end == at || end - at > LpSection.LONGEST_WORD || isDigit(byteAt(at + 1))) {
            return at;
        }
        int second = byteAt(end) == '-' ? end + 1 : lines.skipBlanks(end);
        int secondEnd = nameEnd(second);
        if (secondEnd > second && LpSection.openedBy(spelling(secondEnd)) != null) {
            return secondEnd;
        }
        return LpSection.openedBy(spelling(end)) == null ? at : end;
    }

    /** Returns whether the next word on this line from a place on is this upper-case one, in any case. */
    boolean isFollowedBy(int place, String word) {
        int from = lines.skipBlanks(place);
        return lines.is(from, nameEnd(from), word);
    }

    MalformedFileException expected(String what) {
        if (atEnd) {
            return lines.error("expected " + what + ", found the end of the file; it may be truncated");
        }
        if (peek() == '[' || peek() == '^' || (peek() == '*' && !firstInLine && isLetter(byteAfter(at + 1)))) {
            return refusal("a quadratic term");
        }
        return lines.error("expected " + what + ", found " + rest());
    }

    MalformedFileException refusal(String content) {
        return lines.error(Refusals.of(rest(), content));
    }

    static boolean isRelation(int b) {
        return b >= '<' && b <= '>';
    }

    static boolean isDigit(int b) {
        return b >= '0' && b <= '9';
    }

    private static boolean isLetter(int b) {
        return (b | 0x20) >= 'a' && (b | 0x20) <= 'z';
    }

    private String rest() {
        return Text.quoted(lines.text(at, lines.end).trim());
    }

    private String spelling(int end) {
        int firstEnd = wordEnd();
        return firstEnd >= end
                ? lines.text(at, end)
                : lines.text(at, firstEnd) + " " + lines.text(lines.skipBlanks(firstEnd), end);
    }

    private boolean isOneLabel(int colon) {
        for (int place = at; place < colon; place++) {
            if (byteAt(place) == ':' || byteAt(place) == '\\' || isRelation(byteAt(place))) {
                return false;
            }
        }
        return !isSign();
    }

    /** A subscript, as in {@code flow[a-b,-1]}, is part of a name whatever it holds but blanks and relations. */
    private int nameEnd(int from) {
        int end = from;
        while (end - from <= Limits.NAME_BYTES) {
            int b = byteAt(end);
            int close = end > from && (b == '[' || b == '(') ? subscriptEnd(end, b == '[' ? ']' : ')') : -1;
            if (close < 0 && !IN_NAME[b]) {
                break;
            }
            end = close < 0 ? end + 1 : close;
        }
        return end;
    }

    private int subscriptEnd(int open, int closer) {
        int depth = 0;
        for (int place = open; place - open < LONGEST_SUBSCRIPT; place++) {
            int b = byteAt(place);
            if (b <= ' ' || b == '\\' || b == '^' || b == '*' || isRelation(b)) {
                break;
            }
            depth += b == byteAt(open) ? 1 : b == closer ? -1 : 0;
            if (depth == 0) {
                return place + 1;
            }
        }
        return -1;
    }

    private int digitsEnd(int from) {
        int end = from;
        while (isDigit(byteAt(end))) {
            end++;
        }
        return end;
    }

    private void noteComment(int from) {
        if (!started) {
            dialect = dialect.afterComment(lines, from);
            if (lines.startsWith(from, NAME_COMMENT)) {
                modelName = lines.text(from + NAME_COMMENT.length(), lines.end).trim();
            }
        }
        if (lines.startsWith(from, "* CONSTANT TERM =")) {
            lines.warn(
                    "constant",
                    "GLPK left the objective's constant in this comment, and it is not counted: "
                            + Text.quoted(lines.text(from + 1, lines.end)
                                    .replace("*\\", "")
                                    .trim()));
        }
    }
}

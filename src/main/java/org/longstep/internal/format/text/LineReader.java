package org.longstep.internal.format.text;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.text.Text;

/**
 * A file's lines as clean UTF-8, one at a time: {@code bytes[start..end)}, valid until the next. Lines end in LF, CR or
 * both. Every byte from 0 to 32 that is left in a line is a blank.
 */
public final class LineReader {
    private static final int FIRST_BUFFER_BYTES = 1 << 15;
    private static final int DOS_END_OF_FILE = 0x1A;
    private static final String DECLARATION = "ENCODING=";

    public byte[] bytes;
    public int start;
    public int end;
    /** Whether the line may have a tab. */
    public boolean hasTab;
    /** Whether the line has a character beyond ASCII. */
    public boolean hasWide;
    /** Whether this is a further piece of the line before; see {@link #expectAlgebra}. */
    public boolean continued;

    private final TextSource source;
    private final Warnings warnings = new Warnings();
    private final RoundingCheck rounding;
    private byte[] buffer = new byte[FIRST_BUFFER_BYTES];
    private int next;
    private int filled;
    private long number;
    private boolean exhausted;
    private boolean afterReturn;
    private boolean isAlgebra;
    private boolean unfinished;
    private boolean unread;
    private @Nullable Charset declared;
    private @Nullable LineDecoder decoder;

    public LineReader(TextSource source) {
        this(source, false);
    }

    /** {@code exact} says that the numbers are for an exact solve. */
    public LineReader(TextSource source, boolean exact) {
        this.source = source;
        rounding = new RoundingCheck(this, exact);
        bytes = buffer;
    }

    /**
     * Sets whether the text is algebra, in which a line longer than the buffer is handed out in pieces, cut at blanks,
     * and typographic operators are spelled in ASCII.
     */
    public void expectAlgebra(boolean expected) {
        isAlgebra = expected;
    }

    /** Moves to the next line, and returns false when there is none. */
    public boolean next() throws IOException {
        if (unread) {
            unread = false;
            if (hasWide) {
                decode();
            }
            return true;
        }
        if (next == filled) {
            fill();
        }
        if (afterReturn && next < filled && buffer[next] == '\n' && ++next == filled) {
            fill();
        }
        if (next == filled) {
            return false;
        }
        continued = unfinished;
        number += continued ? 0 : 1;
        findEnd();
        if (number <= 2 && end > start && (bytes[start] == '*' || bytes[start] == '\\')) {
            noteDeclaredEncoding();
        }
        if (hasWide) {
            decode();
        }
        return true;
    }

    /** Makes {@link #next} give this line again. */
    public void unread() {
        unread = true;
    }

    public long number() {
        return number;
    }

    /** Returns whether the file stops in this line, without a line end. */
    boolean isCutShort() {
        return exhausted && next == filled && (filled == 0 || buffer[filled - 1] > ' ' || buffer[filled - 1] < 0);
    }

    public String text(int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.UTF_8);
    }

    /** Returns whether a stretch of the line is this upper-case ASCII word, in any case. */
    public boolean is(int from, int to, String word) {
        return to - from == word.length() && startsWith(from, word);
    }

    /** Returns whether the line goes on with this upper-case ASCII text, in any case. */
    public boolean startsWith(int from, String word) {
        if (from + word.length() > end) {
            return false;
        }
        for (int i = 0; i < word.length(); i++) {
            int b = bytes[from + i];
            if ((b >= 'a' && b <= 'z' ? b - ('a' - 'A') : b) != word.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the first place from here on that is no blank, or the line's end. */
    public int skipBlanks(int from) {
        int at = from;
        while (at < end && (bytes[at] & 0xFF) <= ' ') {
            at++;
        }
        return at;
    }

    public MalformedFileException error(String cause) {
        return error(number, cause);
    }

    /** Returns an error at a line, or of the whole file for line 0. */
    public MalformedFileException error(long line, String cause) {
        return new MalformedFileException(source.name(), line, cause);
    }

    public void warn(String kind, String text) {
        warnings.add(kind, "line " + number + ": " + text);
    }

    public Warnings warnings() {
        return warnings;
    }

    public RoundingCheck rounding() {
        return rounding;
    }

    public List<String> allWarnings() {
        String codePage = decoder == null ? null : decoder.legacyUsed();
        if (codePage != null && declared == null) {
            warnings.add(
                    "encoding",
                    "the file is not UTF-8 and was read as " + codePage + "; if names look wrong, save it as UTF-8");
        }
        return warnings.toList();
    }

    private void findEnd() throws IOException {
        hasTab = false;
        hasWide = false;
        unfinished = false;
        int at = scan(next);
        while (at == filled && !exhausted) {
            if (isAlgebra && filled - next > buffer.length - TextSource.ROOM && cutAtLastBlank()) {
                return;
            }
            int length = at - next;
            fill();
            at = scan(next + length);
        }
        bytes = buffer;
        start = next;
        end = at;
        afterReturn = at < filled && buffer[at] == '\r';
        next = Math.min(filled, at + 1);
    }

    /** Returns the place of the next line end, or {@code filled}. */
    private int scan(int from) throws MalformedFileException {
        byte[] text = buffer;
        int limit = filled;
        for (int at = from; at < limit; at++) {
            int b = text[at];
            if (b >= ' ') {
                continue;
            }
            if (b == '\n' || b == '\r') {
                return at;
            }
            if (b < 0) {
                hasWide = true;
            } else if (b == '\t' || b == '\f' || b == 0x0B || b == DOS_END_OF_FILE) {
                hasTab = true;
            } else {
                throw error("found the control byte 0x"
                        + Integer.toHexString(0x100 | b).substring(1)
                        + "; expected text, but the file is binary or damaged");
            }
        }
        return limit;
    }

    /** Cuts before a sign, so that a label, a keyword or a term stays in one piece; failing that, at any blank. */
    private boolean cutAtLastBlank() {
        int at = filled - 2;
        while (at > next && !(buffer[at] == ' ' && (buffer[at + 1] == '+' || buffer[at + 1] == '-'))) {
            at--;
        }
        if (at == next) {
            at = filled - 1;
        }
        while (at > next && buffer[at] != ' ' && buffer[at] != '\t') {
            at--;
        }
        if (at == next) {
            return false;
        }
        bytes = buffer;
        start = next;
        end = at;
        next = at;
        afterReturn = false;
        unfinished = true;
        return true;
    }

    /** Reads on, keeping the bytes from {@code next}, which may move. */
    private void fill() throws IOException {
        if (exhausted) {
            return;
        }
        int kept = filled - next;
        if (kept > Limits.LINE_BYTES) {
            throw error("the line is longer than the limit of " + (Limits.LINE_BYTES >> 20) + " MiB");
        }
        if (buffer.length - filled < TextSource.ROOM) {
            if (kept > buffer.length / 2) {
                int size = Math.min(2 * buffer.length, Limits.LINE_BYTES + TextSource.ROOM);
                buffer = Arrays.copyOfRange(buffer, next, next + size);
            } else {
                System.arraycopy(buffer, next, buffer, 0, kept);
            }
            next = 0;
            filled = kept;
        }
        int got = source.read(buffer, filled, buffer.length - filled);
        exhausted = got < 0;
        filled += Math.max(0, got);
    }

    private void decode() throws MalformedFileException {
        LineDecoder known = decoder == null ? new LineDecoder(declared) : decoder;
        decoder = known;
        if (isAlgebra && known.hasDoubtfulBackslash(bytes, start, end)) {
            throw error("the file is not UTF-8, and a backslash here may be a comment or part of a character;"
                    + " save the file as UTF-8");
        }
        bytes = known.clean(bytes, start, end, isAlgebra);
        start = 0;
        end = bytes.length;
    }

    /** CPLEX opens a file with a comment that names its encoding. */
    private void noteDeclaredEncoding() {
        int at = skipBlanks(start + 1);
        if (startsWith(at, DECLARATION)) {
            String name = text(at + DECLARATION.length(), end).trim();
            try {
                declared = Charset.forName(name);
            } catch (IllegalArgumentException unknown) {
                warn("declared encoding", "the encoding " + Text.quoted(name) + " is unknown and was ignored");
            }
        }
    }
}

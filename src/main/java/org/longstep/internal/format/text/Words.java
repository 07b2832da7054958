package org.longstep.internal.format.text;

import org.longstep.internal.text.Text;

/** The words of the current line, as stretches of its bytes. */
public class Words {
    /** More words than a record can have, even with blanks in its names; a comment's further words are lost. */
    private static final int MOST_WORDS = 24;

    public final int[] starts = new int[MOST_WORDS];
    public final int[] ends = new int[MOST_WORDS];
    public int count;

    protected final LineReader lines;

    public Words(LineReader lines) {
        this.lines = lines;
    }

    /** Takes the words of the line that is now current. */
    public void splitAtBlanks() {
        byte[] bytes = lines.bytes;
        int end = lines.end;
        int at = lines.start;
        int words = 0;
        while (words < MOST_WORDS) {
            while (at < end && (bytes[at] & 0xFF) <= ' ') {
                at++;
            }
            if (at == end) {
                break;
            }
            starts[words] = at;
            while (at < end && (bytes[at] & 0xFF) > ' ') {
                at++;
            }
            ends[words++] = at;
        }
        count = words;
    }

    public int firstByte(int field) {
        return lines.bytes[starts[field]];
    }

    public boolean is(int field, String upperCaseWord) {
        return lines.is(starts[field], ends[field], upperCaseWord);
    }

    public String text(int field) {
        return lines.text(starts[field], ends[field]);
    }

    public String quoted(int field) {
        return Text.quoted(text(field));
    }

    public int find(int field, NameTable names) {
        return names.find(lines.bytes, starts[field], ends[field]);
    }

    public boolean isNumber(int field) {
        return !Double.isNaN(Decimals.parse(lines.bytes, starts[field], ends[field]));
    }

    public double number(int field) throws MalformedFileException {
        double value = uncheckedNumber(field);
        lines.rounding().checkNumber(value, starts[field], ends[field]);
        return value;
    }

    /** Returns a number with no warning of its rounding. */
    public double uncheckedNumber(int field) throws MalformedFileException {
        double value = Decimals.parse(lines.bytes, starts[field], ends[field]);
        if (Double.isNaN(value)) {
            throw error(Decimals.fault(text(field)));
        }
        return value;
    }

    public double finiteNumber(int field) throws MalformedFileException {
        double value = number(field);
        if (Double.isInfinite(value)) {
            throw error("expected a finite number, found " + quoted(field));
        }
        return value;
    }

    /** Returns the error for a record of the wrong shape. */
    public MalformedFileException expected(String shape) {
        String record = lines.text(starts[0], ends[count - 1]).replaceAll("\\s+", " ");
        return error("expected " + shape + ", found " + Text.quoted(record));
    }

    public MalformedFileException error(String cause) {
        return lines.error(lines.isCutShort() ? cause + "; the file stops here, so it may be truncated" : cause);
    }
}

package org.longstep.io;

import org.longstep.internal.text.Text;

/** The fields of an MPS record that are not blank, as stretches of the current line. */
final class MpsFields {
    /** More words than a record can have, even with blanks in its names; a comment's further words are lost. */
    private static final int MOST_WORDS = 24;
    /** For each column of a punched card, the field in which a word may start there. */
    private static final String FIELD_AT = " 11 22222222  33333333 44444444444444  55555555 6666666666666";
    /** For each field, the column at which it must have ended. Numbers may run over. */
    private static final int[] FIELD_END = {0, 3, 12, 22, Integer.MAX_VALUE, 47, Integer.MAX_VALUE};
    /** Cards carry a sequence number from here on. */
    private static final int SEQUENCE_COLUMN = 72;

    private static final int TAB_WIDTH = 8;

    final int[] starts = new int[MOST_WORDS];
    final int[] ends = new int[MOST_WORDS];
    int count;

    private final Lines lines;

    MpsFields(Lines lines) {
        this.lines = lines;
    }

    /** Takes the line's words, as free format does. */
    void splitAtBlanks() {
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

    /**
     * Takes the fields of fixed format by joining words, and returns whether the words lie within those fields.
     *
     * @param typed whether the record has field 1, as in ROWS and BOUNDS
     */
    boolean joinByColumns(MpsFields words, boolean typed) {
        // An editor lines up characters, but a C program that pads UTF-8 lines up bytes.
        return (lines.hasWide && join(words, typed, true)) || join(words, typed, false);
    }

    /** Returns whether the first field stands where a card has its third. */
    boolean lacksSecondField() {
        return starts[0] - lines.start > FIELD_END[2];
    }

    boolean isSequenceNumber(int field) {
        return starts[field] - lines.start >= SEQUENCE_COLUMN;
    }

    int firstByte(int field) {
        return lines.bytes[starts[field]];
    }

    boolean is(int field, String upperCaseWord) {
        return lines.is(starts[field], ends[field], upperCaseWord);
    }

    String text(int field) {
        return lines.text(starts[field], ends[field]);
    }

    String quoted(int field) {
        return Text.quoted(text(field));
    }

    int find(int field, NameTable names) {
        return names.find(lines.bytes, starts[field], ends[field]);
    }

    boolean isNumber(int field) {
        return !Double.isNaN(Decimals.parse(lines.bytes, starts[field], ends[field]));
    }

    double number(int field) throws ModelFormatException {
        double value = Decimals.parse(lines.bytes, starts[field], ends[field]);
        if (Double.isNaN(value)) {
            throw error(Decimals.fault(text(field)));
        }
        return value;
    }

    double finiteNumber(int field) throws ModelFormatException {
        double value = number(field);
        if (Double.isInfinite(value)) {
            throw error("expected a finite number, found " + quoted(field));
        }
        return value;
    }

    /** Returns the error for a record of the wrong shape. */
    ModelFormatException expected(String shape) {
        String record = lines.text(starts[0], ends[count - 1]).replaceAll("\\s+", " ");
        return error("expected " + shape + ", found " + Text.quoted(record));
    }

    ModelFormatException error(String cause) {
        return lines.error(lines.isCutShort() ? cause + "; the file stops here, so it may be truncated" : cause);
    }

    private boolean join(MpsFields words, boolean typed, boolean byCharacters) {
        int last = 0;
        count = 0;
        for (int w = 0; w < words.count; w++) {
            int from = column(words.starts[w], byCharacters);
            int field = from < FIELD_AT.length() ? Math.max(0, FIELD_AT.charAt(from) - '0') : 0;
            boolean opensComment = words.firstByte(w) == '$' && field != last && field != 2;
            if (w > 0 && (opensComment || (from >= SEQUENCE_COLUMN && w == words.count - 1))) {
                break;
            }
            if (column(words.ends[w], byCharacters) > FIELD_END[field] || (w == 0 && typed != (field == 1))) {
                return false;
            }
            if (field != last) {
                starts[count++] = words.starts[w];
            } else if (field == 1 || field == 4 || field == 6 || !areSpaces(words.ends[w - 1], words.starts[w])) {
                return false;
            }
            ends[count - 1] = words.ends[w];
            last = field;
        }
        return true;
    }

    private boolean areSpaces(int from, int to) {
        int at = from;
        while (at < to && lines.bytes[at] == ' ') {
            at++;
        }
        return at == to;
    }

    private int column(int place, boolean byCharacters) {
        if (!byCharacters && !lines.hasTab) {
            return place - lines.start;
        }
        int column = 0;
        for (int at = lines.start; at < place; at++) {
            if (lines.bytes[at] == '\t') {
                column += TAB_WIDTH - column % TAB_WIDTH;
            } else if (!byCharacters || (lines.bytes[at] & 0xC0) != 0x80) {
                column++;
            }
        }
        return column;
    }
}

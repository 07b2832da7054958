package org.longstep.internal.text;

import java.util.regex.Pattern;

/** Words numbers, and makes text from a file safe to show. */
public final class Text {
    private static final int LONGEST_QUOTE = 60;

    private Text() {}

    /** Quotes a piece of a file for a message, cut short if it is long. */
    public static String quoted(String text) {
        if (text.codePointCount(0, text.length()) <= LONGEST_QUOTE) {
            return "'" + text + "'";
        }
        return "'" + text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...'";
    }

    /** Escapes the characters that a terminal would obey rather than show. */
    public static String printable(String text) {
        int first = 0;
        while (first < text.length() && !isCommand(text.charAt(first))) {
            first++;
        }
        if (first == text.length()) {
            return text;
        }
        StringBuilder safe = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isCommand(c)) {
                appendEscape(safe, c);
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }

    /** Appends a character as Java and JSON escape it. */
    public static void appendEscape(StringBuilder to, char c) {
        to.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
    }

    /** Returns a count with its noun, such as "1 row" or "2 rows". */
    public static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Returns a short text that reads back as this very number, whatever the locale. */
    public static String number(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        String text = Double.toString(value);
        return text.indexOf('E') < 0 ? text : text.replace(".0E", "E").replace('E', 'e');
    }

    /** Returns a CSV cell. An apostrophe keeps a name from being run as a formula or turned into a number. */
    public static String csvCell(String name) {
        String text = (Csv.PLAIN_TEXT.matcher(name).lookingAt() ? "" : "'") + printable(name);
        return Csv.NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    /** Control characters, line separators and the marks that reverse the direction of text. */
    private static boolean isCommand(char c) {
        return c < ' ' || (c >= 0x7F && c < 0xA0) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }

    /** Apart, so that a cold start compiles no pattern. */
    private static final class Csv {
        /** What a spreadsheet leaves alone: it opens with a letter, and is no truth value and no date such as MAR1. */
        static final Pattern PLAIN_TEXT = Pattern.compile(
                "(?!(true|false)\\s*$|(jan|feb|mar|apr|may|jun|jul|aug|"
                        + "sep|oct|nov|dec)[a-z]*[-/., ]*\\d[-/.,\\d ]*$)[\\p{L}_]",
                Pattern.CASE_INSENSITIVE);

        static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\s]");
    }
}

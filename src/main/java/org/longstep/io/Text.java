package org.longstep.io;

/** Makes text from a file safe to show. */
final class Text {
    private static final int LONGEST_QUOTE = 60;

    private Text() {}

    /** Quotes a piece of a file for a message, cut short if it is long. */
    static String quoted(String text) {
        if (text.codePointCount(0, text.length()) <= LONGEST_QUOTE) {
            return "'" + text + "'";
        }
        return "'" + text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...'";
    }

    /** Escapes the characters that a terminal would obey rather than show. */
    static String printable(String text) {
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
    static void appendEscape(StringBuilder to, char c) {
        to.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
    }

    /** Returns a count with its noun, such as "1 row" or "2 rows". */
    static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Control characters, line separators and the marks that reverse the direction of text. */
    private static boolean isCommand(char c) {
        return c < ' ' || (c >= 0x7F && c < 0xA0) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }
}

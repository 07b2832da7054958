package org.longstep.internal.format.text;

import java.nio.charset.StandardCharsets;
import org.longstep.internal.text.Text;

/** Reads numbers, exactly and whatever the locale. */
public final class Decimals {
    /** Up to this many digits, and up to 10^22, are exact in a double, so one product or quotient rounds rightly. */
    static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };
    private static final int HUGE_EXPONENT = 100_000;
    private static final char MINUS_SIGN = 0x2212;

    private Decimals() {}

    /** Returns the number in {@code bytes[from..to)}, or NaN if that is none. Inf and Infinity are numbers. */
    public static double parse(byte[] bytes, int from, int to) {
        if (from == to || to - from > Limits.NUMBER_BYTES) {
            return Double.NaN;
        }
        boolean negative = bytes[from] == '-';
        int at = negative || bytes[from] == '+' ? from + 1 : from;
        long mantissa = 0;
        int digits = 0;
        int exponent = 0;
        int point = -1;
        boolean exact = true;
        int first = at;
        for (; at < to; at++) {
            int digit = bytes[at] - '0';
            if (digit < 0 || digit > 9) {
                if (bytes[at] != '.' || point >= 0) {
                    break;
                }
                point = at;
            } else if (digits < EXACT_DIGITS) {
                mantissa = 10 * mantissa + digit;
                digits += mantissa == 0 ? 0 : 1;
            } else {
                exact &= digit == 0;
                exponent++;
            }
        }
        if (at - first == (point < 0 ? 0 : 1)) {
            return parseWord(bytes, from, to);
        }
        exponent -= point < 0 ? 0 : at - point - 1;
        if (at < to) {
            int written = parseExponent(bytes, at, to);
            if (written == Integer.MIN_VALUE) {
                return Double.NaN;
            }
            exponent += written;
        }
        if (!exact || Math.abs(exponent) >= POWERS_OF_TEN.length) {
            return Double.parseDouble(javaSpelling(bytes, from, to));
        }
        double size = exponent < 0 ? mantissa / POWERS_OF_TEN[-exponent] : mantissa * POWERS_OF_TEN[exponent];
        return negative ? 0 - size : size;
    }

    /** Returns a valid number with Fortran's exponent letter replaced. */
    public static String javaSpelling(byte[] bytes, int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.UTF_8)
                .replace('D', 'e')
                .replace('d', 'e')
                .replace(MINUS_SIGN, '-');
    }

    /** Says why a text is no number, for an error. */
    public static String fault(String text) {
        String found = "expected a number, found " + Text.quoted(text);
        if (text.matches("[-+]?[0-9.]{0,40},[0-9][0-9,.]{0,40}([eEdD][-+]?[0-9]+)?")) {
            return found + ", which has a decimal comma or a thousands separator; write it like 1234.5";
        }
        return text.length() > Limits.NUMBER_BYTES
                ? found + ", which is longer than the limit of " + Limits.NUMBER_BYTES + " bytes"
                : found;
    }

    /** Returns {@link Integer#MIN_VALUE} unless the text is a letter E or D, perhaps a sign, and digits. */
    private static int parseExponent(byte[] bytes, int from, int to) {
        int letter = bytes[from] | 0x20;
        int at = from + 1;
        boolean negative = at < to && bytes[at] == '-';
        at += negative || (at < to && bytes[at] == '+') ? 1 : 0;
        if ((letter != 'e' && letter != 'd') || at == to) {
            return Integer.MIN_VALUE;
        }
        int size = 0;
        for (; at < to; at++) {
            if (bytes[at] < '0' || bytes[at] > '9') {
                return Integer.MIN_VALUE;
            }
            size = Math.min(HUGE_EXPONENT, 10 * size + bytes[at] - '0');
        }
        return negative ? -size : size;
    }

    /** Reads infinities, and numbers with the minus sign of word processors. */
    private static double parseWord(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        if (text.charAt(0) == MINUS_SIGN) {
            byte[] plain = text.replace(MINUS_SIGN, '-').getBytes(StandardCharsets.UTF_8);
            return parse(plain, 0, plain.length);
        }
        boolean negative = text.charAt(0) == '-';
        String word = negative || text.charAt(0) == '+' ? text.substring(1) : text;
        if (word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity")) {
            return negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return Double.NaN;
    }
}

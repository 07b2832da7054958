package org.longstep.batch;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.longstep.internal.text.Text;

/** Reads numbers as spreadsheets show them, and refuses those that could mean two things. */
final class SheetNumbers {
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");
    /** Groups of three digits, all after the same separator, and perhaps decimals after another. */
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,'\\u2019\\p{Zs}])\\d{3}(?:\\1\\d{3}){0,100}(?:(?!\\1)[.,]\\d+)?");

    private static final Pattern INFINITE = Pattern.compile("[+-]?(inf|infinity|\\u221E)");
    private static final Pattern PERCENT_SIGN = Pattern.compile("\\p{Zs}?%$");

    private final boolean decimalComma;

    /** {@code decimalComma} says which mark is known to be the decimal one, where "1,250" or "1.250" is in doubt. */
    SheetNumbers(boolean decimalComma) {
        this.decimalComma = decimalComma;
    }

    /** Throws {@link NumberFormatException} with a message fit to show. */
    Numeral parse(String cell) {
        Matcher percentSign = PERCENT_SIGN.matcher(cell);
        boolean hasPercentSign = cell.endsWith("%") && percentSign.find();
        String plain = plainSpelling(hasPercentSign ? cell.substring(0, percentSign.start()) : cell, cell);
        return new Numeral(cell, plain, Double.parseDouble(plain), hasPercentSign);
    }

    private String plainSpelling(String number, String cell) {
        String text = number.replace('\u2212', '-');
        boolean plain = PLAIN.matcher(text).matches();
        Matcher grouped = GROUPED.matcher(text);
        if (plain && grouped.matches() && text.contains(",") != decimalComma) {
            throw new NumberFormatException(Text.quoted(cell)
                    + " could have a decimal mark or a thousands separator; save the numbers without separators");
        }
        if (plain) {
            return text.replace(',', '.');
        }
        if (grouped.matches()) {
            return text.replace(grouped.group(1), "").replace(',', '.');
        }
        if (INFINITE.matcher(text.toLowerCase(Locale.ROOT)).matches()) {
            return text.startsWith("-") ? "-Infinity" : "Infinity";
        }
        throw new NumberFormatException(
                "expected a number, not " + (cell.isEmpty() ? "an empty cell" : Text.quoted(cell)));
    }
}

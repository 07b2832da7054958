package org.longstep.internal.format.text;

import java.util.stream.IntStream;
import org.longstep.internal.text.Text;
import org.longstep.model.Model;

/**
 * Finds a model's rows or columns by a name or a pattern. In a pattern {@code *} stands for any run of characters and
 * {@code ?} for one; all else, brackets included, stands for itself. A text that names a row or a column is no pattern.
 */
public final class NamePatterns {
    private NamePatterns() {}

    public static boolean isPattern(Model model, String text) {
        return (text.indexOf('*') >= 0 || text.indexOf('?') >= 0) && !model.hasRow(text) && !model.hasColumn(text);
    }

    /** Returns the rows or columns in ascending order, or throws {@link IllegalArgumentException} if there are none. */
    public static int[] find(Model model, boolean rows, String text) {
        if (!isPattern(model, text)) {
            return new int[] {rows ? model.rowIndex(text) : model.columnIndex(text)};
        }
        int[] found = IntStream.range(0, rows ? model.rowCount() : model.columnCount())
                .filter(k -> matches(text, rows ? model.rowName(k) : model.columnName(k)))
                .toArray();
        if (found.length == 0) {
            throw new IllegalArgumentException(
                    "no " + (rows ? "row" : "column") + " matches the pattern " + Text.quoted(text));
        }
        return found;
    }

    /** On a mismatch only the last star takes more, since whatever an earlier one could take, it can take too. */
    static boolean matches(String pattern, String name) {
        int at = 0;
        int afterStar = -1;
        int starEnd = 0;
        int next = 0;
        while (next < name.length()) {
            int wanted = at < pattern.length() ? pattern.codePointAt(at) : -1;
            int found = name.codePointAt(next);
            if (wanted == '*') {
                afterStar = ++at;
                starEnd = next;
            } else if (wanted == '?' || wanted == found) {
                at += Character.charCount(wanted);
                next += Character.charCount(found);
            } else if (afterStar >= 0) {
                at = afterStar;
                starEnd = name.offsetByCodePoints(starEnd, 1);
                next = starEnd;
            } else {
                return false;
            }
        }
        while (at < pattern.length() && pattern.charAt(at) == '*') {
            at++;
        }
        return at == pattern.length();
    }
}

package org.longstep.batch;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.longstep.internal.format.text.LineDecoder;
import org.longstep.internal.hash.DigestCounts;
import org.longstep.internal.hash.Digests;
import org.longstep.internal.text.Text;

/**
 * The names of a file's scenarios so far. Unicode spellings that look the same are one name. Names that only resemble
 * each other are two, with a warning, since a slip of the hand would otherwise split a scenario unseen.
 */
final class ScenarioNames {
    /** A blank that does not part two numbers, or a mark of punctuation at the end. */
    private static final Pattern INCIDENTAL = Pattern.compile("(?<!\\d) | (?!\\d)|[.,;:]$");
    /** What a spreadsheet's row of totals is called, folded. */
    private static final Set<String> TOTALS = Set.of("total", "totals", "subtotal", "grandtotal", "sum");

    private final ScenarioText text;
    private final DigestCounts names = new DigestCounts();
    /** By folded name: the line on which it first stood. */
    private final DigestCounts firstLines = new DigestCounts();

    ScenarioNames(ScenarioText text) {
        this.text = text;
    }

    static boolean areSame(String name, String other) {
        return name.equals(other) || canonical(name).equals(canonical(other));
    }

    /** Notes a scenario that begins on a line, and returns whether its name is new. */
    boolean begin(long line, String name) {
        String canonical = canonical(name);
        boolean isNew = names.add(Digests.of(canonical), 1) == 1;
        String foldedName = folded(canonical);
        if (TOTALS.contains(foldedName)) {
            String cause = Text.quoted(name) + " is solved as a scenario; if it is a row of totals, remove it";
            text.warnings().add("totals", text.message(line, cause));
        }
        long folded = Digests.of(foldedName);
        int firstLine = firstLines.get(folded);
        if (firstLine == 0) {
            firstLines.add(folded, (int) Math.min(line, Integer.MAX_VALUE));
        } else {
            String likeness = isNew
                    ? " differs only in letter case, width, blanks or punctuation from the one on line " + firstLine
                    : " has the name of an earlier one";
            text.warnings()
                    .add(
                            isNew ? "similar" : "repeated",
                            text.message(line, "scenario " + Text.quoted(name) + likeness + "; they are solved apart"));
        }
        return isNew;
    }

    private static String canonical(String name) {
        return LineDecoder.canonical(name).strip();
    }

    /** Upper case comes first, so that a sharp s meets a double one. */
    private static String folded(String name) {
        String upper = Normalizer.normalize(name, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
        return INCIDENTAL.matcher(upper.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}

package org.longstep.batch;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.text.Text;

/**
 * A scenario file's word for a kind of change, such as {@code cost} or {@code rhs%}.
 *
 * @param kind null for a coefficient
 * @param inPercent whether it ends in a percent sign, which makes each of its numbers a percentage
 */
record ChangeWord(Change.@Nullable Kind kind, boolean inPercent) {
    private static final String COEFFICIENT = "coefficient";
    private static final String LABEL_MARK = "label:";
    /** Takes in "tables cost" and "rhs_wood", but not "costume". */
    private static final Pattern LIKE_A_CHANGE =
            Pattern.compile(":|(?<!\\p{L})(cost|lower|upper|rhs|coef|coeff|coefficient)s?(?!\\p{L})");

    private static final Map<String, Change.Kind> KINDS = new HashMap<>();

    static {
        for (Change.Kind kind : Change.Kind.values()) {
            KINDS.put(kind.name().toLowerCase(Locale.ROOT).replace('_', '-'), kind);
        }
    }

    /** Reads a word in any letter case, with a blank or underscore for the dash; returns null if it is none. */
    static @Nullable ChangeWord of(String word) {
        String name = word.strip().toLowerCase(Locale.ROOT);
        boolean inPercent = name.endsWith("%");
        String bare = inPercent ? name.substring(0, name.length() - 1).strip() : name;
        Change.Kind kind = KINDS.get(bare.replace('_', '-').replace(' ', '-'));
        return kind != null || bare.equals(COEFFICIENT) ? new ChangeWord(kind, inPercent) : null;
    }

    boolean isCoefficient() {
        return kind == null;
    }

    static String unknown(String word) {
        return Text.quoted(word)
                + " is no kind of change; expected cost, lower, upper, rhs, row-lower, row-upper or coefficient";
    }

    /** Returns whether a heading that is no change may be a mistyped one, which must not pass for a label. */
    static boolean isResembledBy(String heading) {
        return !isMarkedAsLabel(heading)
                && LIKE_A_CHANGE.matcher(heading.toLowerCase(Locale.ROOT)).find();
    }

    /** Says what is wrong with a heading that resembles a change. */
    static String doubt(String heading, String example) {
        return "expected a change such as " + example + "; if it is a label, write "
                + Text.quoted(LABEL_MARK + heading);
    }

    /** Returns the name of the label under a heading. */
    static String labelOf(String heading) {
        return isMarkedAsLabel(heading) ? heading.substring(LABEL_MARK.length()).strip() : heading;
    }

    private static boolean isMarkedAsLabel(String heading) {
        return heading.regionMatches(true, 0, LABEL_MARK, 0, LABEL_MARK.length());
    }
}

package org.longstep.internal.format.lp;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import org.longstep.internal.format.text.NameRule;

/** The names that an LP file can hold. They are in ASCII, as GLPK refuses any other character. */
final class LpNameRule extends NameRule {
    private static final String SYMBOLS = "!\"#$%&(),.;?@_'`{}~";
    private static final Set<String> KEYWORDS = Set.of("free", "subject", "such", "lazy", "user");

    LpNameRule() {
        super(255 - LpRows.UPPER_HALF.length(), 10);
    }

    @Override
    protected boolean holds(int c, boolean isInner) {
        return c < 0x80 && (Character.isLetterOrDigit(c) || SYMBOLS.indexOf(c) >= 0);
    }

    /** A Latin letter loses its accents. Other characters beyond ASCII are spelled by code, to keep names apart. */
    @Override
    protected String substitute(int c) {
        if (c < 0x80) {
            return super.substitute(c);
        }
        char base =
                Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD).charAt(0);
        return base < 0x80 && Character.isLetter(base) ? String.valueOf(base) : "_u" + Integer.toHexString(c);
    }

    @Override
    protected boolean needsPrefix(String name) {
        String lowerCase = name.toLowerCase(Locale.ROOT);
        // A reader that tries strtod first takes "inflow" for infinity.
        return "0123456789.,;()".indexOf(name.charAt(0)) >= 0
                || lowerCase.startsWith("inf")
                || lowerCase.startsWith("nan")
                || resemblesExponent(lowerCase)
                || KEYWORDS.contains(lowerCase)
                || LpSection.openedBy(lowerCase) != null;
    }

    @Override
    protected String withSafeEnd(String name) {
        boolean hasMeaning = name.endsWith(LpRows.UPPER_HALF) || name.endsWith(";");
        return hasMeaning ? name.substring(0, name.length() - 1) + "_" : name;
    }

    /** CPLEX reserves an e that stands alone, or before a digit, a symbol or another e. */
    private static boolean resemblesExponent(String lowerCase) {
        return lowerCase.startsWith("e")
                && (lowerCase.length() == 1 || ("e0123456789" + SYMBOLS).indexOf(lowerCase.charAt(1)) >= 0);
    }
}

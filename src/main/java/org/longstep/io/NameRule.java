package org.longstep.io;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.longstep.internal.text.Text;

/** The names that a format can hold, for Longstep's reader and for other solvers' alike. */
enum NameRule {
    FREE_MPS(255),
    FIXED_MPS(8),
    LP(255 - LpRows.UPPER_HALF.length());

    private static final String LP_SYMBOLS = "!\"#$%&(),.;?@_'`{}|~";
    private static final Set<String> LP_WORDS = Set.of("free", "subject", "such", "lazy", "user");
    private static final Set<String> MPS_WORDS =
            Set.of("marker", "'marker'", "\"marker\"", "name", "objsense", "qsection", "qcmatrix", "csection");

    private final int longestBytes;

    NameRule(int longestBytes) {
        this.longestBytes = longestBytes;
    }

    /** Returns distinct names that the format can hold. Those that it can hold as they are stay. */
    String[] apply(List<String> names, String kind, Warnings warnings) {
        String[] held = new String[names.size()];
        Set<String> taken = new HashSet<>();
        for (int k = 0; k < held.length; k++) {
            String name = names.get(k);
            if (mend(name).equals(name)) {
                held[k] = name;
                taken.add(name);
            }
        }
        for (int k = 0; k < held.length; k++) {
            if (held[k] == null) {
                held[k] = unused(mend(names.get(k)), k, taken);
                if (warnings.isFirst(kind)) {
                    warnings.add(
                            kind,
                            "the format cannot hold the " + kind + " name " + Text.quoted(names.get(k))
                                    + ", which is written as " + Text.quoted(held[k]));
                }
            }
        }
        return held;
    }

    /** Returns a name like this one that is not yet taken, and takes it. Numbering starts at the hint. */
    String unused(String name, int hint, Set<String> taken) {
        String candidate = name;
        for (long number = hint + 1L; !taken.add(candidate); number++) {
            String suffix = "_" + Long.toString(number, this == FIXED_MPS ? Character.MAX_RADIX : 10);
            candidate = cut(name, longestBytes - suffix.length()) + suffix;
        }
        return candidate;
    }

    private String mend(String name) {
        StringBuilder mended = new StringBuilder(name.length());
        for (int at = 0; at < name.length(); ) {
            int c = name.codePointAt(at);
            at += Character.charCount(c);
            boolean isInner = !mended.isEmpty() && at < name.length();
            mended.appendCodePoint(holds(c) || (c == ' ' && isInner && this == FIXED_MPS) ? c : substitute(c));
        }
        String whole = cut(LineDecoder.composed(mended), longestBytes);
        if (this == LP && (whole.endsWith(LpRows.UPPER_HALF) || whole.endsWith(";"))) {
            whole = whole.substring(0, whole.length() - 1) + "_";
        }
        return needsPrefix(whole) ? mend("_" + whole) : whole;
    }

    private boolean holds(int c) {
        if (c < 0x80) {
            return this == LP ? Character.isLetterOrDigit(c) || LP_SYMBOLS.indexOf(c) >= 0 : c > ' ' && c < 0x7F;
        }
        if (this == FIXED_MPS || Character.isSupplementaryCodePoint(c)) {
            return this != FIXED_MPS;
        }
        char wide = (char) c;
        return !LineDecoder.isBlank(wide)
                && !LineDecoder.isInvisible(wide)
                && !Character.isSurrogate(wide)
                && !Character.isISOControl(wide)
                && (this != LP || LineDecoder.operator(wide).isEmpty());
    }

    private static int substitute(int c) {
        return c == '[' ? '(' : c == ']' ? ')' : '_';
    }

    private boolean needsPrefix(String name) {
        char first = name.charAt(0);
        String lowerCase = name.toLowerCase(Locale.ROOT);
        if (this != LP) {
            return first == '$' || first == '*' || MPS_WORDS.contains(lowerCase);
        }
        // A reader that tries strtod first takes "inflow" for infinity.
        return "0123456789.,;()".indexOf(first) >= 0
                || lowerCase.startsWith("inf")
                || lowerCase.startsWith("nan")
                || LP_WORDS.contains(lowerCase)
                || LpSection.openedBy(lowerCase) != null;
    }

    /** Cuts to a size in UTF-8, between characters and never just after a blank. */
    private static String cut(String name, int bytes) {
        if (3L * name.length() <= bytes) {
            return name;
        }
        byte[] encoded = name.getBytes(StandardCharsets.UTF_8);
        int end = Math.min(bytes, encoded.length);
        while (end < encoded.length && (encoded[end] & 0xC0) == 0x80) {
            end--;
        }
        return new String(encoded, 0, end, StandardCharsets.UTF_8).trim();
    }
}

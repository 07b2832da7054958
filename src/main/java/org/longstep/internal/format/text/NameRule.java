package org.longstep.internal.format.text;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.longstep.internal.text.Text;

/** The names that a format can hold, for Longstep's reader and for other solvers' alike. */
public abstract class NameRule {
    private final int longestBytes;
    private final int suffixRadix;

    /** Names are cut to a size in UTF-8, and those that clash are numbered in the given radix. */
    protected NameRule(int longestBytes, int suffixRadix) {
        this.suffixRadix = suffixRadix;
        this.longestBytes = longestBytes;
    }

    /** Returns whether a name may have a character; {@code isInner} if it is neither the first nor the last. */
    protected abstract boolean holds(int c, boolean isInner);

    /** Returns whether a reader would take a name for something else, unless a prefix is put before it. */
    protected abstract boolean needsPrefix(String name);

    /** Returns a name with its last character changed, if the format gives that ending a meaning. */
    protected String withSafeEnd(String name) {
        return name;
    }

    /** Returns what is written for a character that a name may not have. */
    protected String substitute(int c) {
        return c == '[' ? "(" : c == ']' ? ")" : "_";
    }

    /** Returns whether a character beyond ASCII is read back as it is. */
    protected static boolean survivesDecoding(int c) {
        char wide = (char) c;
        return Character.isSupplementaryCodePoint(c)
                || !(LineDecoder.isBlank(wide)
                        || LineDecoder.isInvisible(wide)
                        || Character.isSurrogate(wide)
                        || Character.isISOControl(wide));
    }

    /** Returns distinct names that the format can hold. Those that it can hold as they are stay. */
    String[] apply(List<String> names, String kind, Warnings warnings) {
        String[] held = new String[names.size()];
        Set<String> taken = new HashSet<>();
        for (int k = 0; k < held.length; k++) {
            String name = names.get(k);
            if (repair(name).equals(name)) {
                held[k] = name;
                taken.add(name);
            }
        }
        for (int k = 0; k < held.length; k++) {
            if (held[k] == null) {
                held[k] = unused(repair(names.get(k)), k, taken);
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
            String suffix = "_" + Long.toString(number, suffixRadix);
            candidate = cut(name, longestBytes - suffix.length()) + suffix;
        }
        return candidate;
    }

    private String repair(String name) {
        StringBuilder repaired = new StringBuilder(name.length());
        for (int at = 0; at < name.length(); ) {
            int c = name.codePointAt(at);
            at += Character.charCount(c);
            boolean isInner = !repaired.isEmpty() && at < name.length();
            if (holds(c, isInner)) {
                repaired.appendCodePoint(c);
            } else {
                repaired.append(substitute(c));
            }
        }
        String whole = withSafeEnd(cut(LineDecoder.composed(repaired), longestBytes));
        return needsPrefix(whole) ? repair("_" + whole) : whole;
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

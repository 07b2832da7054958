package org.longstep.internal.format.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/**
 * Turns a line with bytes beyond ASCII into clean UTF-8. Each run of such bytes is decoded alone, as UTF-8 or else in
 * the legacy code page, so that a name reads the same wherever it stands.
 */
public final class LineDecoder {
    private static final char REPLACEMENT = 0xFFFD;

    private final CharsetDecoder strictUtf8 = StandardCharsets.UTF_8.newDecoder();
    private final Charset legacy;
    /** Whether the file declared a code page in which a character may end in an ASCII byte. */
    private final boolean multiByte;

    private final boolean isDeclared;
    private boolean usedLegacy;

    /** Takes the code page that the file declares, if any. Writers declare Latin-1 whatever they hold. */
    LineDecoder(@Nullable Charset declared) {
        boolean telling = declared != null
                && declared.canEncode()
                && !declared.name().startsWith("UTF")
                && !declared.equals(StandardCharsets.ISO_8859_1)
                && !declared.equals(StandardCharsets.US_ASCII);
        legacy = declared != null && telling ? declared : Charset.forName("windows-1252");
        isDeclared = declared != null;
        multiByte = legacy.newEncoder().maxBytesPerChar() > 1;
    }

    /** Returns the code page's name once it has been needed. */
    @Nullable
    String legacyUsed() {
        return usedLegacy ? legacy.name() : null;
    }

    byte[] clean(byte[] bytes, int from, int to, boolean isAlgebra) {
        StringBuilder line = new StringBuilder(to - from);
        for (int at = from; at < to; ) {
            if (bytes[at] >= 0) {
                line.append((char) bytes[at++]);
                continue;
            }
            int end = at;
            while (end < to && (bytes[end] < 0 || multiByte)) {
                end++;
            }
            String run = decode(bytes, at, end);
            for (int i = 0; i < run.length(); i++) {
                char c = run.charAt(i);
                if (isBlank(c)) {
                    line.append(' ');
                } else if (isAlgebra && !operator(c).isEmpty()) {
                    line.append(operator(c));
                } else if (!isInvisible(c)) {
                    line.append(c);
                }
            }
            at = end;
        }
        return composed(line).getBytes(StandardCharsets.UTF_8);
    }

    /** Returns the one spelling of all texts that differ only in kinds of blank, invisible marks or joined accents. */
    public static String canonical(String text) {
        StringBuilder visible = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!isInvisible(c)) {
                visible.append(isBlank(c) ? ' ' : c);
            }
        }
        return composed(visible);
    }

    /** Joins letters and their accents, so that a name that looks the same is the same. */
    static String composed(CharSequence text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /**
     * Returns whether a line's first backslash may be the second half of a character, as in Shift JIS, GBK and Big5.
     * Taking it for a comment would lose the rest of the line.
     */
    boolean hasDoubtfulBackslash(byte[] bytes, int from, int to) {
        int backslash = from;
        while (backslash < to && bytes[backslash] != '\\') {
            backslash++;
        }
        int run = backslash;
        while (run > from && bytes[run - 1] < 0) {
            run--;
        }
        return !isDeclared && backslash < to && run < backslash && asUtf8(bytes, run, backslash) == null;
    }

    /** Non-breaking and other wide or narrow spaces. */
    static boolean isBlank(char c) {
        return Character.isSpaceChar(c);
    }

    /** Byte-order marks, which joined files have inside them, and spaces of no width. */
    static boolean isInvisible(char c) {
        return c == 0xFEFF || c == 0x200B || c == 0x2060;
    }

    /** Returns the ASCII spelling of an operator as a word processor sets it, and otherwise nothing. */
    private static String operator(char c) {
        return switch (c) {
            case 0x2212, 0x2013 -> "-";
            case 0x2264 -> "<=";
            case 0x2265 -> ">=";
            case 0x221E -> "inf";
            default -> "";
        };
    }

    private @Nullable String asUtf8(byte[] bytes, int from, int to) {
        try {
            return strictUtf8.decode(ByteBuffer.wrap(bytes, from, to - from)).toString();
        } catch (CharacterCodingException notUtf8) {
            return null;
        }
    }

    private String decode(byte[] bytes, int from, int to) {
        String unicode = multiByte ? null : asUtf8(bytes, from, to);
        if (unicode != null) {
            return unicode;
        }
        usedLegacy = true;
        String run = new String(bytes, from, to - from, legacy);
        // Bytes that the code page lacks must not make two names one.
        return run.indexOf(REPLACEMENT) < 0 ? run : new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
    }
}

package org.longstep.internal.flags;

import java.util.List;
import java.util.Locale;

/** Guesses what a mistyped word was meant to be. */
public final class Spelling {
    private static final int MOST_EDITS = 2;

    private Spelling() {}

    /** Returns "; did you mean X?" for the known word nearest to the typed one, or nothing if none is near. */
    public static String hint(String typed, List<String> known) {
        String word = typed.toLowerCase(Locale.ROOT);
        String hint = "";
        int least = MOST_EDITS + 1;
        for (String candidate : known) {
            int edits = word.length() > 3 && candidate.startsWith(word) ? 1 : edits(word, candidate);
            if (edits < least) {
                least = edits;
                hint = "; did you mean " + candidate + "?";
            }
        }
        return hint;
    }

    /** Levenshtein's distance, one row at a time. */
    private static int edits(String from, String to) {
        int[] row = new int[to.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replace = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[to.length()];
    }
}

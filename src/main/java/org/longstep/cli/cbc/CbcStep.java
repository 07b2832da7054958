package org.longstep.cli.cbc;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.longstep.internal.format.text.Decimals;
import org.longstep.internal.text.Text;

/**
 * One step of a CBC command line.
 *
 * @param spelling the keyword as it was typed
 * @param value empty for a keyword that takes none
 */
record CbcStep(CbcKeyword keyword, String spelling, String value) {
    /**
     * Returns the steps before any {@code -stop}. A keyword needs no dash, and its value follows a blank or an equals
     * sign. Any other word without a dash is the model, which is solved if it stands alone.
     */
    static List<CbcStep> parse(List<String> words) throws IOException {
        List<CbcStep> steps = new ArrayList<>();
        for (int at = 0; at < words.size(); ) {
            String word = words.get(at++);
            String[] parts = word.split("=", 2);
            CbcKeyword keyword = CbcKeyword.spelledBy(parts[0]);
            if (keyword == CbcKeyword.STOP) {
                break;
            }
            if (keyword == null && word.startsWith("-")) {
                throw new IOException(word + " is no option of CBC that Longstep can honour; see docs/python.md");
            }
            if (keyword == null) {
                steps.add(new CbcStep(CbcKeyword.IMPORT, word, word));
            } else if (parts.length == 2 && !keyword.takesValue && keyword != CbcKeyword.STATISTICS) {
                // Pyomo sends -stat=1. Elsewhere, as in -max=off, the value would be lost.
                throw new IOException(parts[0] + " takes no value, not " + Text.quoted(parts[1]));
            } else if (parts.length == 2 || !keyword.takesValue) {
                steps.add(new CbcStep(keyword, parts[0], parts.length == 2 ? parts[1] : ""));
            } else if (at < words.size()) {
                steps.add(new CbcStep(keyword, word, words.get(at++)));
            } else {
                throw new IOException(word + " needs a value");
            }
        }
        if (words.size() == 1 && !steps.isEmpty() && steps.get(0).keyword == CbcKeyword.IMPORT) {
            steps.add(new CbcStep(CbcKeyword.SOLVE, "-solve", ""));
        }
        return steps;
    }

    /** Returns the words with each value that follows a keyword and an equals sign as a word of its own. */
    static List<String> apart(List<String> words) {
        List<String> apart = new ArrayList<>();
        for (String word : words) {
            String[] parts = word.split("=", 2);
            apart.addAll(CbcKeyword.spelledBy(parts[0]) == null ? List.of(word) : List.of(parts));
        }
        return apart;
    }

    /** Returns the value as a number, zero or more. */
    double number() throws IOException {
        byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
        double number = Decimals.parse(bytes, 0, bytes.length);
        if (!(number >= 0)) {
            throw refusal("a number, zero or more");
        }
        return number;
    }

    /** Returns the value in lower case, which must be one of these. */
    String choice(String... choices) throws IOException {
        String choice = value.toLowerCase(Locale.ROOT);
        if (!List.of(choices).contains(choice)) {
            throw refusal(String.join(" or ", choices));
        }
        return choice;
    }

    private IOException refusal(String expected) {
        return new IOException(spelling + " takes " + expected + ", not " + Text.quoted(value));
    }
}

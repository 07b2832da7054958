package org.longstep.internal.format.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longstep.model.Refusals.assertRefused;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.longstep.model.Model;

class NamePatternsTest {
    @Test
    void aPatternMatchesAsItsRegularExpressionDoes() {
        Random random = new Random(1);
        int matched = 0;
        for (int round = 0; round < 5000; round++) {
            String pattern = text(random, "a", "[", "\uD83D\uDE00", "*", "*", "?");
            String name = text(random, "a", "a", "[", "\uD83D\uDE00", "*");
            boolean expected =
                    name.matches(pattern.replace("[", "\\[").replace("?", ".").replace("*", ".*"));
            assertEquals(expected, NamePatterns.matches(pattern, name), pattern + " on " + name);
            matched += expected ? 1 : 0;
        }
        assertTrue(matched > 500);
    }

    @Test
    void anExistingNameIsNoPatternAndAPatternMustMatch() {
        Model model = Model.builder()
                .column("x*", 0)
                .column("x1", 0)
                .column("r?", 0)
                .atMost("r1", 1)
                .build();
        assertArrayEquals(new int[] {0}, NamePatterns.find(model, false, "x*"));
        assertArrayEquals(new int[] {0, 1}, NamePatterns.find(model, false, "x?"));
        assertRefused(() -> NamePatterns.find(model, true, "r?"), "no row named 'r?'");
        assertRefused(() -> NamePatterns.find(model, false, "X*"), "no column matches the pattern 'X*'");
    }

    private static String text(Random random, String... pieces) {
        StringBuilder text = new StringBuilder();
        random.ints(random.nextInt(6), 0, pieces.length).forEach(k -> text.append(pieces[k]));
        return text.toString();
    }
}

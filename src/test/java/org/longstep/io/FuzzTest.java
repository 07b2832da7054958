package org.longstep.io;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longstep.io.Samples.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged file gives a model or one clear line: never another exception, and never a hang. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("longstep.fuzzRounds", 200);
    private static final List<String> WORDS = List.of(
            " ",
            "\n",
            "\r",
            "\t",
            "-",
            "+",
            "$",
            "*",
            "\\",
            ":",
            "[",
            "(",
            ")",
            "<=",
            "=",
            ">",
            ",",
            ".",
            "e",
            "0",
            "inf",
            "1e308",
            "-1e30",
            "1e-999",
            "0." + "3".repeat(30),
            "free",
            "end",
            "st",
            "bounds",
            "bin",
            "RHS",
            "RANGES\n",
            "ROWS\n",
            "COLUMNS\n",
            "'MARKER'",
            " ".repeat(9),
            " ".repeat(60),
            "é",
            "≥",
            "~up",
            "\\ENCODING=",
            "UTF-16",
            "1e-400",
            "0.1234567890123456789012345678",
            "\\ File written by HiGHS\n");

    @ParameterizedTest
    @ValueSource(strings = {".mps", ".lp"})
    void mutatedCases(String extension) throws IOException {
        int models = 0;
        int errors = 0;
        SplittableRandom random = new SplittableRandom(extension.length());
        for (Path file : Samples.caseFiles()) {
            String original = Files.readString(file, StandardCharsets.ISO_8859_1);
            for (int round = 0; file.toString().endsWith(extension) && round < ROUNDS; round++) {
                String text = original;
                for (int changes = random.nextInt(1, 4); changes > 0; changes--) {
                    text = mutated(text, random);
                }
                Format format = round % 8 == 0 && extension.equals(".mps") ? Format.FIXED_MPS : Format.AUTO;
                try {
                    ReadOptions options =
                            ReadOptions.defaults().withFormat(format).withExact(round % 3 == 0);
                    ModelReader.read(
                            new ByteArrayInputStream(text.getBytes(StandardCharsets.ISO_8859_1)), "sample", options);
                    models++;
                } catch (ModelFormatException e) {
                    assertTrue(e.getMessage().matches("sample(, line \\d+)?: \\P{Cc}{10,400}"), e.getMessage());
                    errors++;
                } catch (RuntimeException e) {
                    throw new AssertionError(text, e);
                }
            }
        }
        assertTrue(models > errors / 20 && errors > models / 20, models + " models and " + errors + " errors");
    }

    @Test
    void noCutOfAFileIsAModel() throws IOException {
        for (Path file : Samples.validCaseFiles()) {
            byte[] whole = Files.readString(file).stripTrailing().getBytes(StandardCharsets.UTF_8);
            for (int length = 0; length < whole.length; length += length + 20 < whole.length ? 7 : 1) {
                byte[] cut = Arrays.copyOf(whole, length);
                assertThrows(ModelFormatException.class, () -> read(cut), file + " cut at " + length);
            }
        }
    }

    private static String mutated(String text, SplittableRandom random) {
        int from = random.nextInt(text.length() + 1);
        int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 3 : 30));
        String word = WORDS.get(random.nextInt(WORDS.size()));
        String replacement = switch (random.nextInt(6)) {
            case 0 -> "";
            case 1 -> Character.toString(random.nextInt(256));
            case 2 -> text.substring(from, to).repeat(2);
            case 3 -> text.substring(random.nextInt(from + 1), to);
            default -> new String(word.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        };
        return text.substring(0, from) + replacement + text.substring(to);
    }
}

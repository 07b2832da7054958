package org.longstep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longstep.batch.Change;
import org.longstep.batch.ScenarioReader;

/** Runs the commands in the manual's {@code console} blocks. Each must print what follows it; "..." is any text. */
class TranscriptsTest {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");
    private static final Pattern EFFORT =
            Pattern.compile("(?m),\\d+,\\d+\\.\\d{6},| +\\d+ +\\d+\\.\\d{3}  |^ *(Iterations|Nodes|Seconds) .*");
    private static final Pattern LONG_DECIMAL = Pattern.compile("\\d+\\.\\d{10,}");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"docs/batch.md", "docs/analysis.md", "docs/command-line.md"})
    void eachCommandPrintsWhatThePageShows(String page) throws IOException {
        String[] steps =
                String.join("", blocks(page, "console")).replace("\\\n", "").split("(?m)^\\$ ", -1);
        assertTrue(steps.length > 2);
        for (String step : List.of(steps).subList(1, steps.length)) {
            String[] commandAndOutput = step.split("\n", 2);
            String printed = steady(run(commandAndOutput[0]));
            String expected = steady(commandAndOutput[1]);
            if (!printed.matches(
                    "(?s)" + Pattern.quote(expected).replace("\n...\n", "...").replace("...", "\\E.*\\Q"))) {
                assertEquals(expected, printed, commandAndOutput[0]);
            }
        }
    }

    @Test
    void theThreeFormsOfAScenarioFileSayTheSame() throws IOException {
        List<String> read = new ArrayList<>();
        for (String form : blocks("docs/batch.md", "scenarios")) {
            List<List<Change>> changes = new ArrayList<>();
            try (ScenarioReader reader = ScenarioReader.open(new ByteArrayInputStream(form.getBytes(UTF_8)), "form")) {
                reader.forEach(scenario -> changes.add(scenario.changes()));
            }
            assertEquals(3, changes.get(1).size());
            read.add(changes.toString());
        }
        assertEquals(Collections.nCopies(3, read.get(0)), read);
    }

    /** A model that the page writes goes to a temporary folder. */
    private String run(String command) throws IOException {
        List<String> words = WORD.matcher(command)
                .results()
                .map(word -> word.group(1) == null ? word.group(2) : word.group(1))
                .map(word -> word.matches("\\w+\\.lp") ? folder.resolve(word).toString() : word)
                .toList();
        if (words.get(0).equals("cat")) {
            return Files.readString(Path.of(words.get(1)));
        }
        CommandLine ran = CommandLine.run(words.subList(1, words.size()).toArray());
        assertEquals(0, ran.code(), ran.err());
        return ran.out();
    }

    /** Leaves out times, iterations and rounding errors. */
    private static String steady(String output) {
        return LONG_DECIMAL
                .matcher(EFFORT.matcher(output).replaceAll(" effort "))
                .replaceAll(number -> new BigDecimal(number.group(), new MathContext(10))
                        .stripTrailingZeros()
                        .toPlainString());
    }

    private static List<String> blocks(String page, String language) throws IOException {
        Matcher block = Pattern.compile("(?s)```" + language + "\n(.*?)```").matcher(Files.readString(Path.of(page)));
        return block.results().map(found -> found.group(1)).toList();
    }
}

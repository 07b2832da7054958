package org.longstep.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.longstep.batch.Edit;
import org.longstep.batch.ScenarioReader;
import org.longstep.cli.CommandLine;

/** Runs the commands in the manual's {@code console} blocks. Each must print what follows it; "..." is any text. */
class TranscriptsTest {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");
    private static final Pattern EFFORT =
            Pattern.compile("(?m),\\d+,\\d+\\.\\d{6},| +\\d+ +\\d+\\.\\d{3}  |^ *(Iterations|Nodes|Seconds) .*");
    private static final Pattern LONG_DECIMAL = Pattern.compile("\\d+\\.\\d{10,}");
    private static final Pattern FILE_WITHOUT_FOLDER = Pattern.compile("\\w+\\.(lp|mps|bas|csv)(\\.gz)?");
    private static final String SHOW_EXIT_CODE = "echo $?";

    @TempDir
    private Path folder;

    private int exitCode;

    static List<Page> pages() throws IOException {
        return Page.with("console");
    }

    @ParameterizedTest
    @MethodSource("pages")
    void eachCommandPrintsWhatThePageShows(Page page) throws IOException {
        String[] steps =
                String.join("", page.blocks("console")).replace("\\\n", "").split("(?m)^\\$ ", -1);
        assertTrue(steps.length > 1, "the page has no command");
        for (String step : List.of(steps).subList(1, steps.length)) {
            String[] commandAndOutput = step.split("\n", 2);
            String printed = steady(run(commandAndOutput[0]));
            String expected = steady(commandAndOutput[1]);
            String pattern =
                    Pattern.quote(expected).replaceAll("\n?\\.{3}\n", "...").replace("...", "\\E.*\\Q");
            if (!printed.matches("(?s)" + pattern)) {
                assertEquals(expected, printed, commandAndOutput[0]);
            }
        }
        assertEquals(0, exitCode, "the last command failed");
    }

    /** Opening the northern depot alone costs 150 + 2 * 40 + 5 * 50. */
    @Test
    void theThreeFormsOfAScenarioFileSayTheSame() throws IOException {
        List<String> read = new ArrayList<>();
        for (String form : Page.named("batch").blocks("scenarios")) {
            List<List<Edit>> changes = new ArrayList<>();
            try (ScenarioReader reader = ScenarioReader.open(new ByteArrayInputStream(form.getBytes(UTF_8)), "form")) {
                reader.forEach(scenario -> changes.add(scenario.edits()));
            }
            assertEquals(3, changes.get(1).size());
            read.add(changes.toString());
        }
        assertEquals(Collections.nCopies(3, read.get(0)), read);
    }

    /** Returns standard error, then standard output. A command may fail only if the page shows its exit code. */
    private String run(String command) throws IOException {
        int lastExitCode = exitCode;
        exitCode = 0;
        if (command.equals(SHOW_EXIT_CODE)) {
            return lastExitCode + "\n";
        }
        assertEquals(0, lastExitCode, "the exit code before " + command);
        List<String> words = WORD.matcher(command)
                .results()
                .map(word -> word.group(1) == null ? word.group(2) : word.group(1))
                .map(word -> FILE_WITHOUT_FOLDER.matcher(word).matches()
                        ? folder.resolve(word).toString()
                        : word)
                .toList();
        if (words.get(0).equals("cat")) {
            return Files.readString(Path.of(words.get(1))).replace("\r\n", "\n");
        }
        assertEquals("longstep", words.get(0));
        CommandLine ran = CommandLine.run(words.subList(1, words.size()).toArray());
        exitCode = ran.code();
        return (ran.err() + ran.out()).replace(folder + File.separator, "");
    }

    /** Leaves out times, iterations and rounding errors. */
    private static String steady(String output) {
        return LONG_DECIMAL
                .matcher(EFFORT.matcher(output).replaceAll(" effort "))
                .replaceAll(number -> new BigDecimal(number.group(), new MathContext(10))
                        .stripTrailingZeros()
                        .toPlainString());
    }
}

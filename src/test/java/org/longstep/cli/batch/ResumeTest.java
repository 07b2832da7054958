package org.longstep.cli.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longstep.cli.CommandLine.field;
import static org.longstep.cli.CommandLine.model;
import static org.longstep.cli.CommandLine.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longstep.cli.CommandLine;

class ResumeTest {
    @TempDir
    private Path folder;

    private Path models;
    private Path output;

    @BeforeEach
    void writeModels() throws IOException {
        models = folder.resolve("models");
        output = folder.resolve("results.jsonl");
        for (int k = 1; k <= 3; k++) {
            model(models.resolve("m" + k + ".lp"), k);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"results.jsonl", "results.csv"})
    void aFileCutAnywhereEndsWithEachResultOnce(String name) throws IOException {
        output = folder.resolve(name);
        Path twice = models.resolve("m1.lp");
        assertEquals(0, resume(twice).code());
        String whole = results();
        Random random = new Random(1);
        for (int round = 0; round < 25; round++) {
            String cut = whole.substring(0, round < 2 ? 3 * round : random.nextInt(whole.length() + 1));
            Files.writeString(output, round % 5 == 4 ? cut + "\0\0\0" : cut);
            assertEquals(0, resume(twice).code());
            assertTrue(results().startsWith(cut.substring(0, cut.lastIndexOf('\n') + 1)), "finished results are kept");
            assertEquals(withoutSeconds(whole), withoutSeconds(results()));
        }
    }

    @Test
    void aChangedModelIsSolvedAgainAndOthersResultsStay() throws IOException {
        Path other = model(folder.resolve("other.lp"), 7);
        resume(other);
        model(models.resolve("m2.lp"), 5);
        CommandLine ran = resume();
        assertTrue(ran.err().contains("dropped 1 result whose input has changed"), ran.err());
        assertTrue(ran.err().contains("3 optimal (2 kept from before)"), ran.err());
        assertEquals(List.of("1", "3", "7", "5"), field(results(), "objective"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "\"proof\":\"dual-bound\",",
                "\"fractionsOmitted\":2,\"unfinished\":[{\"flag\":\"--iis\",\"status\":\"error\",\"message\":\"\"}],"
            })
    void resultsAreKeptWithAndWithoutTheOptionalFields(String fields) throws IOException {
        resume();
        assertEquals(3, field(results(), "proof").size());
        String changed = results().replaceAll("\"proof\":\"[^\"]*\",", fields);
        Files.writeString(output, changed);
        CommandLine ran = resume();
        assertEquals(0, ran.code());
        assertTrue(ran.err().contains("3 optimal (3 kept from before)"), ran.err());
        assertEquals(changed, results());
    }

    @Test
    void anErrorIsTriedAgainAndReplaced() throws IOException {
        Path late = folder.resolve("late.lp");
        assertEquals(2, resume(late).code());
        assertEquals(2, resume(late).code());
        assertEquals(List.of("1", "2", "3", "null"), field(results(), "objective"));
        model(late, 4);
        assertEquals(0, resume(late).code());
        assertEquals(List.of("1", "2", "3", "4"), field(results(), "objective"));
    }

    @Test
    void keptResultsCountTowardsTheExitCode() throws IOException {
        assertEquals(
                1,
                resume("--presolve=off", "--iteration-limit=0", CommandLine.TRANSPORT)
                        .code());
        String before = results();
        assertEquals(
                1,
                resume("--iteration-limit=0", "--presolve=off", CommandLine.TRANSPORT)
                        .code());
        assertEquals(before, results());
    }

    @Test
    void changedScenariosAndAChangedBaseAreSolvedAgain() throws IOException {
        Path scenarios = Files.writeString(folder.resolve("s.csv"), "scenario,rhs:need\na,4\nb,5\n");
        Path base = models.resolve("m1.lp");
        Object[] words = {"batch", base, "--scenarios", scenarios, "--output", output, "--resume", "--threads", 1};
        run(words);
        Files.writeString(scenarios, "scenario,rhs:need\nc,7\na,6\nb,5\n");
        assertTrue(run(words).err().contains("(1 kept from before)"));
        assertEquals(List.of("b", "c", "a"), field(results(), "scenario"));
        assertEquals(List.of("5", "7", "6"), field(results(), "objective"));
        model(base, 2);
        assertTrue(run(words).err().contains("dropped 3 results"));
        assertEquals(3, results().lines().count());
    }

    @Test
    void scenariosOfSimilarNamesAreWarnedOfInEveryRun() throws IOException {
        Path scenarios = Files.writeString(
                folder.resolve("s.csv"), "scenario,change,name,value\nshortage,rhs,need,4\nShortage,cost,x,0.5\n");
        for (int round = 0; round < 2; round++) {
            CommandLine ran = run(
                    "batch",
                    models.resolve("m1.lp"),
                    "--scenarios",
                    scenarios,
                    "--output",
                    output,
                    "--resume",
                    "--quiet");
            assertTrue(ran.err().contains("line 3: scenario 'Shortage' differs only in letter case"), ran.err());
            assertEquals(2, results().lines().count());
        }
    }

    @Test
    void whatCannotBeResumedIsLeftAsItIs() throws IOException {
        resume("--time-limit", 50);
        String good = results();
        assertRefused(good + "{\"file\":", "made with --time-limit=50.0, and this run has the defaults");
        assertRefused(good.replace("\"version\":1", "\"version\":2"), "line 1 is in format version 2");
        assertRefused("my notes", "line 1 is not a result");
        assertRefused("\n{\"file\":\"a\"}\n", "line 2 is not a result");
        output = folder.resolve("results.csv");
        assertRefused("file,price\n", "other headings than this batch's; give the same labels and flags");
    }

    @Test
    void nothingIsOverwrittenUnasked() throws IOException {
        Files.writeString(output, "precious\n");
        assertTrue(run("batch", models, "--output", output)
                .err()
                .contains("use --resume to go on with it, or --overwrite"));
        assertEquals(
                2,
                run("batch", Files.createDirectory(folder.resolve("empty")), "--output", output, "--overwrite")
                        .code());
        assertTrue(run("batch", output, "--output", output, "--overwrite").err().contains("it is an input"));
        assertEquals("precious\n", results());
        assertEquals(0, run("batch", models, "--output", output, "--overwrite").code());
        assertEquals(3, results().lines().count());
    }

    @Test
    void twoBatchesNeverShareAFile() throws IOException {
        try (ResultFile held = new ResultFile(output)) {
            assertTrue(resume().err().contains("another batch is writing to it"));
            assertTrue(held.isEmpty());
        }
    }

    private void assertRefused(String content, String cause) throws IOException {
        Files.writeString(output, content);
        CommandLine ran = resume();
        assertEquals(2, ran.code());
        assertTrue(ran.err().contains(cause), ran.err());
        assertEquals(content, results());
    }

    private CommandLine resume(Object... more) {
        return run(Stream.concat(
                        Stream.of("batch", models, "--output", output, "--resume", "--threads=1"), Stream.of(more))
                .toArray());
    }

    private String results() throws IOException {
        return Files.readString(output);
    }

    private static List<String> withoutSeconds(String results) {
        return results.replaceAll("\"seconds\":[^,]*|\\d+\\.\\d{6}", "")
                .lines()
                .sorted()
                .toList();
    }
}

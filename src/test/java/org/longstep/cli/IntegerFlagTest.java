package org.longstep.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longstep.cli.CommandLine.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.longstep.cli.common.Terminal;
import org.longstep.io.ModelWriter;
import org.longstep.testing.IntegerModels;

class IntegerFlagTest {
    private static final String DEPOTS = "examples/depots.lp";

    @TempDir
    private Path folder;

    @Test
    void withoutTheFlagEveryOutputSaysThatItIsARelaxation() throws IOException {
        Path csv = folder.resolve("plan.csv");
        CommandLine relaxed = run("solve", DEPOTS, "--json", "--write-solution", csv);
        assertEquals(List.of("true"), relaxed.field("integersRelaxed"));
        assertEquals(List.of(), relaxed.field("nodes"));
        assertTrue(relaxed.err().contains("--integer keeps them whole"));
        assertTrue(Files.readAllLines(csv).get(1).endsWith(",relaxation,"));
        assertTrue(run("solve", DEPOTS).out().contains("this is the LP relaxation"));
        assertEquals(List.of("true"), run("batch", DEPOTS, "--json").field("integersRelaxed"));
    }

    @Test
    void withTheFlagOutputsHaveNodesAndDualsOnRequest() throws IOException {
        Path csv = folder.resolve("plan.csv");
        CommandLine whole = run("solve", DEPOTS, "--integer", "--json", "--solutions", "--write-solution", csv);
        CommandLine.assertWholeJson(whole.out());
        assertEquals(List.of("480"), whole.field("objective"));
        assertEquals(List.of("null"), whole.field("dual"));
        assertEquals(List.of(), whole.field("integersRelaxed"));
        assertFalse(whole.err().contains("warning"), whole.err());
        assertTrue(Files.readAllLines(csv)
                .contains("nodes,," + whole.field("nodes").get(0) + ",,,,,"));
        for (String command : List.of("solve", "batch")) {
            assertEquals(
                    List.of("2"),
                    run(command, DEPOTS, "--integer", "--duals", "--json", "--solutions")
                            .field("dual"));
        }
    }

    @Test
    void aModelWithoutIntegersIsSolvedAsAnyLinearProgram() {
        for (String command : List.of("solve", "batch")) {
            CommandLine ran = run(command, CommandLine.WORKSHOP, "--integer", "--json");
            assertEquals(List.of("dual-bound"), ran.field("proof"));
            assertEquals(List.of(), ran.field("nodes"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "solve,--exact",
        "solve,--method=madh",
        "solve,--ranging",
        "solve,--iis",
        "solve,--relax",
        "solve,--trace",
        "solve,--relax-weights=columns=hard",
        "solve,--read-basis=b",
        "solve,--write-basis=b",
        "batch,--exact",
        "batch,--iis",
        "batch,--relax",
        "batch,--relax-weights=columns=hard"
    })
    void whatIsForLinearProgramsIsRefusedByName(String command, String flag) {
        CommandLine ran = run(command, DEPOTS, "--integer", flag);
        assertEquals(2, ran.code());
        assertEquals("", ran.out());
        assertTrue(ran.err().matches("longstep: " + flag.split("=", -1)[0] + " .*--integer.*\n"), ran.err());
    }

    @Test
    void dualsAreNeverLeftOutInSilence() {
        assertTrue(run("solve", DEPOTS, "--duals").err().contains("--duals needs --integer ("));
        assertTrue(run(
                        "batch",
                        DEPOTS,
                        "--integer",
                        "--scenarios",
                        "examples/depots-scenarios.csv",
                        "--select",
                        "dual:town")
                .err()
                .contains("needs --duals"));
        assertTrue(CommandLine.runWithInput("min x\nst\n2 x = 1\ngeneral\nx\nend", "solve", "-", "--integer", "--duals")
                .err()
                .contains("--duals shows nothing"));
    }

    @Test
    void theLogShowsTheSearchAndCtrlCKeepsItsPoint() throws IOException {
        CommandLine ran =
                CommandLine.runReacting(Map.of(" %", Terminal::interrupt), "solve", hardModel(), "--integer", "--json");
        assertEquals(1, ran.code());
        assertEquals(List.of("cancelled"), ran.field("status"));
        assertTrue(Double.parseDouble(ran.field("objective").get(0)) >= 0);
        assertTrue(ran.err().matches("(?s).* s +\\d+ nodes  incumbent \\d\\S*  bound \\S+  gap \\S+ %.*"), ran.err());
    }

    @Test
    void aGapEndsTheSearch() throws IOException {
        CommandLine ran = run("batch", hardModel(), "--integer", "--gap", "1e6", "--json");
        assertEquals(0, ran.code());
        assertEquals(List.of("within-gap"), ran.field("status"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.json", "plan.csv", "plan.txt", "plan.csv.gz"})
    void aSavedSolutionIsAStart(String name) throws IOException {
        Path model = hardModel();
        Path plan = folder.resolve(name);
        CommandLine first = run(
                "solve", model, "--integer", "--duals", "--iteration-limit", 2000, "--json", "--write-solution", plan);
        CommandLine next = run("solve", model, "--integer", "--iteration-limit", 0, "--json", "--read-solution", plan);
        assertEquals(List.of("iteration-limit"), next.field("status"), next.err());
        assertEquals(
                Double.parseDouble(first.field("objective").get(0)),
                Double.parseDouble(next.field("objective").get(0)),
                1e-6);
        assertEquals(
                List.of("optimal"),
                run("solve", model, "--json", "--read-solution", plan).field("status"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            open_north 1;open_south 1 | 0 | incumbent 500
            =obj= 1;open_north 0      | 0 | no feasible point has the starting point's integer values
            open_north 7;open_south 1 | 0 | 6 columns
            west 1                    | 2 | start: the model has no column 'west'
            open_north 1;open_north 0 | 2 | has two values
            open_north one            | 2 | expected a finite number for column 'open_north'
            open_north                | 2 | expected a column's name and its value
            ;# nothing                | 2 | it has no values
            {"columns":[              | 2 | not valid JSON
            """)
    void aStartIsUsedOrItsFaultIsNamed(String lines, int code, String said) throws IOException {
        Path start = Files.writeString(folder.resolve("start"), lines.replace(';', '\n'));
        CommandLine ran = run("solve", DEPOTS, "--integer", "--json", "--read-solution", start);
        assertEquals(code, ran.code(), ran.err());
        assertEquals(List.of(code == 0 ? "480" : "null"), ran.field("objective"));
        assertTrue(ran.err().contains(said), ran.err());
    }

    @ParameterizedTest
    @CsvSource({
        "r.jsonl,--quiet,--integer",
        "r.jsonl,--integer,--quiet",
        "r.csv,--quiet,--integer",
        "r.csv,--integer,--quiet"
    })
    void resumeTakesNoRelaxationForAnIntegerResultNorTheReverse(String name, String first, String then)
            throws IOException {
        Path output = folder.resolve(name);
        assertEquals(0, run("batch", DEPOTS, "--output", output, first).code());
        String saved = Files.readString(output);
        assertEquals(
                0, run("batch", DEPOTS, "--output", output, "--resume", first).code());
        CommandLine refused = run("batch", DEPOTS, "--output", output, "--resume", then);
        assertTrue(refused.err().contains("cannot resume"), refused.err());
        assertEquals(
                2,
                run("batch", DEPOTS, "--output", output, "--resume", "--integer", "--duals")
                        .code());
        assertEquals(saved, Files.readString(output));
    }

    @Test
    void convertKeepsIntegersWithoutAWarning() {
        Path copy = folder.resolve("copy.mps");
        CommandLine ran =
                run("convert", DEPOTS, copy, "--scenarios", "examples/depots-scenarios.csv", "--scenario", "base");
        assertFalse(ran.err().contains("warning"), ran.err());
        assertEquals(List.of("480"), run("solve", copy, "--integer", "--json").field("objective"));
    }

    private Path hardModel() throws IOException {
        Path file = folder.resolve("split.lp");
        ModelWriter.write(IntegerModels.marketSplit(), file);
        return file;
    }
}

package org.longstep.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.longstep.cli.CommandLine.field;
import static org.longstep.cli.CommandLine.run;
import static org.longstep.io.Samples.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --sense} and {@code --exact} reach the reader in every command. */
class ReadingFlagsTest {
    /** Maximises 3 x up to x = 2, as an early PuLP 4 writes that. */
    private static final String NEGATED = """
            *SENSE:Maximize
            NAME          plan
            ROWS
             N  OBJ
             L  cap
            COLUMNS
                x         cap        1.000000000000e0
                x         OBJ       -3.000000000000e0
            RHS
                RHS       cap        2.000000000000e0
            ENDATA
            """;

    @TempDir
    private Path folder;

    private Path model;
    private Path scenarios;

    @BeforeEach
    void writeInputs() throws IOException {
        model = Files.writeString(folder.resolve("plan.mps"), NEGATED);
        scenarios = Files.writeString(folder.resolve("s.csv"), "scenario,rhs:cap\nmore,5\n");
    }

    @Test
    void everyCommandTakesTheSense() {
        assertMentions(run("solve", model).err(), "--sense min");
        assertEquals(
                List.of("-6"), run("solve", model, "--json", "--sense", "min").field("objective"));
        assertEquals(List.of("-6"), run("batch", model, "--json", "--sense=min").field("objective"));
        assertEquals(
                List.of("-15"),
                run("batch", model, "--scenarios", scenarios, "--json", "--sense=min")
                        .field("objective"));
        assertMentions(run("convert", model, "-", "--to=lp", "--sense=min").out(), "Minimize\n obj: - 3 x");
        assertMentions(run("solve", model, "--sense=up").err(), "--sense takes min|max, not 'up'");
    }

    @Test
    void aBatchResumesOnlyWithTheSameSense() throws IOException {
        Path output = folder.resolve("results.jsonl");
        assertEquals(0, run("batch", model, "--output", output, "--sense=min").code());
        assertMentions(
                run("batch", model, "--output", output, "--resume").err(),
                "made with --sense=min, and this run has the defaults");
        assertMentions(
                run("batch", model, "--output", output, "--resume", "--sense=max")
                        .err(),
                "options have changed");
        assertMentions(
                run("batch", model, "--output", output, "--resume", "--sense", "min")
                        .err(),
                "1 kept from before");
        assertEquals(List.of("-6"), field(Files.readString(output), "objective"));
    }

    @Test
    void anExactSolveWarnsOfLostDigits() throws IOException {
        Files.writeString(model, NEGATED.replace("2.000000000000e0", "2.00000000000000000001"));
        String warning = "has more digits than a double holds";
        assertMentions(run("solve", model, "--exact").err(), warning);
        assertMentions(run("batch", model, "--exact", "--json").out(), warning);
        assertMentions(
                run("batch", model, "--scenarios", scenarios, "--exact", "--json")
                        .out(),
                warning);
    }
}

package org.longstep.cli.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.longstep.cli.CommandLine;
import org.longstep.cli.common.Terminal;
import org.longstep.internal.flags.Arguments;

class ControlCommandTest {
    private static final Path EXAMPLES = Path.of("examples", "control");
    private static final Path INTEGRATOR = EXAMPLES.resolve("double-integrator.json");

    @TempDir
    Path folder;

    @Test
    void writesTheTableAndThePlot() throws IOException {
        Path plot = folder.resolve("out.png");
        CommandLine run = CommandLine.run("control", INTEGRATOR, "--steps", 4, "--csv", csv(), "--plot", plot);
        assertEquals(0, run.code(), run.err());
        assertTrue(run.out().contains("optimal") && run.out().contains("terminal residual"), run.out());
        List<String> lines = Files.readAllLines(csv());
        assertEquals(6, lines.size());
        assertEquals(List.of("time,force,position,speed", "0,1,0,0", "0.5,1,0.125,0.5"), lines.subList(0, 3));
        assertTrue(lines.get(5).startsWith("2,,"));
        BufferedImage image = ImageIO.read(plot.toFile());
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        for (int colour : new int[] {0xFF0072B2, 0xFFD55E00, 0xFF009E73}) {
            assertTrue(Arrays.stream(pixels).filter(pixel -> pixel == colour).count() > 200, "a curve is missing");
        }
    }

    @ParameterizedTest
    @CsvSource({"double-integrator, 0.44948898", "two-masses, 2.71059405", "planning, 16130"})
    void solvesTheExamples(String name, double cost) {
        for (String method : List.of("mdhpm", "mdhpm-published")) {
            CommandLine run = CommandLine.run(
                    "control",
                    EXAMPLES.resolve(name + ".json"),
                    "--json",
                    "--csv",
                    csv(),
                    "--no-plot",
                    "--method",
                    method);
            assertEquals(cost, Double.parseDouble(run.field("cost").get(0)), 1e-8);
        }
    }

    @Test
    void takesPlainListsAndLoneNumbers() throws IOException {
        CommandLine run = run("""
                {"problem": "terminal", "A": [[0, 1], [0, 0]], "B": [0, 1], "horizon": 2, "steps": 4,
                 "minimize": [0, -1], "H": [1, -2], "gLower": 0.5, "gUpper": "inf", "uLower": -1, "uUpper": 1}""");
        assertEquals(-0.4, Double.parseDouble(run.field("cost").get(0)), 1e-12);
        assertEquals("time,u1,x1,x2", Files.readAllLines(csv()).get(0));
    }

    @Test
    void anUnreachableTargetSaysSoAndWritesNothing() throws IOException {
        CommandLine run = run(Files.readString(INTEGRATOR).replace("[0.5]", "[50]"));
        assertEquals(0, run.code());
        assertEquals(List.of("infeasible"), run.field("status"));
        assertTrue(run.field("message").get(0).contains("unreachable"));
        assertFalse(Files.exists(csv()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "horizon": 2,      |                      | the field horizon is missing
            "horizon"          | "horizn"             | unknown field 'horizn'; did you mean horizon?
            "horizon": 2       | "horizon": "2"       | horizon must be a number
            "g": [0.5],        |                      | the field g is missing
            "g": [0.5]         | "g": 1, "gUpper": 1  | g and gUpper do not go together
            "maximize": [0, 1],|                      | maximize or minimize
            "x0": [0, 0]       | "x0": [0, 0, 0]      | x0 has length 3 but needs 2
            "x0": [0, 0]       | "x0": [0, null]      | x0[1] must be a number
            [[0, 1], [0, 0]]   | [[0, 1], [0]]        | A[1] has length 1 but A[0] has length 2
            [[0], [1]]         | [[0, 1]]             | B is 1 by 2 but needs 2 rows
            [[1, -2]]          | []                   | H is empty
            1000               | 2.5                  | steps must be a whole number
            ["force"]          | ["speed"]            | 'speed' is already in use
            "terminal"         | "final"              | problem must be 'terminal' or 'planning'
            "steps": 1000,     | "steps": 1000        | line 11: bad JSON
            "steps": 1000,     | "A": 1,              | Duplicate field 'A'
            """)
    void aFaultIsNamed(String old, String replacement, String message) throws IOException {
        CommandLine run = run(Files.readString(INTEGRATOR).replace(old, replacement == null ? "" : replacement));
        assertEquals(2, run.code());
        assertTrue(run.err().contains("spec.json: ") && run.err().contains(message), run.err());
        assertEquals(List.of("error"), run.field("status"));
    }

    @Test
    void ctrlCCancelsTheSolveAndStillPrintsItsJson() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), out, OutputStream.nullOutputStream(), false);
        terminal.interrupt();
        ControlCommand command = new ControlCommand();
        List<String> words = List.of(INTEGRATOR.toString(), "--json", "--no-plot", "--csv", csv().toString());
        assertEquals(1, command.run(new Arguments(words, command.flags()), terminal));
        assertEquals(List.of("cancelled"), CommandLine.field(out.toString(StandardCharsets.UTF_8), "status"));
        assertFalse(Files.exists(csv()));
    }

    @Test
    void neverOverwritesItsInput() throws IOException {
        Path spec = Files.copy(INTEGRATOR, folder.resolve("spec.json"));
        assertEquals(2, CommandLine.run("control", spec, "--csv", spec).code());
        assertEquals(Files.readString(INTEGRATOR), Files.readString(spec));
    }

    private CommandLine run(String spec) throws IOException {
        Path file = Files.writeString(folder.resolve("spec.json"), spec);
        return CommandLine.run("control", file, "--json", "--csv", csv(), "--no-plot");
    }

    private Path csv() {
        return folder.resolve("out.csv");
    }
}

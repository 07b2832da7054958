package org.longstep.cli.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.longstep.cli.CommandLine.WORKSHOP;
import static org.longstep.cli.CommandLine.model;
import static org.longstep.cli.CommandLine.run;
import static org.longstep.cli.CommandLine.runWithInput;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longstep.cli.CommandLine;
import org.longstep.cli.common.Terminal;

class BatchCommandTest {
    @TempDir
    private Path folder;

    @Test
    void aFolderGivesItsModelsInOrderAndEachFailureIsOneResult() throws IOException {
        model(folder.resolve("b.lp"), 2);
        model(folder.resolve("a.LP"), 1);
        model(folder.resolve("deep/er/c.lp"), 3);
        model(folder.resolve(".hidden.lp"), 9);
        Files.writeString(folder.resolve("broken.mps"), "ROWS\n");
        Files.writeString(folder.resolve("notes.txt"), "no model");
        Files.createSymbolicLink(folder.resolve("deep/circle"), folder);

        CommandLine ran = run("batch", folder, "absent.lp", folder.resolve("a.LP"), "--json", "--threads", 1);
        assertEquals(2, ran.code());
        assertEquals(List.of("optimal", "optimal", "error", "optimal", "error", "optimal"), ran.field("status"));
        assertEquals(List.of("1", "2", "null", "3", "null", "1"), ran.field("objective"));
        assertTrue(ran.err().matches("(?s).*6 models in .*: 2 error, 4 optimal\n"), ran.err());
    }

    @Test
    void printsTheSameObjectAsSolve() {
        String batch = run("batch", WORKSHOP, "--json", "--solutions").out();
        String solve = run("solve", WORKSHOP, "--json", "--solutions").out();
        assertEquals(solve.replaceAll("\"seconds\":[^,]*", ""), batch.replaceAll("\"seconds\":[^,]*", ""));
    }

    @Test
    void printsATableOrCsvOfAListOnStandardInput() throws IOException {
        String list = model(folder.resolve("one, two.lp"), 4) + "\r\n\r\n";
        assertTrue(runWithInput(list, "batch", "--list", "-")
                .out()
                .matches("status .* model\noptimal +4 .*one, two.lp\n"));
        List<String> csv = runWithInput(list, "batch", "--list", "-", "--csv")
                .out()
                .lines()
                .toList();
        assertEquals("file,status,objective,bound,iterations,seconds,warnings,message", csv.get(0));
        assertTrue(csv.get(1).startsWith("\"" + list.strip() + "\",optimal,4,4,"), csv.get(1));
    }

    @Test
    void scenariosGiveTheirValuesAndAnUnknownNameItsLine() throws IOException {
        Path base = model(folder.resolve("base.lp"), 1);
        String scenarios = "scenario;change;name;value\nmore;rhs;need;2,5\ntypo;cost;z;1\ndear;cost;x;3\n";
        CommandLine ran =
                runWithInput(scenarios, "batch", base, "--scenarios", "-", "--csv", "--solutions", "--threads", 1);
        List<String> lines = ran.out().lines().toList();
        assertEquals(2, ran.code());
        assertTrue(lines.get(0).endsWith("message,value:x,value:y"), lines.get(0));
        assertTrue(lines.get(1).matches(".*,more,optimal,2.5,.*,2.5,0"), lines.get(1));
        assertTrue(lines.get(2).contains("standard input, line 3: there is no column named 'z'"), lines.get(2));
        assertTrue(lines.get(3).matches(".*,dear,optimal,2,.*,0,1"), lines.get(3));
    }

    @Test
    void anEmptyFolderIsAnError() {
        CommandLine ran = run("batch", folder);
        assertEquals(2, ran.code());
        assertTrue(ran.err().contains("no models found"), ran.err());
    }

    @Test
    void aFullDiskIsAClearError() {
        assumeTrue(Files.exists(Path.of("/dev/full")));
        CommandLine ran = run("batch", WORKSHOP, WORKSHOP, "--output", "/dev/full");
        assertEquals(2, ran.code());
        assertTrue(ran.err().matches("longstep: /dev/full: cannot write it: .+\n"), ran.err());
    }

    @Test
    void aTerminalGetsABarThatIsErasedAgain() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, true);
        Tally tally = new Tally("model");
        tally.expect();
        tally.expect();
        tally.add("a", "optimal", List.of());
        terminal.progress(tally.progress(true));
        terminal.log("done");
        String shown = err.toString(StandardCharsets.UTF_8);
        assertTrue(
                shown.matches("(?s).*\\[#{15}-{15}] 1 of 2 models \\(50 %\\), about .* left.*\r\033\\[Kdone\n"), shown);
    }

    @Test
    void aScenariosLostDigitsAreWarnedOfOnlyForAnExactSolve() throws IOException {
        Path base = CommandLine.model(folder.resolve("base.lp"), 1);
        Path file = Files.writeString(folder.resolve("s.csv"), "scenario,rhs:need\na,1e-400\nb,0.10000000000000001\n");
        String underflow = "s.csv, line 2: '1e-400' is too small for a double";
        String digits = "s.csv, line 3: '0.10000000000000001' has more digits than a double holds";
        String plain = CommandLine.run("batch", base, "--scenarios", file).err();
        assertTrue(plain.contains(underflow) && !plain.contains(digits), plain);
        String exact =
                CommandLine.run("batch", base, "--scenarios", file, "--exact").err();
        assertTrue(exact.contains(underflow) && exact.contains(digits), exact);
    }
}

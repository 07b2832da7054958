package org.longstep.cli.cbc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longstep.cli.CommandLine.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.longstep.batch.Change;
import org.longstep.batch.Scenario;
import org.longstep.cli.CommandLine;
import org.longstep.io.ModelWriter;
import org.longstep.model.Model;
import org.longstep.testing.IntegerModels;

/** What the modellers themselves make of these files is tested in src/test/python. */
class CbcCommandTest {
    private static final String DEPOTS = "examples/depots.lp";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -solve                                              | Optimal - objective value 480
            -initialSolve                                       | Optimal - objective value 350
            -max -branch                                        | Optimal - objective value 1370
            direction=MAX -stat=1 --dualSimplex solve           | Optimal - objective value 1370
            -gomory on knapsack on -threads 102 -ratio 0 -solve | Optimal - objective value 480
            -allow 1e6 -ratioGap 9 -initialSolve                | Optimal - objective value 350
            -sec 0 -solve                                       | Stopped on time (no integer solution
            -maxIt 0 -presolve off -initialSolve                | Stopped on iterations (no integer solution
            """)
    void theFileOpensWithTheStatus(String words, String heading) throws IOException {
        assertEquals(0, cbc(DEPOTS, words).code());
        assertTrue(solution().get(0).startsWith(heading), solution().get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -cutoff 400 -solve            | -cutoff is no option
            -maxSolutions 1 -solve        | -maxSolutions is no option
            cutoff 400 -solve             | 'cutoff' is no option
            -direction zero -solve        | -direction takes
            -sec soon -solve              | -sec takes a number
            -primalT 0.1 -solve           | -primalT: the feasibility tolerance
            -printingOptions csv -solve   | takes normal or all
            -solve -printingOptions csv   | takes normal or all
            -max=off -solve               | -max takes no value
            -stat                         | must come after -solve
            """)
    void whatCannotBeHonouredIsRefusedAndLeavesNoOldAnswer(String words, String cause) throws IOException {
        cbc(DEPOTS, "-solve");
        CommandLine ran = cbc(DEPOTS, words);
        assertEquals(2, ran.code());
        assertTrue(ran.err().contains(cause), ran.err());
        assertEquals(1, solution().size());
        assertTrue(solution().get(0).startsWith("Status unknown - ")
                && solution().get(0).contains(cause));
    }

    @Test
    void theModelIsNeverOverwritten() throws IOException {
        Path model = Files.copy(Path.of(DEPOTS), folder.resolve("m.lp"));
        assertEquals(2, run("cbc", model, "-solve", "-solu", model).code());
        assertEquals(2, run("cbc", model, "-cutoff", 1, "-solu", model).code());
        assertEquals(
                2, run("cbc", "-import=" + model, "-cutoff", 1, "-solu", model).code());
        assertEquals(2, run("cbc", "-solu", model, "-import", model, "-solve").code());
        assertEquals(-1, Files.mismatch(model, Path.of(DEPOTS)));
    }

    @Test
    void aFailureReplacesAnOldAnswerButNotOneOfThisRun() throws IOException {
        String solution = "-solu=" + folder.resolve("solution");
        assertEquals(2, run("cbc", DEPOTS, "-solve", solution, "-sec", "soon").code());
        assertEquals("Optimal - objective value 480", solution().get(0));
        assertEquals(2, run("cbc", DEPOTS, "-cutoff", 1, "-solve", solution).code());
        assertTrue(solution().get(0).startsWith("Status unknown"), solution().get(0));
    }

    @Test
    void whatNoSolveHeedsIsNamedInTheLog() {
        assertTrue(cbc(DEPOTS, "-solve -max").out().contains("warning: -max has no effect, since no -solve follows"));
        assertTrue(run("cbc", DEPOTS, "-sec", 5).out().contains("warning: " + DEPOTS + " has no effect"));
        assertTrue(cbc(DEPOTS, "-mips start -initialSolve").out().contains("warning: the start is not used"));
        assertFalse(cbc(DEPOTS, "-sec 9 -solve -printingOptions all").out().contains("warning"));
    }

    @Test
    void theSolutionCanGoToStandardOutput() {
        String out = run("cbc", DEPOTS, "solve", "solu", "stdout").out();
        assertTrue(out.contains("\nOptimal - objective value 480\n      0 open_north"), out);
        assertFalse(Files.exists(Path.of("stdout")));
    }

    @Test
    void aNodeLimitStopsWithAPointThatCanStartTheNextSolve() throws IOException {
        Path model = folder.resolve("split.lp");
        ModelWriter.write(IntegerModels.marketSplit(), model);
        assertTrue(cbc(model, "-maxNodes 30 -solve -printingOptions all")
                .out()
                .contains("Result - Stopped on node limit"));
        String heading = solution().get(0);
        assertTrue(heading.startsWith("Stopped on iterations - objective value "), heading);
        Path start = Files.move(folder.resolve("solution"), folder.resolve("start"));
        CommandLine next =
                run("cbc", model, "-mips", start, "-maxIt", 0, "-solve", "-solu", folder.resolve("solution"));
        assertFalse(next.out().contains("warning"), next.out());
        assertEquals(objective(heading), objective(solution().get(0)), 1e-6);
    }

    @Test
    void aRatioIsOfTheObjectiveHoweverSmallThatIs() throws IOException {
        for (int seed = 0; seed < 10; seed++) {
            Model model = Scenario.of("small", new Change(Change.Kind.COST, "*", -99.99).asPercentage())
                    .applyTo(IntegerModels.knapsack(seed));
            Path file = folder.resolve("small.lp");
            ModelWriter.write(model, file);
            assertEquals(0, cbc(file, "-ratio 0.01 -solve").code());
            double optimum = IntegerModels.enumerate(model);
            assertEquals(optimum, objective(solution().get(0)), 0.0102 * optimum);
        }
    }

    private CommandLine cbc(Object model, String words) {
        List<Object> all = new ArrayList<>(List.of("cbc", model));
        all.addAll(List.of(words.split(" ", -1)));
        all.addAll(List.of("-solution", folder.resolve("solution")));
        return run(all.toArray());
    }

    private List<String> solution() throws IOException {
        return Files.readAllLines(folder.resolve("solution"));
    }

    private static double objective(String heading) {
        return Double.parseDouble(heading.substring(heading.lastIndexOf(' ')));
    }
}

package org.longstep.cli.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longstep.cli.CommandLine.field;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longstep.batch.Result;
import org.longstep.batch.Scenario;
import org.longstep.batch.ScenarioSolver;
import org.longstep.cli.common.Analyses;
import org.longstep.cli.common.Selection;
import org.longstep.cli.common.Terminal;
import org.longstep.internal.flags.Arguments;
import org.longstep.model.Deadline;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.testing.Family;
import org.longstep.testing.RandomModels;

class BatchOutputTest {
    @Test
    void aResultFileTakesNothingThatWasCutShort(@TempDir Path folder) throws IOException {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), nowhere, nowhere, false);
        Options options = Options.defaults().withDeadline(terminal.deadline());
        Result exact = solve(options.withExact(true));
        Result plain = solve(options);
        Path file = folder.resolve("results.jsonl");
        JsonResults format = new JsonResults(true, Selection.NONE, terminal.deadline());
        try (BatchOutput output = new BatchOutput.Saved(new ResultFile(file), format, "", terminal)) {
            Reporter reporter =
                    new Reporter(new Arguments(List.of(), List.of()), options, output, new Tally("scenario"));
            assertTrue(write(reporter, "exact", exact));
            assertTrue(write(reporter, "own limit", solve(options.withTimeLimit(0))));
            assertFalse(write(reporter, "late", solve(options.withDeadline(Deadline.after(0)))));
            terminal.interrupt();
            assertFalse(write(reporter, "cancelled", solve(options)));
            assertFalse(write(reporter, "without its fractions", exact));
            assertTrue(write(reporter, "plain", plain));
        }
        assertEquals(List.of("exact", "own limit", "plain"), field(Files.readString(file), "scenario"));
    }

    @Test
    void aDiagnosisThatCtrlCCutsShortIsNotSavedAndOneThatRunsOutOfMemoryIsTriedAgain(@TempDir Path folder)
            throws IOException {
        Model model = RandomModels.of(Family.INFEASIBLE, 1, 20, 25);
        Result infeasible = new ScenarioSolver(model, Options.defaults(), null).solve(Scenario.of("base"));
        Arguments arguments = new Arguments(List.of("--relax"), List.of(Analyses.RELAX));
        OutputStream nowhere = OutputStream.nullOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), nowhere, nowhere, false);
        Options starved = Options.defaults().withDeadline(terminal.deadline()).withIterationListener(iteration -> {
            throw new OutOfMemoryError();
        });
        Path file = folder.resolve("results.jsonl");
        Tally tally = new Tally("scenario");
        JsonResults format = new JsonResults(false, Selection.NONE, terminal.deadline());
        try (BatchOutput output = new BatchOutput.Saved(new ResultFile(file), format, "", terminal)) {
            Reporter reporter = new Reporter(arguments, starved, output, tally);
            assertThrows(OutOfMemoryError.class, () -> write(reporter, "large", infeasible));
            assertTrue(write(reporter, "large", infeasible));
            terminal.interrupt();
            assertFalse(write(reporter, "late", infeasible));
        }
        assertEquals(2, tally.exitCode());
        assertEquals(List.of("infeasible"), field(Files.readString(file), "status"));
        assertTrue(Files.readString(file).contains("the relaxation does not fit in the Java heap"));
        try (ResultFile results = new ResultFile(file)) {
            Resumption resumption = new Resumption(results, format, "");
            resumption.expect(new Named("large"));
            resumption.keepAnswers(tally);
            assertTrue(resumption.isOpen(new Named("large")));
        }
    }

    private static boolean write(Reporter reporter, String scenario, Result result) {
        Reporter.Prepared prepared = reporter.prepare(new Named(scenario), result);
        reporter.record(prepared);
        return prepared.text().isWhole();
    }

    private static Result solve(Options options) {
        return new ScenarioSolver(RandomModels.of(Family.BOXED, 1, 20, 30), options, null).solve(Scenario.of("base"));
    }

    private record Named(String scenario) implements BatchInput.Entry {
        @Override
        public String file() {
            return "base.mps";
        }

        @Override
        public List<String> warnings() {
            return List.of();
        }

        @Override
        public long digest() {
            return 1;
        }
    }
}

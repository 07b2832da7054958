package org.longstep.cli.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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
import org.longstep.cli.common.Terminal;
import org.longstep.model.Deadline;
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
        try (BatchOutput output =
                new BatchOutput.Saved(new ResultFile(file), new JsonResults(true, terminal.deadline()), "", terminal)) {
            assertTrue(output.write(new Named("exact"), exact));
            assertTrue(output.write(new Named("own limit"), solve(options.withTimeLimit(0))));
            assertFalse(output.write(new Named("late"), solve(options.withDeadline(Deadline.after(0)))));
            terminal.interrupt();
            assertFalse(output.write(new Named("cancelled"), solve(options)));
            assertFalse(output.write(new Named("without its fractions"), exact));
            assertTrue(output.write(new Named("plain"), plain));
        }
        assertEquals(List.of("exact", "own limit", "plain"), field(Files.readString(file), "scenario"));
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

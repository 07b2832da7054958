package org.longstep.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.longstep.io.Samples.assertMentions;
import static org.longstep.io.Samples.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.longstep.Solver;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Status;

/** One small model for each known trap, with its rule and right answer in expected.tsv (model-labelled). */
class CasesTest {
    static Stream<String> lines() throws IOException {
        return Files.readAllLines(Samples.CASES.resolve("expected.tsv")).stream()
                .skip(1);
    }

    @ParameterizedTest
    @MethodSource("lines")
    void givesTheRightAnswer(String line) throws IOException {
        String[] fields = line.split("\t", -1);
        Path file = Samples.CASES.resolve(fields[0]);
        String rule = fields[3];
        if (fields[1].equals("error")) {
            ModelFormatException error = assertThrows(ModelFormatException.class, () -> ModelReader.read(file), rule);
            assertMentions(error.getMessage(), file + ", line " + error.line() + ": ");
            return;
        }
        ModelFile read = ModelReader.read(file);
        assertFalse(rule.contains("warn") && read.warnings().isEmpty(), rule);
        for (boolean presolve : new boolean[] {true, false}) {
            Solution solution = Solver.solve(read.model(), Options.defaults().withPresolve(presolve));
            assertEquals(fields[1], solution.status().label(), rule);
            if (solution.status() == Status.OPTIMAL) {
                double expected = Double.parseDouble(fields[2]);
                assertEquals(expected, solution.objective(), 1e-9 * Math.max(1, Math.abs(expected)), rule);
            }
        }
    }

    @Test
    void everyCaseHasAnAnswer() throws IOException {
        assertEquals(
                Samples.caseFiles(),
                lines().map(line -> Samples.CASES.resolve(line.split("\t")[0]))
                        .sorted()
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"workshop.mps", "diet.lp", "transport.lp"})
    void examplesSolveWithoutWarnings(String name) throws IOException {
        ModelFile file = ModelReader.read(Path.of("examples", name));
        assertEquals(List.of(), file.warnings());
        assertEquals(Status.OPTIMAL, Solver.solve(file.model()).status());
    }
}

package org.longstep.cli.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longstep.cli.CommandLine.INFEASIBLE;
import static org.longstep.cli.CommandLine.WORKSHOP;
import static org.longstep.cli.CommandLine.assertWholeJson;
import static org.longstep.cli.CommandLine.runReacting;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.longstep.cli.CommandLine;
import org.longstep.cli.common.Terminal;
import org.longstep.model.HeapTooSmallException;

/** Ctrl-C and failures after the verdict. Each strikes when the command writes a certain text. */
class UnfinishedTest {
    private static final String RANGING_BEGINS = "finding the ranges";
    private static final String SUBSET_BEGINS = "searching for bounds in conflict";

    @TempDir
    private Path folder;

    @Test
    void theFilesAreSavedBeforeRangingWhichCtrlCEnds() throws IOException {
        Path values = folder.resolve("plan.csv");
        Path basis = folder.resolve("plan.bas");
        List<Boolean> saved = new ArrayList<>();
        CommandLine ran = runReacting(
                Map.of(RANGING_BEGINS, terminal -> {
                    saved.add(Files.exists(values) && Files.exists(basis));
                    saved.add(terminal.interrupt());
                }),
                "solve",
                WORKSHOP,
                "--ranging",
                "--json",
                "--write-solution",
                values,
                "--write-basis",
                basis);
        assertEquals(List.of(true, true), saved);
        assertWholeJson(ran.out());
        assertEquals(List.of("optimal"), ran.field("status"));
        assertTrue(ran.out().contains("\"ranging\":{\"costs\":[],\"rightHandSides\":[]}"), ran.out());
        assertTrue(ran.out().contains("\"unfinished\":[{\"flag\":\"--ranging\",\"status\":\"cancelled\""), ran.out());
        assertEquals(1, ran.code());
    }

    @Test
    void theTextSaysThatRangingWasCutShort() {
        CommandLine ran = runReacting(Map.of(RANGING_BEGINS, Terminal::interrupt), "solve", WORKSHOP, "--ranging");
        assertTrue(ran.out().matches("(?s)Status +optimal\n.*Ranging was cut short.*"), ran.out());
        assertTrue(ran.err().contains("warning: --ranging was cancelled"), ran.err());
    }

    @Test
    void ctrlCInOneAnalysisSkipsTheNext() throws IOException {
        CommandLine ran = runReacting(
                Map.of(SUBSET_BEGINS, Terminal::interrupt), "solve", infeasible(), "--iis", "--relax", "--json");
        assertWholeJson(ran.out());
        assertEquals(List.of("infeasible"), ran.field("status"));
        assertEquals(List.of("infeasible"), ran.field("outcome"));
        assertTrue(ran.out().contains("\"name\":\"low\"") && ran.out().contains("\"name\":\"high\""), ran.out());
        assertFalse(ran.out().contains("\"relaxation\""), ran.out());
        assertTrue(
                ran.out().matches("(?s).*\"--iis\",\"status\":\"cancelled\".*\"--relax\",\"status\":\"cancelled\".*"));
        assertEquals(1, ran.code());
    }

    @Test
    void anAnalysisThatEndsByItselfIsNotUnfinished() throws IOException {
        CommandLine ran = CommandLine.run("solve", infeasible(), "--iis", "--relax", "--json");
        assertFalse(ran.out().contains("unfinished"), ran.out());
        assertEquals(0, ran.code());
    }

    static Stream<Object[]> failures() {
        return Stream.of(
                new Object[] {new OutOfMemoryError(), "out of memory: the search for bounds in conflict does not fit in"
                },
                new Object[] {new HeapTooSmallException(1), "the interior start needs 1 MB"},
                new Object[] {new StackOverflowError(), "internal error: java.lang.StackOverflowError"});
    }

    @ParameterizedTest
    @MethodSource("failures")
    void aFailedAnalysisLosesNeitherTheVerdictNorTheNextAnalysis(Throwable failure, String words) throws IOException {
        CommandLine ran = runReacting(
                Map.of(SUBSET_BEGINS, terminal -> {
                    if (failure instanceof Error error) {
                        throw error;
                    }
                    throw (RuntimeException) failure;
                }),
                "solve",
                infeasible(),
                "--iis",
                "--relax",
                "--json");
        assertWholeJson(ran.out());
        assertEquals(List.of("infeasible"), ran.field("status"));
        assertEquals(List.of("1"), ran.field("total"));
        assertTrue(ran.out().contains("[{\"flag\":\"--iis\",\"status\":\"error\",\"message\":\"" + words), ran.out());
        assertTrue(ran.err().contains("longstep: --iis failed: " + words), ran.err());
        assertEquals(2, ran.code());
    }

    @Test
    void ctrlCWhileFractionsArePrintedLeavesWholeJsonWithEveryDouble() throws IOException {
        int size = 1000;
        StringBuilder text = new StringBuilder("min\n x0\nst\n");
        for (int j = 0; j < size; j++) {
            text.append(" 3 x" + j + " = 1\n");
        }
        Path model = Files.writeString(folder.resolve("thirds.lp"), text + "end\n");
        // The object outgrows the output's buffer, so its start is written long before its end.
        CommandLine ran = runReacting(
                Map.of("exactValue", Terminal::interrupt),
                "solve",
                model,
                "--exact",
                "--solutions",
                "--json",
                "--quiet");
        assertWholeJson(ran.out());
        int withFractions = count(ran.out(), "\"exactValue\":\"1/3\"");
        assertTrue(withFractions > 0 && withFractions < size, withFractions + " fractions");
        assertEquals(List.of(Integer.toString(2 * size - withFractions)), ran.field("fractionsOmitted"));
        assertEquals(size, count(ran.out(), "\"value\":0.333"));
        assertEquals(size, count(ran.out(), "\"activity\":1,"));
        assertTrue(ran.err().contains("warning: --solutions was cancelled"), ran.err());
        assertEquals(1, ran.code());
    }

    @Test
    void aFileThatFailsLosesNeitherTheOtherNorTheJsonAndCtrlCEndsTheOthersFractions() throws IOException {
        Path basis = folder.resolve("plan.bas");
        Path values = folder.resolve("plan.json");
        // A folder takes the basis file's place once the destinations have been checked.
        Map<String, Consumer<Terminal>> reactions = Map.of(
                "nonzeros",
                terminal -> assertTrue(basis.toFile().mkdir()),
                "--write-basis failed",
                Terminal::interrupt);
        CommandLine ran = runReacting(
                reactions, "solve", WORKSHOP, "--exact", "--json", "--write-basis", basis, "--write-solution", values);
        assertWholeJson(ran.out());
        assertEquals(List.of("2200"), ran.field("exactObjective"));
        assertTrue(
                ran.out()
                        .matches("(?s).*\"--write-basis\",\"status\":\"error\".*"
                                + "\"--write-solution\",\"status\":\"cancelled\".*"),
                ran.out());
        assertWholeJson(Files.readString(values));
        assertEquals(List.of("6"), CommandLine.field(Files.readString(values), "fractionsOmitted"));
        assertEquals(2, ran.code());
    }

    private Path infeasible() throws IOException {
        return Files.writeString(folder.resolve("infeasible.lp"), INFEASIBLE);
    }

    private static int count(String text, String piece) {
        return (text.length() - text.replace(piece, "").length()) / piece.length();
    }
}

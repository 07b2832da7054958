package org.longstep.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longstep.cli.CommandLine.WORKSHOP;
import static org.longstep.cli.CommandLine.field;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a process of its own can show: signals and a small heap. */
@DisabledOnOs(OS.WINDOWS)
class ProcessTest {
    @TempDir
    private Path folder;

    @Test
    void aStoppedSolvePrintsWhatIsKnown() throws Exception {
        // The trace outgrows its pipe, so the solve cannot end before this reads on.
        Process process = java("-Xmx64m", "solve", coveringModel(3000), "--trace", "--json")
                .start();
        try (BufferedReader trace = process.errorReader()) {
            for (int line = 0; line < 3; line++) {
                assertFalse(trace.readLine().startsWith("longstep:"));
            }
            process.toHandle().destroy();
            Thread.sleep(500);
            trace.transferTo(Writer.nullWriter());
        }
        assertEquals(List.of("cancelled"), field(output(process), "status"));
        assertEquals(1, process.waitFor());
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve -", "convert - -", "batch --list -"})
    void aCommandThatIsStillReadingSaysThatItWasCancelled(String words) throws Exception {
        Process process = java("-Xmx64m", (Object[]) words.split(" ")).start();
        try (Writer in = process.outputWriter()) {
            // More than the pipe holds, so the command has begun to read.
            in.append("\\ a comment\n".repeat(100_000)).flush();
            process.toHandle().destroy();
            assertEquals("longstep: cancelled", process.errorReader().readLine());
            assertNotEquals(0, process.waitFor());
        }
        assertEquals("", output(process));
    }

    @Test
    void aKillInTheMiddleOfAFileLeavesTheOldOneAndNoOther() throws Exception {
        Path file = Files.writeString(folder.resolve("model.mps"), "old");
        Process process = java(StuckInAFile.class, "-Xmx64m", file).start();
        try (BufferedReader out = process.inputReader()) {
            assertEquals("writing", out.readLine());
            assertEquals(2, folder.toFile().list().length);
        } finally {
            process.destroy();
            process.waitFor();
        }
        assertEquals(List.of("model.mps"), List.of(folder.toFile().list()));
        assertEquals("old", Files.readString(file));
    }

    @Test
    void aModelTooLargeForTheHeapIsOnlyItsOwnError() throws Exception {
        Path large = coveringModel(150_000);
        List<Object> words = new ArrayList<>(List.of("batch", "--json", "--quiet", "--threads", 3, large));
        IntStream.range(0, 100).forEach(k -> words.add(WORKSHOP));
        Process process =
                java("-Xmx16m", words.toArray()).redirectErrorStream(true).start();
        String out = output(process);
        assertEquals(2, process.waitFor());
        assertEquals(101, out.lines().count(), out);
        assertEquals(
                100, field(out, "status").stream().filter("optimal"::equals).count());
        assertTrue(field(out, "message").get(0).contains("JAVA_OPTS=-Xmx"), out);
    }

    @Test
    void scenariosTooManyToKeepInTheHeapAreStreamedInOrder() throws Exception {
        List<String> names = IntStream.range(0, 5000).mapToObj(k -> "s" + k).toList();
        StringBuilder text = new StringBuilder("scenario,copy,cost%:*\n");
        names.forEach(name -> text.append(name + "," + name + ",5\n"));
        Path file = Files.writeString(folder.resolve("many.csv"), text);
        Process process = java(
                        "-Xmx16m",
                        "batch",
                        WORKSHOP,
                        "--scenarios",
                        file,
                        "--json",
                        "--labels",
                        "--in-order",
                        "--quiet")
                .start();
        String out = output(process);
        assertEquals(0, process.waitFor());
        assertEquals(names, field(out, "scenario"));
        assertEquals(names, field(out, "copy"));
    }

    @Test
    void killsAtRandomMomentsLoseAndRepeatNothing() throws Exception {
        List<String> names = IntStream.range(0, 4000).mapToObj(k -> "s" + k).toList();
        Path scenarios = Files.writeString(
                folder.resolve("s.csv"), "scenario,rhs:wood\n" + String.join(",300\n", names) + ",300\n");
        Path output = folder.resolve("results.jsonl");
        Object[] words = {"batch", WORKSHOP, "--scenarios", scenarios, "--output", output, "--resume", "--quiet"};
        Random random = new Random(7);
        for (int kill = 0; kill < 3; kill++) {
            long size = output.toFile().length() + 1 + random.nextInt(100_000);
            Process process = java("-Xmx64m", words).start();
            while (process.isAlive() && output.toFile().length() < size) {
                Thread.sleep(1);
            }
            process.destroyForcibly().waitFor();
        }
        assertEquals(0, CommandLine.run(words).code());
        assertEquals(
                names.stream().sorted().toList(),
                field(Files.readString(output), "scenario").stream().sorted().toList());
    }

    /** Each row needs a pivot of its own. */
    private Path coveringModel(int size) throws IOException {
        StringBuilder text = new StringBuilder("min\n");
        for (int j = 0; j < size; j++) {
            text.append(" + x" + j + " + 2 y" + j + "\n");
        }
        text.append("st\n");
        for (int j = 0; j < size; j++) {
            text.append(" 9 x" + j + " + x" + (j + 1) % size + " + y" + j + " + y" + (j + 1) % size + " >= 1\n");
        }
        return Files.writeString(folder.resolve("covering.lp"), text + "end\n");
    }

    private static ProcessBuilder java(String heap, Object... words) {
        return java(Main.class, heap, words);
    }

    private static ProcessBuilder java(Class<?> program, String heap, Object... words) {
        Stream<Object> jvm = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                heap,
                "-XX:+UseParallelGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                program.getName());
        return new ProcessBuilder(
                Stream.concat(jvm, Stream.of(words)).map(Object::toString).toList());
    }

    private static String output(Process process) throws IOException {
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
}

package org.longstep.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits the packaged jar with nothing but Spark on the class path. */
class SparkSubmitTest {
    @TempDir
    private Path folder;

    @Test
    void solvesScenariosAndNeverOverwritesTheirResults() throws Exception {
        Path model = Files.writeString(folder.resolve("model.lp"), "max\n x\nst\n need: x >= 1\nend\n");
        Path scenarios =
                Files.writeString(folder.resolve("s.csv"), "scenario,rhs:need\nmore,4\nbad,four\ntiny,1e-400\n");
        // A name that Spark's readers would take for a pattern, and for a hidden folder.
        Path output = folder.resolve("_12:30 results[1]");
        String[] arguments = {
            model.toString(), "--scenarios", scenarios.toString(), "--sense", "min", "--output", output.toString()
        };

        assertEquals(2, submit(arguments), log());
        assertTrue(log().contains("results[1]: 1 error, 2 optimal"), log());
        String warning = scenarios + ", line 4: '1e-400' is too small for a double";
        assertTrue(log().contains("warning: " + warning), log());
        List<String> lines = lines(output);
        assertTrue(lines.get(0).contains(warning), lines.get(0));
        assertEquals(3, lines.size());
        assertTrue(
                lines.get(0).contains("\"scenario\":\"more\",\"status\":\"optimal\",\"objective\":4.0"), lines.get(0));
        assertTrue(lines.get(1).contains("line 3: expected a number, not 'four'"), lines.get(1));

        assertEquals(2, submit(arguments));
        assertTrue(log().contains("it exists; name a new folder"), log());
        assertEquals(lines, lines(output));
    }

    @Test
    void keepsIntegersWholeAndRefusesWhatIsForLinearPrograms() throws Exception {
        String model =
                Path.of("../examples/depots.lp").toAbsolutePath().normalize().toString();
        Path output = folder.resolve("results");
        assertEquals(2, submit(model, "--integer", "--exact", "--output", output.toString()), log());
        assertTrue(log().contains("--exact is for linear programs"), log());
        assertEquals(0, submit(model, "--integer", "--output", output.toString()), log());
        assertTrue(lines(output).get(0).contains("\"objective\":480.0"), log());
    }

    @Test
    void selectsAndDiagnosesAndFailsWhereAnAnalysisDoes() throws Exception {
        String model = Files.writeString(folder.resolve("m.lp"), "min\n x\nst\n low: x >= 3\n high: x <= 1\nend\n")
                .toString();
        String scenarios = Files.writeString(folder.resolve("s.csv"), "scenario,rhs:high\na,2\n")
                .toString();
        Path output = folder.resolve("results");
        String to = "--output=" + output;
        assertEquals(2, submit(model, "--scenarios", scenarios, "--select", "dual:z", to), log());
        assertTrue(log().contains("longstep: --select dual:z: there is no row"), log());
        assertEquals(0, submit(model, "--scenarios", scenarios, "--select=value:x", "--relax", "--iis", to), log());
        assertTrue(lines(output).get(0).matches(".*relaxed-value:x.*irreducible.*\"total\":1.0.*"), log());
        assertEquals(2, submit(model, "--relax-weights", "row:z=2", to + "2"), log());
        assertTrue(log().contains("an analysis failed for 1 of them"), log());
    }

    private int submit(String... arguments) throws Exception {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-XX:TieredStopAtLevel=1");
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of("-cp", System.getenv("SPARK_HOME") + "/jars/*", "org.apache.spark.deploy.SparkSubmit"));
        command.addAll(List.of("--master", "local[2]", "--conf", "spark.ui.enabled=false"));
        command.addAll(List.of("--conf", "spark.driver.host=127.0.0.1", System.getProperty("longstep.jar")));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start()
                .waitFor();
    }

    private String log() throws IOException {
        return Files.readString(folder.resolve("log"));
    }

    private static List<String> lines(Path output) throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.list(output)) {
            for (Path part : files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .toList()) {
                lines.addAll(Files.readAllLines(part));
            }
        }
        return lines;
    }
}

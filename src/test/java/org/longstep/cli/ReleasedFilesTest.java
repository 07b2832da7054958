package org.longstep.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longstep.cli.CommandLine.run;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longstep.batch.Scenario;
import org.longstep.batch.ScenarioReader;
import org.longstep.io.BasisFile;
import org.longstep.io.ModelReader;
import org.longstep.model.Model;

/** What each release wrote still opens whole, and what reads its solution files can read today's. */
@ParameterizedClass
@ValueSource(strings = {ReleasedFilesTest.FIRST_RELEASE, ReleasedFilesTest.LATEST_RELEASE})
class ReleasedFilesTest {
    static final String FIRST_RELEASE = "d493c46";
    static final String LATEST_RELEASE = "be78d86";

    private static final Path RELEASED = Path.of("src/test/resources/released");
    private static final Path MODELS = RELEASED.resolve("models");
    private static final Pattern NUMBER = Pattern.compile("-?[0-9.]+(e[-+]?[0-9]+)?");
    private static final Pattern EFFORT = Pattern.compile("(?i)/(iterations|seconds)\\b");

    @Parameter
    private String release;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"models.jsonl", "models.csv", "scenarios.jsonl", "scenarios.csv"})
    void resumingKeepsEveryResult(String name) throws IOException {
        String released = Files.readString(written(name));
        int count = resultCount(name);
        assertEquals(released, resume(name, released, count + " optimal (" + count + " kept from before)"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"models.jsonl", "models.csv", "scenarios.jsonl", "scenarios.csv"})
    void resumingAddsOnlyWhatIsMissing(String name) throws IOException {
        String released = Files.readString(written(name));
        String allButLast = released.substring(0, released.lastIndexOf('\n', released.length() - 2) + 1);
        int count = resultCount(name);
        String resumed = resume(name, allButLast, count + " optimal (" + (count - 1) + " kept from before)");
        assertTrue(resumed.startsWith(allButLast), resumed);
        assertEquals(resumed, resume(name, resumed, count + " optimal (" + count + " kept from before)"));
    }

    @Test
    void resultsMadeWithAGapResumeUnderTheSameFlags() throws IOException {
        Path released = written("models-gap.jsonl");
        Path output = Files.copy(released, folder.resolve("results.jsonl"));
        CommandLine ran = run("batch", MODELS, "--relative-gap", "0.01", "--output", output, "--resume");
        assertTrue(ran.err().contains("(3 kept from before)"), ran.err());
        assertEquals(Files.readString(released), Files.readString(output));
    }

    @Test
    void serialisedScenariosOpenAndAreWrittenAsTheyWere() throws IOException, ClassNotFoundException {
        List<String> expected = new ArrayList<>();
        try (ScenarioReader reader = ScenarioReader.open(RELEASED.resolve("workshop-scenarios.csv"))) {
            reader.forEach(scenario -> expected.add(scenario.toString()));
        }
        Scenario[] released = deserialised(Files.readAllBytes(written("scenarios.ser")));
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(written)) {
            out.writeObject(released);
        }
        assertEquals(expected.toString(), Arrays.toString(released));
        assertEquals(expected.toString(), Arrays.toString(deserialised(written.toByteArray())));
    }

    @ParameterizedTest
    @ValueSource(strings = {"diet.lp", "transport.lp", "workshop.mps"})
    void aBasisIsStillOptimalAndMeansWhatTodaysDoes(String model) throws IOException {
        Path released = releasedFor(model, "bas");
        Path written = folder.resolve("today.bas");
        CommandLine ran =
                run("solve", MODELS.resolve(model), "--json", "--read-basis", released, "--write-basis", written);
        assertEquals(List.of("optimal"), ran.field("status"));
        assertEquals(List.of("0"), ran.field("iterations"));
        Model read = ModelReader.read(MODELS.resolve(model)).model();
        assertEquals(BasisFile.read(released, read), BasisFile.read(written, read));
    }

    @ParameterizedTest
    @ValueSource(strings = {"diet.lp", "transport.lp", "workshop.mps"})
    void aSolutionFileKeepsEveryField(String model) throws IOException {
        for (String extension : List.of("json", "csv", "txt")) {
            Path written = folder.resolve("today." + extension);
            Path basis = releasedFor(model, "bas");
            assertEquals(
                    0,
                    run("solve", MODELS.resolve(model), "--read-basis", basis, "--write-solution", written)
                            .code());
            Map<String, String> today = fields(written);
            Map<String, String> released = fields(releasedFor(model, extension));
            assertFalse(released.isEmpty());
            released.forEach((place, value) -> assertSameField(place, value, today.get(place)));
        }
    }

    private static Scenario[] deserialised(byte[] bytes) throws IOException, ClassNotFoundException {
        return (Scenario[]) new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
    }

    private static void assertSameField(String place, String released, String today) {
        assertNotNull(today, place);
        if (!NUMBER.matcher(released).matches()) {
            assertEquals(released, today, place);
        } else if (!EFFORT.matcher(place).lookingAt()) {
            assertEquals(Double.parseDouble(released), Double.parseDouble(today), 1e-9, place);
        }
    }

    private static int resultCount(String name) {
        return name.startsWith("models") ? 3 : 4;
    }

    /** Resumes from a file of this content, and returns what it then holds. */
    private String resume(String name, String content, String summary) throws IOException {
        Path output = Files.writeString(folder.resolve(name), content);
        CommandLine ran = name.startsWith("models")
                ? run("batch", MODELS, "--output", output, "--resume")
                : run(
                        "batch",
                        MODELS.resolve("workshop.mps"),
                        "--scenarios",
                        RELEASED.resolve("workshop-scenarios.csv"),
                        "--output",
                        output,
                        "--resume");
        assertEquals(0, ran.code(), ran.err());
        assertTrue(ran.err().contains(summary), ran.err());
        return Files.readString(output);
    }

    private Path written(String name) {
        return RELEASED.resolve(release).resolve(name);
    }

    private Path releasedFor(String model, String extension) {
        return written(model.substring(0, model.indexOf('.') + 1) + extension);
    }

    /** Returns each value of a solution file by its place: a JSON pointer, or a line's label and a cell's number. */
    private static Map<String, String> fields(Path file) throws IOException {
        Map<String, String> fields = new HashMap<>();
        if (file.toString().endsWith(".json")) {
            try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
                for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                    if (token.isScalarValue()) {
                        fields.put(json.getParsingContext().pathAsPointer().toString(), json.getText());
                    }
                }
            }
            return fields;
        }
        boolean csv = file.toString().endsWith(".csv");
        for (String line : Files.readAllLines(file)) {
            String[] cells = line.split(csv ? "," : " +", -1);
            String label = csv ? cells[0] + "/" + cells[1] : cells[0];
            for (int k = 1; k < cells.length; k++) {
                fields.put("/" + label + "/" + k, cells[k]);
            }
        }
        return fields;
    }
}

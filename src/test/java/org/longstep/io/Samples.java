package org.longstep.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.longstep.internal.text.Text;
import org.longstep.model.Model;
import org.longstep.model.Sense;
import org.longstep.sparse.SparseMatrix;

/** Reads models from text, and spells them out so that a test can state the whole model that it expects. */
public final class Samples {
    public static final Path CASES = Path.of("src/test/resources/cases");

    private Samples() {}

    static List<Path> caseFiles() throws IOException {
        try (Stream<Path> files = Files.list(CASES)) {
            return files.filter(file -> !file.toString().endsWith(".tsv"))
                    .sorted()
                    .toList();
        }
    }

    static List<Path> validCaseFiles() throws IOException {
        return caseFiles().stream()
                .filter(file -> !file.getFileName().toString().startsWith("error-"))
                .toList();
    }

    public static ModelFile read(byte[] bytes, Format format) throws IOException {
        return ModelReader.read(new ByteArrayInputStream(bytes), "sample", format);
    }

    static ModelFile read(byte[] bytes) throws IOException {
        return read(bytes, Format.AUTO);
    }

    public static ModelFile read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    static ModelFile read(String text, ReadOptions options) throws IOException {
        return ModelReader.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "sample", options);
    }

    static byte[] written(Model model, Format format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ModelWriter.write(model, bytes, format);
        return bytes.toByteArray();
    }

    public static void assertReads(String expected, String text) throws IOException {
        assertEquals(expected, spelled(read(text).model()));
    }

    public static void assertRefused(String text, String... parts) {
        assertMentions(
                assertThrows(ModelFormatException.class, () -> read(text)).getMessage(), parts);
    }

    public static void assertWarns(String text, String... parts) throws IOException {
        assertMentions(read(text).warnings().toString(), parts);
    }

    public static void assertMentions(String message, String... parts) {
        for (String part : parts) {
            assertTrue(message.contains(part), () -> "'" + part + "' is not in: " + message);
        }
    }

    /** For example "min 2 x + 0 y + 5; r: 1 x in [1, inf]; y in [0, 4]". Default bounds are left out. */
    public static String spelled(Model model) {
        StringJoiner objective = new StringJoiner(" + ", model.sense() == Sense.MAXIMIZE ? "max " : "min ", "");
        for (int j = 0; j < model.columnCount(); j++) {
            objective.add(number(model.cost(j)) + " " + model.columnName(j));
        }
        if (model.objectiveConstant() != 0) {
            objective.add(number(model.objectiveConstant()));
        }
        StringJoiner all = new StringJoiner("; ").add(objective.toString());
        SparseMatrix rows = model.matrix().transpose();
        for (int i = 0; i < model.rowCount(); i++) {
            StringJoiner row = new StringJoiner(" + ").setEmptyValue("0");
            for (int k = rows.columnStart(i); k < rows.columnStart(i + 1); k++) {
                row.add(number(rows.value(k)) + " " + model.columnName(rows.rowIndex(k)));
            }
            all.add(model.rowName(i) + ": " + row + range(model.rowLower(i), model.rowUpper(i)));
        }
        for (int j = 0; j < model.columnCount(); j++) {
            if (model.columnLower(j) != 0 || model.columnUpper(j) != Model.INFINITY) {
                all.add(model.columnName(j) + range(model.columnLower(j), model.columnUpper(j)));
            }
        }
        return all.toString();
    }

    private static String range(double lower, double upper) {
        return " in [" + number(lower) + ", " + number(upper) + "]";
    }

    private static String number(double value) {
        return Text.number(value).replace("Infinity", "inf");
    }
}

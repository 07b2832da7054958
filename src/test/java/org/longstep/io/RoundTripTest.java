package org.longstep.io;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.longstep.io.Samples.assertMentions;
import static org.longstep.io.Samples.read;
import static org.longstep.io.Samples.spelled;
import static org.longstep.io.Samples.written;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.longstep.internal.text.Compression;
import org.longstep.model.Model;
import org.longstep.model.ModelBuilder;

class RoundTripTest {
    private static final List<String> PIECES = List.of(
            "x",
            "e",
            "1",
            "7",
            ".",
            " ",
            "-",
            "+",
            "*",
            "$",
            "\\",
            ":",
            ";",
            "(",
            ")",
            "[",
            "]",
            "<",
            "=",
            "/",
            "^",
            ",",
            "'",
            "\"",
            "\n",
            "\t",
            "_",
            "~up",
            "inf",
            "nan",
            "end",
            "st",
            "gen",
            "free",
            "RHS",
            "OBJ",
            "obj",
            "BND",
            "ENDATA",
            "'MARKER'",
            "MARKER",
            "S1",
            "é",
            "𝑥",
            "−",
            "≤",
            "long".repeat(70),
            Character.toString(0xA0),
            Character.toString(0xFEFF),
            Character.toString(0x301),
            Character.toString(0xD800));

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"MPS", "FIXED_MPS", "FREE_MPS", "LP"})
    void randomModelsKeepEveryNumberAndSayWhenNamesChange(Format format) throws IOException {
        for (int seed = 0; seed < 1000; seed++) {
            Model model = randomModel(new SplittableRandom(seed));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            List<String> warnings = ModelWriter.write(model, bytes, format);
            String context = "seed " + seed + "\n" + bytes.toString(StandardCharsets.UTF_8);
            ModelFile back = assertDoesNotThrow(
                    () -> read(bytes.toByteArray(), format == Format.FIXED_MPS ? format : Format.AUTO), context);
            assertEquals(List.of(), back.warnings(), context);
            assertEquals(spelled(numbered(model)), spelled(numbered(back.model())), context);
            ReadOptions exact = ReadOptions.defaults().withFormat(format).withExact(true);
            assertEquals(
                    spelled(back.model()),
                    spelled(read(bytes.toString(StandardCharsets.UTF_8), exact).model()),
                    context);
            boolean renamed = warnings.toString().contains("cannot hold");
            assertEquals(renamed, !spelled(model).equals(spelled(back.model())), context);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.mps", "m.LP", "m.Mps.GZ", "m.lp.bz2", "m.mps.xz"})
    void theExtensionChoosesFormatAndCompression(String name) throws IOException {
        Model model = ModelReader.read(Path.of("examples/diet.lp")).model().withName("a diet");
        Path file = folder.resolve(name);
        assertEquals(List.of(), ModelWriter.write(model, file));
        assertEquals(
                Compression.ofName(name), Compression.ofContent(Files.readString(file, StandardCharsets.ISO_8859_1)));
        Model back = ModelReader.read(file, name.toLowerCase(Locale.ROOT).contains(".lp") ? Format.LP : Format.MPS)
                .model();
        assertEquals(spelled(model), spelled(back));
        assertEquals("a diet", back.name());
    }

    @ParameterizedTest
    @CsvSource({"e,_e", "E,_E", "e1,_e1", "E8cats,_E8cats", "eels,_eels", "E-24,_E_24", "a|b,a_b", "energy,energy"})
    void lpNamesAreThoseThatCplexAllows(String name, String written) throws IOException {
        Model model =
                Model.builder().column(name, 2).atMost(name, 1).term(name, 3).build();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        List<String> warnings = ModelWriter.write(model, bytes, Format.LP);
        Model back = read(bytes.toByteArray(), Format.LP).model();
        assertEquals(List.of(written, written), List.of(back.columnName(0), back.rowName(0)));
        assertEquals(name.equals(written) ? 0 : 2, warnings.size());
    }

    @Test
    void lpNamesAreInAscii() throws IOException {
        Model model = Model.builder()
                .column("café", 1)
                .column("cafe", 2)
                .column("工厂", 3)
                .column("é1", 4)
                .atMost("Größe", 1)
                .build();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        assertMentions(
                ModelWriter.write(model, bytes, Format.LP).toString(),
                "column name 'café', which is written as 'cafe_1' (and 2 more",
                "row name 'Größe'");
        assertEquals(
                "min 1 cafe_1 + 2 cafe + 3 _u5de5_u5382 + 4 _e1; Gro_udfe: 0 in [-inf, 1]",
                spelled(read(bytes.toByteArray()).model()));
        assertEquals(spelled(model), spelled(read(written(model, Format.MPS)).model()));
    }

    @Test
    void writesPlainLp() throws IOException {
        Model model = Model.builder()
                .maximize()
                .objectiveConstant(-2)
                .column("x[1]", 1, -1, 4)
                .column("inflow", 0)
                .row("band", 1, 2)
                .term("x[1]", -1)
                .term("inflow", 0.5)
                .build();
        assertEquals("""
                Maximize
                 obj: x(1) - 2
                Subject To
                 band: - x(1) + 0.5 _inflow >= 1
                 band~up: - x(1) + 0.5 _inflow <= 2
                Bounds
                 -1 <= x(1) <= 4
                End
                """, new String(written(model, Format.LP), StandardCharsets.UTF_8));
    }

    @Test
    void whatAFormatCannotHoldLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("kept.mps"), "old");
        Model crossed = Model.builder().row("r", 2, 1).build();
        assertMentions(
                assertThrows(IOException.class, () -> ModelWriter.write(crossed, file))
                        .getMessage(),
                "row 'r'",
                "LP format can");
        Model huge = Model.builder().column("x", 1, 1e25, Model.INFINITY).build();
        assertMentions(
                assertThrows(IOException.class, () -> ModelWriter.write(huge, file))
                        .getMessage(),
                "column 'x'",
                "1e20");
        assertEquals("old", Files.readString(file));
        assertEquals(spelled(crossed), spelled(read(written(crossed, Format.LP)).model()));
        assertMentions(
                assertThrows(IOException.class, () -> ModelWriter.write(huge, folder.resolve("m.txt")))
                        .getMessage(),
                ".mps or .lp");
    }

    @Test
    void warnsOfBoundsThatReadBackAsInfinite() throws IOException {
        Model model =
                Model.builder().column("x", 1, 0, 1e25).row("r", -1e22, 1e21).build();
        for (String name : List.of("m.mps", "m.lp")) {
            assertMentions(ModelWriter.write(model, folder.resolve(name)).toString(), "'x'", "infinite");
            assertEquals(
                    "min 1 x; r: 0 in [-inf, inf]",
                    spelled(ModelReader.read(folder.resolve(name)).model()));
        }
    }

    private static Model numbered(Model model) {
        return model.withNames(
                IntStream.range(0, model.columnCount()).mapToObj(j -> "c" + j).toList(),
                IntStream.range(0, model.rowCount()).mapToObj(i -> "r" + i).toList());
    }

    private static Model randomModel(SplittableRandom random) {
        ModelBuilder builder =
                Model.builder().objectiveConstant(number(random, 300)).name(String.join("", names(random, 1)));
        if (random.nextBoolean()) {
            builder.maximize();
        }
        List<String> columns = names(random, random.nextInt(7));
        List<String> rows = names(random, random.nextInt(7));
        for (String column : columns) {
            builder.column(column, number(random, 300), bound(random, -1), bound(random, 1));
        }
        for (String row : rows) {
            double one = bound(random, -1);
            double other = random.nextInt(5) == 0 && Double.isFinite(one) ? one : bound(random, 1);
            builder.row(row, Math.min(one, other), Math.max(one, other));
            for (String column : columns) {
                builder.term(column, number(random, 300));
            }
        }
        return builder.build();
    }

    private static List<String> names(SplittableRandom random, int count) {
        Set<String> names = new LinkedHashSet<>();
        boolean plain = random.nextInt(4) == 0;
        while (names.size() < count) {
            StringBuilder name = new StringBuilder(plain ? "n" + names.size() : "");
            for (int pieces = plain ? 0 : random.nextInt(1, 4); pieces > 0; pieces--) {
                name.append(PIECES.get(random.nextInt(PIECES.size())));
            }
            names.add(name.toString());
        }
        return List.copyOf(names);
    }

    private static double bound(SplittableRandom random, int side) {
        return switch (random.nextInt(12)) {
            case 0, 1, 2 -> side * Model.INFINITY;
            case 3 -> side * random.nextDouble(5e19, 1e20);
            default -> number(random, 19);
        };
    }

    private static double number(SplittableRandom random, int largestExponent) {
        return switch (random.nextInt(5)) {
            case 0 -> 0;
            case 1 -> random.nextInt(-2, 3);
            case 2 -> random.nextInt(-999, 999) / 100.0;
            case 3 -> random.nextDouble(-1, 1);
            default -> random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-320, largestExponent));
        };
    }
}

package org.longstep.batch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.longstep.batch.Change.Kind;
import org.longstep.io.ModelReader;
import org.longstep.io.ReadOptions;

class ScenarioReaderTest {
    private static final String HEADINGS = "scenario,change,name,value\n";
    private static final List<Scenario> EXPECTED = List.of(
            Scenario.of("dry", new Change(Kind.COST, "blé", 1234.5), new Change(Kind.ROW_UPPER, "water", -0.25)),
            Scenario.of("base"),
            Scenario.of("wet", new Change(Kind.UPPER, "a,b", Double.POSITIVE_INFINITY)));

    static List<byte[]> spellings() {
        String sheet = "Scenarios for \"2026\";;;;\r\n;;;;\r\nScenario;Change;NAME; Value ;Note\r\n"
                + "dry;Cost;blé;1.234,50;dear\r\n;;;;\r\n;Row upper;water;-0,25;\"two\nlines\"\r\n"
                + "base;;;;\r\n\r\nwet;UPPER;a,b;1,00E+30;";
        return List.of(
                (HEADINGS + "dry,cost,blé,1234.5\ndry,row-upper,water,-.25\nbase\nwet,upper,\"a,b\",inf\n")
                        .getBytes(UTF_8),
                ("\uFEFF" + sheet).getBytes(UTF_8),
                ("```csv\n" + sheet + "\n```\n").getBytes(UTF_8),
                "scenario,cost:blé,row-upper:water,\"upper:a,b\",Remarks\ndry,1234.5,-0.25,,x\nbase\nwet,,,inf"
                        .getBytes(UTF_8),
                ("sep=;\n" + sheet).getBytes(Charset.forName("windows-1252")),
                ("\uFEFF" + sheet.replace(';', '\t')).getBytes(UTF_16LE),
                sheet.replace("\r\n", "\r")
                        .replace("1.234", "1\u202F234")
                        .replace("-0", "\u22120")
                        .getBytes(UTF_8),
                ("value,name,change,scenario\n\"1,234.5\",blé,cost,dry\n\"-0,25\",water,row_upper,dry\n,,,base\n"
                                + "+Infinity,\"a,b\",upper,wet")
                        .getBytes(UTF_8),
                ("Scenario;Cost:blé;row-upper: water;upper:a,b;Notes\ndry;1234,5;-0,25;;x\nbase\nwet;;;inf\n")
                        .getBytes(UTF_8),
                """
                \uFEFF{"scenario": "dry", "cost": {"blé": 1234.5}, "row-upper": {"water": -0.25}}

                {"scenario": "base"}
                {"upper": {"a,b": Infinity}, "scenario": "wet"}
                """.getBytes(UTF_8));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void readsLikeTheCleanFile(byte[] file) throws IOException {
        assertEquals(EXPECTED.toString(), read(file).toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a,cost,x,abc          | line 3: expected a number, not 'abc'
            a,cost,x,5%           | line 3: '5%' needs a sign to be a change by a percentage
            a,cost,x,+%           | line 3: expected a number, not '+%'
            a,coefficient,r,1     | line 3: a coefficient needs its row under 'name', and its column
            a,cost,x,NaN          | line 3: expected a number, not 'NaN'
            a,cost,x              | line 3: expected a number, not an empty cell
            a,price,x,1           | line 3: 'price' is no kind of change
            a,cost,x,1,5          | line 3: more cells than headings
            a,cost,x[1,2],5       | line 3: more cells than headings; a name or a number with a comma
            a,cost,x,"1,250"      | line 3: '1,250' could have a decimal mark or a thousands separator
            {"cost": {"x": null}} | line 3: expected a number for 'x'
            {"cost:x": 3}         | line 3: in the field 'cost:x', expected a change such as
            {"coefficient": {"r": 1}} | line 3: expected an object of columns and coefficients
            {"cost": 3}           | line 3: expected an object of names and values
            {"costs": {"x": 1}}   | line 3: 'costs' is no kind of change
            {"cost": {"x": 1      | line 3: not valid JSON
            {} {}                 | line 3: expected one object on each line
            """)
    void aBadLineSpoilsOnlyItsScenario(String line, String fault) throws IOException {
        String text = line.startsWith("{") ? "\n\n" + line + "\n{}" : HEADINGS + "\n" + line + "\nb,cost,x,1";
        List<Scenario> scenarios = read(text.getBytes(UTF_8));
        assertEquals(2, scenarios.size());
        assertTrue(String.valueOf(scenarios.get(0).fault()).startsWith("file, " + fault), scenarios.toString());
        assertNull(scenarios.get(1).fault());
    }

    @ParameterizedTest
    @ValueSource(strings = {"rhs:cap[lyon,1]", "cost:ship(a,b,*)", "coefficient:cap[a,1]:make[a,1]"})
    void aHeadingThatACommaCutsIsRefused(String heading) throws IOException {
        IOException refusal =
                assertThrows(IOException.class, () -> read(("scenario," + heading + "\na,2\n").getBytes(UTF_8)));
        assertTrue(refusal.getMessage().endsWith("put the whole heading in double quotes"), refusal.getMessage());
        assertTrue(read(("scenario,\"" + heading + "\"\na,2\n").getBytes(UTF_8))
                .get(0)
                .isReadable());
    }

    @Test
    void aNameMayHaveALoneBracket() throws IOException {
        assertEquals(
                List.of(new Change(Kind.COST, "a[", 1), new Change(Kind.COST, "b]", 2)),
                read("scenario,cost:a[,cost:b]\ns,1,2\n".getBytes(UTF_8)).get(0).changes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,250 | 2   | 1.25
            1.250 | 2.5 | 1.25
            1.250 | 2,5 | NaN
            1.250 | 2   | NaN
            1,250 | 2.5 | NaN
            """)
    void theFileTellsADecimalMarkFromASeparator(String number, String other, double expected) throws IOException {
        Scenario first = read(("scenario;cost:x\na;" + number + "\nb;" + other + "\n").getBytes(UTF_8))
                .get(0);
        assertEquals(expected, first.isReadable() ? first.changes().get(0).value() : Double.NaN);
    }

    @ParameterizedTest
    @CsvSource({
        "\u00E9t\u00E9, e\u0301te\u0301",
        "e\u0301t, \u00E9t",
        "dry, dry\u200B",
        "a b, a\u202Fb",
        "\u212B, \u00C5"
    })
    void unicodeSpellingsOfANameAreOneScenario(String first, String second) throws IOException {
        String text = HEADINGS + first + ",cost,x,1\n" + second + ",cost,y,2\n";
        Scenario joined = Scenario.of(first, new Change(Kind.COST, "x", 1), new Change(Kind.COST, "y", 2));
        assertEquals(List.of(joined).toString(), read(text.getBytes(UTF_8)).toString());
        assertEquals(List.of(), warnings(text));
        assertRefused(HEADINGS + first + "\nother\n" + second, "began further up");
    }

    @ParameterizedTest
    @CsvSource({"shortage, Shortage", "STRASSE, stra\u00DFe", "plan 2, plan2", "dry, dry.", "A1, \uFF21\uFF11"})
    void similarNamesStayApartWithAWarning(String first, String second) throws IOException {
        for (String form : List.of(
                HEADINGS + "ONE\nother\nTWO",
                "scenario,cost:x\nONE,1\nother,2\nTWO,3",
                "\n{\"scenario\": \"ONE\"}\n{}\n{\"scenario\": \"TWO\"}")) {
            String text = form.replace("ONE", first).replace("TWO", second);
            assertEquals(3, read(text.getBytes(UTF_8)).size());
            assertEquals(
                    List.of("file, line 4: scenario '" + second
                            + "' differs only in letter case, width, blanks or punctuation from"
                            + " the one on line 2; they are solved apart"),
                    warnings(text));
        }
    }

    @Test
    void aNameRepeatedWhereEachLineIsAScenarioGetsAWarning() throws IOException {
        assertEquals(
                List.of("file, line 3: scenario 'a' has the name of an earlier one; they are solved apart"
                        + " (and 1 more like it)"),
                warnings("scenario,cost:x\na,1\na,2\na\u200B,3"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "scenario,change,name,column,value,cost centre\ns,cost,x*,,+2.5%,7\n"
                        + ",coefficient,r,x,1e25\n,upper,x,,-10 %,7",
                "Scenario;Cost %:x*;Coefficient:r:x;upper%:x;label:cost centre\ns;2,5\u00A0%;1E+25;\u221210;7",
                "{\"cost%\": {\"x*\": 2.5}, \"coefficient\": {\"r\": {\"x\": 1e25}}, \"upper\": {\"x\": \"-10%\"},"
                        + " \"label:cost centre\": 7}"
            })
    void percentagesCoefficientsAndLabelsReadAlikeInEachForm(String text) throws IOException {
        Scenario scenario = read(text.getBytes(UTF_8)).get(0);
        assertEquals(
                List.of(
                        new Change(Kind.COST, "x*", 2.5).asPercentage(),
                        Change.coefficient("r", "x", 1e25),
                        new Change(Kind.UPPER, "x", -10).asPercentage()),
                scenario.edits());
        assertThrows(IllegalStateException.class, scenario::changes);
        assertEquals(Map.of("cost centre", "7"), scenario.labels());
    }

    @Test
    void aLabelKeepsEachOfItsTextsAndAllSurvivesSerialisation() throws Exception {
        String text =
                "scenario,change,name,column,value,Note,year\ns,coefficient%,r,x,5,one,\n,cost,x,,1,two,\n,,,,,one,";
        Scenario scenario = read(text.getBytes(UTF_8)).get(0);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(scenario);
        }
        Scenario copy = (Scenario) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertEquals("{Note=one; two, year=}", copy.labels().toString());
        assertEquals(
                List.of(Change.coefficient("r", "x", 5).asPercentage(), new Change(Kind.COST, "x", 1)), copy.edits());
    }

    @Test
    void whatTheLongFormPassesOverGetsAWarning() throws IOException {
        assertEquals(
                List.of(
                        "file, line 1: the heading 'rhs:r' changes nothing, since in the long form each line holds one"
                                + " change (and 1 more like it)",
                        "file, line 3: 'x' under column changes nothing, since in the long form only a coefficient has"
                                + " a column"),
                warnings("scenario,change,name,column,value,rhs:r,Value\na,coefficient,r,x,1,2,3\nb,rhs,r,x,1,,"));
    }

    @Test
    void aRowOfTotalsGetsAWarning() throws IOException {
        assertEquals(
                List.of("file, line 3: 'Grand total:' is solved as a scenario; if it is a row of totals, remove it"),
                warnings("scenario,cost:x\ntotal ban,1\nGrand total:,1"));
    }

    @Test
    void namesOfAGridAreNotSimilar() throws IOException {
        assertEquals(List.of(), warnings(HEADINGS + "p 1 12\np 11 2\np 1.12\np 112\np -112"));
    }

    @Test
    void aGuessedCodePageIsToldAndSparesTheUtf8BesideIt() throws IOException {
        byte[] file = (HEADINGS + "Zo\u00EB's bl\u00C3\u00A9 $1\n\u00E9t\u00E9").getBytes(ISO_8859_1);
        try (ScenarioReader reader = ScenarioReader.open(new ByteArrayInputStream(file), "file")) {
            assertEquals("Zoë's blé $1", reader.iterator().next().name());
            assertEquals(
                    List.of("file: the file is not UTF-8 and was read as windows-1252; if names look wrong,"
                            + " save it as UTF-8"),
                    reader.warnings());
        }
    }

    @Test
    void aFileInDoubtIsRefusedWhole() {
        assertRefused("", "the file is empty");
        assertRefused("PK\3\4\0\0", "the file is binary");
        assertRefused("a,b\n1,2\n", "no line of headings found");
        assertRefused("// exported\n{\"scenario\": \"a\"}\n", "JSON Lines must have nothing above the first object");
        assertRefused("[{\"cost\": {}}]", "one whole object on each line");
        assertRefused("scenario,cost:x,costs:y\n", "line 1: in the heading 'costs:y'");
        assertRefused("scenario,cost:x,y Cost\n", "if it is a label, write 'label:y Cost'");
        assertRefused("scenario,coefficient:a:b:c\n", "expected coefficient:ROW:COLUMN");
        assertRefused(HEADINGS + ",cost,x,1\n", "line 2: the scenario has no name");
        assertRefused(HEADINGS + "a,cost,x,1\nb,cost,x,1\na,cost,y,1\n", "line 4: scenario 'a' began further up");
        assertRefused(HEADINGS + "a,cost,x,1\nb,cost,\"x,1\nc,cost,y,1\n", "line 3: a quoted cell is not closed");
    }

    @Test
    void aDamagedFileGivesScenariosOrAClearError() {
        Random random = new Random(5);
        int refused = 0;
        for (int round = 0; round < 2000; round++) {
            byte[] file = spellings().get(round % spellings().size());
            for (int k = random.nextInt(4); k >= 0; k--) {
                file[random.nextInt(file.length)] =
                        random.nextBoolean() ? file[random.nextInt(file.length)] : (byte) random.nextInt();
            }
            try {
                read(file);
            } catch (IOException | UncheckedIOException e) {
                assertTrue(e.getMessage().matches("file[,:] .*"), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 0 && refused < 2000);
    }

    @ParameterizedTest
    @CsvSource({
        "1e-400, true, true",
        "0.5E-99999999999, true, true",
        "0.10000000000000001, false, true",
        "9007199254740993, false, true",
        "3e-324, false, true",
        "0.30000000000000004, false, false",
        "0.50000000000000000000, false, false",
        "-0.0e-400, false, false"
    })
    void aNumberGetsTheWarningThatItGetsInAModel(String number, boolean always, boolean ifExact) throws IOException {
        for (boolean exact : new boolean[] {false, true}) {
            byte[] model = ("min x st\n c: x >= " + number + "\nend\n").getBytes(UTF_8);
            ReadOptions options = ReadOptions.defaults().withExact(exact);
            List<String> expected =
                    ModelReader.read(new ByteArrayInputStream(model), "file", options).warnings().stream()
                            .map(warning -> "file, " + warning.substring(warning.indexOf("line 2: ")))
                            .toList();
            assertEquals((exact ? ifExact : always) ? 1 : 0, expected.size());
            assertEquals(expected, warnings(HEADINGS + "s,rhs,c," + number, exact));
            assertEquals(expected, warnings("scenario,rhs:c\ns," + number, exact));
            assertEquals(expected, warnings("\n{\"rhs\": {\"c\": " + number + "}}", exact));
            assertEquals(expected, warnings("\n{\"rhs\": {\"c\": \"" + number + "\"}}", exact));
        }
    }

    @Test
    void roundedNumbersAreQuotedAsWrittenAndCounted() throws IOException {
        assertEquals(
                List.of(
                        "file, line 2: '1.000,00000000000000001' has more digits than a double holds;"
                                + " the exact answer is that for 1000",
                        "file, line 3: '1,5E-400' is too small for a double, and is read as 0 (and 1 more like it)"),
                warnings("scenario;cost:x\na;1.000,00000000000000001\nb;1,5E-400\nc;\u22121E-999\n", true));
    }

    @Test
    void aNumberThatRemovesABoundLosesNothing() throws IOException {
        String line = "{\"upper\": {\"x\": 1.00000000000000001e30, \"y\": Infinity, \"z\": \"inf\"}}";
        assertEquals(List.of(), warnings(line, true));
    }

    private static void assertRefused(String text, String cause) {
        Exception thrown = assertThrows(Exception.class, () -> read(text.getBytes(UTF_8)));
        assertTrue(thrown.getMessage().contains(cause), thrown.getMessage());
    }

    private static List<String> warnings(String text) throws IOException {
        return warnings(text, false);
    }

    private static List<String> warnings(String text, boolean exact) throws IOException {
        ReadOptions options = ReadOptions.defaults().withExact(exact);
        try (ScenarioReader reader =
                ScenarioReader.open(new ByteArrayInputStream(text.getBytes(UTF_8)), "file", options)) {
            reader.forEach(scenario -> assertTrue(scenario.isReadable()));
            return reader.warnings();
        }
    }

    private static List<Scenario> read(byte[] file) throws IOException {
        List<Scenario> scenarios = new ArrayList<>();
        try (ScenarioReader reader = ScenarioReader.open(new ByteArrayInputStream(file), "file")) {
            reader.forEach(scenarios::add);
        }
        return scenarios;
    }
}

package org.longstep.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.longstep.io.Samples.assertMentions;
import static org.longstep.io.Samples.read;
import static org.longstep.io.Samples.spelled;
import static org.longstep.io.Samples.written;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.longstep.model.Model;

/** Sums are made in decimals, and no number changes its meaning without a warning. */
class WrittenNumbersTest {
    private static final ReadOptions EXACT = ReadOptions.defaults().withExact(true);

    private static String lp(String objective, String row) {
        return "min\n" + objective + "\nst\nr: " + row + "\nend\n";
    }

    private static String mps(String type, String rhs, String range) {
        return "ROWS\n N c\n " + type + " r\nCOLUMNS\n x c 1 r 1\nRHS\n r " + rhs + "\nRANGES\n r " + range
                + "\nENDATA\n";
    }

    /** Each place where a number can stand is marked by a question mark. */
    private static List<String> places() {
        return List.of(
                lp("? x", "x >= 0"),
                lp("x - ?", "x >= 0"),
                lp("x", "? x >= 1"),
                lp("x", "x + ? >= 0"),
                lp("x", "x >= -?"),
                lp("x", "? <= x"),
                lp("x", "x >= 0\nbounds\nx <= ?"),
                mps("G", "?", "0"),
                mps("G", "0", "?"),
                mps("G", "0", "0").replace("c 1", "c ?"),
                mps("G", "0", "0").replace("r 1", "r -?"),
                mps("G", "0", "0").replace("RHS\n", "RHS\n c ?\n"),
                mps("G", "0", "0").replace("ENDATA", "BOUNDS\n UP B x ?\nENDATA"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            0.1 x + 0.2 x + 0.1 + 0.7 # x >= 0                  # min 0.3 x + 0.8; r: 1 x in [0, inf]
            x # 0.1 x + y + 0.2 x = 1                           # min 1 x + 0 y; r: 0.3 x + 1 y in [1, 1]
            x # 0.1 x + 0.2 x - 0.3 x = 0                       # min 1 x; r: 0 in [0, 0]
            x # 1e18 x + 0.1 x - 1e18 x = 1                     # min 1 x; r: 0.1 x in [1, 1]
            x # 1e-30 x + 2e-30 x = 1                           # min 1 x; r: 3e-30 x in [1, 1]
            x # x + 0.1 <= 0.3                                  # min 1 x; r: 1 x in [-inf, 0.2]
            x # 0.1 + 0.2 <= x - 0.4 <= 0.8                     # min 1 x; r: 1 x in [0.7, 1.2]
            x # 0.1 + 0.2 = 0.3                                 # min 1 x; r: 0 in [0, 0]
            x # x + 0.1 <= 1e30                                 # min 1 x; r: 1 x in [-inf, inf]
            """)
    void lpSumsAreDecimal(String objective, String row, String expected) throws IOException {
        assertReadsInBothModes(expected, lp(objective, row));
    }

    @ParameterizedTest
    @CsvSource({
        "G, 0.7, 0.1, '0.7, 0.8'",
        "L, 0.3, -0.1, '0.2, 0.3'",
        "E, 0.1, 0.2, '0.1, 0.3'",
        "E, 0.3, -1D-1, '0.2, 0.3'",
        "G, 0.7, 0.100000000000000000000000000000, '0.7, 0.8'"
    })
    void rangesAreAddedAsDecimals(String type, String rhs, String range, String bounds) throws IOException {
        assertReadsInBothModes("min 1 x; r: 1 x in [" + bounds + "]", mps(type, rhs, range));
    }

    @Test
    void longNumbersAreAddedAsDecimalsOnlyForAnExactSolve() throws IOException {
        String text = lp("x", "x + 1 <= 1.0000000000000002");
        assertEquals(Math.ulp(1.0), read(text).model().rowUpper(0));
        assertEquals(2e-16, read(text, EXACT).model().rowUpper(0));
        assertEquals(List.of(), read(text, EXACT).warnings());
    }

    @Test
    void aSumThatLosesDigitsGetsAWarningForAnExactSolve() throws IOException {
        for (String text : List.of(
                lp("x + 1e-20 x", "x >= 0"),
                lp("x + 1 + 1e-20", "x >= 0"),
                lp("x", "x + 1e-20 x >= 0"),
                lp("x", "x - 1e-20 >= 1"),
                mps("G", "1", "1e-20"))) {
            assertEquals(List.of(), read(text).warnings());
            assertOneWarning(read(text, EXACT), "the sum '1.00000000000000000001' has more digits", "that for 1");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0.12345678901234567890, 0.12345678901234568",
        "9007199254740993, 9007199254740992",
        "0.10000000000000001, 0.1",
        "0.1000000000000000000000000000001, 0.1",
        "1.2e-323, 1E-323"
    })
    void aNumberThatLosesDigitsGetsAWarningForAnExactSolve(String number, String held) throws IOException {
        for (String place : places()) {
            String text = place.replace("?", number);
            assertEquals(List.of(), read(text).warnings(), text);
            assertOneWarning(read(text, EXACT), number + "' has more digits", "that for ", held);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.30000000000000004", "1.500000000000000000e+00", "0e-99999999999", "0.000", "5e-324"})
    void aNumberThatADoubleHoldsGetsNoWarning(String number) throws IOException {
        for (String place : places()) {
            assertEquals(List.of(), read(place.replace("?", number), EXACT).warnings(), place);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-400", "0.0002E-320", "7e-99999999999", "1.00000000000000000000000000e-400"})
    void aNumberThatBecomesZeroAlwaysGetsAWarning(String number) throws IOException {
        for (String place : places()) {
            for (ReadOptions options : List.of(ReadOptions.defaults(), EXACT)) {
                assertOneWarning(read(place.replace("?", number), options), "line ", number + "' is too small");
            }
        }
    }

    @Test
    void aRangeIsWrittenAsTheDifferenceOfTheDecimals() throws IOException {
        Model model = Model.builder().row("r", 0.7, 0.8).build();
        assertMentions(new String(written(model, Format.MPS), StandardCharsets.UTF_8), "RNG       r         0.1\n");
    }

    @ParameterizedTest
    @CsvSource({"-3.255208257128419e16, 6.913111498525389e-6", "-0.47631583203831385, 2.552449892509487e16"})
    void aBoundWhoseDecimalLiesMidwayBetweenDoublesReadsBack(double lower, double upper) throws IOException {
        Model model = Model.builder().row("r", lower, upper).build();
        assertEquals(spelled(model), spelled(read(written(model, Format.MPS)).model()));
    }

    private static void assertReadsInBothModes(String expected, String text) throws IOException {
        for (ModelFile file : List.of(read(text), read(text, EXACT))) {
            assertEquals(expected, spelled(file.model()));
            assertEquals(List.of(), file.warnings());
        }
    }

    private static void assertOneWarning(ModelFile file, String... parts) {
        assertEquals(1, file.warnings().size(), file.warnings().toString());
        assertMentions(file.warnings().get(0), parts);
    }
}

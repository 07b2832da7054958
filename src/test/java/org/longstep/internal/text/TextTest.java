package org.longstep.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+x", "-x", "@x", "007", "1E5", ".5", "1-2", "MAR1", "Sept-2", "TRUE", "'x", "$5"})
    void guardsNamesThatASpreadsheetWouldChange(String name) {
        assertEquals("'" + name, Text.csvCell(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x1", "_y", "größe", "market_1", "trueness"})
    void leavesOtherNames(String name) {
        assertEquals(name, Text.csvCell(name));
    }

    @Test
    void quotesCells() {
        assertEquals("\"a \"\"b\"\";c\"", Text.csvCell("a \"b\";c"));
    }

    @Test
    void escapesWhatATerminalWouldObey() {
        assertEquals("é\\u000d\\u009b\\u202e", Text.printable("é\r" + (char) 0x9B + (char) 0x202E));
    }

    @Test
    void numbersReadBackExactly() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 20_000; round++) {
            double value = Double.longBitsToDouble(random.nextLong());
            assertEquals(value, Double.parseDouble(Text.number(value)));
        }
        assertEquals(
                List.of("0", "-12", "0.25", "1e-7", "1e15"),
                Stream.of(-0.0, -12.0, 0.25, 1e-7, 1e15).map(Text::number).toList());
    }
}

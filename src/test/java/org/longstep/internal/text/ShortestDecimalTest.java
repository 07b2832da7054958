package org.longstep.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longstep.internal.exact.linear.ExactWork;
import org.longstep.internal.lp.Budget;

class ShortestDecimalTest {
    private final ExactWork work = new ExactWork(new Budget(), Long.MAX_VALUE);

    /** Each is what Python's repr writes. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0",
                "-0.0",
                "0.002",
                "-0.1",
                "0.30000000000000004",
                "1e+23",
                "2e+23",
                "8.41e+21",
                "5e-324",
                "1e-323",
                "5.684341886080802e-14",
                "2.2250738585072014e-308",
                "1.7976931348623157e+308",
                "9007199254740992.0",
                "1.152921504606847e+18",
                "1e+15",
                "123456789012345.6",
                "999999999999999.0",
                "1e-07",
                "1.23456789012345e-09",
                "1e-30"
            })
    void knownDecimalsStay(String text) {
        assertEquals(0, new BigDecimal(text).compareTo(ShortestDecimal.of(Double.parseDouble(text))));
        check(Double.parseDouble(text));
    }

    @Test
    void agreesWithTheDefinition() {
        for (double power = Double.MIN_VALUE; Double.isFinite(power); power *= 2) {
            check(power);
            check(Math.nextUp(power));
        }
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 2000; trial++) {
            check(Math.scalb(random.nextDouble(-1, 1), random.nextInt(-100, 100)));
            check(Double.parseDouble((random.nextLong() >> random.nextInt(64)) + "e" + random.nextInt(-40, 20)));
        }
    }

    private void check(double value) {
        BigDecimal expected = byTrial(value).stripTrailingZeros();
        BigDecimal decimal = ShortestDecimal.of(value);
        assertEquals(expected, decimal.stripTrailingZeros());
        assertEquals(decimal, work.decimal(value));
        assertEquals(expected.precision() <= 15 ? decimal : null, ShortestDecimal.ifShort(value));
    }

    private static BigDecimal byTrial(double value) {
        for (int digits = 1; ; digits++) {
            for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP, RoundingMode.DOWN)) {
                BigDecimal decimal = new BigDecimal(value).round(new MathContext(digits, mode));
                if (Double.parseDouble(decimal.toString()) == value) {
                    return decimal;
                }
            }
        }
    }
}

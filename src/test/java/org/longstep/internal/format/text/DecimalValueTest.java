package org.longstep.internal.format.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.longstep.Solver;
import org.longstep.model.Fraction;
import org.longstep.model.Model;
import org.longstep.model.Options;

class DecimalValueTest {
    @Test
    void aDoubleMeansWhatItMeansToAnExactSolve() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            check(Math.scalb(1.0, -1074 + 10 * trial));
            check(Math.scalb(1.0, trial - 100));
            check(Math.scalb(random.nextDouble(-1, 1), random.nextInt(-100, 100)));
            check(Double.parseDouble((random.nextLong() >> random.nextInt(64)) + "e" + random.nextInt(-40, 20)));
        }
        for (double value : new double[] {0, 1e23, 2e23, 1e15, 999999999999999.0, 1e-7, 1.23456789012345e-9}) {
            check(value);
        }
    }

    private static void check(double value) {
        Model model =
                Model.builder().column("x", 1, 0, 0).objectiveConstant(value).build();
        Fraction solved = Solver.solve(model, Options.defaults().withExact(true))
                .exact()
                .orElseThrow()
                .objective()
                .orElseThrow();
        BigDecimal decimal = DecimalValue.of(value);
        BigDecimal scaled = decimal.setScale(Math.max(0, decimal.scale()));
        assertEquals(solved, Fraction.of(scaled.unscaledValue(), BigInteger.TEN.pow(scaled.scale())));
        assertEquals(decimal.stripTrailingZeros().precision() <= 15 ? decimal : null, DecimalValue.ifShort(value));
    }
}

package org.longstep.internal.exact.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.longstep.internal.lp.Budget;

class ExactFactorTest {
    private final ExactWork work = new ExactWork(new Budget(), Long.MAX_VALUE);

    /** Entries of one digit up to many, and right-hand sides from zero up to far longer than the entries. */
    @ParameterizedTest
    @CsvSource({"1, 1", "3, 0", "4, 700", "30, 30", "57, 62", "64, 64", "250, 10"})
    void solutionsLeaveNoResidual(int entryBits, int rightSideBits) {
        Random random = new Random(entryBits);
        int solved = 0;
        for (int trial = 0; trial < 60; trial++) {
            int order = random.nextInt(25);
            IntegerMatrix columns = randomMatrix(random, order, order, entryBits);
            ExactFactor factor = factor(columns);
            if (factor.isNonsingular()) {
                solved++;
                BigInteger[] b = new BigInteger[order];
                Arrays.setAll(b, i -> signed(random, rightSideBits));
                assertSolves(columns.transposed(), factor.solve(b), b);
                assertSolves(columns, factor.solveTransposed(b), b);
            }
        }
        assertTrue(solved >= 20, solved + " were nonsingular");
    }

    @Test
    void whatIsNotDependentIsNonsingular() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            IntegerMatrix distinct = randomMatrix(random, random.nextInt(1, 12), random.nextInt(1, 12), 1);
            IntegerMatrix columns = distinct.select(
                    random.ints(random.nextInt(14), 0, distinct.lineCount()).toArray());
            ExactFactor factor = factor(columns);
            IntegerMatrix keptRows = columns.transposed().select(others(columns.width, factor.dependentRows()));
            IntegerMatrix kept = keptRows.transposed().select(others(columns.lineCount(), factor.dependentColumns()));
            assertTrue(factor(kept).isNonsingular());
        }
    }

    @Test
    void aPrimeThatDividesTheDeterminantIsPassedOver() {
        PrimeField field = PrimeField.forMatrix(2, new BigInteger[0]);
        BigInteger[] entries = {BigInteger.ONE, BigInteger.ONE, BigInteger.ONE, BigInteger.valueOf(field.prime + 1)};
        IntegerMatrix columns = new IntegerMatrix(2, new int[] {0, 2, 4}, new int[] {0, 1, 0, 1}, entries);
        assertFalse(new ExactFactor(columns, field, work).isNonsingular());
        BigInteger[] b = {BigInteger.ONE, BigInteger.TWO};
        assertSolves(columns, new ExactFactor(columns, field.next(), work).solve(b), b);
    }

    @Test
    void digitsAddUpToTheirNumber() {
        Random random = new Random(2);
        Radix radix = new Radix(PrimeField.forMatrix(1000, new BigInteger[0]), work);
        for (int trial = 0; trial < 2000; trial++) {
            BigInteger first = signed(random, random.nextInt(200));
            BigInteger second = signed(random, random.nextInt(2000));
            assertEquals(second, radix.number(radix.digits(second)));
            assertEquals(
                    first.multiply(second), radix.number(radix.product(radix.digits(first), radix.digits(second))));
        }
    }

    private ExactFactor factor(IntegerMatrix columns) {
        return new ExactFactor(columns, PrimeField.forMatrix(columns.width, columns.value), work);
    }

    private void assertSolves(IntegerMatrix rows, RationalVector x, BigInteger[] b) {
        assertEquals(1, x.denominator.signum());
        for (int i = 0; i < b.length; i++) {
            assertEquals(b[i].multiply(x.denominator), rows.dot(i, x.numerators, work));
        }
    }

    /** A full diagonal, and other entries from so few that all are singletons up to nearly all. */
    private static IntegerMatrix randomMatrix(Random random, int lines, int width, int bits) {
        double density = Math.pow(random.nextDouble(), 3);
        int[] start = new int[lines + 1];
        int[] index = new int[lines * width];
        List<BigInteger> values = new ArrayList<>();
        for (int line = 0; line < lines; line++) {
            for (int k = 0; k < width; k++) {
                if (k == line || random.nextDouble() < density) {
                    BigInteger value = signed(random, bits);
                    index[values.size()] = k;
                    values.add(value.signum() == 0 ? BigInteger.ONE : value);
                }
            }
            start[line + 1] = values.size();
        }
        return new IntegerMatrix(width, start, index, values.toArray(new BigInteger[0]));
    }

    private static BigInteger signed(Random random, int bits) {
        BigInteger size = new BigInteger(bits, random);
        return random.nextBoolean() ? size : size.negate();
    }

    private static int[] others(int count, int[] leftOut) {
        return IntStream.range(0, count)
                .filter(k -> Arrays.stream(leftOut).noneMatch(out -> out == k))
                .toArray();
    }
}

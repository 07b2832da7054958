package org.longstep.internal.exact.linear;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Solves a nonsingular system of integers, in time that follows the length of the solution and not a bound on it.
 *
 * <p>It lifts {@code Ax = b} until random combinations of the unknowns reconstruct, which gives a common denominator d.
 * Then it lifts {@code Az = db}, whose expansion ends if d is right. So no unknown is reconstructed or multiplied, and
 * a d that is wrong or lacks a factor costs another round but never gives a wrong solution.
 */
final class PadicSolver {
    /** A combination misses a prime q of the denominator once in q times, so this many more must add nothing. */
    private static final int CONFIRMATIONS = 4;
    /** Steps beyond the expected end of an expansion, before it is taken to have none. */
    private static final int SPARE_STEPS = 3;

    private final ModularLu lu;
    private final Radix radix;
    private final ExactWork work;
    private final WordMatrix[] matrixDigits;
    private final SplittableRandom random = new SplittableRandom(0);

    PadicSolver(IntegerMatrix rows, ModularLu lu, ExactWork work) {
        this.lu = lu;
        this.work = work;
        radix = new Radix(lu.field, work);
        matrixDigits = split(rows);
    }

    RationalVector solve(BigInteger[] rightSide) {
        long[][] given = new long[rightSide.length][];
        int longest = 0;
        for (int i = 0; i < given.length; i++) {
            given[i] = radix.digits(rightSide[i]);
            longest = Math.max(longest, rightSide[i].bitLength());
        }
        RationalReconstruction.Candidate known = new RationalReconstruction.Candidate(longest, BigInteger.ONE);
        Lifting lifting = new Lifting(matrixDigits, lu, given, radix, work);
        int nextAttempt = expectedSteps(known);
        while (!lifting.hasEnded()) {
            if (lifting.steps() == nextAttempt) {
                RationalReconstruction.Candidate found = commonDenominator(lifting);
                if (found == null) {
                    nextAttempt += 1 + nextAttempt / 4;
                } else {
                    known = new RationalReconstruction.Candidate(
                            found.numeratorBits(), work.multiply(known.denominator(), found.denominator()));
                    lifting = new Lifting(matrixDigits, lu, times(given, known.denominator()), radix, work);
                    nextAttempt = expectedSteps(known);
                }
            }
            lifting.step();
        }
        return new RationalVector(lifting.numbers(), known.denominator());
    }

    private int expectedSteps(RationalReconstruction.Candidate solution) {
        return radix.digitsFor(solution.numeratorBits()) + matrixDigits.length + SPARE_STEPS;
    }

    private RationalReconstruction.@Nullable Candidate commonDenominator(Lifting lifting) {
        BigInteger modulus = radix.power(lifting.steps());
        BigInteger denominator = BigInteger.ONE;
        int numeratorBits = 0;
        for (int confirmed = 0; confirmed < CONFIRMATIONS; ) {
            BigInteger residue = work.multiply(lifting.randomCombination(random), denominator);
            RationalReconstruction.Candidate next = RationalReconstruction.of(residue, modulus, work);
            if (next == null) {
                return null;
            }
            confirmed = next.denominator().equals(BigInteger.ONE) ? confirmed + 1 : 0;
            denominator = work.multiply(denominator, next.denominator());
            numeratorBits = Math.max(numeratorBits, next.numeratorBits());
        }
        return new RationalReconstruction.Candidate(numeratorBits, denominator);
    }

    private long[][] times(long[][] numbers, BigInteger factor) {
        long[] digits = radix.digits(factor);
        long[][] products = new long[numbers.length][];
        for (int i = 0; i < products.length; i++) {
            products[i] = radix.product(numbers[i], digits);
        }
        return products;
    }

    private WordMatrix[] split(IntegerMatrix rows) {
        work.spend(40L * rows.entryCount());
        long[][] digits = new long[rows.entryCount()][];
        int longest = 1;
        for (int e = 0; e < digits.length; e++) {
            digits[e] = radix.digits(rows.value[e]);
            longest = Math.max(longest, digits[e].length);
        }
        WordMatrix[] matrices = new WordMatrix[longest];
        for (int k = 0; k < longest; k++) {
            matrices[k] = new WordMatrix(rows.lineCount());
            for (int i = 0; i < rows.lineCount(); i++) {
                for (int e = rows.start[i]; e < rows.start[i + 1]; e++) {
                    if (k < digits[e].length && digits[e][k] != 0) {
                        matrices[k].add(rows.index[e], digits[e][k]);
                    }
                }
                matrices[k].finishRow();
            }
        }
        return matrices;
    }
}

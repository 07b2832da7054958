package org.longstep.internal.exact.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The p-adic expansion of the solution of {@code Ax = b}, one digit of every unknown at a step (Dixon, 1982).
 *
 * <p>A is split into digits too, {@code A = A0 + p A1 + ...}, so that all is in words however long its entries are.
 * Step k solves {@code A0 x[k] = t} modulo p for {@code t = carry + b[k] - A1 x[k-1] - ...}, and carries {@code (t - A0
 * x[k]) / p}. That quotient fits a word, so its dividend may wrap around.
 */
final class Lifting {
    private static final int WEIGHT_BITS = 15;

    private final WordMatrix[] matrixDigits;
    private final ModularLu lu;
    private final PrimeField field;
    private final Radix radix;
    private final ExactWork work;
    /** By row, then by step. */
    private final long[][] rightSide;
    /** By step, then by unknown. */
    private final List<long[]> digits = new ArrayList<>();

    private final long[] carry;
    private final long[] residues;
    private final long workPerStep;
    private int rightSideLength;

    Lifting(WordMatrix[] matrixDigits, ModularLu lu, long[][] rightSide, Radix radix, ExactWork work) {
        this.matrixDigits = matrixDigits;
        this.lu = lu;
        this.rightSide = rightSide;
        this.radix = radix;
        this.work = work;
        field = lu.field;
        carry = new long[rightSide.length];
        residues = new long[rightSide.length];
        for (long[] entry : rightSide) {
            rightSideLength = Math.max(rightSideLength, entry.length);
        }
        long entries = lu.entryCount();
        for (WordMatrix matrix : matrixDigits) {
            entries += matrix.entryCount() + 8L * carry.length;
        }
        workPerStep = 50 + 20L * carry.length + 3 * entries / 2;
    }

    int steps() {
        return digits.size();
    }

    void step() {
        work.spend(workPerStep);
        int step = digits.size();
        for (int i = 0; i < carry.length; i++) {
            carry[i] += step < rightSide[i].length ? rightSide[i][step] : 0;
            residues[i] = field.residue(carry[i]);
        }
        for (int back = 1; back < matrixDigits.length && back <= step; back++) {
            subtractEarlier(matrixDigits[back], digits.get(step - back));
        }
        long[] digit = lu.solve(residues);
        for (int i = 0; i < carry.length; i++) {
            carry[i] = field.divideExactly(carry[i] - matrixDigits[0].wrappingDot(i, digit));
        }
        digits.add(digit);
    }

    private void subtractEarlier(WordMatrix matrix, long[] digit) {
        for (int i = 0; i < carry.length; i++) {
            if (matrix.start[i] < matrix.start[i + 1]) {
                carry[i] -= matrix.wrappingDot(i, digit);
                residues[i] = field.subtract(residues[i], field.toMontgomery(field.dot(matrix, i, digit)));
            }
        }
    }

    /** Returns whether nothing is left of b, which proves that the digits so far are the solution, in integers. */
    boolean hasEnded() {
        boolean ended = steps() >= rightSideLength && isZero(carry);
        for (int back = 1; ended && back < matrixDigits.length && back <= steps(); back++) {
            ended = isZero(digits.get(steps() - back));
        }
        return ended;
    }

    /** Returns the unknowns as far as they have been lifted. */
    BigInteger[] numbers() {
        BigInteger[] numbers = new BigInteger[carry.length];
        long[] ofOne = new long[steps()];
        for (int j = 0; j < numbers.length; j++) {
            for (int k = 0; k < ofOne.length; k++) {
                ofOne[k] = digits.get(k)[j];
            }
            numbers[j] = radix.number(ofOne);
        }
        return numbers;
    }

    /** Returns a sum of {@link #numbers} with small random weights, for about the cost of two of them. */
    BigInteger randomCombination(SplittableRandom random) {
        int[] weights = new int[carry.length];
        for (int j = 0; j < weights.length; j++) {
            weights[j] = 1 + random.nextInt(1 << WEIGHT_BITS);
        }
        // Each digit is weighed in two parts, so that neither sum overflows.
        long[] lowSums = new long[steps()];
        long[] highSums = new long[steps()];
        for (int k = 0; k < lowSums.length; k++) {
            work.spend(weights.length);
            long[] digit = digits.get(k);
            long low = 0;
            long high = 0;
            for (int j = 0; j < weights.length; j++) {
                low += weights[j] * (digit[j] & ((1 << WEIGHT_BITS) - 1));
                high += weights[j] * (digit[j] >> WEIGHT_BITS);
            }
            lowSums[k] = low;
            highSums[k] = high;
        }
        return radix.number(highSums).shiftLeft(WEIGHT_BITS).add(radix.number(lowSums));
    }

    private static boolean isZero(long[] words) {
        for (long word : words) {
            if (word != 0) {
                return false;
            }
        }
        return true;
    }
}

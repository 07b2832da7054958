package org.longstep.internal.exact.linear;

import java.math.BigInteger;

/**
 * Word arithmetic modulo a prime p, after Montgomery: with R = 2^64, a product comes out divided by R, so one of its
 * factors is kept in Montgomery form, which is times R. Results lie in [0, p).
 *
 * <p>p is so small that all the digits of a line of the matrix, each up to p in size, sum to less than 2^62. Dot
 * products and the carries of {@link Lifting} rely on that and never test for overflow.
 */
public final class PrimeField {
    private static final int SUM_BITS = 62;
    /** No matrix that fits in memory gets a prime with fewer bits. */
    private static final int FEWEST_BITS = 24;

    private static final int CERTAINTY = 64;

    final long prime;
    /** 1/p modulo R. */
    private final long wordInverse;
    /** R modulo p. */
    private final long one;
    /** R squared modulo p. */
    private final long square;

    /** Takes the largest prime below an even limit. */
    private PrimeField(long limit) {
        long candidate = limit - 1;
        while (!BigInteger.valueOf(candidate).isProbablePrime(CERTAINTY)) {
            candidate -= 2;
        }
        prime = candidate;
        BigInteger p = BigInteger.valueOf(prime);
        BigInteger r = BigInteger.ONE.shiftLeft(Long.SIZE);
        wordInverse = p.modInverse(r).longValue();
        one = r.mod(p).longValue();
        square = r.multiply(r).mod(p).longValue();
    }

    /** Returns a field for square matrices up to an order, made of these entries. */
    public static PrimeField forMatrix(int order, BigInteger[] entries) {
        int longest = 0;
        for (BigInteger entry : entries) {
            longest = Math.max(longest, entry.bitLength());
        }
        long terms = (order + 2L) * (longest / FEWEST_BITS + 1);
        return new PrimeField(1L << (SUM_BITS - (Long.SIZE - Long.numberOfLeadingZeros(terms))));
    }

    /** Returns the field of the next smaller prime. */
    public PrimeField next() {
        return new PrimeField(prime - 1);
    }

    /** Returns ab/R, for a product of size up to 2^62 p. */
    long multiply(long a, long b) {
        return reduce(Math.multiplyHigh(a, b), a * b);
    }

    long subtract(long a, long b) {
        return nonnegative(a - b);
    }

    long toMontgomery(long a) {
        return multiply(a, square);
    }

    /** Returns the residue of a number of size up to 2^62. */
    long residue(long a) {
        return multiply(a, one);
    }

    long residue(BigInteger a) {
        return a.bitLength() <= SUM_BITS
                ? residue(a.longValue())
                : a.mod(BigInteger.valueOf(prime)).longValue();
    }

    /** Returns the number of least size with a residue. */
    long balanced(long residue) {
        return residue - (((prime >> 1) - residue) >> 63 & prime);
    }

    /** Divides a multiple of p, of which only the low word need be right, if the quotient fits a word. */
    long divideExactly(long multiple) {
        return multiple * wordInverse;
    }

    /** Inverts a nonzero residue, from and to Montgomery form. */
    long invert(long a) {
        long remainder = prime;
        long nextRemainder = a;
        long cofactor = 0;
        long nextCofactor = 1;
        while (nextRemainder != 0) {
            long quotient = remainder / nextRemainder;
            long newRemainder = remainder - quotient * nextRemainder;
            long newCofactor = cofactor - quotient * nextCofactor;
            remainder = nextRemainder;
            cofactor = nextCofactor;
            nextRemainder = newRemainder;
            nextCofactor = newCofactor;
        }
        return toMontgomery(toMontgomery(cofactor));
    }

    /** Returns a row of a matrix times a vector, divided by R, with one reduction for the whole sum. */
    long dot(WordMatrix matrix, int row, long[] vector) {
        int[] index = matrix.index;
        long[] value = matrix.value;
        long high = 0;
        long low = 0;
        long upperHalves = 0;
        for (int e = matrix.start[row], end = matrix.start[row + 1]; e < end; e++) {
            long a = value[e];
            long b = vector[index[e]];
            long product = a * b;
            high += Math.multiplyHigh(a, b);
            low += product;
            upperHalves += product >>> 32;
        }
        // The carries that the low words lost follow from the sum of their upper halves.
        long lowerHalves = low - (upperHalves << 32);
        return reduce(high + ((upperHalves + (lowerHalves >>> 32)) >>> 32), low);
    }

    private long reduce(long high, long low) {
        return nonnegative(high - Math.multiplyHigh(low * wordInverse, prime));
    }

    private long nonnegative(long a) {
        return a + (a >> 63 & prime);
    }
}

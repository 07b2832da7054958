package org.longstep.internal.exact.linear;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.check.Lehmer;

/**
 * Finds the short fraction behind a residue, with no bound known on either of its terms. It shows in Euclid's algorithm
 * on the modulus and the residue as a huge quotient (Monagan, 2004). Runs of small quotients are taken from the leading
 * bits, after Lehmer.
 */
final class RationalReconstruction {
    /** A likely fraction: the size of its numerator, and its positive denominator. */
    record Candidate(int numeratorBits, BigInteger denominator) {}

    /** A quotient of this many bits comes by chance about once in 2^40, and never from the leading bits. */
    private static final int TELLING_BITS = 40;

    private static final int LEADING_STEPS_WORK = 400;

    private RationalReconstruction() {}

    /** Returns null if the modulus is too small to tell. */
    static @Nullable Candidate of(BigInteger residue, BigInteger modulus, ExactWork work) {
        // Each remainder is its cofactor times the residue, up to sign and modulo the modulus.
        BigInteger[] remainders = {modulus, work.divide(residue.abs(), modulus)[1]};
        BigInteger[] cofactors = {BigInteger.ZERO, BigInteger.ONE};
        while (remainders[0].bitLength() - remainders[1].bitLength() < TELLING_BITS) {
            if (remainders[0].bitLength() <= Lehmer.LEADING_BITS) {
                return null;
            }
            work.spend(LEADING_STEPS_WORK);
            long[] steps = Lehmer.leadingSteps(remainders[0], remainders[1]);
            if (steps[1] == 0) {
                BigInteger[] division = work.divide(remainders[0], remainders[1]);
                BigInteger cofactor = cofactors[0].subtract(work.multiply(division[0], cofactors[1]));
                remainders = new BigInteger[] {remainders[1], division[1]};
                cofactors = new BigInteger[] {cofactors[1], cofactor};
            } else {
                remainders = apply(steps, remainders, work);
                cofactors = apply(steps, cofactors, work);
            }
        }
        return new Candidate(remainders[1].bitLength(), cofactors[1].abs());
    }

    private static BigInteger[] apply(long[] steps, BigInteger[] pair, ExactWork work) {
        BigInteger[] result = new BigInteger[2];
        for (int k = 0; k < 2; k++) {
            result[k] = work.multiply(pair[0], BigInteger.valueOf(steps[2 * k]))
                    .add(work.multiply(pair[1], BigInteger.valueOf(steps[2 * k + 1])));
        }
        return result;
    }
}

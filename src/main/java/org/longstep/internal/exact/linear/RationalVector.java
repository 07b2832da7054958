package org.longstep.internal.exact.linear;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.longstep.model.Fraction;

/** Numerators over one positive denominator, not reduced. Nothing writes the numerators once the vector is made. */
public final class RationalVector {
    public static final RationalVector EMPTY = new RationalVector(new BigInteger[0], BigInteger.ONE);

    public final BigInteger[] numerators;
    public final BigInteger denominator;

    public RationalVector(BigInteger[] numerators, BigInteger denominator) {
        this.numerators = numerators;
        this.denominator = denominator;
    }

    public static BigInteger[] zeros(int length) {
        BigInteger[] zeros = new BigInteger[length];
        Arrays.fill(zeros, BigInteger.ZERO);
        return zeros;
    }

    public int signum(int index) {
        return numerators[index].signum();
    }

    public RationalVector dividedBy(BigInteger positive) {
        return new RationalVector(numerators, denominator.multiply(positive));
    }

    /** Returns the entries from one index up to, and without, another. */
    public List<Fraction> fractions(int from, int end) {
        Fraction[] fractions = new Fraction[end - from];
        for (int k = from; k < end; k++) {
            fractions[k - from] = Fraction.of(numerators[k], denominator);
        }
        return List.of(fractions);
    }
}

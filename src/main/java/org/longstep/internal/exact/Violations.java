package org.longstep.internal.exact;

import java.math.BigInteger;
import org.longstep.internal.exact.linear.RationalVector;

/**
 * How far a basis is from optimal.
 *
 * @param count of the variables that are out of bounds or have a reduced cost of the wrong sign
 * @param primalExponent the binary exponent, within one, of the largest violation of a bound, or {@link #NONE}
 * @param dualExponent the same for the reduced costs
 */
record Violations(int count, int primalExponent, int dualExponent) {
    static final int NONE = Integer.MIN_VALUE;

    /** Without costs, any feasible basis is optimal. */
    static Violations of(IntegerProgram program, ExactBasis basis, boolean withCosts) {
        int count = 0;
        int primal = NONE;
        int dual = NONE;
        for (int j = 0; j < program.variableCount; j++) {
            int side = basis.violatedSide(j);
            if (side != 0) {
                count++;
                primal = Math.max(primal, exponent(basis.room(j, side), basis.values(), program.boundScale));
            } else if (withCosts && basis.canMove(j, -basis.reducedCosts().signum(j))) {
                count++;
                RationalVector reduced = basis.reducedCosts();
                dual = Math.max(dual, exponent(reduced.numerators[j], reduced, program.costScale));
            }
        }
        return new Violations(count, primal, dual);
    }

    int largestExponent() {
        return Math.max(primalExponent, dualExponent);
    }

    private static int exponent(BigInteger numerator, RationalVector over, BigInteger scale) {
        return numerator.bitLength() - over.denominator.bitLength() - scale.bitLength() + 1;
    }
}

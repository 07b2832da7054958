package org.longstep.internal.exact.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * One solve with a block triangular matrix of integers, unknown by unknown or block by block.
 *
 * <p>The common denominator grows by just the factors that are needed. Each unknown remembers the denominator that it
 * was found over, and is brought up to date only when it is read.
 */
final class BlockSubstitution {
    private final IntegerMatrix equations;
    private final BigInteger[] rightSide;
    private final ExactWork work;
    /** Zero until found. */
    private final BigInteger[] numerators;
    /** By unknown: how many of the factors its denominator has. */
    private final int[] factorCount;

    private final List<BigInteger> factors = new ArrayList<>();
    /** Entry k is the product of the last k factors; filled as far as it has been needed. */
    private final List<BigInteger> lastProducts = new ArrayList<>(List.of(BigInteger.ONE));

    private BigInteger denominator = BigInteger.ONE;

    BlockSubstitution(IntegerMatrix equations, BigInteger[] rightSide, ExactWork work) {
        this.equations = equations;
        this.rightSide = rightSide;
        this.work = work;
        numerators = RationalVector.zeros(rightSide.length);
        factorCount = new int[rightSide.length];
    }

    /** Solves an equation for the one unknown that it has left. */
    void solveSingleton(int equation, int unknown) {
        BigInteger residual = residual(equation);
        if (residual.signum() == 0) {
            return;
        }
        int e = equations.start[equation];
        while (equations.index[e] != unknown) {
            e++;
        }
        BigInteger pivot = equations.value[e];
        BigInteger[] division = work.divide(residual, pivot);
        BigInteger quotient = division[0];
        if (division[1].signum() != 0) {
            BigInteger factor = pivot.abs().divide(pivot.gcd(division[1]));
            grow(factor);
            quotient = work.divide(work.multiply(residual, factor), pivot)[0];
        }
        set(unknown, quotient);
    }

    /** Solves equations for as many unknowns, which are all that they have left, given a solver for that block. */
    void solveBlock(int[] block, int[] unknowns, PadicSolver solver) {
        BigInteger[] residuals = new BigInteger[block.length];
        for (int k = 0; k < block.length; k++) {
            residuals[k] = residual(block[k]);
        }
        RationalVector solution = solver.solve(residuals);
        grow(solution.denominator);
        for (int k = 0; k < unknowns.length; k++) {
            set(unknowns[k], solution.numerators[k]);
        }
    }

    RationalVector solution() {
        for (int j = 0; j < numerators.length; j++) {
            bringUpToDate(j);
        }
        return new RationalVector(numerators, denominator);
    }

    /** Returns the numerator of what the unknowns found so far leave of a right-hand side. */
    private BigInteger residual(int equation) {
        for (int e = equations.start[equation]; e < equations.start[equation + 1]; e++) {
            bringUpToDate(equations.index[e]);
        }
        return work.multiply(rightSide[equation], denominator).subtract(equations.dot(equation, numerators, work));
    }

    private void set(int unknown, BigInteger numerator) {
        numerators[unknown] = numerator;
        factorCount[unknown] = factors.size();
    }

    private void grow(BigInteger factor) {
        denominator = work.multiply(denominator, factor);
        factors.add(factor);
        lastProducts.subList(1, lastProducts.size()).clear();
    }

    private void bringUpToDate(int unknown) {
        int missing = factors.size() - factorCount[unknown];
        if (missing > 0 && numerators[unknown].signum() != 0) {
            for (int k = lastProducts.size(); k <= missing; k++) {
                lastProducts.add(work.multiply(lastProducts.get(k - 1), factors.get(factors.size() - k)));
            }
            set(unknown, work.multiply(numerators[unknown], lastProducts.get(missing)));
        }
    }
}

package org.longstep.testing;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.longstep.model.Status;

/**
 * The two-phase simplex method with Bland's rule, on a dictionary of integers over one positive denominator. Every
 * division is exact, as in Bareiss's elimination.
 *
 * <p>Each row gives a basic variable as a constant (column 0) plus multiples of the nonbasic ones. The last two rows
 * are the objectives. Variables are numbered from 1, the slacks after them; the artificial one of phase one is 0.
 */
final class ExactDictionary {
    private static final int ARTIFICIAL = 0;

    private final BigInteger[][] table;
    private final int[] basic;
    private final int[] nonbasic;
    private BigInteger denominator = BigInteger.ONE;

    /** Each array is a constant and then coefficients; the constraints and the variables must be nonnegative. */
    ExactDictionary(BigInteger[] objective, List<BigInteger[]> constraints) {
        int width = objective.length;
        int height = constraints.size();
        table = new BigInteger[height + 2][];
        for (int r = 0; r <= height; r++) {
            table[r] = Arrays.copyOf(r < height ? constraints.get(r) : objective, width + 1);
            table[r][width] = r < height ? BigInteger.ONE : BigInteger.ZERO;
        }
        table[height + 1] = new BigInteger[width + 1];
        Arrays.setAll(table[height + 1], c -> c == width ? BigInteger.ONE : BigInteger.ZERO);
        basic = IntStream.range(width, width + height).toArray();
        nonbasic = IntStream.rangeClosed(0, width).toArray();
        nonbasic[width] = ARTIFICIAL;
    }

    Status minimize() {
        int worst = 0;
        for (int r = 0; r < basic.length; r++) {
            worst = table[r][0].compareTo(table[worst][0]) < 0 ? r : worst;
        }
        if (basic.length > 0 && table[worst][0].signum() < 0) {
            pivot(worst, nonbasic.length - 1);
            descend(table[basic.length + 1]);
            // Bland's rule lets the artificial variable leave the moment it reaches zero.
            if (basic[worst] == ARTIFICIAL) {
                return Status.INFEASIBLE;
            }
        }
        return descend(table[basic.length]);
    }

    /** Returns a variable's value times the denominator. */
    BigInteger numerator(int variable) {
        for (int r = 0; r < basic.length; r++) {
            if (basic[r] == variable) {
                return table[r][0];
            }
        }
        return BigInteger.ZERO;
    }

    BigInteger denominator() {
        return denominator;
    }

    private Status descend(BigInteger[] objective) {
        for (int column = entering(objective); column > 0; column = entering(objective)) {
            int row = leaving(column);
            if (row < 0) {
                return Status.UNBOUNDED;
            }
            pivot(row, column);
        }
        return Status.OPTIMAL;
    }

    private int entering(BigInteger[] objective) {
        int best = 0;
        for (int c = 1; c < nonbasic.length; c++) {
            if (nonbasic[c] != ARTIFICIAL && objective[c].signum() < 0 && (best == 0 || nonbasic[c] < nonbasic[best])) {
                best = c;
            }
        }
        return best;
    }

    private int leaving(int column) {
        int best = -1;
        for (int r = 0; r < basic.length; r++) {
            if (table[r][column].signum() < 0 && (best < 0 || blocksSooner(r, best, column))) {
                best = r;
            }
        }
        return best;
    }

    private boolean blocksSooner(int row, int other, int column) {
        int order =
                table[other][0].multiply(table[row][column]).compareTo(table[row][0].multiply(table[other][column]));
        return order < 0 || (order == 0 && basic[row] < basic[other]);
    }

    private void pivot(int row, int column) {
        BigInteger[] source = table[row];
        BigInteger pivot = source[column];
        BigInteger sign = BigInteger.valueOf(pivot.signum());
        BigInteger divisor = denominator.multiply(sign);
        for (int r = 0; r < table.length; r++) {
            if (r != row) {
                BigInteger[] target = table[r];
                BigInteger factor = target[column];
                Arrays.setAll(
                        target,
                        c -> target[c]
                                .multiply(pivot)
                                .subtract(factor.multiply(source[c]))
                                .divide(divisor));
                target[column] = factor.multiply(sign);
            }
        }
        Arrays.setAll(source, c -> source[c].multiply(sign).negate());
        source[column] = divisor;
        denominator = pivot.abs();
        int entering = nonbasic[column];
        nonbasic[column] = basic[row];
        basic[row] = entering;
    }
}

package org.longstep.internal.integer.cut;

import java.util.Arrays;
import org.longstep.internal.integer.program.Margins;

/**
 * The complemented mixed-integer rounding of Marchand and Wolsey (2001): tries divisors for the knapsack, and then the
 * other bound for each variable between its bounds. With the divisor 1, a row of the tableau gives Gomory's cut.
 */
final class MixedIntegerRounding {
    /** A limit nearer to a whole number would magnify the row's error. */
    private static final double LEAST_FRACTION = 0.005;

    private static final int MOST_DIVISORS = 8;
    private static final int MOST_COMPLEMENTS = 12;
    private static final double SMALLEST_DIVISOR = 1e-5;
    private static final double LARGEST_QUOTIENT = 1e7;

    private final boolean[] isComplemented;
    private final double[] divisors = new double[MOST_DIVISORS + 2];
    private double limit;

    MixedIntegerRounding(int capacity) {
        isComplemented = new boolean[capacity];
    }

    /** Writes its best cut and returns that cut's efficacy, or zero if it has none. */
    double derive(Knapsack row, RoundedRow into) {
        Arrays.fill(isComplemented, 0, row.count, false);
        limit = row.limit;
        double best = 0;
        double bestDivisor = 0;
        for (int d = listDivisors(row) - 1; d >= 0; d--) {
            double efficacy = efficacy(row, divisors[d]);
            if (efficacy > best) {
                best = efficacy;
                bestDivisor = divisors[d];
            }
        }
        if (best == 0) {
            return 0;
        }
        double first = bestDivisor;
        for (int parts = 2; parts <= 8; parts *= 2) {
            double efficacy = efficacy(row, first / parts);
            if (efficacy > best * (1 + Margins.FEASIBILITY)) {
                best = efficacy;
                bestDivisor = first / parts;
            }
        }
        for (int k = 0; k < Math.min(row.activeCount, MOST_COMPLEMENTS); k++) {
            if (row.range[k] < Double.POSITIVE_INFINITY) {
                complement(row, k);
                double efficacy = efficacy(row, bestDivisor);
                if (efficacy > best * (1 + Margins.FEASIBILITY)) {
                    best = efficacy;
                } else {
                    complement(row, k);
                }
            }
        }
        write(row, bestDivisor, into);
        return best;
    }

    private int listDivisors(Knapsack row) {
        int count = 0;
        double largest = 0;
        for (int k = 0; k < row.activeCount; k++) {
            double size = Math.abs(row.weight[k]);
            largest = Math.max(largest, size);
            boolean isNew = size > SMALLEST_DIVISOR && count < MOST_DIVISORS;
            for (int d = 0; d < count && isNew; d++) {
                isNew = Math.abs(divisors[d] - size) > Margins.FEASIBILITY * size;
            }
            if (isNew) {
                divisors[count++] = size;
            }
        }
        divisors[count++] = largest + 1;
        divisors[count++] = 1;
        return count;
    }

    private void complement(Knapsack row, int k) {
        isComplemented[k] = !isComplemented[k];
        limit = row.limit;
        for (int other = 0; other < Math.min(row.activeCount, MOST_COMPLEMENTS); other++) {
            limit -= isComplemented[other] ? row.weight[other] * row.range[other] : 0;
        }
    }

    private double efficacy(Knapsack row, double divisor) {
        double quotient = limit / divisor;
        double fraction = quotient - Math.floor(quotient);
        if (fraction < LEAST_FRACTION || fraction > 1 - LEAST_FRACTION || Math.abs(quotient) > LARGEST_QUOTIENT) {
            return 0;
        }
        double stretch = 1 / (1 - fraction);
        double inverse = 1 / divisor;
        double violation = row.continuousActivity * stretch * inverse - Math.floor(quotient);
        double squares = row.continuousSquares * (stretch * inverse) * (stretch * inverse);
        for (int k = 0; k < row.activeCount; k++) {
            double weight = rounded((isComplemented[k] ? -inverse : inverse) * row.weight[k], fraction, stretch);
            violation += weight * (isComplemented[k] ? row.range[k] - row.value[k] : row.value[k]);
            squares += weight * weight;
        }
        if (violation <= Margins.FEASIBILITY) {
            return 0;
        }
        for (int k = row.activeCount; k < row.count; k++) {
            double weight = rounded(inverse * row.weight[k], fraction, stretch);
            squares += weight * weight;
        }
        return violation / Math.sqrt(squares + Double.MIN_NORMAL);
    }

    private void write(Knapsack row, double divisor, RoundedRow into) {
        double quotient = limit / divisor;
        double fraction = quotient - Math.floor(quotient);
        double stretch = 1 / (1 - fraction);
        into.limit = Math.floor(quotient);
        into.continuousFactor = stretch / divisor;
        for (int k = 0; k < row.count; k++) {
            if (isComplemented[k]) {
                into.setComplemented(k, rounded(-row.weight[k] / divisor, fraction, stretch), row.range[k]);
            } else {
                into.weight[k] = rounded(row.weight[k] / divisor, fraction, stretch);
            }
        }
    }

    /** The rounding function is continuous, so a weight that is whole but for its error needs no special case. */
    private static double rounded(double weight, double fraction, double stretch) {
        double floor = Math.floor(weight);
        double beyond = weight - floor - fraction;
        return beyond > 0 ? floor + beyond * stretch : floor;
    }
}

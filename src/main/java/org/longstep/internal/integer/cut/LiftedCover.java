package org.longstep.internal.integer.cut;

import java.util.Arrays;
import org.longstep.internal.integer.program.IntList;
import org.longstep.internal.integer.program.Margins;

/**
 * Lifted cover inequalities. A cover is a set of binary terms whose weights together pass the limit, by an excess. The
 * other terms are lifted all at once by a superadditive function: that of Letchford and Souli (2019) for a pure
 * knapsack, and that of Marchand and Wolsey (1999) for one with continuous terms, which gives flow covers too.
 */
final class LiftedCover implements KnapsackRule {
    private static final double LEAST_EXCESS = 1e-5;

    /** Weights that differ by a smaller share of the limit count as equal, on the safe side. */
    private static final double TIE = 1e-9;

    // By term, after those of negative weight have been complemented.
    private final double[] weight;
    private final double[] value;
    private final boolean[] isInCover;

    private final IntList candidates = new IntList();
    private final IntList cover = new IntList();

    /** Sums of the largest weights of the cover, from one of them on. */
    private final double[] sums;

    private int sumCount;
    private double limit;
    private double excess;

    LiftedCover(int capacity) {
        weight = new double[capacity];
        value = new double[capacity];
        isInCover = new boolean[capacity];
        sums = new double[capacity];
    }

    @Override
    public double derive(Knapsack row, RoundedRow into) {
        if (!complementNegative(row) || !findCover(row.count)) {
            return 0;
        }
        boolean isPure = row.continuousSquares == 0;
        double cap = isPure ? sumCappedWeights() : sumHeavyWeights();
        into.limit = isPure ? cover.size() - 1 : -excess;
        into.continuousFactor = isPure ? 0 : 1;
        for (int k = 0; k < row.count; k++) {
            double lifted;
            if (isPure) {
                lifted = Math.max(isInCover[k] ? 1 : 0, sumsBelow(weight[k] - TIE * limit));
            } else if (isInCover[k]) {
                lifted = Math.min(weight[k], cap);
                into.limit += lifted;
            } else {
                lifted = mixedLifting(weight[k]);
            }
            if (row.weight[k] < 0) {
                into.setComplemented(k, lifted, 1);
            } else {
                into.weight[k] = lifted;
            }
        }
        return sumCount == 0 ? 0 : into.efficacy(row);
    }

    /** Returns false unless all integer terms are binary. */
    private boolean complementNegative(Knapsack row) {
        limit = row.limit;
        for (int k = 0; k < row.count; k++) {
            if (row.range[k] != 1) {
                return false;
            }
            weight[k] = Math.abs(row.weight[k]);
            value[k] = row.weight[k] < 0 ? 1 - row.value[k] : row.value[k];
            limit -= Math.min(0, row.weight[k]);
        }
        return limit > LEAST_EXCESS;
    }

    /** Takes the terms at 1, and then those that add most to the activity, until they cover. */
    private boolean findCover(int count) {
        candidates.clear();
        for (int k = 0; k < count; k++) {
            isInCover[k] = false;
            if (value[k] > Margins.INTEGRALITY) {
                candidates.add(k);
                sums[k] = value[k] > 1 - Margins.INTEGRALITY ? Float.MAX_VALUE : value[k] * weight[k];
            }
        }
        candidates.sortByFalling(sums);
        cover.clear();
        excess = -limit;
        double least = LEAST_EXCESS * Math.max(1, limit / 10);
        for (int c = 0; c < candidates.size() && excess < least; c++) {
            int k = candidates.get(c);
            cover.add(k);
            isInCover[k] = true;
            excess += weight[k];
        }
        sumCount = cover.size();
        for (int c = 0; c < sumCount; c++) {
            sums[c] = -weight[cover.get(c)];
        }
        Arrays.sort(sums, 0, sumCount);
        return excess >= least;
    }

    /** Caps the cover's weights so that they sum to the limit, and accumulates them; returns the cap. */
    private double sumCappedWeights() {
        double rest = limit + excess;
        double cap = 0;
        for (int capped = 1; capped <= sumCount; capped++) {
            rest += sums[capped - 1];
            cap = (limit - rest) / capped;
            if (capped == sumCount || cap >= -sums[capped]) {
                break;
            }
        }
        for (int c = 0; c < sumCount; c++) {
            sums[c] = (c == 0 ? 0 : sums[c - 1]) + Math.min(cap, -sums[c]);
        }
        return cap;
    }

    /** Accumulates the cover's weights that are above the excess; returns the excess. */
    private double sumHeavyWeights() {
        int heavy = 0;
        for (; heavy < sumCount && -sums[heavy] > excess; heavy++) {
            sums[heavy] = (heavy == 0 ? 0 : sums[heavy - 1]) - sums[heavy];
        }
        sumCount = heavy;
        return excess;
    }

    private double mixedLifting(double termWeight) {
        int passed = sumsBelow(termWeight + excess);
        if (passed == 0) {
            return 0;
        }
        double beyond = termWeight - sums[passed - 1];
        return passed * excess + (passed == sumCount ? beyond : Math.min(0, beyond));
    }

    private int sumsBelow(double number) {
        int place = Arrays.binarySearch(sums, 0, sumCount, number);
        return place >= 0 ? place : -place - 1;
    }
}

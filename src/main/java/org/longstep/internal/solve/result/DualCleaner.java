package org.longstep.internal.solve.result;

import java.util.Arrays;
import org.longstep.internal.check.CompensatedSum;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.verify.CheckedDuals;
import org.longstep.internal.verify.Grade;

/**
 * Has duals checked, and drops their noise and their last digits' error if they prove no bound as they are. A dual that
 * should be zero and is 1e-17 gives its columns reduced costs that are all error. Any duals prove their own bound, so
 * cleaning is always safe.
 */
final class DualCleaner {
    /** A dual is taken for noise if its largest term is below each of these shares of the largest term, in turn. */
    private static final double[] NOISE_LEVELS = {1e-13, 1e-19, 1e-25};

    /** One beyond this share is more than the error of sound duals. */
    private static final double LARGEST_PROJECTION = 1e-11;

    private static final int MOST_SWEEPS = 12;

    private final CompensatedSum reduced = new CompensatedSum();
    private final LinearProgram lp;
    private final CheckedDuals checked;
    // By row. Made on first need.
    private double[] largestTerm = {};
    private double[] cleaned = {};
    private double error;

    DualCleaner(LinearProgram lp, CheckedDuals checked) {
        this.lp = lp;
        this.checked = checked;
    }

    /** Returns the grade of the bound. Unless it fails, the checked duals are then those that prove it. */
    Grade take(double[] duals) {
        boolean fails = checked.take(duals) == Grade.FAILS;
        error = checked.spoilingPrice();
        double largest = fails ? measureTerms(duals) : 0;
        int lastDropped = 0;
        for (int k = 0; k < NOISE_LEVELS.length && checked.grade() == Grade.FAILS; k++) {
            int dropped = 0;
            for (int i = 0; i < lp.rowCount; i++) {
                cleaned[i] = largestTerm[i] <= NOISE_LEVELS[k] * largest ? 0 : duals[i];
                dropped += cleaned[i] != duals[i] ? 1 : 0;
            }
            if (dropped > 0 && dropped != lastDropped) {
                checked.take(cleaned);
            }
            if (k == 0 && checked.grade() == Grade.FAILS && project()) {
                checked.take(cleaned);
            }
            lastDropped = dropped;
        }
        return checked.grade();
    }

    /** Returns the largest reduced cost that kept the last duals, as they were given, from proving a bound. */
    double error() {
        return error;
    }

    /**
     * Removes reduced costs that are a few roundings too large, as postsolve leaves them, by Kaczmarz's projections.
     * Each moves the duals of one column by the least shares of themselves. That costs far less than a factorisation.
     *
     * @return whether none is left
     */
    private boolean project() {
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            boolean isClean = true;
            for (int j = 0; j < lp.columnCount; j++) {
                reduced.reset(lp.cost[j]);
                reduced.subtractDot(lp.rowIndex, lp.value, lp.columnStart[j], lp.columnStart[j + 1], cleaned);
                double price = reduced.value();
                if (Math.abs(price) > CompensatedSum.WITHIN_ROUNDING * reduced.size()
                        && Double.isInfinite(price > 0 ? lp.columnLower[j] : lp.columnUpper[j])) {
                    if (Math.abs(price) > LARGEST_PROJECTION * reduced.size()) {
                        return false;
                    }
                    projectOnto(j, price);
                    isClean = false;
                }
            }
            if (isClean) {
                return true;
            }
        }
        return false;
    }

    private void projectOnto(int j, double price) {
        double square = 0;
        for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
            double term = lp.value[e] * cleaned[lp.rowIndex[e]];
            square += term * term;
        }
        for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1] && square > 0; e++) {
            double dual = cleaned[lp.rowIndex[e]];
            cleaned[lp.rowIndex[e]] = dual + price / square * (lp.value[e] * dual) * dual;
        }
    }

    /** Finds each dual's largest term, and returns the largest of all. */
    private double measureTerms(double[] duals) {
        if (cleaned.length != lp.rowCount) {
            cleaned = new double[lp.rowCount];
            largestTerm = new double[lp.rowCount];
        }
        Arrays.fill(largestTerm, 0);
        double largest = 0;
        for (int e = 0; e < lp.nonzeroCount(); e++) {
            int i = lp.rowIndex[e];
            double term = Math.abs(lp.value[e] * duals[i]);
            largestTerm[i] = term > largestTerm[i] ? term : largestTerm[i];
            largest = term > largest ? term : largest;
        }
        return largest;
    }
}

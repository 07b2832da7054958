package org.longstep.internal.solve.result;

import java.util.Arrays;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.verify.CheckedDuals;
import org.longstep.internal.verify.Grade;

/**
 * Has duals checked, and drops their noise if they prove no bound as they are. A dual that should be zero and is 1e-17
 * gives its columns reduced costs that are all error. Any duals prove their own bound, so dropping is always safe.
 */
final class DualCleaner {
    /** A dual is taken for noise if its largest term is below each of these shares of the largest term, in turn. */
    private static final double[] NOISE_LEVELS = {1e-13, 1e-19, 1e-25};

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
            lastDropped = dropped;
        }
        return checked.grade();
    }

    /** Returns the largest reduced cost that kept the last duals, as they were given, from proving a bound. */
    double error() {
        return error;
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

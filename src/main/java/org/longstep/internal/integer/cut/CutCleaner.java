package org.longstep.internal.integer.cut;

import org.jspecify.annotations.Nullable;
import org.longstep.internal.check.WholeMultiples;
import org.longstep.internal.integer.program.Margins;
import org.longstep.internal.integer.program.Row;
import org.longstep.internal.integer.program.Sides;
import org.longstep.internal.integer.program.SparseSum;
import org.longstep.internal.integer.state.Search;

/**
 * Makes a cut fit for the relaxation, or refuses it. Every change is a relaxation by global bounds or holds for whole
 * values, so the cut stays valid.
 */
public final class CutCleaner {
    /** A coefficient below this share of the largest is moved into the limit. */
    private static final double SMALLEST_SHARE = 1e-6;

    /** One that has cancelled to this share of its terms is error, and needs no bound. */
    private static final double CANCELLED = 1e-11;

    /** A cut that is not whole is relaxed by this share of its numbers, for the error of its derivation. */
    private static final double SAFETY = 1e-10;

    private static final double LARGEST_WHOLE_COEFFICIENT = 1000;

    /** A limit this large beside the coefficients has too few digits left for them. */
    private static final double LARGEST_LIMIT = 1e8;

    private final boolean[] isInteger;
    private final double[] global;

    // The cut, as sides with positive weights.
    private final int[] side;
    private final double[] weight;
    private int count;
    private double limit;

    public CutCleaner(Search search) {
        isInteger = search.program.isInteger;
        global = search.domain.global;
        side = new int[isInteger.length];
        weight = new double[isInteger.length];
    }

    /** Returns the cut {@code sum <= upper}, cleaned, or null. */
    public @Nullable Row clean(SparseSum sum, double upper) {
        limit = upper;
        if (!takeTerms(sum) || count == 0) {
            return null;
        }
        tightenCoefficients();
        double largest = largestWeight();
        if (!(Math.abs(limit) <= LARGEST_LIMIT * largest)) {
            return null;
        }
        if (!scaleToWhole(largest)) {
            double factor = Math.scalb(1.0, -Math.getExponent(largest));
            for (int k = 0; k < count; k++) {
                weight[k] *= factor;
            }
            limit *= factor;
            limit += SAFETY * (1 + Math.abs(limit));
        }
        int[] columns = new int[count];
        double[] values = new double[count];
        for (int k = 0; k < count; k++) {
            columns[k] = Sides.column(side[k]);
            values[k] = Sides.sign(side[k]) * weight[k];
        }
        return new Row(columns, values, Double.NEGATIVE_INFINITY, limit, isInteger);
    }

    /** Returns false if a tiny term has no bound to be moved by. */
    private boolean takeTerms(SparseSum sum) {
        double largest = 0;
        for (int k = 0; k < sum.count; k++) {
            int j = sum.listed[k];
            largest = range(Sides.lower(j)) == 0 ? largest : Math.max(largest, Math.abs(sum.value[j]));
        }
        count = 0;
        for (int k = 0; k < sum.count; k++) {
            int j = sum.listed[k];
            int least = Sides.least(j, sum.value[j]);
            double size = Math.abs(sum.value[j]);
            boolean isError = sum.hasCancelled(j, CANCELLED);
            if (size > SMALLEST_SHARE * largest && range(least) > 0 && !isError) {
                side[count] = least;
                weight[count++] = size;
            } else if (global[least] > Double.NEGATIVE_INFINITY) {
                limit -= size * global[least];
            } else if (!isError) {
                return false;
            }
        }
        return true;
    }

    /** No integer term needs more weight than the whole cut can be violated by. */
    private void tightenCoefficients() {
        double excess = -limit;
        double size = Math.abs(limit);
        for (int k = 0; k < count; k++) {
            excess -= weight[k] * global[Sides.opposite(side[k])];
            size += Math.abs(weight[k] * global[Sides.opposite(side[k])]);
        }
        excess += Margins.ROUNDING * size;
        if (excess < SMALLEST_SHARE * largestWeight()) {
            return;
        }
        for (int k = 0; k < count; k++) {
            if (weight[k] > excess && isInteger[Sides.column(side[k])]) {
                limit += (weight[k] - excess) * global[Sides.opposite(side[k])];
                weight[k] = excess;
            }
        }
    }

    /** Scales a cut of integer columns to small whole coefficients and rounds its limit down, if that can be done. */
    private boolean scaleToWhole(double largest) {
        for (int k = 0; k < count; k++) {
            if (!isInteger[Sides.column(side[k])]) {
                return false;
            }
        }
        double factor = WholeMultiples.factor(weight, 0, count, SAFETY);
        if (factor == 0 || factor * largest > LARGEST_WHOLE_COEFFICIENT) {
            return false;
        }
        limit *= factor;
        for (int k = 0; k < count; k++) {
            double whole = Math.rint(factor * weight[k]);
            double added = whole - factor * weight[k];
            double far = added > 0 ? -global[Sides.opposite(side[k])] : global[side[k]];
            limit += Double.isFinite(far) ? added * far : 0;
            weight[k] = whole;
        }
        limit = Math.floor(limit + Margins.FEASIBILITY + SAFETY * Math.abs(limit)) + 0.0;
        return true;
    }

    private double largestWeight() {
        double largest = 0;
        for (int k = 0; k < count; k++) {
            largest = Math.max(largest, weight[k]);
        }
        return largest;
    }

    private double range(int ofSide) {
        return -global[Sides.opposite(ofSide)] - global[ofSide];
    }
}

package org.longstep.internal.verify;

import org.longstep.internal.check.CompensatedSum;
import org.longstep.internal.check.UnroundedSums;
import org.longstep.internal.lp.Iterate;
import org.longstep.internal.lp.LinearProgram;

/**
 * A proof of infeasibility: y with {@code y'r - y'Ax} positive for all x and r within their bounds. The gain is the
 * least value of that, and the open sums are the weights {@code -y'A} of the columns with an infinite bound.
 */
public final class CheckedFarkasRay extends CheckedRay {
    /** A smaller sum may have lost terms to underflow. */
    private static final double LEAST_SOUND_SIZE = 1e-290;

    private final CompensatedSum weight = new CompensatedSum();
    private final CompensatedSum sum = new CompensatedSum();
    /** The most by which the exact gain can be below {@link #sum}. */
    private double doubt;

    CheckedFarkasRay(LinearProgram lp) {
        super(lp, lp.rowCount);
    }

    @Override
    public void check(double[] given, Iterate iterate) {
        sum.reset(0);
        for (int i = 0; i < ray.length; i++) {
            double selected = given[i] > 0 ? lp.rowLower[i] : lp.rowUpper[i];
            ray[i] = Double.isInfinite(selected) ? 0 : given[i] + 0.0;
            if (ray[i] != 0) {
                sum.addProduct(ray[i], selected);
            }
        }
        size = sum.size();
        sizeAtIterate = size;
        doubt = Allowance.DECIMAL * size;
        holdsExactly = true;
        error = 0;
        for (int j = 0; j < lp.columnCount && error <= Allowance.NEAR_RAY; j++) {
            weight.reset(0);
            weight.subtractDot(lp.rowIndex, lp.value, lp.columnStart[j], lp.columnStart[j + 1], ray);
            if (weight.size() != 0) {
                takeColumn(j, iterate.values[j]);
            }
            if (weight.size() < LEAST_SOUND_SIZE && meetsRay(j)) {
                holdsExactly = false;
            }
        }
        gain = sum.value();
        holdsExactly &= gain > doubt;
    }

    private void takeColumn(int j, double value) {
        double lower = lp.columnLower[j];
        double upper = lp.columnUpper[j];
        double selected = weight.value() > 0 ? lower : upper;
        double share = Math.abs(weight.value()) / weight.size();
        if (Double.isInfinite(selected)) {
            error = Math.max(error, share);
        } else if (!(share <= Allowance.ROUNDING)) {
            sum.addProduct(weight, selected);
            size += weight.size() * Math.abs(selected);
            sizeAtIterate += weight.size() * Math.abs(selected);
            doubt += Allowance.DECIMAL * weight.size() * Math.abs(selected);
            return;
        }
        // A weight that vanishes leaves its column anywhere, so the bound that it selects says nothing about sizes.
        size += weight.size() * Math.abs(Math.max(lower, Math.min(upper, 0)));
        sizeAtIterate += weight.size() * Math.abs(Math.max(lower, Math.min(upper, value)));
        if (holdsExactly && !isExactlyZero(j)) {
            double farthest = Math.max(Math.abs(lower), Math.abs(upper));
            doubt += (Math.abs(weight.value()) + Allowance.DECIMAL * weight.size()) * farthest;
            holdsExactly = Double.isFinite(doubt);
        }
    }

    private boolean meetsRay(int j) {
        for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
            if (ray[lp.rowIndex[e]] != 0) {
                return true;
            }
        }
        return false;
    }

    private boolean isExactlyZero(int j) {
        double partial = 0;
        for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
            partial = UnroundedSums.plusProduct(partial, lp.value[e], ray[lp.rowIndex[e]]);
        }
        return partial == 0;
    }
}

package org.longstep.internal.verify;

import java.util.Arrays;
import org.longstep.internal.check.CompensatedSum;
import org.longstep.internal.check.CompensatedVector;
import org.longstep.internal.check.UnroundedSums;
import org.longstep.internal.lp.Iterate;
import org.longstep.internal.lp.LinearProgram;

/**
 * A direction along which the objective falls while no column or row nears a finite bound. The gain is that fall, and
 * the open sums are the speeds of the rows with a finite bound.
 */
public final class CheckedDescentRay extends CheckedRay {
    private final CompensatedVector speeds;
    private final CompensatedSum sum = new CompensatedSum();
    /** By row: the speed if doubles gave it without rounding, and else NaN. */
    private final double[] unroundedSpeeds;

    CheckedDescentRay(LinearProgram lp) {
        super(lp, lp.columnCount);
        speeds = new CompensatedVector(lp.rowCount);
        unroundedSpeeds = new double[lp.rowCount];
    }

    @Override
    public void check(double[] given, Iterate iterate) {
        sum.reset(0);
        Arrays.fill(unroundedSpeeds, 0);
        for (int j = 0; j < ray.length; j++) {
            ray[j] = Double.isFinite(given[j] > 0 ? lp.columnUpper[j] : lp.columnLower[j]) ? 0 : given[j] + 0.0;
            if (ray[j] != 0) {
                takeColumn(j);
            }
        }
        speeds.setToProduct(lp.columnStart, lp.rowIndex, lp.value, ray);
        gain = sum.value();
        size = sum.size();
        sizeAtIterate = size;
        holdsExactly = true;
        error = 0;
        for (int i = 0; i < lp.rowCount; i++) {
            double speed = speeds.value(i);
            double share = speeds.size(i) == 0 ? 0 : Math.abs(speed) / speeds.size(i);
            boolean isOpen = Double.isFinite(speed > 0 ? lp.rowUpper[i] : lp.rowLower[i]) || Double.isNaN(speed);
            error = isOpen ? Math.max(error, share) : error;
            if (isOpen
                    || (share <= Allowance.ROUNDING && Double.isFinite(speed > 0 ? lp.rowLower[i] : lp.rowUpper[i]))) {
                holdsExactly &= unroundedSpeeds[i] == 0;
                sizeAtIterate += speeds.size(i) * Math.abs(iterate.duals[i]);
            }
        }
    }

    private void takeColumn(int j) {
        sum.addProduct(lp.cost[j], -ray[j]);
        for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
            int i = lp.rowIndex[e];
            unroundedSpeeds[i] = UnroundedSums.plusProduct(unroundedSpeeds[i], lp.value[e], ray[j]);
        }
    }
}

package org.longstep.internal.engine.dual;

import org.longstep.internal.lu.WorkVector;

/**
 * A weighted selection of the breakpoint where the slope turns, in expected linear time and without unpredictable
 * branches.
 */
final class BreakpointSelection {
    private double[] keptSteps = new double[0];
    private double[] keptUses = new double[0];

    /** Returns the least step at which the uses up to and including it reach the slope; infinity if none does. */
    double find(int length, double[] steps, double[] uses, double slope) {
        if (keptSteps.length < length) {
            keptSteps = new double[Math.min(steps.length, 2 * length + 64)];
            keptUses = new double[keptSteps.length];
        }
        double[] step = steps;
        double[] use = uses;
        double remaining = slope;
        double turn = Double.POSITIVE_INFINITY;
        for (int count = length; count > 0; step = keptSteps, use = keptUses) {
            double trial = guess(step, count) + 0.0;
            double used = 0;
            for (int k = 0; k < count; k++) {
                long beyond = Double.doubleToRawLongBits(trial - step[k]) >> 63;
                used += Double.longBitsToDouble(Double.doubleToRawLongBits(use[k]) & ~beyond);
            }
            double side;
            if (used >= remaining) {
                turn = trial;
                side = -1;
            } else {
                remaining -= used;
                side = 1;
            }
            int kept = 0;
            for (int k = 0; k < count; k++) {
                keptUses[kept] = use[k];
                keptSteps[kept] = step[k];
                kept += WorkVector.oneIfGreater(side * (step[k] - trial), 0);
            }
            count = kept;
        }
        return turn;
    }

    /** Leans low, since most steps pass few breakpoints. */
    private static double guess(double[] step, int count) {
        double first = step[count / 4];
        double second = step[count / 2];
        double third = step[count - 1 - count / 4];
        return Math.min(first, Math.min(second, third));
    }
}

package org.longstep.internal.verify;

import java.util.Arrays;
import org.longstep.internal.lp.LinearProgram;

/** Checks proofs of infeasibility and of unboundedness. Each ray is cleaned and normalised in place. */
final class Rays {
    /** Entries of a normalised ray below each of these sizes in turn are tried as zero: they may be rounding noise. */
    private static final double[] NOISE_LEVELS = {0, 1e-15, 1e-13, 1e-11, 1e-9};

    private final LinearProgram lp;
    private final double[] activities;
    private final double[] sizes;

    Rays(LinearProgram lp) {
        this.lp = lp;
        activities = new double[lp.rowCount];
        sizes = new double[lp.rowCount];
    }

    /** Returns whether {@code y'Ax - y'r} is negative for all x and r within their bounds. */
    boolean provesInfeasible(double[] y) {
        for (int i = 0; i < y.length; i++) {
            if (Double.isInfinite(y[i] > 0 ? lp.rowLower[i] : lp.rowUpper[i])) {
                y[i] = 0;
            }
        }
        for (double level : NOISE_LEVELS) {
            if (normalize(y, level) && separates(y)) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether the objective falls along the ray while no column or row nears a finite bound. */
    boolean provesUnbounded(double[] ray) {
        for (int j = 0; j < ray.length; j++) {
            if (Double.isFinite(ray[j] > 0 ? lp.columnUpper[j] : lp.columnLower[j])) {
                ray[j] = 0;
            }
        }
        for (double level : NOISE_LEVELS) {
            if (normalize(ray, level) && descendsFreely(ray)) {
                return true;
            }
        }
        return false;
    }

    private boolean separates(double[] y) {
        double largest = 0;
        double size = 0;
        for (int i = 0; i < y.length; i++) {
            if (y[i] != 0) {
                double term = y[i] * (y[i] > 0 ? lp.rowLower[i] : lp.rowUpper[i]);
                largest -= term;
                size += Math.abs(term);
            }
        }
        for (int j = 0; j < lp.columnCount; j++) {
            double weight = 0;
            double weightSize = 0;
            for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
                double term = lp.value[e] * y[lp.rowIndex[e]];
                weight += term;
                weightSize += Math.abs(term);
            }
            double bound = weight > 0 ? lp.columnUpper[j] : lp.columnLower[j];
            if (Double.isFinite(bound)) {
                largest += weight * bound;
                size += weightSize * Math.abs(bound);
            } else if (Math.abs(weight) > Verifier.SHARP_TOLERANCE * weightSize) {
                return false;
            }
        }
        return largest < -Verifier.ROUNDING * size;
    }

    private boolean descendsFreely(double[] ray) {
        Arrays.fill(activities, 0);
        Arrays.fill(sizes, 0);
        double slope = 0;
        double slopeSize = 0;
        for (int j = 0; j < ray.length; j++) {
            slope += lp.cost[j] * ray[j];
            slopeSize += Math.abs(lp.cost[j] * ray[j]);
            for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
                activities[lp.rowIndex[e]] += lp.value[e] * ray[j];
                sizes[lp.rowIndex[e]] += Math.abs(lp.value[e] * ray[j]);
            }
        }
        for (int i = 0; i < activities.length; i++) {
            double bound = activities[i] > 0 ? lp.rowUpper[i] : lp.rowLower[i];
            if (Double.isFinite(bound) && Math.abs(activities[i]) > Verifier.SHARP_TOLERANCE * sizes[i]) {
                return false;
            }
        }
        return slope < -Verifier.SHARP_TOLERANCE * slopeSize;
    }

    /** Scales by a power of two to a largest entry near 1 and drops the small ones; returns false for no ray at all. */
    private static boolean normalize(double[] ray, double level) {
        double largest = 0;
        for (double entry : ray) {
            largest = Math.max(largest, Math.abs(entry));
        }
        if (!(largest > 0 && Double.isFinite(largest))) {
            return false;
        }
        double scale = Math.scalb(1.0, -Math.getExponent(largest));
        for (int k = 0; k < ray.length; k++) {
            ray[k] = Math.abs(ray[k] * scale) <= level ? 0 : ray[k] * scale;
        }
        return true;
    }
}

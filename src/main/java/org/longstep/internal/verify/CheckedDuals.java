package org.longstep.internal.verify;

import org.longstep.internal.lp.LinearProgram;

/** Duals with their reduced costs, and the bound on the minimum that they prove. */
public final class CheckedDuals {
    /** Terms count toward a tolerance up to this many times the largest cost: huge duals must not excuse anything. */
    private static final double LARGEST_EXCUSE = 1e3;
    /** A few units in the last place. */
    private static final double UNCERTAINTY = 1e-15;

    public final double[] duals;
    public final double[] reducedCosts;

    private final LinearProgram lp;
    /** By column: the sum of the sizes of its reduced cost's terms. */
    private final double[] sizes;

    private double largestCost;
    private double largestDual;
    private double worstViolation;
    private double gap;

    /** Prepares for duals of one program. */
    public CheckedDuals(LinearProgram lp) {
        this.lp = lp;
        duals = new double[lp.rowCount];
        reducedCosts = new double[lp.columnCount];
        sizes = new double[lp.columnCount];
    }

    /** Takes duals. One that asks for an infinite bound becomes zero: the columns then show whether it mattered. */
    public void take(double[] given) {
        largestDual = 0;
        largestCost = 0;
        for (int i = 0; i < duals.length; i++) {
            double asked = given[i] > 0 ? lp.rowLower[i] : lp.rowUpper[i];
            duals[i] = Double.isInfinite(asked) ? 0 : given[i] + 0.0;
            largestDual = Math.max(largestDual, Math.abs(duals[i]));
        }
        for (int j = 0; j < reducedCosts.length; j++) {
            double reduced = lp.cost[j];
            double size = Math.abs(reduced);
            largestCost = size > largestCost ? size : largestCost;
            for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
                double term = lp.value[e] * duals[lp.rowIndex[e]];
                reduced -= term;
                size += Math.abs(term);
            }
            reducedCosts[j] = reduced;
            sizes[j] = size;
        }
    }

    /**
     * Returns the Lagrangian bound less what rounding may have added to it, or minus infinity if a reduced cost beyond
     * rounding asks for an infinite bound.
     */
    public double bound() {
        double bound = lp.constant;
        double size = 0;
        for (int i = 0; i < duals.length; i++) {
            if (duals[i] != 0) {
                double term = duals[i] * (duals[i] > 0 ? lp.rowLower[i] : lp.rowUpper[i]);
                bound += term;
                size += Math.abs(term);
            }
        }
        for (int j = 0; j < reducedCosts.length; j++) {
            double asked = askedBound(j);
            if (isLostInRounding(j)) {
                return Double.NEGATIVE_INFINITY;
            }
            if (Double.isFinite(asked) || !isNoise(j)) {
                bound += reducedCosts[j] * asked;
                size += sizes[j] * Math.abs(asked);
            }
        }
        bound -= UNCERTAINTY * size;
        return Double.isNaN(bound) ? Double.NEGATIVE_INFINITY : bound;
    }

    /** Returns how well the duals prove a feasible point optimal: by their signs, by complementarity and by the gap. */
    public Grade checkAgainst(CheckedPoint point) {
        worstViolation = 0;
        gap = 0;
        double dualTerms = 0;
        double costTerms = 0;
        boolean sharp = true;
        for (int i = 0; i < duals.length; i++) {
            double dual = Math.abs(duals[i]);
            if (dual != 0) {
                double distance = Math.abs(point.activities[i] - (duals[i] > 0 ? lp.rowLower[i] : lp.rowUpper[i]));
                dualTerms += dual * point.sizes[i];
                gap += dual * distance;
                noteComplementarity(dual, dual, distance, point.sizes[i]);
            }
        }
        for (int j = 0; j < reducedCosts.length; j++) {
            double reduced = Math.abs(reducedCosts[j]);
            double value = Math.abs(point.values[j]);
            double distance = Math.abs(point.values[j] - askedBound(j));
            costTerms += Math.abs(lp.cost[j]) * value;
            if (isLostInRounding(j)) {
                worstViolation = Double.POSITIVE_INFINITY;
            } else if (distance != 0 && reduced != 0) {
                noteComplementarity(reduced, excuse(j), distance, value);
                if (!isNoise(j)) {
                    sharp &= Double.isFinite(distance);
                    gap += reduced * (Double.isFinite(distance) ? distance : value);
                }
            }
        }
        double rounding = Math.min(UNCERTAINTY * dualTerms, Verifier.TOLERANCE * costTerms);
        double allowed = Verifier.TOLERANCE * Math.abs(point.objective()) + rounding;
        boolean passed = worstViolation <= Verifier.TOLERANCE && gap <= allowed + Verifier.TOLERANCE;
        return Grade.of(passed, sharp && gap <= allowed + Verifier.ROUNDING);
    }

    /** Returns the largest price of a bound that does not bind, relative to the larger of 1 and its terms' sizes. */
    public double worstViolation() {
        return worstViolation;
    }

    /** Returns the distance between the point's objective and the bound, as of the last check. */
    public double gap() {
        return gap;
    }

    private void noteComplementarity(double price, double priceSize, double distance, double valueSize) {
        if (!(distance <= Verifier.TOLERANCE * Math.max(1, valueSize))) {
            worstViolation = Math.max(worstViolation, price / Math.max(1, priceSize));
        }
    }

    private double askedBound(int j) {
        return reducedCosts[j] > 0 ? lp.columnLower[j] : lp.columnUpper[j];
    }

    private double excuse(int j) {
        return Math.min(sizes[j], LARGEST_EXCUSE * largestCost);
    }

    /** Returns whether a reduced cost's terms are so large that their rounding could hide a real cost, and its sign. */
    private boolean isLostInRounding(int j) {
        double uncertainty = UNCERTAINTY * sizes[j];
        return !(uncertainty <= Verifier.SHARP_TOLERANCE * LARGEST_EXCUSE * largestCost)
                && !(Math.abs(reducedCosts[j]) > uncertainty)
                && lp.columnLower[j] < lp.columnUpper[j];
    }

    /** Returns whether a reduced cost is zero but for the rounding of its own terms and of the duals. */
    private boolean isNoise(int j) {
        double reduced = Math.abs(reducedCosts[j]);
        return reduced <= Verifier.SHARP_TOLERANCE * excuse(j)
                || (reduced <= Verifier.ROUNDING * largestCost
                        && reduced <= Verifier.ROUNDING * largestDual * Verifier.columnSize(lp, j));
    }
}

package org.longstep.internal.verify;

import org.longstep.internal.check.CompensatedSum;
import org.longstep.internal.check.CompensatedVector;
import org.longstep.internal.lp.LinearProgram;

/**
 * Duals y with their reduced costs {@code d = c - A'y}. The sign of each y_i and d_j <i>selects</i> a bound of its
 * variable: the lower one if positive, and the upper one if negative. The Lagrangian bound is the sum of each times the
 * bound that it selects, and its distance from a point's objective is the sum of each times the point's distance from
 * that bound. A reduced cost within its own rounding selects none.
 */
public final class CheckedDuals {
    public final double[] duals;
    public final double[] reducedCosts;

    private final LinearProgram lp;
    private final CompensatedVector reduced;
    private final CompensatedSum lagrangian = new CompensatedSum();
    private double largestCost;
    private Grade grade = Grade.FAILS;
    private double unboundedPrice;
    private double spoilingPrice;
    private double worstViolation;
    private double rowGap;
    private double columnGap;

    /** Prepares for duals of one program. */
    public CheckedDuals(LinearProgram lp) {
        this.lp = lp;
        duals = new double[lp.rowCount];
        reducedCosts = new double[lp.columnCount];
        reduced = new CompensatedVector(lp.columnCount);
    }

    /**
     * Takes duals, and grades their {@link #bound}. One that selects an infinite bound becomes zero: the columns then
     * show whether it mattered.
     */
    public Grade take(double[] given) {
        lagrangian.reset(lp.constant);
        for (int i = 0; i < duals.length; i++) {
            double selected = given[i] > 0 ? lp.rowLower[i] : lp.rowUpper[i];
            duals[i] = Double.isInfinite(selected) ? 0 : given[i] + 0.0;
            if (duals[i] != 0) {
                lagrangian.addProduct(duals[i], selected);
            }
        }
        grade = Grade.HOLDS_RELATIVELY;
        unboundedPrice = 0;
        spoilingPrice = 0;
        reduced.setToReduced(lp.cost, lp.columnStart, lp.rowIndex, lp.value, duals);
        largestCost = 0;
        for (double cost : lp.cost) {
            largestCost = Math.abs(cost) > largestCost ? Math.abs(cost) : largestCost;
        }
        boolean isFinite = true;
        for (int j = 0; j < reducedCosts.length; j++) {
            double price = reduced.value(j);
            reducedCosts[j] = price;
            isFinite &= reduced.size(j) <= Double.MAX_VALUE && !Double.isNaN(price);
            if (price != 0 && selectedBound(j) != 0) {
                takeColumn(j);
            }
        }
        grade = isFinite && Double.isFinite(lagrangian.value()) ? grade : Grade.FAILS;
        return grade;
    }

    /** Returns the grade of the last duals' bound. */
    public Grade grade() {
        return grade;
    }

    /** Returns the Lagrangian bound, rounded down. */
    public double bound() {
        return lagrangian.roundedDown();
    }

    /** Returns the largest reduced cost that selects an infinite bound. */
    public double unboundedPrice() {
        return unboundedPrice;
    }

    /** Returns the largest of those that is more than its own rounding, and so spoils the bound; or zero. */
    public double spoilingPrice() {
        return spoilingPrice;
    }

    /** Returns how well the duals prove a feasible point optimal: by their bound, complementarity, and the gap. */
    public Grade checkAgainst(CheckedPoint point, double tolerance) {
        worstViolation = 0;
        boolean rowsHold = checkRows(point, tolerance);
        boolean columnsHold = checkColumns(point, tolerance);
        double gap = rowGap + columnGap;
        double objective = Math.abs(point.objective());
        return grade.and(Grade.of(
                rowsHold && columnsHold && gap <= tolerance * Math.max(1, objective),
                gap <= tolerance * objective + Allowance.NEGLIGIBLE_GAP));
    }

    /** Returns the largest dual or reduced cost that selects a bound which the point is not on. */
    public double worstViolation() {
        return worstViolation;
    }

    /** Returns whether more of the last gap came from rows off their bounds than from reduced costs. */
    public boolean isGapInRows() {
        return rowGap > columnGap && rowGap > Allowance.NEGLIGIBLE_GAP;
    }

    private void takeColumn(int j) {
        double at = selectedBound(j);
        if (Double.isInfinite(at)) {
            grade = grade.and(Grade.of(isWithinRounding(j), isNegligible(j)));
            spoilingPrice = isWithinRounding(j) ? spoilingPrice : Math.max(spoilingPrice, Math.abs(reducedCosts[j]));
            unboundedPrice = Math.max(unboundedPrice, Math.abs(reducedCosts[j]));
        } else if (!isNegligible(j)) {
            reduced.addProductTo(lagrangian, j, at);
        }
    }

    private boolean checkRows(CheckedPoint point, double tolerance) {
        rowGap = 0;
        for (int i = 0; i < duals.length; i++) {
            if (duals[i] != 0) {
                double distance = Math.abs(point.activities.minus(i, duals[i] > 0 ? lp.rowLower[i] : lp.rowUpper[i]));
                if (distance > point.allowance(i)) {
                    worstViolation = Math.max(worstViolation, Math.abs(duals[i]));
                }
                if (distance > Allowance.ROUNDING * point.activities.size(i)) {
                    rowGap += Math.abs(duals[i]) * distance;
                }
            }
        }
        return worstViolation <= tolerance;
    }

    private boolean checkColumns(CheckedPoint point, double tolerance) {
        columnGap = 0;
        boolean complementary = true;
        for (int j = 0; j < reducedCosts.length; j++) {
            double price = Math.abs(reducedCosts[j]);
            double distance = Math.abs(point.values[j] - selectedBound(j));
            if (price != 0 && distance != 0) {
                if (distance > point.tolerance()) {
                    worstViolation = Math.max(worstViolation, price);
                    complementary &= price <= tolerance + Allowance.ROUNDING * reduced.size(j);
                }
                if (!isNegligible(j)) {
                    columnGap += price * (Double.isFinite(distance) ? distance : Math.abs(point.values[j]));
                }
            }
        }
        return complementary;
    }

    private double selectedBound(int j) {
        return reducedCosts[j] > 0 ? lp.columnLower[j] : lp.columnUpper[j];
    }

    private boolean isWithinRounding(int j) {
        return Math.abs(reducedCosts[j]) <= Allowance.ROUNDING * reduced.size(j);
    }

    private boolean isNegligible(int j) {
        return isWithinRounding(j) && Math.abs(reducedCosts[j]) <= Allowance.LARGEST_HIDDEN_COST * largestCost;
    }
}

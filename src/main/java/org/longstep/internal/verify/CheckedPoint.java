package org.longstep.internal.verify;

import java.util.Arrays;
import org.longstep.internal.lp.LinearProgram;

/** A point with its activities and objective, and how far it is out of bounds. */
public final class CheckedPoint {
    public final double[] values;
    public final double[] activities;
    /** By row: the sum of its terms' sizes. */
    final double[] sizes;

    private final LinearProgram lp;
    /** By row: its largest coefficient's size, at most 1. */
    private final double[] units;

    private double objective;
    private double worstViolation;

    /** Prepares for points of one program. */
    public CheckedPoint(LinearProgram lp) {
        this.lp = lp;
        values = new double[lp.columnCount];
        activities = new double[lp.rowCount];
        sizes = new double[lp.rowCount];
        units = new double[lp.rowCount];
    }

    /** Takes a point, and returns how well it keeps to the bounds of columns and rows. */
    public Grade check(double[] point) {
        System.arraycopy(point, 0, values, 0, values.length);
        Arrays.fill(activities, 0);
        Arrays.fill(sizes, 0);
        objective = lp.constant;
        worstViolation = 0;
        for (int j = 0; j < values.length; j++) {
            double x = values[j];
            if (!(x >= lp.columnLower[j] && x <= lp.columnUpper[j])) {
                // Moved to its bound: the rows then show whether the violation mattered.
                x = Math.max(lp.columnLower[j], Math.min(lp.columnUpper[j], x));
            }
            values[j] = x + 0.0;
            if (x != 0) {
                objective += lp.cost[j] * x;
                for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
                    double term = lp.value[e] * x;
                    activities[lp.rowIndex[e]] += term;
                    sizes[lp.rowIndex[e]] += Math.abs(term);
                }
            }
        }
        boolean relative = true;
        for (int i = 0; i < activities.length; i++) {
            double violation = violation(i);
            if (!(violation <= 0)) {
                worstViolation = Math.max(worstViolation, violation / Math.max(1, sizes[i]));
                relative &= violation <= Verifier.TOLERANCE * sizes[i] + Verifier.ROUNDING;
            }
        }
        boolean passed = worstViolation <= Verifier.TOLERANCE && Double.isFinite(objective);
        return Grade.of(passed, relative || (passed && holdsInRowUnits()));
    }

    /** Returns the objective, with the constant. */
    public double objective() {
        return objective;
    }

    /** Returns the largest violation of a row, relative to the larger of 1 and its terms' sizes. */
    public double worstViolation() {
        return worstViolation;
    }

    private double violation(int row) {
        return Math.max(lp.rowLower[row] - activities[row], activities[row] - lp.rowUpper[row]);
    }

    private boolean holdsInRowUnits() {
        Arrays.fill(units, 0);
        for (int e = 0; e < lp.nonzeroCount(); e++) {
            units[lp.rowIndex[e]] = Math.max(units[lp.rowIndex[e]], Math.min(1, Math.abs(lp.value[e])));
        }
        for (int i = 0; i < units.length; i++) {
            if (violation(i) > Verifier.TOLERANCE * sizes[i] + Verifier.SHARP_TOLERANCE * units[i]) {
                return false;
            }
        }
        return true;
    }
}

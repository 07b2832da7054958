package org.longstep.internal.verify;

import java.util.Arrays;
import org.longstep.internal.check.CompensatedSum;
import org.longstep.internal.check.CompensatedVector;
import org.longstep.internal.lp.LinearProgram;

/** A point is feasible if its columns are within their bounds, and each row is to the tolerance plus rounding. */
public final class CheckedPoint {
    public final double[] values;
    public final CompensatedVector activities;

    private final LinearProgram lp;
    private final CompensatedSum objective = new CompensatedSum();
    /** By row: its largest coefficient's size, at most 1. Found on first need. */
    private final double[] units;

    /** The revision of the matrix that {@link #units} are for. */
    private long unitsRevision = -1;

    /** The same for the activities. They need no new product while neither it nor the values change. */
    private long activitiesRevision = -1;

    private double tolerance;
    private boolean usesTolerance;
    private double worstViolation;
    private double worstBeyondRounding;
    private Grade grade = Grade.FAILS;

    /** Prepares for points of one program. */
    public CheckedPoint(LinearProgram lp) {
        this.lp = lp;
        values = new double[lp.columnCount];
        activities = new CompensatedVector(lp.rowCount);
        units = new double[lp.rowCount];
    }

    /** Takes a point and grades it. A column beyond a bound is moved there: the rows then show whether it mattered. */
    public Grade check(double[] point, double feasibilityTolerance) {
        tolerance = feasibilityTolerance;
        objective.reset(lp.constant);
        boolean isKnown = activitiesRevision == lp.matrixRevision;
        for (int j = 0; j < values.length; j++) {
            double x = point[j];
            x = x < lp.columnLower[j] ? lp.columnLower[j] : x > lp.columnUpper[j] ? lp.columnUpper[j] : x;
            isKnown &= values[j] == x;
            values[j] = x + 0.0;
            if (x != 0) {
                objective.addProduct(lp.cost[j], x);
            }
        }
        if (!isKnown) {
            activities.setToProduct(lp.columnStart, lp.rowIndex, lp.value, values);
            activitiesRevision = lp.matrixRevision;
        }
        worstViolation = 0;
        worstBeyondRounding = 0;
        usesTolerance = false;
        boolean passed = Double.isFinite(objective.value());
        boolean relatively = true;
        for (int i = 0; i < lp.rowCount; i++) {
            double below = -activities.minus(i, lp.rowLower[i]);
            double above = activities.minus(i, lp.rowUpper[i]);
            if (!(below <= 0 && above <= 0)) {
                double violation = Math.max(below, above);
                worstViolation = Math.max(worstViolation, violation);
                if (violation > Allowance.ROUNDING * activities.size(i)) {
                    worstBeyondRounding = Math.max(worstBeyondRounding, violation);
                }
                usesTolerance = usesTolerance || exceeds(i, violation, Allowance.NOISE, 1);
                passed &= violation <= allowance(i);
                relatively = relatively && passed && !exceeds(i, violation, tolerance, Allowance.ROW_UNIT_SHARE);
            }
        }
        grade = Grade.of(passed, relatively);
        return grade;
    }

    /** Returns the grade of the last check. */
    public Grade grade() {
        return grade;
    }

    /** Returns whether some row misses by more than the error of a solve with a sound basis. */
    public boolean usesTolerance() {
        return usesTolerance;
    }

    /** Returns the objective, with the constant. */
    public double objective() {
        return objective.value();
    }

    /** Returns the most by which a row is out of bounds. */
    public double worstViolation() {
        return worstViolation;
    }

    /** Returns the same among the rows that miss by more than their rounding. */
    public double worstBeyondRounding() {
        return worstBeyondRounding;
    }

    /** Returns how far from a bound a row may be and still count as on it. */
    double allowance(int row) {
        return tolerance + Allowance.ROUNDING * activities.size(row);
    }

    double tolerance() {
        return tolerance;
    }

    /** Returns whether a violation is more than a share of its row's size plus some of the row's units. */
    private boolean exceeds(int row, double violation, double share, double unitCount) {
        if (violation <= share * activities.size(row)) {
            return false;
        }
        if (unitsRevision != lp.matrixRevision) {
            unitsRevision = lp.matrixRevision;
            Arrays.fill(units, 0);
            for (int e = 0; e < lp.nonzeroCount(); e++) {
                units[lp.rowIndex[e]] = Math.max(units[lp.rowIndex[e]], Math.min(1, Math.abs(lp.value[e])));
            }
        }
        return violation > share * (activities.size(row) + unitCount * units[row]);
    }
}

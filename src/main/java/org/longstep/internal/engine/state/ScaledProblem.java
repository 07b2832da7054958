package org.longstep.internal.engine.state;

import java.util.Arrays;
import org.longstep.internal.check.Savepoint;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.ProgramChange;
import org.longstep.internal.lp.Scaling;
import org.longstep.internal.lp.VariableStatus;
import org.longstep.internal.lu.Columns;

/**
 * The scaled problem. Its variables are the columns, then one logical for each row, which is minus the row's activity.
 * Costs and bounds are also scaled as wholes, so that absolute tolerances mean the same on every model.
 */
public final class ScaledProblem {
    private static final double LARGEST_TYPICAL_BOUND = 1024;
    private static final double[] NO_ROUNDING = {};
    /** The cost and value scales are found anew once one variable in this many has changed. */
    private static final int VARIABLES_PER_RELOAD = 4;
    /** Or at once, when a new scaled number is this many powers of two from 1. */
    private static final int UNUSUAL_EXPONENT = 16;

    private static final double NEGLIGIBLE_COST = 1e-7;
    /** Some digits above the tolerances. More would have a correction chase many residuals that do no harm. */
    private static final double MAGNIFIED_VIOLATION = 1e-5;
    /** As a power of two, well short of overflow. */
    private static final int LARGEST_MAGNIFICATION = 900;
    /** A magnified cost above this belongs to a variable that stays where it is, and only its sign matters. */
    private static final double LARGEST_COST = 1e40;

    public final int rowCount;
    public final int columnCount;
    public final int variableCount;
    public final Columns matrix;
    public final double[] cost;
    public final double[] lower;
    public final double[] upper;

    private final LinearProgram lp;
    private final Scaling scaling;
    private final LargeBounds bounds;
    /** A scaled cost is this times its cost in the scaled columns' units. */
    private double costScale = 1;
    /** A scaled value is this times its value in the scaled rows' and columns' units. */
    private double valueScale = 1;

    /** By column, in the caller's units. Only the costs of a shifted program have any. */
    private double[] costRounding = NO_ROUNDING;

    private boolean hasHiddenBounds;
    private int reloadsLeft;
    /** Made on first need. */
    private double[] largestInRow = {};

    public ScaledProblem(LinearProgram lp, Scaling scaling, LargeBounds bounds) {
        this.lp = lp;
        this.scaling = scaling;
        this.bounds = bounds;
        rowCount = lp.rowCount;
        columnCount = lp.columnCount;
        variableCount = rowCount + columnCount;
        matrix = scaling.scaledMatrix(lp);
        cost = new double[variableCount];
        lower = new double[variableCount];
        upper = new double[variableCount];
    }

    /** Follows a change of the matrix. The numbers of new lines must then be loaded. */
    public void followMatrix(ProgramChange change) {
        scaling.extend(lp, change);
        scaling.scaleEntries(lp, matrix.value);
    }

    /** Returns whether the largest entry of each row and column is still of a usual size. */
    public boolean isWellScaled() {
        largestInRow = largestInRow.length == rowCount ? largestInRow : new double[rowCount];
        Arrays.fill(largestInRow, 0);
        boolean isUsual = true;
        for (int j = 0; j < columnCount; j++) {
            double largest = 0;
            for (int e = matrix.start[j]; e < matrix.start[j + 1]; e++) {
                largest = Math.max(largest, Math.abs(matrix.value[e]));
                largestInRow[matrix.row[e]] = Math.max(largestInRow[matrix.row[e]], Math.abs(matrix.value[e]));
            }
            isUsual &= isUsual(largest);
        }
        for (double largest : largestInRow) {
            isUsual &= isUsual(largest);
        }
        return isUsual;
    }

    /** Reads the costs and bounds, which may have changed; returns the factor by which scaled values changed. */
    public double load() {
        costRounding = NO_ROUNDING;
        reloadsLeft = variableCount / VARIABLES_PER_RELOAD;
        hasHiddenBounds = bounds.read(lower, upper);
        System.arraycopy(lp.cost, 0, cost, 0, columnCount);
        Arrays.fill(cost, columnCount, variableCount, 0);
        scaleVariables();
        costScale = 1 / smallCost();
        double typicalBound = Scaling.typicalSize(lower, upper, 0, 1);
        // Many loose bounds on columns must not make the right-hand sides vanish.
        double typicalSide = Math.min(typicalBound, Scaling.typicalSize(lower, upper, columnCount, typicalBound));
        double oldScale = valueScale;
        valueScale = typicalBound < 1 ? 1 / typicalBound : Math.min(1, LARGEST_TYPICAL_BOUND / typicalSide);
        scaleWholes();
        return valueScale / oldScale;
    }

    /** Reads one variable's cost and bounds in the present scales; returns false if those may no longer suit. */
    public boolean reload(int j) {
        hasHiddenBounds |= bounds.read(j, lower, upper);
        double unit = valueScale * (j < columnCount ? 1 / scaling.column[j] : scaling.row[j - columnCount]);
        lower[j] *= unit;
        upper[j] *= unit;
        cost[j] = j < columnCount ? lp.cost[j] * scaling.column[j] * costScale : 0;
        return reloadsLeft-- > 0 && isUsual(cost[j]) && isUsual(lower[j]) && isUsual(upper[j]);
    }

    private static boolean isUsual(double number) {
        return number == 0 || Double.isInfinite(number) || Math.abs(Math.getExponent(number)) < UNUSUAL_EXPONENT;
    }

    /**
     * Reads a shifted program instead, until the next {@link #load}, magnifying the violations that it is to correct.
     */
    public void loadShifted(
            double[] shiftedCost,
            double[] shiftedCostRounding,
            double[] shiftedLower,
            double[] shiftedUpper,
            boolean magnifiesCosts) {
        load();
        hasHiddenBounds = false;
        costRounding = shiftedCostRounding;
        System.arraycopy(shiftedCost, 0, cost, 0, variableCount);
        System.arraycopy(shiftedLower, 0, lower, 0, variableCount);
        System.arraycopy(shiftedUpper, 0, upper, 0, variableCount);
        scaleVariables();
        double primal = 0;
        double dual = 0;
        for (int j = 0; j < variableCount; j++) {
            primal = Math.max(primal, Math.max(lower[j], -upper[j]));
            dual = Math.max(dual, Math.max(lower[j] < 0 ? cost[j] : 0, upper[j] > 0 ? -cost[j] : 0));
        }
        // One side at a time: a pivot for the one would bring the other's huge numbers into the support.
        if (magnifiesCosts) {
            costScale = magnified(costScale, dual);
        } else {
            valueScale = magnified(valueScale, primal);
        }
        scaleWholes();
        for (int j = 0; j < variableCount; j++) {
            cost[j] = Math.max(-LARGEST_COST, Math.min(LARGEST_COST, cost[j]));
        }
    }

    private static double magnified(double scale, double violation) {
        return violation > 0
                ? Math.max(
                        scale,
                        Math.scalb(
                                1.0,
                                Math.min(LARGEST_MAGNIFICATION, Math.getExponent(MAGNIFIED_VIOLATION / violation))))
                : scale;
    }

    private void scaleVariables() {
        for (int j = 0; j < columnCount; j++) {
            double inverse = 1 / scaling.column[j];
            cost[j] *= scaling.column[j];
            lower[j] *= inverse;
            upper[j] *= inverse;
        }
        for (int i = 0; i < rowCount; i++) {
            cost[columnCount + i] /= scaling.row[i];
            lower[columnCount + i] *= scaling.row[i];
            upper[columnCount + i] *= scaling.row[i];
        }
    }

    private void scaleWholes() {
        for (int j = 0; j < variableCount; j++) {
            cost[j] *= costScale;
            lower[j] *= valueScale;
            upper[j] *= valueScale;
        }
    }

    /** Not while a shifted program is loaded. */
    void passThrough(Savepoint savepoint) {
        savepoint.pass(cost);
        savepoint.pass(lower);
        savepoint.pass(upper);
        costScale = savepoint.pass(costScale);
        valueScale = savepoint.pass(valueScale);
        hasHiddenBounds = savepoint.pass(hasHiddenBounds);
        reloadsLeft = savepoint.pass(reloadsLeft);
        costRounding = NO_ROUNDING;
    }

    /** Returns whether the last load took large bounds for infinite. */
    public boolean hasHiddenBounds() {
        return hasHiddenBounds;
    }

    /** Returns how far a variable's scaled cost may be moved as a matter of rounding. */
    public double roundingOfCost(int variable) {
        return variable < costRounding.length ? costRounding[variable] * scaling.column[variable] * costScale : 0;
    }

    /** Moves a scaled cost within its {@link #roundingOfCost}, of which that much less is then left. */
    void roundCost(int variable, double change) {
        cost[variable] += change;
        costRounding[variable] =
                Math.max(0, costRounding[variable] - Math.abs(change) / (scaling.column[variable] * costScale));
    }

    public boolean isFixed(int variable) {
        return lower[variable] == upper[variable];
    }

    public boolean isBoxed(int variable) {
        return upper[variable] - lower[variable] < Double.POSITIVE_INFINITY;
    }

    public boolean isFree(int variable) {
        return lower[variable] == Double.NEGATIVE_INFINITY && upper[variable] == Double.POSITIVE_INFINITY;
    }

    /** Returns the caller's status for a variable at one of its bounds here, where a row's sides are exchanged. */
    public byte statusAt(int variable, boolean atUpper) {
        return atUpper == variable < columnCount ? VariableStatus.AT_UPPER : VariableStatus.AT_LOWER;
    }

    public double clip(int variable, double value) {
        return value < lower[variable] ? lower[variable] : value > upper[variable] ? upper[variable] : value;
    }

    public double scaleValue(int column, double value) {
        return value * valueScale / scaling.column[column];
    }

    public double unscaleValue(int variable, double value) {
        return variable < columnCount
                ? value * scaling.column[variable] / valueScale
                : value / (scaling.row[variable - columnCount] * valueScale);
    }

    public double unscaleCost(int variable, double scaled) {
        return variable < columnCount
                ? scaled / (scaling.column[variable] * costScale)
                : unscaleDual(variable - columnCount, scaled);
    }

    public double scaleDual(int row, double dual) {
        return dual * costScale / scaling.row[row];
    }

    public double unscaleDual(int row, double dual) {
        return dual * scaling.row[row] / costScale;
    }

    /** Unscales a difference of objectives. */
    public double unscaleGap(double gap) {
        return gap / (costScale * valueScale);
    }

    double unscaleObjective(double objective) {
        return unscaleGap(objective) + lp.constant;
    }

    /** Returns the geometric mean of the smaller costs: penalties must not shrink those that decide. */
    private double smallCost() {
        double mean = Scaling.typicalSize(cost, cost, 0, 1);
        double sum = 0;
        int small = 0;
        int all = 0;
        for (int j = 0; j < columnCount; j++) {
            double size = Math.abs(cost[j]);
            all += size > 0 ? 1 : 0;
            if (size < mean && size > mean * NEGLIGIBLE_COST) {
                sum += Math.getExponent(size);
                small++;
            }
        }
        return 10 * small > all ? Scaling.powerOfTwo((int) Math.round(sum / small)) : mean;
    }
}

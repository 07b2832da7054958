package org.longstep.internal.integer.cut;

import org.jspecify.annotations.Nullable;
import org.longstep.internal.integer.program.Margins;
import org.longstep.internal.integer.program.Row;
import org.longstep.internal.integer.program.Sides;
import org.longstep.internal.integer.program.SparseSum;
import org.longstep.internal.integer.state.VariableBounds;
import org.longstep.internal.lp.Budget;

/**
 * Turns a sum of rows into a cut. With each row's activity as a variable, any sum is an equation, and so an inequality
 * either way. Each variable is replaced by its distance from its nearest bound, which for a continuous one may depend
 * on a binary column. The knapsack that results is rounded, and its cut is turned back into columns.
 */
final class RowRounder {
    /** A coefficient that has cancelled to this share of its terms is the error of the weights. */
    private static final double CANCELLED = 1e-11;

    /** The error of a coefficient times a bound, as a share of it. */
    private static final double TERM_ERROR = 1e-14;

    private static final double LEAST_EFFICACY = 1e-5;
    private static final int WORK_PER_TERM = 60;

    /** The sum, by variable. It is zero. */
    final SparseSum sum;

    private final NearestBounds point;
    private final CutPool pool;
    private final Budget budget;
    private final MixedIntegerRounding rounding;
    private final Knapsack knapsack;

    /** The integer variables' coefficients, once variable bounds have added to them. */
    private final SparseSum integers;

    private final SparseSum cut;

    // By integer term: the side whose distance from its bound it is.
    private final int[] sideOf;

    // By continuous term that stays: the same, its weight, and whether it is measured from a variable bound.
    private final int[] continuousSide;
    private final double[] continuousWeight;
    private final boolean[] usesVariableBound;
    private int continuousCount;

    private final RoundedRow rounded;

    RowRounder(NearestBounds point, CutPool pool, Budget budget) {
        this.point = point;
        this.pool = pool;
        this.budget = budget;
        int variables = point.value.length;
        sum = new SparseSum(variables);
        integers = new SparseSum(variables);
        cut = new SparseSum(point.columnCount);
        knapsack = new Knapsack(variables);
        sideOf = new int[variables];
        continuousSide = new int[variables];
        continuousWeight = new double[variables];
        usesVariableBound = new boolean[variables];
        rounding = new MixedIntegerRounding(variables);
        rounded = new RoundedRow(variables);
    }

    /** Adds a multiple of row i, less its activity, to the sum. */
    void addRow(int i, double weight) {
        sum.add(point.rows.get(i), weight);
        sum.add(point.columnCount + i, -weight);
        budget.spend(3L * point.rows.get(i).length());
    }

    boolean isZero(int variable) {
        return sum.hasCancelled(variable, CANCELLED);
    }

    /** Rounds the sum and its negative; returns whether the pool took a cut. */
    boolean roundBothWays() {
        boolean hasCut = round(1);
        return round(-1) || hasCut;
    }

    private boolean round(int sign) {
        budget.spend(10L * sum.count);
        if (!substituteContinuous(sign) || !substituteIntegers() || knapsack.activeCount == 0) {
            return false;
        }
        budget.spend((long) WORK_PER_TERM * knapsack.count);
        return rounding.derive(knapsack, rounded) > LEAST_EFFICACY && offerRounded();
    }

    /** Returns false if a variable has no bound. */
    private boolean substituteContinuous(int sign) {
        integers.clear();
        continuousCount = 0;
        knapsack.limit = 0;
        knapsack.continuousActivity = 0;
        knapsack.continuousSquares = 0;
        for (int k = 0; k < sum.count; k++) {
            int v = sum.listed[k];
            double coefficient = sign * sum.value[v];
            if (isZero(v)) {
                continue;
            }
            if (point.bound[Sides.lower(v)] == -point.bound[Sides.upper(v)]) {
                moveIntoLimit(coefficient * point.bound[Sides.lower(v)]);
            } else if (point.isWhole[v]) {
                integers.add(v, coefficient);
            } else if (!substitute(v, coefficient)) {
                return false;
            }
        }
        return true;
    }

    /** A distance with a positive weight is left out, which only relaxes the row. */
    private boolean substitute(int v, double coefficient) {
        int side = Sides.least(v, coefficient);
        double lead = point.distance(Sides.opposite(side)) - point.distance(side);
        boolean onlyOppositeIsVariable =
                point.variableBound(side) == null && point.variableBound(Sides.opposite(side)) != null;
        if (lead < -Margins.FEASIBILITY || (lead <= Margins.FEASIBILITY && onlyOppositeIsVariable)) {
            side = Sides.opposite(side);
        }
        double weight = Sides.sign(side) * coefficient;
        VariableBounds.Bound variable = point.variableBound(side);
        boolean isVariable = variable != null
                && (weight > 0 || point.plainDistance(side) > point.distance(side) + Margins.FEASIBILITY);
        if (variable != null && isVariable) {
            moveIntoLimit(weight * variable.constant());
            integers.add(variable.binary(), weight * variable.slope());
        } else if (point.bound[side] == Double.NEGATIVE_INFINITY) {
            return false;
        } else {
            moveIntoLimit(weight * point.bound[side]);
        }
        if (weight < 0) {
            continuousSide[continuousCount] = side;
            continuousWeight[continuousCount] = weight;
            usesVariableBound[continuousCount++] = isVariable;
            knapsack.continuousActivity += weight * (isVariable ? point.distance(side) : point.plainDistance(side));
            knapsack.continuousSquares += weight * weight;
        }
        return true;
    }

    private boolean substituteIntegers() {
        knapsack.count = 0;
        knapsack.activeCount = 0;
        for (int k = 0; k < integers.count; k++) {
            int v = integers.listed[k];
            if (integers.hasCancelled(v, CANCELLED)) {
                continue;
            }
            double below = point.plainDistance(Sides.lower(v));
            double above = point.plainDistance(Sides.upper(v));
            int side = below <= above ? Sides.lower(v) : Sides.upper(v);
            if (point.bound[side] == Double.NEGATIVE_INFINITY) {
                return false;
            }
            int place = knapsack.count++;
            double distance = Math.min(below, above);
            if (distance > Margins.INTEGRALITY) {
                move(knapsack.activeCount, place);
                place = knapsack.activeCount++;
            }
            sideOf[place] = side;
            knapsack.weight[place] = Sides.sign(side) * integers.value[v];
            knapsack.value[place] = distance;
            knapsack.range[place] = -point.bound[Sides.upper(v)] - point.bound[Sides.lower(v)];
            moveIntoLimit(knapsack.weight[place] * point.bound[side]);
        }
        return true;
    }

    /** A small divisor magnifies the limit's error, so that is allowed for. */
    private void moveIntoLimit(double term) {
        knapsack.limit += TERM_ERROR * Math.abs(term) - term;
    }

    private void move(int from, int to) {
        sideOf[to] = sideOf[from];
        knapsack.weight[to] = knapsack.weight[from];
        knapsack.value[to] = knapsack.value[from];
        knapsack.range[to] = knapsack.range[from];
    }

    private boolean offerRounded() {
        cut.clear();
        double limit = rounded.limit;
        for (int k = 0; k < knapsack.count; k++) {
            limit += addDistance(sideOf[k], rounded.weight[k], null);
        }
        for (int k = 0; k < continuousCount; k++) {
            int side = continuousSide[k];
            limit += addDistance(
                    side,
                    rounded.continuousFactor * continuousWeight[k],
                    usesVariableBound[k] ? point.variableBound(side) : null);
        }
        return pool.offer(cut, limit);
    }

    /** Adds a multiple of a side's distance from its bound to the cut; returns what that adds to the cut's limit. */
    private double addDistance(int side, double weight, VariableBounds.@Nullable Bound variable) {
        if (weight == 0) {
            return 0;
        }
        int v = Sides.column(side);
        if (v < point.columnCount) {
            cut.add(v, Sides.sign(side) * weight);
        } else {
            Row row = point.rows.get(v - point.columnCount);
            cut.add(row, Sides.sign(side) * weight);
            budget.spend(3L * row.length());
        }
        if (variable != null) {
            cut.add(variable.binary(), -weight * variable.slope());
        }
        double term = weight * (variable == null ? point.bound[side] : variable.constant());
        return term + TERM_ERROR * Math.abs(term);
    }
}

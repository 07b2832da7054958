package org.longstep.internal.engine.refine;

import java.util.Objects;
import org.longstep.internal.check.CompensatedSum;
import org.longstep.internal.check.CompensatedVector;
import org.longstep.internal.engine.state.Support;
import org.longstep.internal.lp.Claim;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Scaling;
import org.longstep.internal.lp.VariableStatus;
import org.longstep.internal.lu.BasisFactor;
import org.longstep.internal.lu.WorkVector;

/**
 * Makes the vectors of a claim right to the last place or two, by solving with the support's factors for residuals
 * that are compensated and in the caller's own numbers. It takes no pivot, and changes nothing that pivots depend on.
 */
public final class IterativeRefinement {
    /** A residual below this share of its size is what rounding the solution leaves. */
    private static final double CONVERGED = 2.5e-16;
    /** An entry that a correction cancels to this share was only error, and is zero. */
    private static final double CANCELLED = 1e-9;
    /** The solves drop entries below 1e-14 of the largest, so each further round reaches that much deeper. */
    private static final int MOST_ROUNDS = 24;
    /** A sum in a ray is meant to be zero if it is below this share of its size. */
    private static final double MEANT_AS_ZERO = 1e-12;
    /** A row is meant to be on its bound within this share of its size, or of a thousandth of its scaled unit. */
    private static final double MEANT_ON_BOUND = 1e-6;

    private final LinearProgram lp;
    private final Scaling scaling;
    private final Support support;
    private final BasisFactor factor;
    private final CompensatedVector activities;
    private final CompensatedSum sum = new CompensatedSum();
    private final WorkVector residual;

    public IterativeRefinement(LinearProgram lp, Scaling scaling, Support support, BasisFactor factor) {
        this.lp = lp;
        this.scaling = scaling;
        this.support = support;
        this.factor = factor;
        activities = new CompensatedVector(lp.rowCount);
        residual = new WorkVector(lp.rowCount);
    }

    /**
     * Refines whatever a claim rests on. Its basis must be the support.
     *
     * @param thoroughly whether to go on until nothing is left; one round nearly always does
     */
    public void refine(Claim claim, boolean thoroughly) {
        byte[] basis = Objects.requireNonNull(claim.basis());
        int rounds = thoroughly ? MOST_ROUNDS : 1;
        refineColumns(claim.iterate().values, basis, false, rounds);
        if (claim instanceof Claim.Infeasibility infeasibility) {
            refineRows(infeasibility.ray(), true, 0, CONVERGED, MOST_ROUNDS);
        } else if (claim instanceof Claim.Unboundedness unboundedness) {
            refineColumns(unboundedness.ray(), basis, true, MOST_ROUNDS);
        } else {
            refineDuals(claim.iterate().duals, rounds);
        }
    }

    /**
     * Refines an optimum that a correction has made. The correction spread the rounding of the costs over the columns
     * so that each can bear its part, and chasing those parts would pile them on the nonbasic columns again.
     */
    public void refineCorrected(Claim.Optimum optimum, boolean refinesPoint) {
        if (refinesPoint) {
            refineColumns(optimum.iterate().values, Objects.requireNonNull(optimum.basis()), false, MOST_ROUNDS);
        }
        refineRows(
                optimum.iterate().duals,
                false,
                CompensatedSum.WITHIN_ROUNDING,
                CompensatedSum.WITHIN_ROUNDING,
                MOST_ROUNDS);
    }

    /** Refines duals toward a reduced cost of zero for each basic variable. */
    public void refineDuals(double[] duals, int rounds) {
        for (int i = 0; i < duals.length; i++) {
            duals[i] = support.contains(lp.columnCount + i) ? 0 : duals[i];
        }
        refineRows(duals, false, 0, CONVERGED, rounds);
    }

    /** Moves the support's columns until each row outside the support is where it should be. */
    private void refineColumns(double[] x, byte[] basis, boolean isRay, int rounds) {
        for (int round = 0; round < rounds; round++) {
            activities.setToProduct(lp.columnStart, lp.rowIndex, lp.value, x);
            residual.clear();
            for (int i = 0; i < lp.rowCount; i++) {
                if (!support.contains(lp.columnCount + i)) {
                    double excess = isRay ? rayExcess(i) : excess(i, basis[lp.columnCount + i]);
                    note(i, -excess, activities.size(i), scaling.row[i], round == 0 ? 0 : CONVERGED);
                }
            }
            double scale = normalize();
            if (scale == 0) {
                return;
            }
            factor.solveAside(residual);
            for (int k = 0; k < residual.count; k++) {
                int p = residual.indices[k];
                int j = support.variableAt[p];
                if (j < lp.columnCount) {
                    x[j] = corrected(x[j], residual.values[p] * scale * scaling.column[j]);
                }
            }
        }
    }

    /** A row belongs on the bound that its status names if it is there but for error, and else within its bounds. */
    private double excess(int row, byte status) {
        double aboveLower = activities.minus(row, lp.rowLower[row]);
        double aboveUpper = activities.minus(row, lp.rowUpper[row]);
        double named =
                status == VariableStatus.AT_LOWER ? aboveLower : status == VariableStatus.AT_UPPER ? aboveUpper : 0;
        return aboveLower < 0 ? aboveLower : aboveUpper > 0 ? aboveUpper : isError(named, row) ? named : 0;
    }

    private double rayExcess(int row) {
        double speed = activities.value(row);
        return Double.isFinite(speed > 0 ? lp.rowUpper[row] : lp.rowLower[row])
                        || Math.abs(speed) <= MEANT_AS_ZERO * activities.size(row)
                ? speed
                : 0;
    }

    private boolean isError(double distance, int row) {
        return Math.abs(distance) <= MEANT_ON_BOUND * (activities.size(row) + 1e-3 / scaling.row[row]);
    }

    /**
     * Moves y, outside the support's logicals, until the basic columns' reduced costs or weights are zero. The first
     * round and the later ones each leave those below some share of their size.
     */
    private void refineRows(double[] y, boolean isRay, double firstShare, double laterShare, int rounds) {
        for (int round = 0; round < rounds; round++) {
            residual.clear();
            for (int p = 0; p < lp.rowCount; p++) {
                int j = support.variableAt[p];
                if (j < lp.columnCount) {
                    price(j, isRay ? 0 : lp.cost[j], y);
                    if (!isRay || isMeantAsZero(j)) {
                        note(p, sum.value(), sum.size(), scaling.column[j], round == 0 ? firstShare : laterShare);
                    }
                }
            }
            if (!correctRows(y)) {
                return;
            }
        }
    }

    /** Moves y so that each basic reduced cost falls by its entry of the residual; returns false if that is zero. */
    private boolean correctRows(double[] y) {
        double scale = normalize();
        if (scale == 0) {
            return false;
        }
        factor.solveTransposedAside(residual);
        for (int k = 0; k < residual.count; k++) {
            int i = residual.indices[k];
            if (!support.contains(lp.columnCount + i)) {
                y[i] = corrected(y[i], residual.values[i] * scale * scaling.row[i]);
            }
        }
        return true;
    }

    /** Leaves a column's reduced cost in {@link #sum}. */
    private void price(int j, double cost, double[] y) {
        sum.reset(cost);
        sum.subtractDot(lp.rowIndex, lp.value, lp.columnStart[j], lp.columnStart[j + 1], y);
    }

    /** A weight that asks for an infinite bound is no part of a proof either. */
    private boolean isMeantAsZero(int j) {
        return Math.abs(sum.value()) <= MEANT_AS_ZERO * sum.size()
                || Double.isInfinite(sum.value() > 0 ? lp.columnLower[j] : lp.columnUpper[j]);
    }

    /** Later rounds leave out what has converged, which would mask the residuals of smaller sums. */
    private void note(int index, double error, double size, double scale, double shareLeft) {
        if (Math.abs(error) > shareLeft * size) {
            residual.set(index, error * scale);
        }
    }

    /** Scales the residual to about 1, for the LU's absolute tolerances; returns the way back, or zero for none. */
    private double normalize() {
        double largest = 0;
        for (int k = 0; k < residual.count; k++) {
            largest = Math.max(largest, Math.abs(residual.values[residual.indices[k]]));
        }
        if (!(largest >= Double.MIN_NORMAL && largest < Double.POSITIVE_INFINITY)) {
            return 0;
        }
        double inverse = 1 / largest;
        for (int k = 0; k < residual.count; k++) {
            residual.values[residual.indices[k]] *= inverse;
        }
        return largest;
    }

    private static double corrected(double value, double correction) {
        double next = value + correction;
        return Math.abs(next) <= CANCELLED * Math.abs(correction) ? 0 : next;
    }
}

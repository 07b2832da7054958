package org.longstep.internal.interior;

import java.util.Arrays;
import org.longstep.internal.cholesky.KktFactor;

/**
 * The Newton equations, reduced to {@code -D dx + [A I]'dy = f} and {@code [A I] dx = g}, where D is the sum of z / w
 * over each variable's bounds. The logicals are eliminated, which leaves the quasi-definite system of {@link
 * KktFactor}. Its regularisation acts as a proximal term, and {@link #refine} removes it where it would hold back a
 * residual.
 */
final class NewtonSystem {
    private static final double PRIMAL_REGULARIZATION = 1e-12;
    private static final double DUAL_REGULARIZATION = 1e-10;
    /** A free variable gets this share of the D that it would have with a bound at zero. */
    private static final double FREE_SHARE = 1e-3;

    private static final double LEAST_FREE_DIAGONAL = 1e-10;
    /** The D of a fixed variable. */
    private static final double RIGID = 1e40;

    private static final int MOST_REFINEMENTS = 3;

    private final BarrierProblem problem;
    private final KktFactor factor;
    /** D, by variable. */
    private final double[] diagonal;
    /** By row: 1 / D of its logical, and that with the regularisation. */
    private final double[] logicalInverse;

    private final double[] rowDiagonal;
    /** By bound: 1 / w. */
    private final double[] slackInverse;
    /** The right-hand side f of the last direction. */
    private final double[] costSide;

    private final double[] valueCorrection;
    private final double[] dualCorrection;
    private final double[] rowError;
    private final double[] rowChange;
    private int solves;

    NewtonSystem(BarrierProblem problem, KktFactor factor) {
        this.problem = problem;
        this.factor = factor;
        diagonal = new double[problem.variableCount];
        logicalInverse = new double[problem.rowCount];
        rowDiagonal = new double[problem.rowCount];
        slackInverse = new double[problem.boundCount()];
        costSide = new double[problem.variableCount];
        valueCorrection = new double[problem.variableCount];
        dualCorrection = new double[problem.rowCount];
        rowChange = new double[problem.rowCount];
        rowError = new double[problem.rowCount];
    }

    /** Returns the number of solves so far. */
    int solves() {
        return solves;
    }

    /** Goes on with a factorisation that the budget cut off; returns false if it does so again. */
    boolean resumeFactorization() {
        return factor.resume();
    }

    /** Factorises with D = 1, for projections; returns false if the budget cut it off. */
    boolean factorizeForProjection() {
        for (int j = 0; j < diagonal.length; j++) {
            diagonal[j] = problem.isFixed(j) ? RIGID : 1;
        }
        return factorizeDiagonal();
    }

    /** Factorises at a point; returns false if the budget cut it off. */
    boolean factorize(PrimalDual point, double mu) {
        Arrays.fill(diagonal, 0);
        for (int k = 0; k < slackInverse.length; k++) {
            slackInverse[k] = 1 / point.w[k];
            diagonal[problem.variable[k]] += point.z[k] * slackInverse[k];
        }
        for (int j = 0; j < diagonal.length; j++) {
            if (diagonal[j] > 0) {
                diagonal[j] += PRIMAL_REGULARIZATION / (1 + Math.abs(point.x[j]));
            } else if (problem.isFixed(j)) {
                diagonal[j] = RIGID;
            } else {
                diagonal[j] = LEAST_FREE_DIAGONAL + FREE_SHARE * mu / (1 + point.x[j] * point.x[j]);
            }
        }
        return factorizeDiagonal();
    }

    /** Overwrites f, by variable, with dx, and g, by row, with dy. */
    void solve(double[] f, double[] g) {
        int n = problem.columnCount;
        for (int i = 0; i < g.length; i++) {
            g[i] += f[n + i] * logicalInverse[i];
        }
        factor.solve(f, g);
        solves++;
        for (int i = 0; i < g.length; i++) {
            f[n + i] = (g[i] - f[n + i]) * logicalInverse[i];
        }
    }

    /** Finds the direction that removes the residuals and changes each w z by {@code change}, to first order. */
    void findDirection(PrimalDual point, Residuals residuals, double[] change, PrimalDual direction) {
        System.arraycopy(residuals.costs, 0, costSide, 0, costSide.length);
        for (int k = 0; k < change.length; k++) {
            costSide[problem.variable[k]] -=
                    problem.sign[k] * (change[k] - point.z[k] * residuals.bounds[k]) * slackInverse[k];
        }
        System.arraycopy(costSide, 0, direction.x, 0, costSide.length);
        System.arraycopy(residuals.rows, 0, direction.y, 0, direction.y.length);
        solve(direction.x, direction.y);
        completeDirection(point, residuals, change, direction);
    }

    /**
     * Improves a direction until its error in the rows is small beside what it is to achieve there.
     *
     * @return whether the direction changed
     */
    boolean refine(PrimalDual point, Residuals residuals, double[] change, PrimalDual direction, double allowed) {
        problem.multiply(direction.x, rowError);
        for (int i = 0; i < rowError.length; i++) {
            rowError[i] = residuals.rows[i] - rowError[i];
        }
        int rounds = 0;
        double before = Double.POSITIVE_INFINITY;
        double error = PrimalDual.largestSize(rowError);
        for (; rounds < MOST_REFINEMENTS && error > allowed && error < before / 2; rounds++) {
            reduceRowError(direction);
            before = error;
            error = PrimalDual.largestSize(rowError);
        }
        if (rounds > 0) {
            completeDirection(point, residuals, change, direction);
        }
        return rounds > 0;
    }

    /** Solves for the error, and adds the multiple of that solution which leaves the least: it can never do harm. */
    private void reduceRowError(PrimalDual direction) {
        Arrays.fill(valueCorrection, 0);
        System.arraycopy(rowError, 0, dualCorrection, 0, rowError.length);
        solve(valueCorrection, dualCorrection);
        problem.multiply(valueCorrection, rowChange);
        double along = 0;
        double square = Double.MIN_NORMAL;
        for (int i = 0; i < rowChange.length; i++) {
            along += rowChange[i] * rowError[i];
            square += rowChange[i] * rowChange[i];
        }
        PrimalDual.addMultiple(direction.x, along / square, valueCorrection);
        PrimalDual.addMultiple(direction.y, along / square, dualCorrection);
        PrimalDual.addMultiple(rowError, -along / square, rowChange);
    }

    private void completeDirection(PrimalDual point, Residuals residuals, double[] change, PrimalDual direction) {
        for (int k = 0; k < change.length; k++) {
            double slackChange = problem.sign[k] * direction.x[problem.variable[k]] + residuals.bounds[k];
            direction.w[k] = slackChange;
            direction.z[k] = (change[k] - point.z[k] * slackChange) * slackInverse[k];
        }
    }

    private boolean factorizeDiagonal() {
        for (int i = 0; i < rowDiagonal.length; i++) {
            int logical = problem.columnCount + i;
            logicalInverse[i] = problem.isFixed(logical) ? 0 : 1 / diagonal[logical];
            rowDiagonal[i] = logicalInverse[i] + DUAL_REGULARIZATION;
        }
        return factor.factorize(diagonal, rowDiagonal);
    }
}

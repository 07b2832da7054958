package org.longstep.internal.interior;

import java.util.Arrays;
import java.util.function.Consumer;
import org.longstep.internal.cholesky.KktFactor;

/**
 * The Newton equations, reduced to {@code -D dx + [A I]'dy = f} and {@code [A I] dx = g}, where D is the sum of z / w
 * over each variable's bounds. The logicals are eliminated, which leaves the quasi-definite system of {@link
 * KktFactor}. Its regularisation acts as a proximal term, which {@link KrylovRefinement} removes where it would hold
 * back a residual.
 */
final class NewtonSystem {
    private static final double PRIMAL_REGULARIZATION = 1e-11;
    private static final double DUAL_REGULARIZATION = 1e-10;
    /** A free variable gets this share of the D that it would have with a bound at zero. */
    private static final double FREE_SHARE = 1e-3;

    private static final double LEAST_FREE_DIAGONAL = 1e-10;
    /** The D of a fixed variable. */
    private static final double RIGID = 1e40;

    private final BarrierProblem problem;
    private final Blocks blocks;
    private final KktFactor factor;
    /** By column: D. By row: the inverse of its logical's D. Both are regularised. */
    private final double[] diagonal;
    /** By row: 1 / D of its logical. */
    private final double[] logicalInverse;

    private int solves;

    NewtonSystem(BarrierProblem problem, Blocks blocks, KktFactor factor) {
        this.problem = problem;
        this.blocks = blocks;
        this.factor = factor;
        diagonal = new double[problem.variableCount];
        logicalInverse = new double[problem.rowCount];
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
        blocks.forEach(block -> {
            for (int j = block.from(); j < block.to(); j++) {
                diagonal[j] = problem.isFixed(j) ? RIGID : 1;
            }
            eliminateLogicals(block);
        });
        return factor.factorize(diagonal);
    }

    /** Factorises at a point; returns false if the budget cut it off. */
    boolean factorize(PrimalDual point, double mu) {
        blocks.forEach(block -> {
            setDiagonal(block, point, mu);
            eliminateLogicals(block);
        });
        return factor.factorize(diagonal);
    }

    /**
     * Solves in place, and lets the caller's passes share the reading of each block.
     *
     * @param before writes a block's part of f and g into the vector
     * @param after is given each block once its part of dx and dy is there
     */
    void solve(KktVector vector, Consumer<Block> before, Consumer<Block> after) {
        int n = problem.columnCount;
        double[] x = vector.x;
        double[] y = vector.y;
        // While the factor solves, a row's node takes its logical's place, and y holds that logical's f.
        blocks.forEach(block -> {
            before.accept(block);
            for (int i = block.rowFrom(); i < block.rowTo(); i++) {
                double f = x[n + i];
                x[n + i] = y[i] + f * logicalInverse[i];
                y[i] = f;
            }
        });
        factor.solve(x);
        solves++;
        blocks.forEach(block -> {
            for (int i = block.rowFrom(); i < block.rowTo(); i++) {
                double dy = x[n + i];
                x[n + i] = (dy - y[i]) * logicalInverse[i];
                y[i] = dy;
            }
            after.accept(block);
        });
    }

    private void setDiagonal(Block block, PrimalDual point, double mu) {
        Arrays.fill(diagonal, block.from(), block.to(), 0);
        for (int k = block.boundFrom(); k < block.boundTo(); k++) {
            diagonal[problem.variable[k]] += point.z[k] / point.w[k];
        }
        for (int j = block.from(); j < block.to(); j++) {
            if (diagonal[j] > 0) {
                diagonal[j] += PRIMAL_REGULARIZATION / (1 + Math.abs(point.x[j]));
            } else if (problem.isFixed(j)) {
                diagonal[j] = RIGID;
            } else {
                diagonal[j] = LEAST_FREE_DIAGONAL + FREE_SHARE * mu / (1 + point.x[j] * point.x[j]);
            }
        }
    }

    private void eliminateLogicals(Block block) {
        for (int i = block.rowFrom(); i < block.rowTo(); i++) {
            int logical = problem.columnCount + i;
            logicalInverse[i] = diagonal[logical] == RIGID ? 0 : 1 / diagonal[logical];
            diagonal[logical] = logicalInverse[i] + DUAL_REGULARIZATION;
        }
    }
}

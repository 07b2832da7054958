package org.longstep.internal.engine.state;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.check.Savepoint;
import org.longstep.internal.kernel.KernelChoice;
import org.longstep.internal.lu.BasisFactor;
import org.longstep.internal.lu.WorkVector;

/** The dual steepest-edge weights: by position, the squared length of that row of the basis's inverse. */
public final class EdgeWeights {
    /** Cancellation in the recurrence must not make a row look far better than it is. */
    private static final double FLOOR = 1e-4;
    /** Enough to put a row behind nearly all others. */
    private static final double POSTPONEMENT = 1e6;
    /** While Devex runs, one iteration in this many solves the products, to see whether they are still costly. */
    private static final int PROBE_PERIOD = 32;

    public final double[] value;

    private final Support support;
    private final BasisFactor factor;
    private final KernelChoice kernels;
    /** Holds the weights while a factorisation reorders the positions; zero for a variable without one. */
    private final double[] saved;

    private final WorkVector products;
    private boolean hasProducts;
    // Running means, in entries.
    private double productCost;
    private double otherCost = 1;
    private int estimates;

    public EdgeWeights(ScaledProblem problem, Support support, BasisFactor factor, KernelChoice kernels) {
        this.support = support;
        this.factor = factor;
        this.kernels = kernels;
        value = new double[problem.rowCount];
        saved = new double[problem.variableCount];
        products = new WorkVector(problem.rowCount);
        Arrays.fill(value, 1);
    }

    /** Takes the weights of a new support's first basic variables; the others, or all if none are given, count as 1. */
    void replaceAll(double @Nullable [] weights, int count) {
        Arrays.fill(value, 1);
        if (weights != null) {
            System.arraycopy(weights, 0, value, 0, count);
        }
    }

    void passThrough(Savepoint savepoint) {
        savepoint.pass(value);
        savepoint.pass(saved);
        productCost = savepoint.pass(productCost);
        otherCost = savepoint.pass(otherCost);
        estimates = savepoint.pass(estimates);
    }

    /** Returns a copy by variable, zero outside the support. */
    public double[] byVariable() {
        double[] weights = new double[saved.length];
        scatterInto(weights);
        return weights;
    }

    /** Makes other rows go first; the weight is corrected when this one is chosen again. */
    public void postpone(int position) {
        value[position] *= POSTPONEMENT;
    }

    void saveBeforeReordering() {
        scatterInto(saved);
    }

    private void scatterInto(double[] byVariable) {
        for (int p = 0; p < value.length; p++) {
            byVariable[support.variableAt[p]] = value[p];
        }
    }

    void restoreAfterReordering() {
        for (int p = 0; p < value.length; p++) {
            double weight = saved[support.variableAt[p]];
            value[p] = weight > 0 ? weight : 1;
        }
    }

    /** Stores the exact weight of a row that was just solved for; returns the stored weight's share of it. */
    public double correct(int position, WorkVector inverseRow) {
        double stored = value[position];
        double[] row = inverseRow.values;
        double exact = EngineCosts.isDense(inverseRow.count, row.length)
                ? kernels.forWork(row.length).dot(row.length, row, 0, row, 0)
                : inverseRow.squaredNorm();
        value[position] = Math.max(FLOOR, exact);
        return stored / value[position];
    }

    /**
     * Solves the entering column, the flipped columns' sum and, unless it would cost far more than all the rest of the
     * iteration, the products of the leaving row with the others.
     */
    void solveAlongWith(WorkVector column, WorkVector flipSum, DualDirection direction) {
        if (wantsProducts()) {
            factor.solveEntering(column, direction.inverseRow, products, flipSum);
        } else {
            factor.solveEntering(column);
            if (flipSum.count > 0) {
                factor.solve(flipSum);
            }
        }
        countCosts(column.count, flipSum.count, direction);
    }

    /** Solves only the products, on the same terms, when the entering column is solved already. */
    public void solveAfter(WorkVector column, DualDirection direction) {
        if (wantsProducts()) {
            WorkVector row = direction.inverseRow;
            products.clear();
            for (int k = 0; k < row.count; k++) {
                products.set(row.indices[k], row.values[row.indices[k]]);
            }
            factor.solve(products);
        }
        countCosts(column.count, 0, direction);
    }

    private boolean wantsProducts() {
        hasProducts = productCost < EngineCosts.COSTLY_WEIGHTS * otherCost || ++estimates % PROBE_PERIOD == 0;
        return hasProducts;
    }

    private void countCosts(int column, int flipSum, DualDirection direction) {
        if (hasProducts) {
            productCost += (estimates > 0 ? 0.2 : 0.02) * (products.count - productCost);
        }
        double other = EngineCosts.iteration(column, direction.inverseRow.count, flipSum, direction.cost());
        otherCost += 0.02 * (other - otherCost);
    }

    /** The Devex rule, which needs no products; a weight that it leaves too low is corrected when its row is chosen. */
    private void estimate(int position, WorkVector column) {
        double square = value[position] / (column.values[position] * column.values[position]);
        for (int k = 0; k < column.count; k++) {
            int p = column.indices[k];
            value[p] = Math.max(value[p], square * column.values[p] * column.values[p]);
        }
        value[position] = Math.max(FLOOR, square);
    }

    /** Forrest and Goldfarb's recurrence; the leaving position's weight is exact. */
    void updateBeforePivot(int position, WorkVector column) {
        if (!hasProducts) {
            estimate(position, column);
            return;
        }
        double pivot = column.values[position];
        double square = value[position] / (pivot * pivot);
        double cross = -2 / pivot;
        if (EngineCosts.isDense(column.count, value.length)) {
            kernels.forWork(value.length)
                    .updateWeights(value.length, value, column.values, products.values, square, cross, FLOOR);
        } else {
            for (int k = 0; k < column.count; k++) {
                int p = column.indices[k];
                double entry = column.values[p];
                double weight = value[p] + entry * (entry * square + cross * products.values[p]);
                value[p] = weight < FLOOR ? FLOOR : weight;
            }
        }
        value[position] = Math.max(FLOOR, square);
    }
}

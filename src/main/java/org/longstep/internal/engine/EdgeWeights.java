package org.longstep.internal.engine;

import java.util.Arrays;
import org.longstep.internal.kernel.KernelChoice;
import org.longstep.internal.lu.BasisFactor;
import org.longstep.internal.lu.WorkVector;

/** The dual steepest-edge weights: by position, the squared length of that row of the basis's inverse. */
final class EdgeWeights {
    private static final double FLOOR = 1e-4;
    private static final double COSTLY = 4;
    private static final int PROBE_PERIOD = 32;

    final double[] value;

    private final Support support;
    private final BasisFactor factor;
    private final KernelChoice kernels;
    /** Holds the weights while a factorisation reorders the positions; zero for a variable without one. */
    private final double[] byVariable;

    private final WorkVector products;
    private boolean hasProducts;
    // Running means, in entries.
    private double productCost;
    private double otherCost = 1;
    private int estimates;

    EdgeWeights(ScaledProblem problem, Support support, BasisFactor factor, KernelChoice kernels) {
        this.support = support;
        this.factor = factor;
        this.kernels = kernels;
        value = new double[problem.rowCount];
        byVariable = new double[problem.variableCount];
        products = new WorkVector(problem.rowCount);
        Arrays.fill(value, 1);
    }

    void saveBeforeReordering() {
        for (int p = 0; p < value.length; p++) {
            byVariable[support.variableAt[p]] = value[p];
        }
    }

    void restoreAfterReordering() {
        for (int p = 0; p < value.length; p++) {
            double saved = byVariable[support.variableAt[p]];
            value[p] = saved > 0 ? saved : 1;
        }
    }

    /** Stores the exact weight of a row that was just solved for; returns the stored weight's share of it. */
    double correct(int position, WorkVector inverseRow) {
        double stored = value[position];
        double[] row = inverseRow.values;
        double exact = inverseRow.count * PseudoSolution.DENSE_RATIO > row.length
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
        hasProducts = productCost < COSTLY * otherCost || ++estimates % PROBE_PERIOD == 0;
        if (hasProducts) {
            factor.solveEntering(column, direction.inverseRow, products, flipSum);
            productCost += (estimates > 0 ? 0.2 : 0.02) * (products.count - productCost);
        } else {
            factor.solveEntering(column);
            if (flipSum.count > 0) {
                factor.solve(flipSum);
            }
        }
        double other = 50 + 2 * column.count + 2 * direction.inverseRow.count + flipSum.count + direction.cost();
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
        if (column.count * PseudoSolution.DENSE_RATIO > value.length) {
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

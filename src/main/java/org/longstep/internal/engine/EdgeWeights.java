package org.longstep.internal.engine;

import java.util.Arrays;
import org.longstep.internal.kernel.KernelChoice;
import org.longstep.internal.lu.BasisFactor;
import org.longstep.internal.lu.WorkVector;

/** The dual steepest-edge weights: by position, the squared length of that row of the basis's inverse. */
final class EdgeWeights {
    private static final double FLOOR = 1e-4;

    final double[] value;

    private final Support support;
    private final BasisFactor factor;
    private final KernelChoice kernels;
    /** Holds the weights while a factorisation reorders the positions; zero for a variable without one. */
    private final double[] byVariable;

    private final WorkVector products;

    EdgeWeights(ScaledProblem problem, Support support, BasisFactor factor, KernelChoice kernels) {
        this.support = support;
        this.factor = factor;
        this.kernels = kernels;
        value = new double[problem.rowCount];
        byVariable = new double[problem.variableCount];
        products = new WorkVector(problem.rowCount);
        reset();
    }

    void reset() {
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
        value[position] = Math.max(FLOOR, inverseRow.squaredNorm());
        return stored / value[position];
    }

    /** Forrest and Goldfarb's recurrence; the leaving position's weight is exact. */
    void updateBeforePivot(int position, WorkVector inverseRow, WorkVector column) {
        products.copyFrom(inverseRow);
        factor.solve(products);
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

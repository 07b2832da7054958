package org.longstep.bench.micro;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.longstep.Solver;
import org.longstep.internal.lu.BasisFactor;
import org.longstep.internal.lu.Columns;
import org.longstep.internal.lu.WorkVector;
import org.longstep.model.Basis;
import org.longstep.model.BasisStatus;
import org.longstep.model.Model;
import org.longstep.sparse.SparseMatrix;

/** A model's last basis, factorised, and the steps that an iteration takes with it. Only this class sees the LU. */
final class OptimalBasis {
    private static final double SMALLEST_PIVOT = 1e-3;

    private final Columns matrix;
    private final BasisFactor factor;
    private final double[] costs;
    private final int[] optimal;
    private final int[] basic;
    private final int[] outside;
    // One vector for each kind of solve, since a vector remembers how dense its results are.
    private final WorkVector multipliers;
    private final WorkVector column;
    private final WorkVector row;
    private int turn;

    OptimalBasis(Model model, boolean productForm, String kernels) {
        int n = model.columnCount();
        int m = model.rowCount();
        Basis basis = Solver.solve(model).basis().orElseThrow();
        costs = model.costs();
        matrix = scaled(model.matrix(), costs);
        optimal = IntStream.range(0, n + m).filter(v -> isBasic(basis, v)).toArray();
        outside = IntStream.range(0, n + m).filter(v -> !isBasic(basis, v)).toArray();
        shuffle(outside);
        basic = new int[m];
        factor = new BasisFactor(matrix, productForm, KernelKinds.choice(kernels));
        multipliers = new WorkVector(m);
        column = new WorkVector(m);
        row = new WorkVector(m);
        factorize();
    }

    int factorize() {
        System.arraycopy(optimal, 0, basic, 0, basic.length);
        return factor.factorize(basic);
    }

    /** Solves B'y = c_B. */
    int solveMultipliers() {
        multipliers.clear();
        for (int p = 0; p < basic.length; p++) {
            if (basic[p] < costs.length && costs[basic[p]] != 0) {
                multipliers.set(p, costs[basic[p]]);
            }
        }
        factor.solveTransposed(multipliers);
        return multipliers.count;
    }

    /** Solves B d = a for the next column outside the basis. */
    int solveDirection() {
        turn = (turn + 1) % outside.length;
        column.clear();
        matrix.addTo(column, outside[turn], 1);
        factor.solve(column);
        return column.count;
    }

    /** Solves B't = e for the next unit vector. */
    int solveDualDirection() {
        turn = (turn + 1) % basic.length;
        row.clear();
        row.set(turn, 1);
        factor.solveTransposed(row);
        return row.count;
    }

    /** Factorises, and then brings in columns, each at its largest pivot: two solves and one update apiece. */
    int replaceColumns(int count) {
        factorize();
        for (int k = 0; k < outside.length && factor.updateCount() < count && !factor.isFull(); k++) {
            column.clear();
            matrix.addTo(column, outside[k], 1);
            factor.solveEntering(column);
            int position = largest(column);
            if (position >= 0) {
                factor.solveLeaving(position, row);
                factor.update(position, column);
                basic[position] = outside[k];
            }
        }
        return factor.updateCount();
    }

    private static int largest(WorkVector vector) {
        int best = -1;
        double size = SMALLEST_PIVOT;
        for (int k = 0; k < vector.count; k++) {
            if (Math.abs(vector.values[vector.indices[k]]) > size) {
                best = vector.indices[k];
                size = Math.abs(vector.values[best]);
            }
        }
        return best;
    }

    private static boolean isBasic(Basis basis, int variable) {
        int n = basis.columns().size();
        return (variable < n ? basis.columns().get(variable) : basis.rows().get(variable - n)) == BasisStatus.BASIC;
    }

    /** The LU expects entries of about 1, so each column and its cost are divided by the column's largest. */
    private static Columns scaled(SparseMatrix given, double[] costs) {
        int[] starts = given.columnStarts();
        double[] values = given.values();
        for (int j = 0; j < costs.length; j++) {
            double largest = IntStream.range(starts[j], starts[j + 1])
                    .mapToDouble(k -> Math.abs(values[k]))
                    .max()
                    .orElse(1);
            for (int k = starts[j]; k < starts[j + 1]; k++) {
                values[k] /= largest;
            }
            costs[j] /= largest;
        }
        return new Columns(given.rowCount(), starts, given.rowIndices(), values);
    }

    private static void shuffle(int[] items) {
        SplittableRandom random = new SplittableRandom(1);
        for (int k = items.length - 1; k > 0; k--) {
            int other = random.nextInt(k + 1);
            int item = items[k];
            items[k] = items[other];
            items[other] = item;
        }
    }
}

package org.longstep.internal.engine.state;

import java.util.Arrays;
import org.longstep.internal.kernel.KernelChoice;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lu.BasisFactor;
import org.longstep.internal.lu.WorkVector;

/**
 * The dual direction t (3.24), up to its sign: the leaving position's row of B⁻¹[A I]. One transposed solve, then a
 * product by rows over the columns outside the support.
 */
public final class DualDirection {
    /** Keeps a sum that cancels from being listed twice. */
    private static final double TRACE = 1e-100;

    /** The row of B⁻¹. */
    public final WorkVector inverseRow;
    /** By variable. Entries in the support are meaningless. */
    public final double[] value;
    /** The nonzeros, when {@link #isListed}. */
    public final int[] listed;

    public int count;
    public boolean isListed = true;

    private final ScaledProblem problem;
    private final RowwiseMatrix rows;
    private final BasisFactor factor;
    private final KernelChoice kernels;
    private final Budget budget;

    public DualDirection(ScaledProblem problem, RowwiseMatrix rows, BasisFactor factor, SolveContext context) {
        this.problem = problem;
        this.rows = rows;
        this.factor = factor;
        kernels = context.kernels;
        budget = context.budget;
        inverseRow = new WorkVector(problem.rowCount);
        value = new double[problem.variableCount];
        listed = new int[problem.variableCount + 1];
    }

    public void solveInverseRow(int position) {
        factor.solveLeaving(position, inverseRow);
    }

    public void multiply() {
        clear();
        long entries = inverseRow.count;
        int allSparse = RowwiseMatrix.SPARSE;
        for (int k = 0; k < inverseRow.count && entries < EngineCosts.LISTED_DIRECTION_SHARE * value.length; k++) {
            int i = inverseRow.indices[k];
            entries += rows.outsideEnd[i] - rows.start[i];
            allSparse &= rows.denseStart[i];
        }
        isListed = allSparse == RowwiseMatrix.SPARSE && entries < EngineCosts.LISTED_DIRECTION_SHARE * value.length;
        if (isListed) {
            multiplyAndList();
            budget.spend(EngineCosts.listedDirection(entries));
        } else {
            multiplyInFull();
        }
    }

    /** Returns what a pass over the direction costs, in entries. */
    public int cost() {
        return isListed ? count : EngineCosts.fullDirectionPass(value.length);
    }

    /** Lists the nonzeros, for the rare steps that have no dense path. */
    public void ensureListed() {
        if (!isListed) {
            for (int j = 0; j < value.length; j++) {
                listed[count] = j;
                count += WorkVector.oneIfGreater(Math.abs(value[j]), 0);
            }
            isListed = true;
        }
    }

    /** Takes a multiple of the direction from an array by variable. */
    void subtractFrom(double[] reducedCosts, double step) {
        if (isListed) {
            for (int k = 0; k < count; k++) {
                reducedCosts[listed[k]] -= step * value[listed[k]];
            }
        } else {
            kernels.forWork(value.length).axpy(value.length, -step, value, 0, reducedCosts, 0);
        }
    }

    private void clear() {
        if (isListed) {
            for (int k = 0; k < count; k++) {
                value[listed[k]] = 0;
            }
        } else {
            Arrays.fill(value, 0);
        }
        count = 0;
    }

    private void multiplyAndList() {
        int[] column = rows.column;
        double[] entry = rows.value;
        int length = 0;
        for (int k = 0; k < inverseRow.count; k++) {
            int i = inverseRow.indices[k];
            double multiple = inverseRow.values[i];
            value[problem.columnCount + i] = multiple;
            listed[length++] = problem.columnCount + i;
            for (int e = rows.start[i], end = rows.outsideEnd[i]; e < end; e++) {
                int j = column[e];
                double before = value[j];
                long bits = Double.doubleToRawLongBits(before);
                listed[length] = j;
                length += (int) (((bits - 1) & ~bits) >>> 63);
                value[j] = before + multiple * entry[e] + TRACE;
            }
        }
        count = length;
    }

    private void multiplyInFull() {
        int columns = problem.columnCount;
        int[] column = rows.column;
        double[] entry = rows.value;
        long entries = 0;
        for (int k = 0; k < inverseRow.count; k++) {
            int i = inverseRow.indices[k];
            double multiple = inverseRow.values[i];
            entries += rows.outsideEnd[i] - rows.start[i];
            for (int e = rows.start[i], end = rows.outsideEnd[i]; e < end; e++) {
                value[column[e]] += multiple * entry[e];
            }
        }
        for (int first = 0; first < rows.denseCount; first += 4) {
            addDenseRows(first, Math.min(rows.denseCount, first + 4));
        }
        System.arraycopy(inverseRow.values, 0, value, columns, problem.rowCount);
        budget.spend(EngineCosts.fullDirection(inverseRow.count, entries, rows.denseCount * columns, value.length));
    }

    /** Adds up to four dense rows: in one pass if most of them count, else one by one. */
    private void addDenseRows(int first, int end) {
        int columns = problem.columnCount;
        double[] by = inverseRow.values;
        int[] row = rows.denseRows;
        int used = 0;
        for (int k = first; k < end; k++) {
            used += WorkVector.oneIfGreater(Math.abs(by[row[k]]), 0);
        }
        if (used > 2 && end == first + 4) {
            kernels.forWork(4L * columns)
                    .axpy4(
                            columns,
                            by[row[first]],
                            by[row[first + 1]],
                            by[row[first + 2]],
                            by[row[first + 3]],
                            rows.dense,
                            first * columns,
                            columns,
                            value,
                            0);
            return;
        }
        for (int k = first; k < end && used > 0; k++) {
            if (by[row[k]] != 0) {
                kernels.forWork(columns).axpy(columns, by[row[k]], rows.dense, k * columns, value, 0);
            }
        }
    }
}

package org.longstep.internal.lu;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.check.Savepoint;
import org.longstep.internal.kernel.DenseFactorizer;
import org.longstep.internal.kernel.KernelChoice;

/** One factorisation, B = L U D with rows and members in pivot order, L and U unit triangular and D the pivots. */
final class Factors {
    final PivotOrder order;
    final Triangle lower;
    final Triangle lowerTransposed;
    final Triangle upper;
    final Triangle upperTransposed;
    final DenseBlock block;
    final double[] inversePivot;

    private final Columns matrix;
    private final SingletonPass singletons;
    private final Triangle kernelUpper;
    private final int[] oldBasic;
    private final BooleanSupplier expired;
    /** Made on first need: many bases are triangular. */
    private @Nullable MarkowitzElimination markowitz;

    private long work;

    Factors(Columns matrix, KernelChoice kernels, DenseFactorizer denseFactorizer, BooleanSupplier expired) {
        this.matrix = matrix;
        this.expired = expired;
        int size = matrix.rowCount;
        order = new PivotOrder(size);
        lower = new Triangle(size);
        lowerTransposed = new Triangle(size);
        upper = new Triangle(size);
        upperTransposed = new Triangle(size);
        kernelUpper = new Triangle(size);
        block = new DenseBlock(kernels, denseFactorizer);
        inversePivot = new double[size];
        singletons = new SingletonPass(matrix, order);
        oldBasic = new int[size];
    }

    /** Returns the counted cost of the last factorisation, in units of one entry of a solve. */
    long work() {
        return work;
    }

    /**
     * Returns the estimated cost of a solve with these factors, on the dense path or not, from its result's nonzeros.
     */
    long solveWork(boolean dense, int nonzeros) {
        return LuCosts.solve(dense, nonzeros, matrix.rowCount, lower.count + upper.count, block.size());
    }

    /** See {@link BasisFactor#factorize}. */
    int compute(int[] basic, double threshold, boolean isGuess) {
        double smallestPivot = isGuess ? LuTolerances.SMALLEST_PIVOT_OF_GUESS : LuTolerances.SMALLEST_PIVOT;
        boolean allowDense = true;
        int replaced = 0;
        while (true) {
            order.clear();
            block.reset(0, 0);
            int entries = singletons.run(basic, smallestPivot);
            int singletonCount = order.count;
            work = LuCosts.FACTORIZE_PER_ROW * matrix.rowCount + LuCosts.FACTORIZE_PER_ENTRY * entries;
            if (singletonCount < matrix.rowCount) {
                eliminateKernel(basic, threshold, smallestPivot, allowDense);
                if (expired.getAsBoolean()) {
                    return BasisFactor.INTERRUPTED;
                }
            }
            if (order.count == matrix.rowCount) {
                assemble(basic, singletonCount, entries);
                return replaced;
            }
            if (block.size() > 0 && !isGuess) {
                // In the block a dependent column uses up a row, so only the sparse elimination tells the rank.
                allowDense = false;
            } else {
                replaced += replaceUnpivoted(basic);
            }
        }
    }

    /** Passes what the solves and the updates read. */
    void passThrough(Savepoint savepoint) {
        savepoint.pass(order.rowAt);
        savepoint.pass(order.positionOfRow);
        lower.passThrough(savepoint);
        lowerTransposed.passThrough(savepoint);
        upper.passThrough(savepoint);
        upperTransposed.passThrough(savepoint);
        block.passThrough(savepoint);
        savepoint.pass(inversePivot);
        work = savepoint.pass(work);
    }

    /** Solves with L, in one sweep for the first {@code count} workspaces. */
    void solveLower(Workspace[] spaces, int count) {
        boolean paired = Workspace.startsWithDensePair(spaces, count);
        if (paired) {
            lower.solveAscending(spaces[0].values, spaces[1].values);
        }
        for (int k = paired ? 2 : 0; k < count; k++) {
            lower.solveAscending(spaces[k]);
        }
        block.solveLower(spaces, count);
    }

    /** Solves with U, in one sweep for the first {@code count} workspaces. */
    void solveUpper(Workspace[] spaces, int count) {
        block.solveUpper(spaces, count);
        boolean paired = Workspace.startsWithDensePair(spaces, count);
        if (paired) {
            upper.solveDescending(spaces[0].values, spaces[1].values);
        }
        for (int k = paired ? 2 : 0; k < count; k++) {
            upper.solveDescending(spaces[k]);
        }
    }

    private MarkowitzElimination markowitz() {
        if (markowitz == null) {
            markowitz = new MarkowitzElimination(matrix, order);
        }
        return markowitz;
    }

    private void eliminateKernel(int[] basic, double threshold, double smallestPivot, boolean allowDense) {
        MarkowitzElimination kernel = markowitz();
        kernel.lower.count = 0;
        kernel.upper.count = 0;
        boolean restIsDense = kernel.run(basic, singletons, threshold, smallestPivot, allowDense, expired);
        work += LuCosts.MARKOWITZ_PER_VISIT * kernel.work();
        if (restIsDense) {
            kernel.moveRestTo(block);
            work += LuCosts.denseFactorization(block.size());
            block.factorize(order, smallestPivot);
        }
    }

    private int replaceUnpivoted(int[] basic) {
        int row = 0;
        for (int member = 0; member < matrix.rowCount; member++) {
            if (order.isActiveMember(member)) {
                while (!order.isActiveRow(row)) {
                    row++;
                }
                basic[member] = matrix.columnCount + row++;
            }
        }
        return matrix.rowCount - order.count;
    }

    private void assemble(int[] basic, int singletonCount, int entries) {
        int size = matrix.rowCount;
        System.arraycopy(basic, 0, oldBasic, 0, size);
        for (int p = 0; p < size; p++) {
            basic[p] = oldBasic[order.memberAt[p]];
            inversePivot[p] = 1 / order.pivot[p];
        }
        lower.count = 0;
        upper.count = 0;
        upper.reserve(entries + 1);
        for (int p = 0; p < singletonCount; p++) {
            if (basic[p] < matrix.columnCount) {
                splitSingleton(p, basic[p]);
            }
        }
        if (singletonCount < size) {
            assembleKernel(basic, singletonCount);
        }
        lower.seal();
        upper.seal();
        lowerTransposed.transpose(lower);
        upperTransposed.transpose(upper);
        work += LuCosts.ASSEMBLE_PER_ENTRY * (lower.count + upper.count);
    }

    private void splitSingleton(int p, int variable) {
        int end = matrix.start[variable + 1];
        lower.reserve(end - matrix.start[variable]);
        for (int e = matrix.start[variable]; e < end; e++) {
            int to = order.positionOfRow[matrix.row[e]];
            // Written in any case and kept only above the diagonal, which saves an unpredictable branch.
            upper.append(p, to, matrix.value[e] * inversePivot[p]);
            upper.count -= (p - to - 1) >>> 31;
            if (to > p) {
                lower.append(p, to, matrix.value[e] * inversePivot[p]);
            }
        }
    }

    private void assembleKernel(int[] basic, int singletonCount) {
        Entries multipliers = markowitz().lower;
        lower.reserve(multipliers.count);
        for (int e = 0; e < multipliers.count; e++) {
            lower.append(multipliers.source[e], order.positionOfRow[multipliers.target[e]], multipliers.value[e]);
        }
        Entries pivotRows = markowitz().upper;
        for (int e = 0; e < pivotRows.count; e++) {
            pivotRows.target[e] = order.positionOfMember[pivotRows.target[e]];
        }
        kernelUpper.transpose(pivotRows);
        for (int p = singletonCount; p < matrix.rowCount; p++) {
            int first = matrix.start[basic[p]];
            int end = matrix.start[basic[p] + 1];
            upper.reserve(end - first + kernelUpper.start[p + 1] - kernelUpper.start[p]);
            for (int e = first; e < end; e++) {
                int to = order.positionOfRow[matrix.row[e]];
                upper.append(p, to, matrix.value[e] * inversePivot[p]);
                upper.count -= (singletonCount - to - 1) >>> 31;
            }
            for (int e = kernelUpper.start[p]; e < kernelUpper.start[p + 1]; e++) {
                upper.append(p, kernelUpper.target[e], kernelUpper.value[e] * inversePivot[p]);
            }
        }
    }
}

package org.longstep.internal.lu;

import java.util.Arrays;
import org.longstep.internal.check.Savepoint;
import org.longstep.internal.kernel.BlockedLu;
import org.longstep.internal.kernel.DenseFactorizer;
import org.longstep.internal.kernel.KernelChoice;
import org.longstep.internal.kernel.Kernels;

/**
 * The last pivots of a factorisation that filled in, as one column-major square: L below the diagonal, the pivots on
 * it, and above it U with each column divided by its pivot.
 */
final class DenseBlock {
    private final KernelChoice choice;
    private final DenseFactorizer factorizer;
    private Kernels kernels;
    private double[] lu = new double[0];
    private int[] swaps = new int[0];
    private int size;
    /** The pivot position of the block's first row. */
    private int first;

    DenseBlock(KernelChoice choice, DenseFactorizer factorizer) {
        this.choice = choice;
        this.factorizer = factorizer;
        kernels = choice.forWork(0);
    }

    int size() {
        return size;
    }

    /** Returns a zero matrix to fill. */
    double[] reset(int firstPosition, int newSize) {
        first = firstPosition;
        size = newSize;
        if (swaps.length < size) {
            swaps = new int[size + size / 8];
            lu = new double[swaps.length * swaps.length];
        } else {
            Arrays.fill(lu, 0, size * size, 0);
        }
        return lu;
    }

    /**
     * Factorises the matrix and exchanges its rows in the pivot order. A pivot that is too small is withdrawn from the
     * order, and the block is then of no other use.
     */
    void factorize(PivotOrder order, double smallestPivot) {
        factorizer.factorize(size, lu, swaps);
        for (int k = 0; k < size; k++) {
            double pivot = lu[k * size + k];
            double inverse = 1 / pivot;
            for (int e = k * size; e < k * size + k; e++) {
                lu[e] *= inverse;
            }
            order.pivot[first + k] = pivot;
            order.exchangeRows(first + k, first + Math.max(k, Math.min(size - 1, swaps[k])));
            if (!(Math.abs(pivot) >= smallestPivot)) {
                order.withdraw(first + k);
            }
        }
    }

    void passThrough(Savepoint savepoint) {
        size = savepoint.pass(size);
        first = savepoint.pass(first);
        savepoint.pass(lu, size * size);
    }

    /** Zeroes U's row and column at a position, if the block has it. */
    void erase(int position) {
        int k = position - first;
        if (size > 0 && k >= 0) {
            Arrays.fill(lu, k * size, k * size + k, 0);
            for (int j = k + 1; j < size; j++) {
                lu[j * size + k] = 0;
            }
        }
    }

    /** Takes the columns a few at a time through all the workspaces, so that they are read from memory once. */
    void solveLower(Workspace[] spaces, int count) {
        int reached = reached(spaces, count);
        for (int k = 0; k < size && reached != 0; k += 4) {
            for (int s = 0; s < count; s++) {
                if ((reached >> s & 1) != 0) {
                    BlockedLu.eliminate(kernels, size, lu, k, Math.min(size, k + 4), spaces[s].values, first);
                }
            }
        }
    }

    void solveUpper(Workspace[] spaces, int count) {
        int reached = reached(spaces, count);
        for (int end = size; end > 0 && reached != 0; end -= 4) {
            for (int s = 0; s < count; s++) {
                if ((reached >> s & 1) != 0) {
                    substituteBack(end, spaces[s].values);
                }
            }
        }
    }

    /** Applies the four columns of U before {@code end}, or all that are left. */
    private void substituteBack(int end, double[] x) {
        int k = end - 4;
        if (k < 0) {
            for (int j = end - 1; j > 0; j--) {
                for (int i = 0; i < j; i++) {
                    x[first + i] -= x[first + j] * lu[j * size + i];
                }
            }
            return;
        }
        int d1 = (k + 1) * size + k;
        int d2 = d1 + size;
        int d3 = d2 + size;
        double x3 = x[first + k + 3];
        double x2 = x[first + k + 2] - x3 * lu[d3 + 2];
        double x1 = x[first + k + 1] - x3 * lu[d3 + 1] - x2 * lu[d2 + 1];
        double x0 = x[first + k] - x3 * lu[d3] - x2 * lu[d2] - x1 * lu[d1];
        x[first + k + 2] = x2;
        x[first + k + 1] = x1;
        x[first + k] = x0;
        kernels.axpy4(k, -x0, -x1, -x2, -x3, lu, k * size, size, x, first);
    }

    void solveUpperTransposed(Workspace space) {
        if (!isReached(space)) {
            return;
        }
        double[] x = space.values;
        int top = 0;
        while (top < size && x[first + top] == 0) {
            top++;
        }
        for (int k = top + 1; k < size; k++) {
            x[first + k] -= kernels.dot(k - top, lu, k * size + top, x, first + top);
        }
    }

    void solveLowerTransposed(Workspace space) {
        if (!isReached(space)) {
            return;
        }
        double[] x = space.values;
        for (int k = size - 2; k >= 0; k--) {
            x[first + k] -= kernels.dot(size - k - 1, lu, k * size + k + 1, x, first + k + 1);
        }
    }

    /** Returns a bit for each workspace that reaches the block. */
    private int reached(Workspace[] spaces, int count) {
        int reached = 0;
        for (int s = 0; s < count; s++) {
            reached |= isReached(spaces[s]) ? 1 << s : 0;
        }
        return reached;
    }

    /** Returns whether the vector has a nonzero in the block, all of which is then marked. */
    private boolean isReached(Workspace space) {
        for (int p = first; p < first + size; p++) {
            if (space.values[p] != 0) {
                space.markFrom(first);
                kernels = choice.forWork((long) size * size / 2);
                return true;
            }
        }
        return false;
    }
}

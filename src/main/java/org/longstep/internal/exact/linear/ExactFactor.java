package org.longstep.internal.exact.linear;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Exact solves with a basis matrix B: by substitution through its singletons, and by lifting in its nucleus. B may have
 * any shape and rank; it can be solved with only if it {@link #isNonsingular}.
 */
public final class ExactFactor {
    private final IntegerMatrix rows;
    private final IntegerMatrix columns;
    private final TriangularOrder order;
    private final int[] nucleusRows;
    private final int[] nucleusColumns;
    /** By rows. */
    private final IntegerMatrix nucleus;

    private final ModularLu lu;
    private final ExactWork work;
    private @Nullable PadicSolver solver;
    private @Nullable PadicSolver transposedSolver;

    public ExactFactor(IntegerMatrix columns, PrimeField field, ExactWork work) {
        work.spend(1000 + 50L * (columns.entryCount() + columns.width));
        this.columns = columns;
        this.work = work;
        rows = columns.transposed();
        order = new TriangularOrder(rows, columns);
        nucleusRows = order.nucleus(order.rows);
        nucleusColumns = order.nucleus(order.columns);
        nucleus = columns.select(nucleusColumns).transposed().select(nucleusRows);
        lu = ModularLu.of(nucleus, field, work);
    }

    /** True proves it. False is also the answer, very rarely, when the prime divides the nucleus's determinant. */
    public boolean isNonsingular() {
        return lu.pivotRows.length == nucleusRows.length && nucleusRows.length == nucleusColumns.length;
    }

    /** Returns the rows that are left over by a nonsingular submatrix. */
    public int[] dependentRows() {
        return without(nucleusRows, lu.pivotRows);
    }

    /** Returns the columns that are left over by the same submatrix. */
    public int[] dependentColumns() {
        return without(nucleusColumns, lu.pivotColumns);
    }

    /** Returns x with {@code Bx = b}. */
    public RationalVector solve(BigInteger[] b) {
        if (solver == null) {
            solver = new PadicSolver(nucleus, lu, work);
        }
        BlockSubstitution x = new BlockSubstitution(rows, b, work);
        for (int k = 0; k < order.rowSingletons; k++) {
            x.solveSingleton(order.rows[k], order.columns[k]);
        }
        x.solveBlock(nucleusRows, nucleusColumns, solver);
        for (int k = b.length - order.columnSingletons; k < b.length; k++) {
            x.solveSingleton(order.rows[k], order.columns[k]);
        }
        return x.solution();
    }

    /** Returns y with {@code B'y = c}. */
    public RationalVector solveTransposed(BigInteger[] c) {
        if (transposedSolver == null) {
            transposedSolver = new PadicSolver(nucleus.transposed(), lu.transposed(), work);
        }
        BlockSubstitution y = new BlockSubstitution(columns, c, work);
        for (int k = c.length - 1; k >= c.length - order.columnSingletons; k--) {
            y.solveSingleton(order.columns[k], order.rows[k]);
        }
        y.solveBlock(nucleusColumns, nucleusRows, transposedSolver);
        for (int k = order.rowSingletons - 1; k >= 0; k--) {
            y.solveSingleton(order.columns[k], order.rows[k]);
        }
        return y.solution();
    }

    private static int[] without(int[] lines, int[] places) {
        boolean[] dropped = new boolean[lines.length];
        for (int place : places) {
            dropped[place] = true;
        }
        int[] rest = new int[lines.length - places.length];
        int count = 0;
        for (int k = 0; k < lines.length; k++) {
            if (!dropped[k]) {
                rest[count++] = lines[k];
            }
        }
        return rest;
    }
}

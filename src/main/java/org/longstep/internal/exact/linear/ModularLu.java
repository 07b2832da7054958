package org.longstep.internal.exact.linear;

import java.util.Arrays;

/**
 * {@code PAQ = LDU} modulo a prime, with unit triangles. A may have any shape and rank, and the pivots then mark a
 * nonsingular submatrix; only a square A of full rank can be solved with.
 */
final class ModularLu {
    final PrimeField field;
    /** In the order of elimination; as long as the rank. */
    final int[] pivotRows;

    final int[] pivotColumns;

    /** Like the triangles, in Montgomery form and in the order of the pivots. */
    private final long[] inversePivots;

    private final WordMatrix lowerRows;
    private final WordMatrix upperRows;
    private final long[] permuted;

    private ModularLu(
            PrimeField field, int[] rows, int[] columns, long[] inversePivots, WordMatrix lower, WordMatrix upper) {
        this.field = field;
        this.inversePivots = inversePivots;
        pivotRows = rows;
        pivotColumns = columns;
        lowerRows = lower;
        upperRows = upper;
        permuted = new long[rows.length];
    }

    static ModularLu of(IntegerMatrix rows, PrimeField field, ExactWork work) {
        int order = rows.lineCount();
        ActiveResidues active = new ActiveResidues(rows, field, work);
        WordMatrix lowerColumns = new WordMatrix(order);
        WordMatrix upper = new WordMatrix(order);
        int[] pivotRows = new int[order];
        int[] pivotColumns = new int[order];
        long[] inverses = new long[order];
        int rank = 0;
        for (; active.choosePivot(); rank++) {
            pivotRows[rank] = active.pivotRow;
            pivotColumns[rank] = active.pivotColumn;
            inverses[rank] = active.eliminate(lowerColumns, upper);
        }
        if (rank < order || rank < rows.width) {
            WordMatrix none = new WordMatrix(0);
            return new ModularLu(
                    field, Arrays.copyOf(pivotRows, rank), Arrays.copyOf(pivotColumns, rank), inverses, none, none);
        }
        lowerColumns.permuteColumns(pivotRows);
        upper.permuteColumns(pivotColumns);
        return new ModularLu(field, pivotRows, pivotColumns, inverses, lowerColumns.transposed(), upper);
    }

    /** Returns the factors of the transpose. */
    ModularLu transposed() {
        return new ModularLu(
                field, pivotColumns, pivotRows, inversePivots, upperRows.transposed(), lowerRows.transposed());
    }

    int entryCount() {
        return lowerRows.entryCount() + upperRows.entryCount();
    }

    /** Solves for residues by row, and returns balanced ones by column. */
    long[] solve(long[] rightSide) {
        int order = permuted.length;
        for (int k = 0; k < order; k++) {
            permuted[k] = field.subtract(rightSide[pivotRows[k]], field.dot(lowerRows, k, permuted));
        }
        long[] solution = new long[order];
        for (int k = order - 1; k >= 0; k--) {
            long scaled = field.multiply(permuted[k], inversePivots[k]);
            permuted[k] = field.subtract(scaled, field.dot(upperRows, k, permuted));
            solution[pivotColumns[k]] = field.balanced(permuted[k]);
        }
        return solution;
    }
}

package org.longstep.internal.engine.state;

import org.longstep.internal.lu.Columns;

/**
 * A by rows. In a sparse row the columns outside the support come first, from {@code start[i]} up to {@code
 * outsideEnd[i]}. A row that is nearly full is held in full storage instead, for SIMD.
 */
public final class RowwiseMatrix {
    static final int SPARSE = -1;

    final int[] start;
    final int[] outsideEnd;
    final int[] column;
    final double[] value;
    /** By row: where it starts in {@link #dense}, or {@link #SPARSE}. */
    final int[] denseStart;

    final double[] dense;
    /** The rows in {@link #dense}, in its order. */
    final int[] denseRows;

    private final Columns matrix;
    /** By entry of A: its place here, and back. A change of support then needs no search. */
    private final int[] placeOfEntry;

    private final int[] entryAtPlace;

    public RowwiseMatrix(Columns matrix, Support support) {
        this.matrix = matrix;
        int rows = matrix.rowCount;
        int entries = matrix.start[matrix.columnCount];
        start = new int[rows + 1];
        outsideEnd = new int[rows];
        denseStart = new int[rows];
        for (int e = 0; e < entries; e++) {
            outsideEnd[matrix.row[e]]++;
        }
        int denseLength = 0;
        for (int i = 0; i < rows; i++) {
            boolean full = EngineCosts.isDenseRow(outsideEnd[i], matrix.columnCount)
                    && denseLength < Integer.MAX_VALUE / 2 - matrix.columnCount;
            denseStart[i] = full ? denseLength : SPARSE;
            denseLength += full ? matrix.columnCount : 0;
            start[i + 1] = start[i] + (full ? 0 : outsideEnd[i]);
            outsideEnd[i] = start[i];
        }
        dense = new double[denseLength];
        denseRows = new int[denseLength / Math.max(1, matrix.columnCount)];
        for (int i = 0; i < rows; i++) {
            if (denseStart[i] != SPARSE) {
                denseRows[denseStart[i] / matrix.columnCount] = i;
            }
        }
        column = new int[start[rows]];
        value = new double[start[rows]];
        entryAtPlace = new int[start[rows]];
        placeOfEntry = new int[start[rows] == 0 ? 0 : entries];
        fill();
        for (int variable : support.variableAt) {
            enterSupport(variable);
        }
    }

    /** Does nothing for a logical, or for a column that is already on that side. */
    void enterSupport(int j) {
        if (j < matrix.columnCount) {
            for (int e = matrix.start[j]; e < matrix.start[j + 1]; e++) {
                int i = matrix.row[e];
                if (denseStart[i] == SPARSE && placeOfEntry[e] < outsideEnd[i]) {
                    exchange(e, j, --outsideEnd[i]);
                }
            }
        }
    }

    void leaveSupport(int j) {
        if (j < matrix.columnCount) {
            for (int e = matrix.start[j]; e < matrix.start[j + 1]; e++) {
                int i = matrix.row[e];
                if (denseStart[i] == SPARSE) {
                    exchange(e, j, outsideEnd[i]++);
                }
            }
        }
    }

    /** Follows any change of the support. */
    void repartition(Support support) {
        System.arraycopy(start, 1, outsideEnd, 0, outsideEnd.length);
        for (int variable : support.variableAt) {
            enterSupport(variable);
        }
    }

    private void fill() {
        for (int j = 0; j < matrix.columnCount; j++) {
            for (int e = matrix.start[j]; e < matrix.start[j + 1]; e++) {
                int i = matrix.row[e];
                if (denseStart[i] == SPARSE) {
                    put(outsideEnd[i]++, e, j, matrix.value[e]);
                } else {
                    dense[denseStart[i] + j] = matrix.value[e];
                }
            }
        }
    }

    private void exchange(int entry, int j, int place) {
        put(placeOfEntry[entry], entryAtPlace[place], column[place], value[place]);
        put(place, entry, j, matrix.value[entry]);
    }

    private void put(int place, int entry, int j, double coefficient) {
        column[place] = j;
        value[place] = coefficient;
        entryAtPlace[place] = entry;
        placeOfEntry[entry] = place;
    }
}

package org.longstep.internal.engine.state;

import java.util.Arrays;
import org.longstep.internal.check.Savepoint;
import org.longstep.internal.lu.Columns;
import org.longstep.internal.lu.WorkVector;

/**
 * A by rows. In a sparse row the columns outside the support come first, from {@code start[i]} up to {@code
 * outsideEnd[i]}. A row that is nearly full is held in full storage instead, for SIMD.
 */
public final class RowwiseMatrix {
    static final int SPARSE = -1;

    final int[] start;
    final int[] outsideEnd;
    int[] column = {};
    double[] value = {};
    /** By row: where it starts in {@link #dense}, or {@link #SPARSE}. */
    final int[] denseStart;

    double[] dense = {};
    /** The rows in {@link #dense}, in its order. */
    int[] denseRows = {};

    int denseCount;

    private final Columns matrix;
    private final int[] filledEnd;
    /** By entry of A: its place here, and back. A change of support then needs no search. */
    private int[] placeOfEntry = {};

    private int[] entryAtPlace = {};

    public RowwiseMatrix(Columns matrix, Support support) {
        this.matrix = matrix;
        start = new int[matrix.rowCount + 1];
        outsideEnd = new int[matrix.rowCount];
        filledEnd = new int[matrix.rowCount];
        denseStart = new int[matrix.rowCount];
        rebuild(support);
    }

    /** Reads the matrix afresh. */
    void rebuild(Support support) {
        int entries = matrix.start[matrix.columnCount];
        Arrays.fill(outsideEnd, 0);
        for (int e = 0; e < entries; e++) {
            outsideEnd[matrix.row[e]]++;
        }
        denseCount = 0;
        for (int i = 0; i < matrix.rowCount; i++) {
            boolean full = EngineCosts.isDenseRow(outsideEnd[i], matrix.columnCount)
                    && (denseCount + 1L) * matrix.columnCount < Integer.MAX_VALUE / 2;
            denseStart[i] = full ? matrix.columnCount * denseCount++ : SPARSE;
            start[i + 1] = start[i] + (full ? 0 : outsideEnd[i]);
            outsideEnd[i] = start[i];
        }
        reserve(matrix.value.length - entries);
        for (int i = 0; i < matrix.rowCount && denseCount > 0; i++) {
            if (denseStart[i] != SPARSE) {
                denseRows[denseStart[i] / matrix.columnCount] = i;
            }
        }
        fill(support);
    }

    private void reserve(int spareEntries) {
        int sparseEntries = start[matrix.rowCount];
        if (column.length < sparseEntries) {
            column = new int[sparseEntries + spareEntries];
            value = new double[column.length];
            entryAtPlace = new int[column.length];
            placeOfEntry = new int[matrix.value.length];
        }
        if (denseRows.length < denseCount) {
            denseRows = new int[denseCount];
            dense = new double[denseCount * matrix.columnCount];
        } else {
            Arrays.fill(dense, 0);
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

    /** The order within a row decides ties, so it is part of the state. */
    void passThrough(Savepoint savepoint) {
        savepoint.pass(outsideEnd);
        savepoint.pass(column, start[matrix.rowCount]);
        savepoint.pass(value, start[matrix.rowCount]);
        savepoint.pass(entryAtPlace, start[matrix.rowCount]);
        savepoint.pass(placeOfEntry);
    }

    /** Writes a row of the basis by position, and returns true, if the row's logical is basic. */
    boolean readInSupport(int i, Support support, WorkVector into) {
        if (!support.contains(matrix.columnCount + i)) {
            return false;
        }
        into.clear();
        into.set(support.positionOf[matrix.columnCount + i], 1);
        for (int place = outsideEnd[i]; place < start[i + 1]; place++) {
            into.set(support.positionOf[column[place]], value[place]);
        }
        for (int j = 0; j < matrix.columnCount && denseStart[i] != SPARSE; j++) {
            if (dense[denseStart[i] + j] != 0 && support.contains(j)) {
                into.set(support.positionOf[j], dense[denseStart[i] + j]);
            }
        }
        return true;
    }

    /** Follows any change of the support. */
    void repartition(Support support) {
        System.arraycopy(start, 1, outsideEnd, 0, outsideEnd.length);
        for (int variable : support.variableAt) {
            enterSupport(variable);
        }
    }

    /** The columns outside the support go in from the front of each row, and then the others after them. */
    private void fill(Support support) {
        for (int j = 0; j < matrix.columnCount; j++) {
            if (!support.contains(j)) {
                append(j, outsideEnd);
            }
        }
        System.arraycopy(outsideEnd, 0, filledEnd, 0, filledEnd.length);
        for (int j = 0; j < matrix.columnCount; j++) {
            if (support.contains(j)) {
                append(j, filledEnd);
            }
        }
    }

    private void append(int j, int[] ends) {
        for (int e = matrix.start[j]; e < matrix.start[j + 1]; e++) {
            int i = matrix.row[e];
            if (denseStart[i] == SPARSE) {
                put(ends[i]++, e, j, matrix.value[e]);
            } else {
                dense[denseStart[i] + j] = matrix.value[e];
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

package org.longstep.internal.lu;

import java.util.Arrays;

/** Pivots on logicals, then column singletons, then row singletons. None of them changes another entry. */
final class SingletonPass {
    private final Columns matrix;
    private final PivotOrder order;
    /** Active entries of each member, and of each row. */
    final int[] memberLength;

    final int[] rowLength;
    /** The members in each row that the logicals left active. */
    private final int[] rowStart;

    private int[] rowMembers = new int[0];
    private final int[] queue;
    private final int[] structurals;
    private int structuralCount;
    /** The active entries after the logicals, as pairs of row and member. */
    private int[] pairs = new int[0];

    SingletonPass(Columns matrix, PivotOrder order) {
        this.matrix = matrix;
        this.order = order;
        int size = matrix.rowCount;
        memberLength = new int[size];
        rowLength = new int[size];
        rowStart = new int[size + 1];
        queue = new int[size + 1];
        structurals = new int[size];
    }

    /** Returns the number of entries in the basis's structural columns. */
    int run(int[] basic, double smallestPivot) {
        int entries = takeLogicals(basic);
        indexRows(basic, entries);
        takeColumnSingletons(basic, smallestPivot);
        if (order.count < matrix.rowCount) {
            takeRowSingletons(basic, smallestPivot);
        }
        return entries;
    }

    private int takeLogicals(int[] basic) {
        int entries = 0;
        structuralCount = 0;
        for (int member = 0; member < matrix.rowCount; member++) {
            int variable = basic[member];
            if (variable < matrix.columnCount) {
                structurals[structuralCount++] = member;
                entries += matrix.start[variable + 1] - matrix.start[variable];
            } else if (order.isActiveRow(variable - matrix.columnCount)) {
                order.add(variable - matrix.columnCount, member, 1);
            } else {
                memberLength[member] = 0;
            }
        }
        return entries;
    }

    private void indexRows(int[] basic, int entries) {
        if (rowMembers.length <= entries) {
            rowMembers = new int[entries + entries / 2 + 1];
            pairs = new int[2 * rowMembers.length];
        }
        int end = 0;
        for (int s = 0; s < structuralCount; s++) {
            int member = structurals[s];
            int before = end;
            for (int e = matrix.start[basic[member]], last = matrix.start[basic[member] + 1]; e < last; e++) {
                int row = matrix.row[e];
                pairs[end] = row;
                pairs[end + 1] = member;
                // Adds 2 for an active row, whose position is the only one with bit 30 set.
                end += order.positionOfRow[row] >> 29 & 2;
            }
            memberLength[member] = (end - before) >> 1;
        }
        Arrays.fill(rowLength, 0);
        for (int k = 0; k < end; k += 2) {
            rowLength[pairs[k]]++;
        }
        int sum = 0;
        for (int row = 0; row < matrix.rowCount; row++) {
            sum += rowLength[row];
            rowStart[row] = sum;
        }
        rowStart[matrix.rowCount] = sum;
        for (int k = 0; k < end; k += 2) {
            rowMembers[--rowStart[pairs[k]]] = pairs[k + 1];
        }
    }

    private void takeColumnSingletons(int[] basic, double smallestPivot) {
        int queued = 0;
        for (int s = 0; s < structuralCount; s++) {
            queue[queued] = structurals[s];
            queued += oneIfOne(memberLength[structurals[s]]);
        }
        for (int next = 0; next < queued; next++) {
            int member = queue[next];
            if (memberLength[member] != 1) {
                continue;
            }
            int e = matrix.start[basic[member]];
            while (!order.isActiveRow(matrix.row[e])) {
                e++;
            }
            if (Math.abs(matrix.value[e]) >= smallestPivot) {
                int row = matrix.row[e];
                order.add(row, member, matrix.value[e]);
                for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
                    queue[queued] = rowMembers[k];
                    queued += oneIfOne(--memberLength[rowMembers[k]]);
                }
            }
        }
    }

    private void takeRowSingletons(int[] basic, double smallestPivot) {
        int queued = 0;
        for (int row = 0; row < matrix.rowCount; row++) {
            if (order.isActiveRow(row) && rowLength[row] == 1) {
                queue[queued++] = row;
            }
        }
        for (int next = 0; next < queued; next++) {
            int row = queue[next];
            if (rowLength[row] != 1) {
                continue;
            }
            int k = rowStart[row];
            while (!order.isActiveMember(rowMembers[k])) {
                k++;
            }
            int member = rowMembers[k];
            int first = matrix.start[basic[member]];
            int pivotEntry = first;
            while (matrix.row[pivotEntry] != row) {
                pivotEntry++;
            }
            if (Math.abs(matrix.value[pivotEntry]) >= smallestPivot) {
                order.add(row, member, matrix.value[pivotEntry]);
                for (int e = first; e < matrix.start[basic[member] + 1]; e++) {
                    if (order.isActiveRow(matrix.row[e]) && --rowLength[matrix.row[e]] == 1) {
                        queue[queued++] = matrix.row[e];
                    }
                }
            }
        }
    }

    private static int oneIfOne(int length) {
        return ((length ^ 1) - 1) >>> 31;
    }
}

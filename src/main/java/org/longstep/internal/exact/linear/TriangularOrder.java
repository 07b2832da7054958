package org.longstep.internal.exact.linear;

import java.util.Arrays;

/**
 * Orders a matrix of any shape as row singletons, a nucleus and column singletons. Pivot by pivot, the singletons' rows
 * then hold no unknown that comes later, and the nucleus's rows none that comes after the nucleus.
 */
final class TriangularOrder {
    /** The pivot of a row singleton stands at one place from the front of both, that of a column from the end. */
    final int[] rows;

    final int[] columns;
    final int rowSingletons;
    final int columnSingletons;

    TriangularOrder(IntegerMatrix byRow, IntegerMatrix byColumn) {
        rows = new int[byRow.lineCount()];
        columns = new int[byColumn.lineCount()];
        boolean[] rowTaken = new boolean[rows.length];
        boolean[] columnTaken = new boolean[columns.length];
        // Column singletons come first, since they take all the slacks.
        columnSingletons = peel(byColumn, byRow, columnTaken, rowTaken, columns, rows);
        reverse(rows);
        reverse(columns);
        rowSingletons = peel(byRow, byColumn, rowTaken, columnTaken, rows, columns);
        placeNucleus(rowTaken, rows);
        placeNucleus(columnTaken, columns);
    }

    /** Returns the nucleus's part of {@link #rows} or {@link #columns}. */
    int[] nucleus(int[] lines) {
        return Arrays.copyOfRange(lines, rowSingletons, lines.length - columnSingletons);
    }

    /** Takes lines with one entry left, with the lines that cross them there, while there are any; counts them. */
    private static int peel(
            IntegerMatrix lines,
            IntegerMatrix crossing,
            boolean[] taken,
            boolean[] crossingTaken,
            int[] order,
            int[] crossingOrder) {
        int[] left = new int[taken.length];
        int[] queue = new int[taken.length];
        int queued = 0;
        for (int line = 0; line < taken.length; line++) {
            for (int e = lines.start[line]; e < lines.start[line + 1] && !taken[line]; e++) {
                left[line] += crossingTaken[lines.index[e]] ? 0 : 1;
            }
            if (left[line] == 1) {
                queue[queued++] = line;
            }
        }
        int count = 0;
        for (int head = 0; head < queued; head++) {
            int line = queue[head];
            if (left[line] == 1) {
                int pivot = lines.start[line];
                while (crossingTaken[lines.index[pivot]]) {
                    pivot++;
                }
                int cross = lines.index[pivot];
                taken[line] = true;
                crossingTaken[cross] = true;
                order[count] = line;
                crossingOrder[count++] = cross;
                for (int e = crossing.start[cross]; e < crossing.start[cross + 1]; e++) {
                    if (--left[crossing.index[e]] == 1) {
                        queue[queued++] = crossing.index[e];
                    }
                }
            }
        }
        return count;
    }

    private void placeNucleus(boolean[] taken, int[] order) {
        int place = rowSingletons;
        for (int line = 0; line < taken.length; line++) {
            if (!taken[line]) {
                order[place++] = line;
            }
        }
    }

    private static void reverse(int[] order) {
        for (int i = 0, j = order.length - 1; i < j; i++, j--) {
            int held = order[i];
            order[i] = order[j];
            order[j] = held;
        }
    }
}

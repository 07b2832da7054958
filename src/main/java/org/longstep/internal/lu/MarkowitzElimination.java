package org.longstep.internal.lu;

import java.util.function.BooleanSupplier;

/**
 * Gaussian elimination of what the singletons left, with pivots that are large within their column and promise little
 * fill. Columns are members and hold the values; rows hold only their pattern.
 */
final class MarkowitzElimination {
    private static final double UNKNOWN = -1;

    /** L's entries, from a pivot position to a row. */
    final Entries lower = new Entries(0);
    /** U's entries, from a pivot position to a member. */
    final Entries upper = new Entries(0);

    private final Columns matrix;
    private final PivotOrder order;
    private final LineFile columns;
    private final LineFile rows;
    private final double[] columnLargest;
    /** By row, during a pivot: the multiplier, and zero outside the pivot column. */
    private final double[] multiplier;
    /** By row: the number of the last column update that met it. */
    private final int[] metIn;

    private int updateNumber;
    private double threshold;
    private double smallestPivot;
    /** The unpivoted rows that have entries left. */
    private int activeRows;

    private int activeColumns;
    private long activeEntries;
    private long work;
    private int pivotRow;
    private int pivotColumn;

    MarkowitzElimination(Columns matrix, PivotOrder order) {
        this.matrix = matrix;
        this.order = order;
        int size = matrix.rowCount;
        columns = new LineFile(size, true);
        rows = new LineFile(size, false);
        columnLargest = new double[size];
        multiplier = new double[size];
        metIn = new int[size];
    }

    /** Returns the entries visited by the last run. */
    long work() {
        return work;
    }

    /**
     * Eliminates until all is pivoted, the rest is singular, the time is up or, if allowed, the rest is dense.
     *
     * @return whether a dense rest waits for {@link #moveRestTo}
     */
    boolean run(
            int[] basic,
            SingletonPass singletons,
            double pivotThreshold,
            double leastPivot,
            boolean allowDense,
            BooleanSupplier expired) {
        threshold = pivotThreshold;
        smallestPivot = leastPivot;
        load(basic, singletons);
        long nextPoll = LuCosts.WORK_BETWEEN_POLLS;
        while (activeColumns > 0) {
            dropEmptyRows();
            int rest = Math.max(activeRows, activeColumns);
            if (allowDense
                    && rest >= LuCosts.SMALLEST_DENSE_BLOCK
                    && activeEntries > LuCosts.DENSE_SHARE * rest * rest) {
                return true;
            }
            if (work > nextPoll) {
                if (expired.getAsBoolean()) {
                    break;
                }
                nextPoll = work + LuCosts.WORK_BETWEEN_POLLS;
            }
            if (search(rest)) {
                eliminate();
            } else {
                discard(pivotColumn);
            }
        }
        return false;
    }

    /**
     * Gives the rest its pivot positions, sparsest columns first, and copies it into the block. Empty rows and
     * empty or discarded columns come last, and make it square.
     */
    void moveRestTo(DenseBlock block) {
        int first = order.count;
        int size = Math.max(activeRows, activeColumns);
        double[] dense = block.reset(first, size);
        int row = 0;
        for (int length = 1; length <= size; length++) {
            for (int j = columns.firstOfLength(length); j != LineFile.NONE; j = columns.next[j]) {
                row = placeAtNextRow(row, j);
            }
        }
        int filled = order.count - first;
        for (int j = 0; order.count < first + size; j++) {
            row = order.isActiveMember(j) ? placeAtNextRow(row, j) : row;
        }
        for (int k = 0; k < filled; k++) {
            int j = order.memberAt[first + k];
            for (int e = columns.start[j], end = e + columns.length[j]; e < end; e++) {
                dense[k * size + order.positionOfRow[columns.index[e]] - first] = columns.value[e];
            }
        }
    }

    /** Takes the rows with entries in ascending order, and then the empty ones; returns where to go on. */
    private int placeAtNextRow(int from, int member) {
        int row = from;
        while (!order.isActiveRow(row) || (activeRows > 0 && rows.length[row] == 0)) {
            row++;
        }
        order.add(row, member, 0);
        return --activeRows == 0 ? 0 : row;
    }

    private void dropEmptyRows() {
        for (int i = rows.firstOfLength(0); i != LineFile.NONE; i = rows.firstOfLength(0)) {
            rows.unlink(i);
            activeRows--;
        }
    }

    private void load(int[] basic, SingletonPass singletons) {
        activeColumns = matrix.rowCount - order.count;
        activeRows = activeColumns;
        activeEntries = 0;
        updateNumber = 0;
        columns.clear(activeColumns);
        rows.clear(activeColumns);
        for (int row = 0; row < matrix.rowCount; row++) {
            if (order.isActiveRow(row)) {
                rows.open(row, singletons.rowLength[row]);
                metIn[row] = 0;
            }
        }
        for (int member = 0; member < matrix.rowCount; member++) {
            if (order.isActiveMember(member)) {
                columns.open(member, singletons.memberLength[member]);
                if (basic[member] < matrix.columnCount) {
                    loadColumn(member, basic[member]);
                }
                columns.link(member);
                columnLargest[member] = UNKNOWN;
            }
        }
        for (int row = 0; row < matrix.rowCount; row++) {
            if (order.isActiveRow(row)) {
                rows.link(row);
            }
        }
        work = LuCosts.LOAD_VISITS * activeEntries;
    }

    private void loadColumn(int member, int variable) {
        int end = columns.start[member];
        for (int e = matrix.start[variable]; e < matrix.start[variable + 1]; e++) {
            int row = matrix.row[e];
            if (order.isActiveRow(row)) {
                columns.index[end] = row;
                columns.value[end++] = matrix.value[e];
                rows.index[rows.start[row] + rows.length[row]++] = member;
            }
        }
        columns.length[member] = end - columns.start[member];
        activeEntries += columns.length[member];
    }

    /** Finds the pivot; or returns false, with {@code pivotColumn} a column that has no usable entry. */
    private boolean search(int longest) {
        pivotColumn = columns.firstOfLength(0);
        if (pivotColumn != LineFile.NONE) {
            return false;
        }
        long best = Long.MAX_VALUE;
        int searched = 0;
        for (int length = 1; length <= longest; length++) {
            long unbeatable = (long) (length - 1) * (length - 1);
            for (int j = columns.firstOfLength(length); j != LineFile.NONE; j = columns.next[j]) {
                if (largestIn(j) < smallestPivot) {
                    pivotColumn = j;
                    return false;
                }
                best = searchColumn(j, best);
                if (best <= unbeatable || ++searched >= LuCosts.LINES_SEARCHED) {
                    return true;
                }
            }
            for (int i = rows.firstOfLength(length); i != LineFile.NONE; i = rows.next[i]) {
                best = searchRow(i, best);
                if (best <= unbeatable + length - 1
                        || (++searched >= LuCosts.LINES_SEARCHED && best < Long.MAX_VALUE)) {
                    return true;
                }
            }
        }
        return true;
    }

    private long searchColumn(int j, long bestSoFar) {
        long best = bestSoFar;
        double least = leastPivotIn(j);
        long others = columns.length[j] - 1L;
        for (int e = columns.start[j], end = e + columns.length[j]; e < end; e++) {
            long fill = others * (rows.length[columns.index[e]] - 1);
            if (fill < best && Math.abs(columns.value[e]) >= least) {
                best = fill;
                pivotRow = columns.index[e];
                pivotColumn = j;
            }
        }
        work += others + LuCosts.SEARCH_VISITS;
        return best;
    }

    private long searchRow(int i, long bestSoFar) {
        long best = bestSoFar;
        long others = rows.length[i] - 1L;
        for (int e = rows.start[i], end = e + rows.length[i]; e < end; e++) {
            int j = rows.index[e];
            long fill = others * (columns.length[j] - 1);
            if (fill < best && Math.abs(columns.value[columns.find(j, i)]) >= leastPivotIn(j)) {
                best = fill;
                pivotRow = i;
                pivotColumn = j;
            }
        }
        work += 2 * others + LuCosts.SEARCH_VISITS;
        return best;
    }

    private double leastPivotIn(int j) {
        double least = threshold * largestIn(j);
        return least > smallestPivot ? least : smallestPivot;
    }

    private double largestIn(int j) {
        if (columnLargest[j] == UNKNOWN) {
            double largest = 0;
            for (int e = columns.start[j], end = e + columns.length[j]; e < end; e++) {
                double size = Math.abs(columns.value[e]);
                largest = size > largest ? size : largest;
            }
            columnLargest[j] = largest;
        }
        return columnLargest[j];
    }

    /** Takes a column out of the active rows and leaves it unpivoted. */
    private void discard(int j) {
        for (int e = columns.start[j], end = e + columns.length[j]; e < end; e++) {
            int i = columns.index[e];
            rows.unlink(i);
            rows.removeAt(i, rows.find(i, j));
            rows.link(i);
        }
        columns.unlink(j);
        activeEntries -= columns.length[j];
        activeColumns--;
    }

    private void eliminate() {
        int position = order.count;
        int pivotEntry = columns.find(pivotColumn, pivotRow);
        double pivot = columns.value[pivotEntry];
        order.add(pivotRow, pivotColumn, pivot);
        columns.unlink(pivotColumn);
        columns.removeAt(pivotColumn, pivotEntry);
        rows.unlink(pivotRow);
        rows.removeAt(pivotRow, rows.find(pivotRow, pivotColumn));
        activeColumns--;
        activeRows--;
        activeEntries -= columns.length[pivotColumn] + rows.length[pivotRow] + 1;

        int firstLower = lower.count;
        takeMultipliers(position, 1 / pivot);
        upper.reserve(rows.length[pivotRow]);
        for (int k = 0; k < rows.length[pivotRow]; k++) {
            int j = rows.index[rows.start[pivotRow] + k];
            columns.unlink(j);
            int e = columns.find(j, pivotRow);
            double entry = columns.value[e];
            columns.removeAt(j, e);
            if (Math.abs(entry) > LuTolerances.DROP) {
                upper.append(position, j, entry);
                if (lower.count > firstLower) {
                    updateColumn(j, entry, firstLower);
                }
            }
            columnLargest[j] = UNKNOWN;
            columns.link(j);
            work += columns.length[j] + LuCosts.RELINK_VISITS;
        }
        for (int e = firstLower; e < lower.count; e++) {
            multiplier[lower.target[e]] = 0;
            rows.link(lower.target[e]);
        }
    }

    /** Moves the pivot column into L, and leaves the rows that it will change unlinked. */
    private void takeMultipliers(int position, double inversePivot) {
        lower.reserve(columns.length[pivotColumn]);
        for (int e = columns.start[pivotColumn], end = e + columns.length[pivotColumn]; e < end; e++) {
            int i = columns.index[e];
            rows.unlink(i);
            rows.removeAt(i, rows.find(i, pivotColumn));
            work += rows.length[i] / 2 + LuCosts.RELINK_VISITS;
            if (Math.abs(columns.value[e]) > LuTolerances.DROP) {
                multiplier[i] = columns.value[e] * inversePivot;
                lower.append(position, i, multiplier[i]);
            } else {
                rows.link(i);
            }
        }
    }

    /** Takes {@code entry} times the multipliers from column j. */
    private void updateColumn(int j, double entry, int firstLower) {
        int stamp = ++updateNumber;
        int[] index = columns.index;
        double[] value = columns.value;
        for (int e = columns.start[j], end = e + columns.length[j]; e < end; e++) {
            value[e] -= entry * multiplier[index[e]];
            metIn[index[e]] = stamp;
        }
        columns.reserve(j, lower.count - firstLower);
        int before = columns.start[j] + columns.length[j];
        int end = before;
        index = columns.index;
        value = columns.value;
        for (int e = firstLower; e < lower.count; e++) {
            int i = lower.target[e];
            index[end] = i;
            value[end] = -entry * lower.value[e];
            end += (metIn[i] - stamp) >>> 31;
        }
        for (int e = before; e < end; e++) {
            int i = index[e];
            rows.reserve(i, 1);
            rows.index[rows.start[i] + rows.length[i]++] = j;
        }
        columns.length[j] += end - before;
        activeEntries += end - before;
        work += columns.length[j] + lower.count - firstLower + 2L * (end - before);
    }
}

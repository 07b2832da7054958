package org.longstep.internal.presolve.rule;

import org.longstep.internal.lp.VariableStatus;
import org.longstep.internal.presolve.state.Lines;
import org.longstep.internal.presolve.state.Postsolve;
import org.longstep.internal.presolve.state.Problem;
import org.longstep.internal.presolve.state.Reduction;
import org.longstep.internal.presolve.state.Rounding;
import org.longstep.internal.presolve.state.SavedLine;

/**
 * One step of Gaussian elimination: an equation is solved for a column whose bounds do not matter, and both go. The
 * column comes back basic.
 *
 * <p>The update of the matrix is an outer product, so it can run by rows or by columns; it takes whichever visits fewer
 * entries. Pivots are named by their entry in the column view.
 */
public final class Substitution {
    private final Problem problem;
    /** By crossing line: one more than its offset in the pivot's line, or zero. All zero between calls. */
    private final int[] offsetOf;
    /** By offset in the pivot's line: whether the line being updated has an entry there. All false between lines. */
    private final boolean[] met;

    public Substitution(Problem problem) {
        this.problem = problem;
        offsetOf = new int[Math.max(problem.rows.count, problem.columns.count)];
        met = new boolean[offsetOf.length];
    }

    /** Returns the entries that eliminating column j with row i would add, less those it would remove. */
    long growth(int i, int j) {
        Lines rows = problem.rows;
        Lines columns = problem.columns;
        long block = (long) rows.length[i] * columns.length[j];
        long present = isCheaperByRows(i, j) ? blockEntries(rows, i, columns, j) : blockEntries(columns, j, rows, i);
        return block - present - (rows.length[i] + columns.length[j] - 1);
    }

    void eliminate(int j, int pivotEntry) {
        Lines rows = problem.rows;
        Lines columns = problem.columns;
        int i = columns.index[pivotEntry];
        double pivot = columns.value[pivotEntry];
        double side = problem.rowLower[i];
        columns.removeEntry(j, pivotEntry, rows);

        problem.undo.push(
                new Undo(i, j, pivot, side, problem.cost[j], new SavedLine(rows, i), new SavedLine(columns, j)));

        problem.priceOut(i, problem.cost[j] / pivot);
        int rowLength = rows.length[i];
        int columnLength = columns.length[j];
        problem.effort.store(rowLength + columnLength);
        for (int k = columns.start[j], end = columns.end(j); k < end; k++) {
            double multiplier = columns.value[k] / pivot;
            problem.shifted[columns.index[k]] += Math.abs(multiplier) * problem.shifted[i];
            problem.shiftRow(columns.index[k], multiplier * side);
            problem.touchRow(columns.index[k], rowLength);
        }
        boolean byRows = columnLength == 0 || isCheaperByRows(i, j);
        problem.removeRow(i);
        problem.removeColumn(j);
        if (byRows) {
            update(rows, i, rowLength, columns, j, columnLength, pivot);
        } else {
            update(columns, j, columnLength, rows, i, rowLength, pivot);
        }
    }

    private boolean isCheaperByRows(int i, int j) {
        long byRows = crossingEntries(problem.columns, j, problem.rows);
        long byColumns = crossingEntries(problem.rows, i, problem.columns);
        problem.effort.spend((int) Math.min(byRows, byColumns));
        return byRows <= byColumns;
    }

    private static long crossingEntries(Lines lines, int line, Lines crossing) {
        long entries = 0;
        for (int k = lines.start[line], end = lines.end(line); k < end; k++) {
            entries += crossing.length[lines.index[k]];
        }
        return entries;
    }

    /** Counts the entries where the lines that meet one of the pivot's lines cross those that meet the other. */
    private long blockEntries(Lines lines, int line, Lines crossing, int crossingLine) {
        mark(lines, line, lines.length[line]);
        long entries = 0;
        for (int c = crossing.start[crossingLine], last = crossing.end(crossingLine); c < last; c++) {
            for (int k = lines.start[crossing.index[c]], end = lines.end(crossing.index[c]); k < end; k++) {
                entries += offsetOf[lines.index[k]] != 0 ? 1 : 0;
            }
        }
        unmark(lines, line, lines.length[line]);
        return entries;
    }

    /** Adds multiples of the pivot's line, already removed, to the lines that met the pivot's crossing line. */
    private void update(
            Lines lines, int line, int length, Lines crossing, int crossingLine, int crossingLength, double pivot) {
        mark(lines, line, length);
        for (int c = crossing.start[crossingLine], end = c + crossingLength; c < end; c++) {
            addMultiple(lines, crossing.index[c], -crossing.value[c] / pivot, lines.start[line], length, crossing);
        }
        unmark(lines, line, length);
    }

    private void addMultiple(Lines lines, int target, double multiplier, int source, int length, Lines crossing) {
        for (int k = lines.end(target) - 1; k >= lines.start[target]; k--) {
            int offset = offsetOf[lines.index[k]] - 1;
            if (offset >= 0) {
                met[offset] = true;
                double sum = Rounding.sum(lines.value[k], multiplier * lines.value[source + offset]);
                if (sum == 0) {
                    lines.removeEntry(target, k, crossing);
                } else {
                    lines.value[k] = sum;
                    crossing.value[lines.twinOf(k, crossing)] = sum;
                }
            }
        }
        for (int offset = 0; offset < length; offset++) {
            double fill = multiplier * lines.value[source + offset];
            if (!met[offset] && fill != 0) {
                lines.addEntry(target, lines.index[source + offset], fill, crossing);
            }
            met[offset] = false;
        }
    }

    private void mark(Lines lines, int line, int length) {
        for (int offset = 0; offset < length; offset++) {
            offsetOf[lines.index[lines.start[line] + offset]] = offset + 1;
        }
    }

    private void unmark(Lines lines, int line, int length) {
        for (int offset = 0; offset < length; offset++) {
            offsetOf[lines.index[lines.start[line] + offset]] = 0;
        }
    }

    /** Both lines are saved without the pivot. */
    private record Undo(int i, int j, double pivot, double side, double cost, SavedLine pivotRow, SavedLine pivotColumn)
            implements Reduction {
        @Override
        public void undo(Postsolve post) {
            int row = post.variableOfRow(i);
            post.dual[row] = post.reducedCost(cost, pivotColumn) / pivot;
            post.status[row] = VariableStatus.AT_LOWER;
            post.value[j] = (side - post.activity(pivotRow)) / pivot;
            post.makeBasic(j);
        }

        @Override
        public void undoUnboundedRay(Postsolve post) {
            post.value[j] = -post.activity(pivotRow) / pivot;
        }
    }
}

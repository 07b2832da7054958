package org.longstep.internal.presolve.state;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.lp.LinearProgram;

/** The program as reduced so far, in its original numbering. Each change queues the rows and columns it affects. */
public final class Problem {
    /** Flags from tightening: which bounds moved, and whether they now meet. */
    static final int NEW_LOWER = 1;

    static final int NEW_UPPER = 2;
    static final int BOUNDS_MEET = 4;

    public final Lines rows;
    public final Lines columns;
    public final double[] cost;
    public final double[] lower;
    public final double[] upper;
    public final double[] rowLower;
    public final double[] rowUpper;
    /** By column. The bounds of an integer one are whole. */
    public final boolean[] isInteger;

    /** Whether it is to be searched, even if none of its columns is integer. */
    public final boolean hasIntegers;

    /** By row: the total size of what was moved into its bounds, which measures their rounding error. */
    public final double[] shifted;
    /** By row: the changes since {@link Activities} last summed it. */
    final int[] changes;

    public final Worklist rowQueue;
    public final Worklist columnQueue;
    public final UndoStack undo;
    public final List<Box> boxes = new ArrayList<>();
    public final Effort effort;
    public double constant;

    /** By row, as it was at first; empty without integers. */
    private final boolean[] isWide;

    public Problem(LinearProgram lp, boolean @Nullable [] integers, UndoStack undo, Effort effort) {
        hasIntegers = integers != null;
        isInteger = integers == null ? new boolean[lp.columnCount] : integers;
        this.undo = undo;
        this.effort = effort;
        rows = new Lines(lp.rowCount, lp.nonzeroCount());
        columns = new Lines(lp.columnCount, lp.nonzeroCount());
        Lines.load(lp, rows, columns);
        effort.spend(lp.nonzeroCount());
        cost = lp.cost.clone();
        lower = lp.columnLower.clone();
        upper = lp.columnUpper.clone();
        rowLower = lp.rowLower.clone();
        rowUpper = lp.rowUpper.clone();
        constant = lp.constant;
        shifted = new double[lp.rowCount];
        changes = rows.length.clone();
        rowQueue = new Worklist(lp.rowCount);
        columnQueue = new Worklist(lp.columnCount);
        isWide = new boolean[hasIntegers ? lp.rowCount : 0];
        for (int i = 0; i < isWide.length; i++) {
            isWide[i] = hasWideSpread(i);
        }
    }

    public boolean isEquation(int i) {
        return rowLower[i] == rowUpper[i];
    }

    /**
     * Returns whether row i may be solved for a column, as far as integers go. That column must stay whole if it is
     * integer. And none of its rows may be {@linkplain #isTooWide too wide}.
     */
    public boolean allowsElimination(int i, int j, double pivot) {
        for (int k = columns.start[j]; k < columns.end(j) && hasIntegers; k++) {
            if (isTooWide(columns.index[k])) {
                return false;
            }
        }
        if (!isInteger[j]) {
            return true;
        }
        boolean keeps = isEquation(i) && Rounding.isWhole(rowLower[i] / pivot);
        int k = rows.start[i];
        for (int end = rows.end(i); k < end && keeps; k++) {
            keeps = isInteger[rows.index[k]] && Rounding.isWhole(rows.value[k] / pivot);
        }
        effort.spend(k - rows.start[i]);
        return keeps;
    }

    /** Returns whether there are integers, and the rounding of a row's large terms could decide its small ones. */
    public boolean isTooWide(int i) {
        return isWide.length > 0 && isWide[i];
    }

    private boolean hasWideSpread(int i) {
        double least = rows.largest(i) / PresolveTolerances.WIDEST_SPREAD_WITH_INTEGERS;
        effort.spend(rows.length[i]);
        for (int k = rows.start[i]; k < rows.end(i); k++) {
            if (Math.abs(rows.value[k]) < least) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether row i limits a term with this coefficient as its column rises. */
    public boolean blocksRise(int i, double coefficient) {
        return coefficient > 0 ? rowUpper[i] < Rounding.INFINITY : rowLower[i] > -Rounding.INFINITY;
    }

    /** Notes changes to a row's entries or to the bounds of its columns. */
    public void touchRow(int i, int count) {
        changes[i] += count;
        rowQueue.add(i);
    }

    void touchRowsOf(int j) {
        for (int k = columns.start[j], end = columns.end(j); k < end; k++) {
            touchRow(columns.index[k], 1);
        }
        effort.spend(columns.length[j]);
    }

    public void touchColumnsOf(int i) {
        for (int k = rows.start[i], end = rows.end(i); k < end; k++) {
            columnQueue.add(rows.index[k]);
        }
        effort.spend(rows.length[i]);
    }

    /** Removes a row. Unless a record says otherwise, it comes back basic with a zero dual. */
    public void removeRow(int i) {
        touchColumnsOf(i);
        rows.remove(i, columns);
    }

    public void removeColumn(int j) {
        touchRowsOf(j);
        columns.remove(j, rows);
    }

    /** Moves a constant term from a row's activity into its bounds. */
    public void shiftRow(int i, double term) {
        shifted[i] += Math.abs(term);
        rowLower[i] = shift(i, rowLower[i], term);
        rowUpper[i] = shift(i, rowUpper[i], term);
    }

    /** Returns {@code bound - term} for a bound of row i, or zero if only rounding error is left. */
    public double shift(int i, double bound, double term) {
        double rest = bound - term;
        return Math.abs(rest) < PresolveTolerances.NOISE * (shifted[i] + Math.abs(term)) ? 0 : rest;
    }

    /** Subtracts {@code dual} times equation i from the objective, which changes no feasible point's value. */
    public void priceOut(int i, double dual) {
        if (dual != 0) {
            for (int k = rows.start[i], end = rows.end(i); k < end; k++) {
                cost[rows.index[k]] = Rounding.sum(cost[rows.index[k]], -dual * rows.value[k]);
            }
            constant += dual * rowLower[i];
        }
    }

    /** Narrows a column's term in a row to the range between two numbers, given in any order, and returns the flags. */
    public int tightenColumn(int j, double coefficient, double oneEnd, double otherEnd, double errorOfRow) {
        double errorSize = errorOfRow / Math.abs(coefficient);
        double low = Math.min(oneEnd / coefficient, otherEnd / coefficient);
        double high = Math.max(oneEnd / coefficient, otherEnd / coefficient);
        if (isInteger[j]) {
            low = Rounding.upToWhole(low, 1 / Math.abs(coefficient), errorSize);
            high = 0 - Rounding.upToWhole(-high, 1 / Math.abs(coefficient), errorSize);
            if (low > high || low > upper[j] || high < lower[j]) {
                effort.declareNoOptimum();
                return 0;
            }
        }
        int flags = tighten(lower, upper, j, low, high, errorSize);
        if (flags != 0) {
            touchRowsOf(j);
            columnQueue.add(j);
        }
        return flags;
    }

    /** The same for a row. */
    public int tightenRow(int i, double oneEnd, double otherEnd, double errorSize) {
        rowQueue.add(i);
        return tighten(rowLower, rowUpper, i, oneEnd, otherEnd, errorSize + shifted[i]);
    }

    /** Where the ranges miss each other by rounding alone, the old bound stands. */
    private int tighten(double[] lowers, double[] uppers, int at, double oneEnd, double otherEnd, double errorSize) {
        double low = Math.min(oneEnd, otherEnd);
        double high = Math.max(oneEnd, otherEnd);
        double gap = Math.max(low - uppers[at], lowers[at] - high);
        if (gap > 0 && gap > Rounding.allowance(errorSize + Math.abs(low > uppers[at] ? low : high))) {
            effort.declareNoOptimum();
        }
        int flags = 0;
        if (low > lowers[at] && !Rounding.same(low, lowers[at])) {
            lowers[at] = low > uppers[at] || Rounding.same(low, uppers[at]) ? uppers[at] : low;
            flags |= NEW_LOWER;
        }
        if (high < uppers[at] && !Rounding.same(high, uppers[at])) {
            uppers[at] = high < lowers[at] || Rounding.same(high, lowers[at]) ? lowers[at] : high;
            flags |= NEW_UPPER;
        }
        return flags != 0 && lowers[at] == uppers[at] ? flags | BOUNDS_MEET : flags;
    }
}

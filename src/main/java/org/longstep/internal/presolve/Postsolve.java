package org.longstep.internal.presolve;

import static org.longstep.internal.lp.Answer.AT_LOWER;
import static org.longstep.internal.lp.Answer.AT_UPPER;
import static org.longstep.internal.lp.Answer.BASIC;
import static org.longstep.internal.lp.Answer.FREE;

/**
 * A solution on its way back through the undo stack, which it reads and leaves intact.
 *
 * <p>Variables are the columns, then the rows. Values follow from values alone, so a feasible point that is no vertex
 * stays feasible. Every record restores as many basic variables as rows.
 */
final class Postsolve {
    /** A row's place is scratch: activities are not kept. */
    final double[] value;
    /** Reduced costs, then duals. */
    final double[] dual;

    final byte[] status;
    /** Cleared by the one undo that cannot always give an optimal basis back. */
    boolean keepsBasis = true;

    private final int columnCount;
    private final int[] integers;
    private final double[] reals;
    private int integerCount;
    private int realCount;

    /** Starts with every variable basic at zero. */
    Postsolve(UndoStack undo, int rowCount, int columnCount) {
        this.columnCount = columnCount;
        value = new double[columnCount + rowCount];
        dual = new double[columnCount + rowCount];
        status = new byte[columnCount + rowCount];
        integers = undo.integers;
        reals = undo.reals;
        integerCount = undo.integerCount;
        realCount = undo.realCount;
    }

    void replay() {
        while (integerCount > 0) {
            undo(popInteger());
        }
    }

    private void undo(int kind) {
        switch (kind) {
            case UndoStack.SINGLETON_ROW -> SingletonRow.undo(this);
            case UndoStack.FORCING_ROW -> ForcingRow.undo(this);
            case UndoStack.TIGHT_ROW -> TightRow.undo(this);
            case UndoStack.FIXED_COLUMN -> FixedColumn.undo(this);
            case UndoStack.RELIEVING_COLUMN -> DualFixing.undo(this);
            case UndoStack.SLACK_COLUMN -> SlackColumn.undo(this);
            case UndoStack.DOUBLETON_EQUATION -> DoubletonEquation.undo(this);
            case UndoStack.SUBSTITUTION -> Substitution.undo(this);
            case UndoStack.DUPLICATE_ROW -> DuplicateRows.undo(this);
            case UndoStack.DUPLICATE_COLUMN -> DuplicateColumns.undo(this);
            case UndoStack.RUNNING_SUM -> RunningSums.undo(this);
            default -> throw new IllegalStateException("unknown undo record " + kind);
        }
    }

    int popInteger() {
        return integers[--integerCount];
    }

    /** Pops a row's index and returns its variable. */
    int popRow() {
        return columnCount + popInteger();
    }

    double popReal() {
        return reals[--realCount];
    }

    /** Pops a line and returns its length. Its entries can be read until the next pop. */
    int popLine() {
        int length = popInteger();
        integerCount -= length;
        realCount -= length;
        return length;
    }

    int lineIndex(int offset) {
        return integers[integerCount + offset];
    }

    double lineValue(int offset) {
        return reals[realCount + offset];
    }

    /** Pops a row and returns its product with the values. */
    double popRowActivity() {
        return popProduct(value, 0);
    }

    /** Pops a column and returns its product with the duals. */
    double popColumnPrice() {
        return popProduct(dual, columnCount);
    }

    private double popProduct(double[] vector, int first) {
        double sum = 0;
        for (int k = popLine() - 1; k >= 0; k--) {
            sum += lineValue(k) * vector[first + lineIndex(k)];
        }
        return sum;
    }

    void makeBasic(int variable) {
        status[variable] = BASIC;
        dual[variable] = 0;
    }

    /** Puts a nonbasic variable with equal bounds on the side that its reduced cost asks for. */
    void chooseSide(int variable) {
        if (status[variable] != BASIC) {
            status[variable] = dual[variable] < 0 ? AT_UPPER : AT_LOWER;
        }
    }

    /**
     * Undoes a tightening of the borrower's bounds by those of the lender, a basic variable that moves {@code ratio}
     * times as fast. If the borrower rests on a borrowed bound, it enters the basis and the lender leaves.
     *
     * @return whether they changed places
     */
    boolean returnBound(int borrower, int lender, double ratio, int flags) {
        if ((flags & Problem.BOUNDS_MEET) != 0) {
            chooseSide(borrower);
        }
        boolean atLower = status[borrower] == AT_LOWER && (flags & Problem.NEW_LOWER) != 0;
        boolean atUpper = status[borrower] == AT_UPPER && (flags & Problem.NEW_UPPER) != 0;
        if (atLower || atUpper) {
            dual[lender] = dual[borrower] / ratio;
            status[lender] = atLower == (ratio > 0) ? AT_LOWER : AT_UPPER;
            makeBasic(borrower);
        }
        return atLower || atUpper;
    }

    /** Puts a variable exactly on a bound that it misses only by the rounding of numbers of the given size. */
    void settle(int variable, double bound, double size) {
        if (Math.abs(value[variable] - bound) < Rounding.HARMLESS * (1 + size + Math.abs(bound))) {
            value[variable] = bound;
        }
    }

    /** Returns the finite bound nearest to zero, or zero if there is none. */
    static double anchor(double lower, double upper) {
        double nearest = Math.abs(lower) <= Math.abs(upper) ? lower : upper;
        return Double.isInfinite(nearest) ? 0 : nearest;
    }

    /** Divides the value and status of {@code kept + ratio * other}, held by {@code kept}, between the two. */
    void split(int kept, double keptLower, double keptUpper, int other, double lower, double upper, double ratio) {
        double total = value[kept];
        byte merged = status[kept];
        boolean atBound = merged == AT_LOWER || merged == AT_UPPER;
        boolean otherAtLower = (merged == AT_LOWER) == (ratio > 0);
        double otherBound = otherAtLower ? lower : upper;
        value[other] = atBound && Double.isFinite(otherBound) ? otherBound : anchor(lower, upper);
        double rest = total - ratio * value[other];
        value[kept] = Math.max(keptLower, Math.min(keptUpper, rest));
        boolean spills = value[kept] != rest;
        if (spills) {
            value[other] = (total - value[kept]) / ratio;
        }
        if (atBound) {
            status[other] = otherAtLower ? AT_LOWER : AT_UPPER;
            settle(kept, merged == AT_LOWER ? keptLower : keptUpper, Math.abs(total));
            settle(other, otherBound, Math.abs(total / ratio));
        } else {
            status[kept] = merged == BASIC && !spills ? BASIC : sideOf(value[kept], keptLower, keptUpper);
            status[other] = merged == BASIC && spills ? BASIC : sideOf(value[other], lower, upper);
        }
    }

    private static byte sideOf(double value, double lower, double upper) {
        if (value == lower) {
            return AT_LOWER;
        }
        return value == upper ? AT_UPPER : FREE;
    }
}

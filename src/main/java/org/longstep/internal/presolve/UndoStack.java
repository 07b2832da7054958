package org.longstep.internal.presolve;

import java.util.Arrays;

/** What the rules leave for {@link Postsolve}: a stack of integers and one of reals. A record ends with its kind. */
final class UndoStack {
    static final int SINGLETON_ROW = 0;
    static final int FORCING_ROW = 1;
    static final int TIGHT_ROW = 2;
    static final int FIXED_COLUMN = 3;
    static final int RELIEVING_COLUMN = 4;
    static final int SLACK_COLUMN = 5;
    static final int DOUBLETON_EQUATION = 6;
    static final int SUBSTITUTION = 7;
    static final int DUPLICATE_ROW = 8;
    static final int DUPLICATE_COLUMN = 9;
    static final int RUNNING_SUM = 10;

    int[] integers = new int[1];
    double[] reals = new double[1];
    int integerCount;
    int realCount;

    /** Makes room for this many more of each. */
    void reserve(int count) {
        if (integerCount + count > integers.length) {
            integers = Arrays.copyOf(integers, 2 * integerCount + count);
        }
        if (realCount + count > reals.length) {
            reals = Arrays.copyOf(reals, 2 * realCount + count);
        }
    }

    void pushInteger(int integer) {
        if (integerCount == integers.length) {
            integers = Arrays.copyOf(integers, 2 * integerCount);
        }
        integers[integerCount++] = integer;
    }

    void pushReal(double real) {
        if (realCount == reals.length) {
            reals = Arrays.copyOf(reals, 2 * realCount);
        }
        reals[realCount++] = real;
    }

    /** Records that a removed row lent its bounds to a row or column, unless the flags say that none was tighter. */
    void pushLoan(int kind, int row, int borrower, double ratio, int flags) {
        if (flags != 0) {
            pushReal(ratio);
            pushInteger(flags);
            pushInteger(borrower);
            pushInteger(row);
            pushInteger(kind);
        }
    }

    /** Pushes a line's entries, then their number. */
    void pushLine(Lines lines, int line) {
        int length = lines.length[line];
        reserve(length);
        System.arraycopy(lines.index, lines.start[line], integers, integerCount, length);
        System.arraycopy(lines.value, lines.start[line], reals, realCount, length);
        integerCount += length;
        realCount += length;
        pushInteger(length);
    }
}

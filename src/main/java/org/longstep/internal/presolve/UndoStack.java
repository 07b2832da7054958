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

    int[] integers;
    double[] reals;
    int integerCount;
    int realCount;

    UndoStack(int expectedSize) {
        integers = new int[expectedSize + 1];
        reals = new double[expectedSize + 1];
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

    /** Pushes a line's entries, then their number. */
    void pushLine(Lines lines, int line) {
        int length = lines.length[line];
        if (integerCount + length > integers.length) {
            integers = Arrays.copyOf(integers, 2 * integerCount + length);
        }
        if (realCount + length > reals.length) {
            reals = Arrays.copyOf(reals, 2 * realCount + length);
        }
        System.arraycopy(lines.index, lines.start[line], integers, integerCount, length);
        System.arraycopy(lines.value, lines.start[line], reals, realCount, length);
        integerCount += length;
        realCount += length;
        pushInteger(length);
    }
}

package org.longstep.internal.integer.program;

/**
 * A <i>side</i> is a column with a sign: side 2j stands for x_j and side 2j + 1 for -x_j. Every bound is then a lower
 * bound of a side, and every inequality has positive weights, so no rule needs a case for each sign. For a binary
 * column a side is also a literal, which is true when its bound has risen: x_j = 1 for 2j, and x_j = 0 for 2j + 1.
 */
public final class Sides {
    private Sides() {}

    /** Returns the side whose bound is the column's lower one. */
    public static int lower(int column) {
        return 2 * column;
    }

    /** Returns the side whose bound is minus the column's upper one. */
    public static int upper(int column) {
        return 2 * column + 1;
    }

    /** Returns the side whose bound gives a term with this coefficient its least value. */
    public static int least(int column, double coefficient) {
        return coefficient > 0 ? lower(column) : upper(column);
    }

    public static int opposite(int side) {
        return side ^ 1;
    }

    public static int column(int side) {
        return side >> 1;
    }

    public static int sign(int side) {
        return 1 - 2 * (side & 1);
    }

    /** Returns a side's value at a point. */
    public static double valueAt(int side, double[] point) {
        return sign(side) * point[column(side)];
    }
}

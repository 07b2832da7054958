package org.longstep.internal.check;

/** Refuses numbers that a model cannot hold. The tests are apart so that callers build a name only for a fault. */
public final class Numbers {
    private Numbers() {}

    /** Crossed bounds are allowed: they make a model infeasible, not malformed. */
    public static boolean areBounds(double lower, double upper) {
        return lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY;
    }

    /** Returns the error for a pair that {@link #areBounds} refused. */
    public static IllegalArgumentException badBounds(String kind, String name, double lower, double upper) {
        String fault = lower < Double.POSITIVE_INFINITY ? "upper bound " + upper : "lower bound " + lower;
        return new IllegalArgumentException(kind + " '" + name + "' cannot have the " + fault);
    }

    /** Returns the error for a cost that is not finite. */
    public static IllegalArgumentException badCost(String column, double cost) {
        return new IllegalArgumentException("column '" + column + "' cannot have the cost " + cost);
    }

    /** Returns the error for a coefficient that is not finite. */
    public static IllegalArgumentException badCoefficient(String row, String column, double value) {
        return new IllegalArgumentException(
                "the coefficient in row '" + row + "', column '" + column + "' is " + value);
    }
}

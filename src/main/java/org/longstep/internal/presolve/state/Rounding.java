package org.longstep.internal.presolve.state;

/** Tells rounding error from data. Every test is relative, so a small number is never taken for zero. */
public final class Rounding {
    public static final double INFINITY = Double.POSITIVE_INFINITY;

    private Rounding() {}

    /** Returns {@code a + b}, or zero if they cancel but for rounding. */
    public static double sum(double a, double b) {
        double sum = a + b;
        return Math.abs(sum) < PresolveTolerances.CANCELLATION * Math.abs(a) ? 0 : sum;
    }

    /** Returns whether two numbers are equal but for the rounding of a few operations. */
    public static boolean same(double a, double b) {
        return a == b || Math.abs(a - b) < PresolveTolerances.NOISE * Math.abs(a);
    }

    /**
     * Returns the least whole number that meets a lower bound, or nearly does.
     *
     * @param unit what one unit of the row that implies the bound is worth
     */
    public static double upToWhole(double bound, double unit, double errorSize) {
        double allowance = Math.min(PresolveTolerances.NEARLY_WHOLE, PresolveTolerances.NEARLY_MET * unit)
                + PresolveTolerances.NOISE * (errorSize + Math.abs(bound));
        return Math.ceil(bound - Math.min(0.5, allowance)) + 0.0;
    }

    public static boolean isWhole(double number) {
        return same(number, Math.rint(number));
    }

    /** Returns the violation that is put down to rounding among numbers of this size. */
    public static double allowance(double size) {
        return Math.min(
                PresolveTolerances.HARMLESS * size, PresolveTolerances.HARMLESS + PresolveTolerances.NOISE * size);
    }
}

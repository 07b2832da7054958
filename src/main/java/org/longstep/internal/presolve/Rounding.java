package org.longstep.internal.presolve;

/** Tells rounding error from data. Every test is relative, so a small number is never taken for zero. */
final class Rounding {
    static final double INFINITY = Double.POSITIVE_INFINITY;
    /** The error of a short sum, as a share of the size of its terms. */
    static final double NOISE = 4e-15;
    /** A violation of this relative size is far below what the verifier can see. */
    static final double HARMLESS = 1e-9;

    /** Terms carry the errors of earlier eliminations, so this is well above {@link #NOISE}. */
    private static final double CANCELLATION = 1e-12;

    private Rounding() {}

    /** Returns {@code a + b}, or zero if they cancel but for rounding. */
    static double sum(double a, double b) {
        double sum = a + b;
        return Math.abs(sum) < CANCELLATION * Math.abs(a) ? 0 : sum;
    }

    /** Returns whether two numbers are equal but for the rounding of a few operations. */
    static boolean same(double a, double b) {
        return a == b || Math.abs(a - b) < NOISE * Math.abs(a);
    }

    /** Returns the violation that is put down to rounding among numbers of this size. */
    static double allowance(double size) {
        return Math.min(HARMLESS * size, HARMLESS + NOISE * size);
    }
}

package org.longstep.internal.check;

/** Finds the factor that turns some numbers into whole ones with no common divisor. */
public final class WholeMultiples {
    private static final int MOST_DECIMALS = 6;
    private static final double LARGEST_DENOMINATOR = 1000;

    /** Beyond this a double cannot show whether a product is whole. */
    private static final double LARGEST_MULTIPLE = 1e11;

    private WholeMultiples() {}

    /**
     * Returns the factor for a stretch of numbers, or zero if there is no modest one or all are zero.
     *
     * @param error how far from whole a product may be, as a share of itself
     */
    public static double factor(double[] numbers, int from, int end, double error) {
        double power = 1;
        for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
            long divisor = commonDivisor(numbers, from, end, power, error);
            if (divisor > 0) {
                return power / (double) divisor;
            }
            power *= 10;
        }
        double smallest = Double.POSITIVE_INFINITY;
        for (int k = from; k < end; k++) {
            smallest = numbers[k] == 0 ? smallest : Math.min(smallest, Math.abs(numbers[k]));
        }
        double multiple = 1;
        for (int k = from; k < end && multiple <= LARGEST_DENOMINATOR; k++) {
            multiple *= denominator(Math.abs(numbers[k]) / smallest * multiple, error);
        }
        return multiple <= LARGEST_DENOMINATOR && commonDivisor(numbers, from, end, multiple / smallest, error) > 0
                ? multiple / smallest
                : 0;
    }

    /** Returns the greatest common divisor of the products with a factor, or zero if one is not whole. */
    private static long commonDivisor(double[] numbers, int from, int end, double factor, double error) {
        long divisor = 0;
        for (int k = from; k < end; k++) {
            double product = Math.abs(numbers[k]) * factor;
            if (!(product <= LARGEST_MULTIPLE && isWhole(product, error))) {
                return 0;
            }
            long other = Math.round(product);
            while (other != 0 && divisor != 1) {
                long rest = divisor % other;
                divisor = other;
                other = rest;
            }
        }
        return divisor;
    }

    /** Returns the denominator of the first convergent of a number's continued fraction that is close enough. */
    private static double denominator(double number, double error) {
        double before = 0;
        double denominator = 1;
        double rest = number;
        while (denominator <= LARGEST_DENOMINATOR && !isWhole(number * denominator, error)) {
            rest = 1 / (rest - Math.floor(rest));
            double next = Math.floor(rest) * denominator + before;
            before = denominator;
            denominator = next;
        }
        return denominator;
    }

    private static boolean isWhole(double product, double error) {
        return Math.abs(product - Math.rint(product)) <= Math.min(error * product, 1e-5);
    }
}

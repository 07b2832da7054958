package org.longstep.internal.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * What a finite double means to the readers, the writers and an exact solve: the shortest decimal that reads back as
 * it, and the nearest such. Before JDK 19, {@link Double#toString} may give a longer one.
 */
public final class ShortestDecimal {
    /** No two decimals of up to this many digits read as the same normal double. */
    private static final int DISTINCT_DIGITS = 15;

    private static final double DISTINCT_LIMIT = 1e15;
    /** Powers of ten up to this one are doubles. */
    private static final int LARGEST_EXACT_POWER = 22;
    /** The search counts in units of the 18th digit, of which at least ten in a row read as the double. */
    private static final int SEARCH_DIGITS = 18;

    private static final int FRACTION_BITS = 52;

    private ShortestDecimal() {}

    public static BigDecimal of(double value) {
        BigDecimal scaled = byScaling(value);
        return scaled == null ? bySearch(value) : scaled;
    }

    /** Returns whether a double stands for this very decimal. */
    public static boolean holds(double value, BigDecimal decimal) {
        return of(value).compareTo(decimal) == 0;
    }

    /** Returns null if the decimal has over 15 digits. */
    public static @Nullable BigDecimal ifShort(double value) {
        BigDecimal scaled = byScaling(value);
        double size = Math.abs(value);
        // Between these sizes, scaling has tried every decimal of up to 15 digits.
        if (scaled != null || (size >= 1e-7 && size < DISTINCT_LIMIT)) {
            return scaled;
        }
        BigDecimal found = bySearch(value);
        return found.precision() <= DISTINCT_DIGITS ? found : null;
    }

    /** The quick way, which returns null unless the decimal has at most 15 digits and 22 places. */
    public static @Nullable BigDecimal byScaling(double value) {
        double power = 1;
        for (int scale = 0; scale <= LARGEST_EXACT_POWER && Math.abs(value) * power < DISTINCT_LIMIT; scale++) {
            // A quotient of two exact doubles rounds just as reading the decimal does.
            double digits = Math.rint(value * power);
            if (digits / power == value) {
                return BigDecimal.valueOf((long) digits, scale);
            }
            power *= 10;
        }
        return null;
    }

    /** The slow way, for any double but zero. */
    public static BigDecimal bySearch(double value) {
        return value < 0 ? search(-value).negate() : search(value);
    }

    private static BigDecimal search(double value) {
        // In units of 2^exponent, a quarter of the last bit, the midpoints to both neighbours are whole.
        int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - FRACTION_BITS - 2;
        long quarters = (long) Math.scalb(value, -exponent);
        long below = (long) Math.scalb(Math.nextDown(value), -exponent);
        int scale = SEARCH_DIGITS - 1 - (int) Math.floor(Math.log10(value));
        long low = halfUnits((below + quarters) / 2, exponent, scale);
        long exact = halfUnits(quarters, exponent, scale);
        long high = halfUnits(quarters + 2, exponent, scale);
        // A midpoint reads as the even neighbour.
        long open = quarters / 4 % 2;
        long least = (low + open + 1) / 2;
        long most = (high - open) / 2;

        long unit = 1;
        while (unit <= most / 10 && most / (10 * unit) * (10 * unit) >= least) {
            unit *= 10;
            scale--;
        }
        long digits = exact / (2 * unit);
        long rest = exact % (2 * unit);
        // Below a power of two the interval is half as wide, so the nearer decimal may lie outside.
        boolean up = rest > unit || (rest == unit && digits % 2 == 1) || digits * unit < least;
        return BigDecimal.valueOf(up ? digits + 1 : digits, scale);
    }

    /** Returns twice the whole part of {@code count * 2^exponent * 10^scale}, plus 1 if there is a rest. */
    private static long halfUnits(long count, int exponent, int scale) {
        BigInteger power = BigInteger.TEN.pow(Math.abs(scale));
        BigInteger number = BigInteger.valueOf(count).shiftLeft(Math.max(0, exponent));
        if (scale < 0) {
            // Only large doubles have a negative scale, and their exponent is positive.
            BigInteger[] division = number.divideAndRemainder(power);
            return 2 * division[0].longValueExact() + division[1].signum();
        }
        number = number.multiply(power);
        int shift = Math.max(0, -exponent);
        return 2 * number.shiftRight(shift).longValueExact() + (number.getLowestSetBit() < shift ? 1 : 0);
    }
}

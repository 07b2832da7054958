package org.longstep.internal.format.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * The decimal that a finite double stands for: the shortest that reads back as it, and the nearest such. An exact solve
 * gives a model's numbers the same meaning.
 */
public final class DecimalValue {
    private static final double SHORT_LIMIT = Decimals.POWERS_OF_TEN[Decimals.EXACT_DIGITS];

    private DecimalValue() {}

    public static BigDecimal of(double value) {
        BigDecimal scaled = byScaling(value);
        return scaled == null ? byRounding(value) : scaled;
    }

    /** Returns whether a double stands for this very decimal. */
    static boolean holds(double value, BigDecimal decimal) {
        return of(value).compareTo(decimal) == 0;
    }

    /** Returns null if the decimal has over 15 digits. */
    static @Nullable BigDecimal ifShort(double value) {
        BigDecimal scaled = byScaling(value);
        double size = Math.abs(value);
        // Between these sizes, scaling has tried every decimal of up to 15 digits.
        if (scaled != null || (size >= 1e-7 && size < SHORT_LIMIT)) {
            return scaled;
        }
        BigDecimal rounded = byRounding(value);
        return rounded.precision() <= Decimals.EXACT_DIGITS ? rounded : null;
    }

    /** Finds a decimal of up to 15 digits and 22 places, by the very division that reads it. */
    private static @Nullable BigDecimal byScaling(double value) {
        for (int places = 0; places < Decimals.POWERS_OF_TEN.length; places++) {
            double digits = Math.rint(value * Decimals.POWERS_OF_TEN[places]);
            if (Math.abs(digits) >= SHORT_LIMIT) {
                break;
            }
            if (digits / Decimals.POWERS_OF_TEN[places] == value) {
                return BigDecimal.valueOf((long) digits, places);
            }
        }
        return null;
    }

    /** Ends by 17 digits. A normal double has at most one decimal of 15 digits, so fewer need no trial. */
    private static BigDecimal byRounding(double value) {
        BigDecimal binary = new BigDecimal(value);
        for (int digits = Math.abs(value) < Double.MIN_NORMAL ? 1 : Decimals.EXACT_DIGITS; ; digits++) {
            BigDecimal nearest = binary.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            if (nearest.doubleValue() == value) {
                return nearest;
            }
            // Doubles lie twice as far apart above a power of two as below, so the farther decimal may read back.
            BigDecimal larger = binary.round(new MathContext(digits, RoundingMode.UP));
            if (larger.doubleValue() == value) {
                return larger;
            }
        }
    }
}

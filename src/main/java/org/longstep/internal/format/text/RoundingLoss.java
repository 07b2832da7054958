package org.longstep.internal.format.text;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.text.ShortestDecimal;
import org.longstep.internal.text.Text;

/** What a number in a model or a scenario file loses by becoming a double. Each is one kind of {@link Warnings}. */
public enum RoundingLoss {
    /** It becomes zero. */
    UNDERFLOW,
    /** It loses digits. This matters only to an exact solve, which would prove its verdict for the rounded number. */
    DIGITS;

    /** Returns the loss that is worth a warning, if any, where {@code bytes[from..to)} was read as {@code value}. */
    public static @Nullable RoundingLoss of(double value, byte[] bytes, int from, int to, boolean exact) {
        if (value == 0) {
            return isZero(bytes, from, to) ? null : UNDERFLOW;
        }
        if (!exact
                || !Double.isFinite(value)
                || (to - from <= Decimals.EXACT_DIGITS && Math.abs(value) >= Double.MIN_NORMAL)) {
            return null;
        }
        return ShortestDecimal.holds(value, new BigDecimal(Decimals.javaSpelling(bytes, from, to))) ? null : DIGITS;
    }

    /** Words the warning for a number as the file has it. */
    public String describe(String written, double value) {
        if (this == UNDERFLOW) {
            return Text.quoted(written) + " is too small for a double, and is read as 0";
        }
        BigDecimal held = ShortestDecimal.of(value).stripTrailingZeros();
        boolean isModestInteger = held.scale() < 0 && Math.abs(value) < Limits.INFINITE_BOUND;
        return Text.quoted(written) + " has more digits than a double holds; the exact answer is that for "
                + (isModestInteger ? held.toPlainString() : held.toString());
    }

    /** Stops at the exponent's letter. */
    private static boolean isZero(byte[] bytes, int from, int to) {
        for (int at = from; at < to && bytes[at] <= '9'; at++) {
            if (bytes[at] > '0') {
                return false;
            }
        }
        return true;
    }
}

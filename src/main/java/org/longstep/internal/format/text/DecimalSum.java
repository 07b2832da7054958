package org.longstep.internal.format.text;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.text.ShortestDecimal;

/**
 * An immutable sum of a file's numbers. They are added as the decimals that they stand for, and rounded once, so that
 * 0.1 + 0.2 is 0.3.
 */
public final class DecimalSum {
    public static final DecimalSum ZERO = of(0);

    /** The nearest double. */
    private final double value;
    /** The sum before rounding; null if it is the decimal that {@link #value} stands for. */
    private final @Nullable BigDecimal unrounded;

    private DecimalSum(double value, @Nullable BigDecimal unrounded) {
        this.value = value;
        this.unrounded = unrounded;
    }

    public static DecimalSum of(double term) {
        return new DecimalSum(term, null);
    }

    /** Returns a term that keeps all its digits, even those that no double holds. */
    public static DecimalSum of(BigDecimal term) {
        return new DecimalSum(term.doubleValue(), term);
    }

    public double value() {
        return value;
    }

    public DecimalSum negate() {
        return new DecimalSum(0 - value, unrounded == null ? null : unrounded.negate());
    }

    /**
     * Adds. Unless {@code exact}, a term of over 15 digits is added as a double: such digits are a program's printout
     * of a double, and finding their decimal takes far longer than reading them.
     */
    public DecimalSum plus(DecimalSum other, boolean exact) {
        if (other.isZero()) {
            return this;
        }
        if (isZero()) {
            return other;
        }
        BigDecimal left = decimal(exact);
        BigDecimal right = left == null ? null : other.decimal(exact);
        return left == null || right == null ? of(value + other.value) : of(left.add(right));
    }

    /** Returns the sum's digits if {@link #value} is finite and stands for another decimal. */
    @Nullable
    BigDecimal lostDigits() {
        boolean lost = unrounded != null && Double.isFinite(value) && !ShortestDecimal.holds(value, unrounded);
        return lost ? unrounded : null;
    }

    private boolean isZero() {
        return unrounded == null ? value == 0 : unrounded.signum() == 0;
    }

    private @Nullable BigDecimal decimal(boolean exact) {
        if (!Double.isFinite(value)) {
            return null;
        }
        if (unrounded != null) {
            return unrounded;
        }
        return exact ? ShortestDecimal.of(value) : ShortestDecimal.ifShort(value);
    }
}

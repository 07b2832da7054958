package org.longstep.internal.format.text;

import java.math.BigDecimal;
import org.longstep.internal.text.ShortestDecimal;
import org.longstep.internal.text.Text;

/**
 * Warns of a file's numbers that a double cannot hold. One that becomes zero always gets a warning. One that only loses
 * digits gets it when the model is read for an exact solve, which would prove its verdict for the rounded number.
 */
public final class RoundingCheck {
    private final LineReader lines;
    private final boolean exact;

    RoundingCheck(LineReader lines, boolean exact) {
        this.lines = lines;
        this.exact = exact;
    }

    /** Returns whether the model is read for an exact solve. */
    public boolean isExact() {
        return exact;
    }

    /** Checks the value that was parsed from a stretch of the current line. */
    public void checkNumber(double value, int from, int to) {
        if (value == 0) {
            checkZero(from, to);
        } else if (exact) {
            checkDigits(value, from, to);
        }
    }

    /** Returns whether {@link #warnOfSum} has anything to say, so that a caller words the place only then. */
    public boolean losesDigits(DecimalSum sum) {
        return exact && sum.lostDigits() != null;
    }

    /** Warns of a sum that {@link #losesDigits}, at a place such as "line 4". */
    public void warnOfSum(String place, DecimalSum sum) {
        String digits = Text.quoted(String.valueOf(sum.lostDigits()));
        lines.warnings().add("rounded sum", place + ": the sum " + digits + rounded(sum.value()));
    }

    private void checkZero(int from, int to) {
        for (int at = from; at < to && lines.bytes[at] <= '9'; at++) {
            if (lines.bytes[at] > '0') {
                if (lines.warnings().isFirst("underflow")) {
                    lines.warn("underflow", quoted(from, to) + " is too small for a double, and is read as 0");
                }
                return;
            }
        }
    }

    private void checkDigits(double value, int from, int to) {
        if (Double.isInfinite(value) || (to - from <= Decimals.EXACT_DIGITS && Math.abs(value) >= Double.MIN_NORMAL)) {
            return;
        }
        BigDecimal written = new BigDecimal(Decimals.javaSpelling(lines.bytes, from, to));
        if (!ShortestDecimal.holds(value, written) && lines.warnings().isFirst("rounded number")) {
            lines.warn("rounded number", quoted(from, to) + rounded(value));
        }
    }

    private String quoted(int from, int to) {
        return Text.quoted(lines.text(from, to));
    }

    private static String rounded(double value) {
        BigDecimal held = ShortestDecimal.of(value).stripTrailingZeros();
        boolean isModestInteger = held.scale() < 0 && Math.abs(value) < Limits.INFINITE_BOUND;
        return " has more digits than a double holds; the exact answer is that for "
                + (isModestInteger ? held.toPlainString() : held.toString());
    }
}

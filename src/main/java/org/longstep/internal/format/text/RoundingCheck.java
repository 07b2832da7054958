package org.longstep.internal.format.text;

/** Warns of the {@link RoundingLoss} of a model file's numbers and sums. */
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
        RoundingLoss loss = RoundingLoss.of(value, lines.bytes, from, to, exact);
        if (loss != null && lines.warnings().isFirst(loss.name())) {
            lines.warn(loss.name(), loss.describe(lines.text(from, to), value));
        }
    }

    /** Returns whether {@link #warnOfSum} has anything to say, so that a caller words the place only then. */
    public boolean losesDigits(DecimalSum sum) {
        return exact && sum.lostDigits() != null;
    }

    /** Warns of a sum that {@link #losesDigits}, at a place such as "line 4". */
    public void warnOfSum(String place, DecimalSum sum) {
        String digits = String.valueOf(sum.lostDigits());
        lines.warnings().add("rounded sum", place + ": the sum " + RoundingLoss.DIGITS.describe(digits, sum.value()));
    }
}

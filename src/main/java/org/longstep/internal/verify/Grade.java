package org.longstep.internal.verify;

/** How well a certificate holds. */
public enum Grade {
    /** It misses the tolerances, and is no verdict. */
    FAILED,
    /** It meets the tolerances, but only because they count any size below 1 as 1. The solver tries for better. */
    PASSED,
    /** It also meets them in the model's own units, however small those are. */
    SHARP;

    /** Returns the worse of two grades. */
    public Grade and(Grade other) {
        return compareTo(other) <= 0 ? this : other;
    }

    static Grade of(boolean passed, boolean sharp) {
        return !passed ? FAILED : sharp ? SHARP : PASSED;
    }
}

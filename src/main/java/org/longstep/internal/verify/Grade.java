package org.longstep.internal.verify;

/** How well a certificate holds. */
public enum Grade {
    /** It misses the contract, and is no verdict. */
    FAILS,
    /** It meets the contract, but only thanks to a tolerance that is large beside its numbers. Better is sought. */
    HOLDS,
    /** It also holds relative to the model's own numbers, however small those are. */
    HOLDS_RELATIVELY;

    /** Returns the worse of two grades. */
    public Grade and(Grade other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public static Grade of(boolean holds, boolean holdsRelatively) {
        return !holds ? FAILS : holdsRelatively ? HOLDS_RELATIVELY : HOLDS;
    }
}

package org.longstep.internal.verify;

/**
 * By how much a sum may miss. <i>Tolerance</i> is the caller's choice, and absolute. <i>Rounding</i> is what no vector
 * of doubles can avoid, and is relative to the sum's size, the sum of its terms' absolute values. They are added, never
 * multiplied: a tolerance times a size would grow without limit on numbers that cancel.
 *
 * <p>No tolerance applies to a number that multiplies a variable without a bound. docs/verdicts.md has the theorems.
 */
final class Allowance {
    /** The model's numbers and the answer's each carry half a unit in the last place; this is some four units. */
    static final double ROUNDING = 1e-15;
    /**
     * The most, as a share of it, by which a product of two doubles differs from that of the decimals they stand for.
     */
    static final double DECIMAL = 2.3e-16;
    /** A ray whose open sums are within this share of their sizes may be near an exact one. */
    static final double NEAR_RAY = 1e-13;
    /** A ray that holds only to rounding must gain a million times the rounding of its terms. */
    static final double ROUNDED_RAY_GAIN = 1e6 * ROUNDING;

    // A tolerance says nothing in a model whose numbers are all below it. These make a certificate hold relatively.

    /** A row may miss by this share of the tolerance, in units of its largest coefficient. */
    static final double ROW_UNIT_SHARE = 0.01;
    /** A row that misses by a larger share of its size is truly violated, whatever the tolerance allows. */
    static final double NOISE = 1e-13;
    /** An optimum of zero has no size of its own, and may have this gap. */
    static final double NEGLIGIBLE_GAP = 1e-14;
    /** Rounding may hide a reduced cost of only this share of the largest cost, or huge duals would hide real ones. */
    static final double LARGEST_HIDDEN_COST = 1e-6;

    private Allowance() {}
}

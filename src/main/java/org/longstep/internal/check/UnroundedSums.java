package org.longstep.internal.check;

/** Sums that doubles give with no rounding at all, as they do for the small whole numbers of many models. */
public final class UnroundedSums {
    private static final double LARGEST_INTEGER = 1e15;
    /** A multiple of 1/256 below this has at most 15 decimal digits. */
    private static final double LARGEST_FRACTION = 1e7;
    /** The error of a smaller product could underflow. */
    private static final double SMALLEST_PRODUCT = 1e-250;

    private UnroundedSums() {}

    /**
     * Returns {@code sum + entry * factor}, or NaN if that rounds, or if the entry, which is a number of the model, may
     * differ from the decimal that it stands for.
     */
    public static double plusProduct(double sum, double entry, double factor) {
        if (factor == 0) {
            return sum;
        }
        double product = entry * factor;
        double next = sum + product;
        double places = Math.abs(entry) < LARGEST_FRACTION ? 256 : 1;
        boolean isUnrounded = Math.abs(entry) < LARGEST_INTEGER
                && entry * places == Math.rint(entry * places)
                && Math.abs(product) > SMALLEST_PRODUCT
                && CompensatedSum.productError(entry, factor, product) == 0
                && CompensatedSum.sumError(sum, product, next) == 0;
        return isUnrounded ? next : Double.NaN;
    }
}

package org.longstep.internal.check;

import org.longstep.internal.kernel.MultiplyAdd;

/**
 * A sum of products as accurate as if it were formed in twice the precision, with its <i>size</i>: the sum of its
 * terms' absolute values. Each rounding error is recovered exactly and collected in a second double.
 */
public final class CompensatedSum {
    /** A sum within this share of its size is safely inside what the verifier takes for rounding. */
    public static final double WITHIN_ROUNDING = 9e-16;

    /** Keeps a double's first 26 bits, whose products are exact. */
    private static final long HIGH_BITS = -1L << 27;

    private double high;
    private double low;
    private double size;

    /** Starts afresh with one term. */
    public void reset(double term) {
        high = term;
        low = 0;
        size = Math.abs(term);
    }

    public void addProduct(double a, double b) {
        double product = a * b;
        double sum = high + product;
        low += sumError(high, product, sum) + productError(a, b, product);
        high = sum;
        size += Math.abs(product);
    }

    /** Adds the value of another sum, unrounded, times a factor. */
    public void addProduct(CompensatedSum other, double factor) {
        addProduct(other.high, factor);
        addProduct(other.low, factor);
    }

    /** Subtracts the product of a stretch of a sparse vector with a full one. */
    public void subtractDot(int[] index, double[] entry, int from, int end, double[] full) {
        double sum = high;
        double error = low;
        double total = size;
        for (int e = from; e < end; e++) {
            double factor = -full[index[e]];
            double product = entry[e] * factor;
            double next = sum + product;
            error += sumError(sum, product, next) + productError(entry[e], factor, product);
            sum = next;
            total += Math.abs(product);
        }
        high = sum;
        low = error;
        size = total;
    }

    public double value() {
        return high + low;
    }

    /** Returns the largest double that is not above the sum. */
    public double roundedDown() {
        double value = high + low;
        return sumError(high, low, value) < 0 ? Math.nextDown(value) : value;
    }

    public double size() {
        return size;
    }

    /** Knuth's two-sum: what rounding took from {@code sum = a + b}. */
    static double sumError(double a, double b, double sum) {
        double fromB = sum - a;
        return (a - (sum - fromB)) + (b - fromB);
    }

    /** What rounding took from {@code product = a * b}: by a fused multiply-add, or else by Dekker's two-product. */
    static double productError(double a, double b, double product) {
        if (MultiplyAdd.FUSED) {
            return Math.fma(a, b, -product);
        }
        double highA = highPart(a);
        double highB = highPart(b);
        double lowA = a - highA;
        double lowB = b - highB;
        return highA * highB - product + highA * lowB + lowA * highB + lowA * lowB;
    }

    private static double highPart(double value) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & HIGH_BITS);
    }
}

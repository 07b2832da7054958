package org.longstep.internal.check;

import java.util.Arrays;

/** A vector of {@link CompensatedSum compensated sums}, for products with a matrix that is stored by columns. */
public final class CompensatedVector {
    private final double[] high;
    private final double[] low;
    private final double[] size;

    /** Makes a zero vector. */
    public CompensatedVector(int length) {
        high = new double[length];
        low = new double[length];
        size = new double[length];
    }

    /** Becomes Ax, for A in compressed sparse columns. */
    public void setToProduct(int[] start, int[] index, double[] entry, double[] x) {
        clear();
        for (int j = 0; j < start.length - 1; j++) {
            if (x[j] != 0) {
                add(index, entry, start[j], start[j + 1], x[j]);
            }
        }
    }

    /** Becomes c - A'y, for A in compressed sparse columns. */
    public void setToReduced(double[] c, int[] start, int[] index, double[] entry, double[] y) {
        int e = 0;
        for (int j = 0; j < c.length; j++) {
            double sum = c[j];
            double error = 0;
            double total = Math.abs(sum);
            // Most columns are short, and a compiler would prepare a counted loop for many rounds.
            for (int end = start[j + 1]; e != end; e++) {
                double factor = -y[index[e]];
                double product = entry[e] * factor;
                double next = sum + product;
                error += CompensatedSum.sumError(sum, product, next)
                        + CompensatedSum.productError(entry[e], factor, product);
                sum = next;
                total += Math.abs(product);
            }
            high[j] = sum;
            low[j] = error;
            size[j] = total;
        }
    }

    /** Adds an entry, unrounded, times a factor to a sum. */
    public void addProductTo(CompensatedSum sum, int i, double factor) {
        sum.addProduct(high[i], factor);
        sum.addProduct(low[i], factor);
    }

    public void clear() {
        Arrays.fill(high, 0);
        Arrays.fill(low, 0);
        Arrays.fill(size, 0);
    }

    /** Adds a multiple of a stretch of a sparse vector. */
    public void add(int[] index, double[] entry, int from, int end, double multiple) {
        for (int e = from; e < end; e++) {
            int i = index[e];
            double product = entry[e] * multiple;
            double sum = high[i] + product;
            low[i] += CompensatedSum.sumError(high[i], product, sum)
                    + CompensatedSum.productError(entry[e], multiple, product);
            high[i] = sum;
            size[i] += Math.abs(product);
        }
    }

    public double value(int i) {
        return high[i] + low[i];
    }

    /** Returns an entry less a number, without rounding the entry first. */
    public double minus(int i, double number) {
        return high[i] - number + low[i];
    }

    public double size(int i) {
        return size[i];
    }
}

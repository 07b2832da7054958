package org.longstep.internal.integer.program;

/** A sum of sparse vectors, in full storage with a list of the places that were touched. */
public final class SparseSum {
    public final double[] value;
    public final int[] listed;
    public int count;

    /** By place: the size of its terms, so that rounding error can be told from data. */
    private final double[] size;

    public SparseSum(int length) {
        value = new double[length];
        size = new double[length];
        listed = new int[length];
    }

    public void clear() {
        for (int k = 0; k < count; k++) {
            value[listed[k]] = 0;
            size[listed[k]] = 0;
        }
        count = 0;
    }

    public void add(int place, double term) {
        if (size[place] == 0) {
            listed[count++] = place;
            size[place] = Double.MIN_NORMAL;
        }
        value[place] += term;
        size[place] += Math.abs(term);
    }

    public void add(Row row, double multiple) {
        for (int k = 0; k < row.column.length; k++) {
            add(row.column[k], multiple * row.value[k]);
        }
    }

    public double sizeAt(int place) {
        return size[place];
    }

    /** Returns whether an entry is at most a share of the size of its terms. */
    public boolean hasCancelled(int place, double share) {
        return Math.abs(value[place]) <= share * size[place];
    }
}

package org.longstep.internal.cholesky;

/**
 * D, by position, and the rule for a pivot that rounding has destroyed.
 *
 * <p>Such a pivot is dropped: it and its inverse become zero, and so do its column of L and its component of every
 * solution. That is right for a row that depends on the rows before it. But while a column that it reaches has yet to
 * be eliminated, the row may depend on them only so far, and dropping it would lose an equation. Then the pivot is
 * lifted just clear of the noise, a change to K that refinement removes. The same holds with rows and columns
 * exchanged.
 */
final class Pivots {
    /** A pivot is noise below this share of the sum of the sizes of its terms. */
    private static final double NOISE = 0x1p-50;

    /**
     * Each pivot moves away from zero by this share of the same sum. A pivot just above the noise has no right digit,
     * and would blow its error up in every later one. A larger share leaves errors that refinement is slow to remove.
     */
    private static final double REGULARIZATION = 2e-15;

    private static final double LIFTED = 0x1p-44;

    /** K's diagonal entry until the pivot is settled. */
    final double[] value;

    final double[] inverse;

    private final int[] nodeAt;
    private final int columnCount;

    Pivots(int[] nodeAt, int columnCount) {
        this.nodeAt = nodeAt;
        this.columnCount = columnCount;
        value = new double[nodeAt.length];
        inverse = new double[nodeAt.length];
    }

    /** Takes a range of K's diagonal from C and R, by node. */
    void load(int from, int to, double[] diagonal) {
        for (int position = from; position < to; position++) {
            value[position] = entryOfK(diagonal, nodeAt[position], columnCount);
        }
    }

    /** Returns K's diagonal entry at a node. */
    static double entryOfK(double[] diagonal, int node, int columnCount) {
        if (!(diagonal[node] > 0)) {
            throw notPositive(diagonal, node);
        }
        return node < columnCount ? -diagonal[node] : diagonal[node];
    }

    private static IllegalArgumentException notPositive(double[] diagonal, int node) {
        return new IllegalArgumentException("diagonal[" + node + "] is " + diagonal[node] + ", and must be positive");
    }

    /** Takes a pivot and returns true, unless it has the wrong sign or is noise beside the sizes of its terms. */
    boolean accept(int position, double computed, double magnitude) {
        double pivot = computed + (isColumn(position) ? -REGULARIZATION : REGULARIZATION) * magnitude;
        value[position] = pivot;
        inverse[position] = 1 / pivot;
        return (isColumn(position) ? -pivot : pivot) > NOISE * magnitude;
    }

    /** Replaces a pivot that was not accepted. Its column has the rows from {@code rows[from]} up to {@code to}. */
    void replace(int position, double magnitude, int[] rows, int from, int to) {
        boolean reachesOtherKind = false;
        for (int k = from; k < to && !reachesOtherKind; k++) {
            reachesOtherKind = isColumn(rows[k]) != isColumn(position);
        }
        double size = Math.max(Math.abs(value[position]), LIFTED * magnitude);
        if (reachesOtherKind && size >= Double.MIN_NORMAL && size <= Double.MAX_VALUE) {
            value[position] = isColumn(position) ? -size : size;
            inverse[position] = 1 / value[position];
        } else {
            value[position] = 0;
            inverse[position] = 0;
        }
    }

    private boolean isColumn(int position) {
        return nodeAt[position] < columnCount;
    }
}

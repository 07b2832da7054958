package org.longstep.internal.lu;

import java.util.Arrays;

/** The vector of a solve in progress, in pivot order. Between solves it is zero and unmarked. */
final class Workspace {
    /** So many words of marks are tested at once: in a large model nearly all are empty. */
    private static final int GROUP = 8;

    final double[] values;
    /** Unless dense, a bit for each entry that may be nonzero. */
    final long[] marks;
    /** Filled by {@link #list}. */
    final int[] listed;

    boolean dense;

    Workspace(int size) {
        values = new double[size];
        marks = new long[wordCount(size)];
        listed = new int[size + 1];
    }

    static int wordCount(int size) {
        return (size + 63) >> 6;
    }

    static boolean startsWithDensePair(Workspace[] spaces, int count) {
        return count > 1 && spaces[0].dense && spaces[1].dense;
    }

    /** Moves the entries of a dense solve, each times its scale, over an array's. */
    void drainScaled(double[] scale, double[] into) {
        for (int p = 0; p < values.length; p++) {
            into[p] = values[p] * scale[p];
        }
        Arrays.fill(values, 0);
        Arrays.fill(marks, 0);
    }

    void mark(int position) {
        marks[position >> 6] |= 1L << position;
    }

    /** Returns this word of the marks or, if a group of empty ones begins there, the first after all such groups. */
    int skipUp(int from) {
        int word = from;
        while (word % GROUP == 0 && word + GROUP <= marks.length && isEmptyGroup(word)) {
            word += GROUP;
        }
        return word;
    }

    /** The same downward. */
    int skipDown(int from) {
        int word = from;
        while (word % GROUP == GROUP - 1 && isEmptyGroup(word + 1 - GROUP)) {
            word -= GROUP;
        }
        return word;
    }

    private boolean isEmptyGroup(int first) {
        long[] m = marks;
        return (m[first]
                        | m[first + 1]
                        | m[first + 2]
                        | m[first + 3]
                        | m[first + 4]
                        | m[first + 5]
                        | m[first + 6]
                        | m[first + 7])
                == 0;
    }

    /** Marks every entry from this position on. */
    void markFrom(int position) {
        int last = marks.length - 1;
        marks[position >> 6] |= -1L << position;
        Arrays.fill(marks, (position >> 6) + 1, marks.length, -1L);
        marks[last] &= -1L >>> -values.length;
    }

    /** Lists, in ascending order, the entries that are not negligible, and returns their number. */
    int list() {
        int count = 0;
        if (dense) {
            for (int p = 0; p < values.length; p++) {
                listed[count] = p;
                count += WorkVector.oneIfGreater(Math.abs(values[p]), LuTolerances.DROP);
            }
            return count;
        }
        for (int word = skipUp(0); word < marks.length; word = skipUp(word + 1)) {
            for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
                int p = (word << 6) + Long.numberOfTrailingZeros(bits);
                listed[count] = p;
                count += WorkVector.oneIfGreater(Math.abs(values[p]), LuTolerances.DROP);
            }
        }
        return count;
    }

    /** Multiplies each entry by its scale. */
    void scale(double[] scale) {
        if (dense) {
            for (int p = 0; p < values.length; p++) {
                values[p] *= scale[p];
            }
            return;
        }
        for (int word = skipUp(0); word < marks.length; word = skipUp(word + 1)) {
            for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
                int p = (word << 6) + Long.numberOfTrailingZeros(bits);
                values[p] *= scale[p];
            }
        }
    }

    /** Moves the entries, each times its scale, into a zero vector. */
    void drainScaled(double[] scale, WorkVector into) {
        double[] result = into.values;
        int[] indices = into.indices;
        int count = 0;
        if (dense) {
            for (int p = 0; p < values.length; p++) {
                count = keep(values[p] * scale[p], p, result, indices, count);
            }
            Arrays.fill(values, 0);
            Arrays.fill(marks, 0);
        } else {
            for (int word = skipUp(0); word < marks.length; word = skipUp(word + 1)) {
                for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
                    int p = (word << 6) + Long.numberOfTrailingZeros(bits);
                    count = keep(values[p] * scale[p], p, result, indices, count);
                    values[p] = 0;
                    marks[word] = 0;
                }
            }
        }
        into.count = count;
    }

    /** Moves the entries, each to its place, into a zero vector. */
    void drainPermuted(int[] place, WorkVector into) {
        double[] result = into.values;
        int[] indices = into.indices;
        int count = 0;
        if (dense) {
            for (int p = 0; p < values.length; p++) {
                count = keep(values[p], place[p], result, indices, count);
            }
            Arrays.fill(values, 0);
            Arrays.fill(marks, 0);
        } else {
            for (int word = skipUp(0); word < marks.length; word = skipUp(word + 1)) {
                for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
                    int p = (word << 6) + Long.numberOfTrailingZeros(bits);
                    count = keep(values[p], place[p], result, indices, count);
                    values[p] = 0;
                    marks[word] = 0;
                }
            }
        }
        into.count = count;
    }

    /** Stores and lists a value unless it is negligible, without a branch; returns the new count. */
    private static int keep(double value, int index, double[] result, int[] indices, int count) {
        long kept = Double.doubleToRawLongBits(LuTolerances.DROP - Math.abs(value)) >> 63;
        result[index] = Double.longBitsToDouble(Double.doubleToRawLongBits(value) & kept);
        indices[count] = index;
        return count - (int) kept;
    }
}

package org.longstep.internal.lu;

import java.util.Arrays;
import org.longstep.internal.check.Savepoint;

/**
 * A unit triangular factor in pivot order, its entries sorted by source. Those of source s are numbered from {@code
 * start[s]} up to {@code start[s + 1]}.
 *
 * <p>A sparse solve finds the next nonzero in a bitmap, which needs no symbolic pass. A dense solve is one loop over
 * all entries, with no branch to mispredict: the columns are too short for loops of their own to pay.
 */
final class Triangle extends Entries {
    final int[] start;
    private final int size;
    /** A bit for each source that has entries. */
    private final long[] occupied;

    Triangle(int size) {
        super(0);
        this.size = size;
        start = new int[size + 2];
        occupied = new long[Workspace.wordCount(size)];
    }

    /** Indexes entries that were appended in order of source. */
    void seal() {
        countBy(source, count);
        System.arraycopy(start, 1, start, 0, size + 1);
        markOccupied();
    }

    /** Becomes the transpose of a list of entries in any order. */
    void transpose(Entries other) {
        count = 0;
        reserve(other.count);
        count = other.count;
        countBy(other.target, count);
        for (int e = 0; e < count; e++) {
            int from = other.target[e];
            int place = start[from + 1]++;
            source[place] = from;
            target[place] = other.source[e];
            value[place] = other.value[e];
        }
        markOccupied();
    }

    void passThrough(Savepoint savepoint) {
        count = savepoint.pass(count);
        savepoint.pass(source, count);
        savepoint.pass(target, count);
        savepoint.pass(value, count);
        savepoint.pass(start);
        savepoint.pass(occupied);
    }

    /** Zeroes the entries of one source, here and in the transpose. */
    void erase(int erased, Triangle transposed) {
        for (int e = start[erased]; e < start[erased + 1]; e++) {
            if (value[e] != 0) {
                value[e] = 0;
                transposed.value[transposed.find(target[e], erased)] = 0;
            }
        }
        occupied[erased >> 6] &= ~(1L << erased);
    }

    /** Solves when every target follows its source. */
    void solveAscending(Workspace space) {
        double[] x = space.values;
        if (space.dense) {
            for (int e = 0; e < count; e++) {
                x[target[e]] -= value[e] * x[source[e]];
            }
        } else if (count > 0) {
            long[] marks = space.marks;
            int lastWord = source[count - 1] >> 6;
            for (int word = source[0] >> 6; word <= lastWord; word = space.skipUp(word + 1)) {
                long pending = marks[word] & occupied[word];
                while (pending != 0) {
                    int bit = Long.numberOfTrailingZeros(pending);
                    scatter((word << 6) + bit, x, marks);
                    pending = marks[word] & occupied[word] & (-2L << bit);
                }
            }
        }
    }

    /** Solves when every target precedes its source. */
    void solveDescending(Workspace space) {
        double[] x = space.values;
        if (space.dense) {
            for (int e = count - 1; e >= 0; e--) {
                x[target[e]] -= value[e] * x[source[e]];
            }
        } else if (count > 0) {
            long[] marks = space.marks;
            int firstWord = source[0] >> 6;
            for (int word = source[count - 1] >> 6; word >= firstWord; word = space.skipDown(word - 1)) {
                long pending = marks[word] & occupied[word];
                while (pending != 0) {
                    int bit = 63 - Long.numberOfLeadingZeros(pending);
                    scatter((word << 6) + bit, x, marks);
                    pending = marks[word] & occupied[word] & ((1L << bit) - 1);
                }
            }
        }
    }

    /** Two dense solves that read each entry once. */
    void solveAscending(double[] x, double[] y) {
        for (int e = 0; e < count; e++) {
            applyToBoth(e, x, y);
        }
    }

    void solveDescending(double[] x, double[] y) {
        for (int e = count - 1; e >= 0; e--) {
            applyToBoth(e, x, y);
        }
    }

    private void applyToBoth(int e, double[] x, double[] y) {
        int from = source[e];
        int to = target[e];
        double entry = value[e];
        x[to] -= entry * x[from];
        y[to] -= entry * y[from];
    }

    private void scatter(int from, double[] x, long[] marks) {
        double multiple = x[from];
        if (Math.abs(multiple) > LuTolerances.DROP) {
            for (int e = start[from], end = start[from + 1]; e < end; e++) {
                int to = target[e];
                x[to] -= value[e] * multiple;
                marks[to >> 6] |= 1L << to;
            }
        }
    }

    private int find(int from, int to) {
        int e = start[from];
        while (target[e] != to) {
            e++;
        }
        return e;
    }

    /** Leaves the first entry of key s in {@code start[s + 1]}. */
    private void countBy(int[] keys, int keyCount) {
        Arrays.fill(start, 0);
        for (int e = 0; e < keyCount; e++) {
            start[keys[e] + 2]++;
        }
        int sum = 0;
        for (int s = 2; s < start.length; s++) {
            sum += start[s];
            start[s] = sum;
        }
    }

    private void markOccupied() {
        for (int word = 0; word < occupied.length; word++) {
            long bits = 0;
            for (int s = word << 6, end = Math.min(size, s + 64); s < end; s++) {
                bits |= (long) ((start[s] - start[s + 1]) >>> 31) << s;
            }
            occupied[word] = bits;
        }
    }
}

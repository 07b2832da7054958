package org.longstep.internal.lu;

import java.util.Arrays;
import org.longstep.internal.check.Savepoint;

/**
 * A sequence of sparse vectors, each tied to a pivot position. Gathering takes a vector's product with x from the
 * pivot's entry; scattering, its transpose, takes the pivot's entry times the vector from x.
 *
 * <p>The entries at each position are also chained, newest first, so that a gather can follow x's nonzeros.
 */
final class EtaFile {
    private static final int NONE = -1;

    private final int[] pivot;
    private final int[] start;
    private final int[] newestAt;
    /** Zero between gathers. */
    private final double[] sums;

    private int[] position = new int[0];
    private double[] value = new double[0];
    /** Two for each chained entry: its vector, and the next older entry at its position. */
    private int[] chain = new int[0];

    private int count;
    private int entryCount;
    /** The vectors before this one are chained; the rest wait until a sparse gather needs them. */
    private int chainedVectors;
    /** Entries and vectors visited since the last clear. */
    private long work;

    EtaFile(int size, int capacity) {
        pivot = new int[capacity];
        start = new int[capacity + 1];
        sums = new double[capacity];
        newestAt = new int[size];
        Arrays.fill(newestAt, NONE);
    }

    void clear() {
        if (chainedVectors > 0) {
            Arrays.fill(newestAt, NONE);
        }
        count = 0;
        entryCount = 0;
        chainedVectors = 0;
        work = 0;
    }

    void passThrough(Savepoint savepoint) {
        count = savepoint.pass(count);
        entryCount = savepoint.pass(entryCount);
        chainedVectors = savepoint.pass(chainedVectors);
        work = savepoint.pass(work);
        savepoint.pass(pivot, count);
        savepoint.pass(start, count + 1);
        savepoint.pass(newestAt);
        savepoint.pass(position, entryCount);
        savepoint.pass(value, entryCount);
        savepoint.pass(chain, 2 * start[chainedVectors]);
    }

    long work() {
        return work;
    }

    /**
     * Appends {@code scale} times a packed vector without its entry at the pivot; returns its number, or -1 if empty.
     */
    int append(int pivotPosition, int length, int[] positions, double[] values, double scale) {
        if (entryCount + length > value.length) {
            int capacity = 2 * (entryCount + length);
            position = Arrays.copyOf(position, capacity);
            value = Arrays.copyOf(value, capacity);
        }
        int end = entryCount;
        for (int k = 0; k < length; k++) {
            if (positions[k] != pivotPosition) {
                position[end] = positions[k];
                value[end++] = values[k] * scale;
            }
        }
        if (end == entryCount) {
            return NONE;
        }
        entryCount = end;
        pivot[count] = pivotPosition;
        start[count + 1] = end;
        return count++;
    }

    /** Zeroes one vector. */
    void eraseVector(int vector) {
        Arrays.fill(value, start[vector], start[vector + 1], 0);
    }

    /** Zeroes every vector's entry at a position. Each vector's positions must ascend. */
    void erasePosition(int erased) {
        for (int e = newestAt[erased]; e != NONE; e = chain[2 * e + 1]) {
            value[e] = 0;
        }
        newestAt[erased] = NONE;
        for (int t = chainedVectors; t < count; t++) {
            int e = Arrays.binarySearch(position, start[t], start[t + 1], erased);
            if (e >= 0) {
                value[e] = 0;
            }
        }
    }

    void gatherAscending(Workspace space) {
        if (space.dense || entryCount <= space.marks.length) {
            for (int t = 0; t < count; t++) {
                gather(t, space);
            }
            work += entryCount + LuCosts.PER_ETA * count;
        } else {
            gatherSparse(space);
        }
    }

    /** Two dense gathers that read each entry once. */
    void gatherAscending(double[] x, double[] y) {
        for (int t = 0; t < count; t++) {
            double xSum = 0;
            double ySum = 0;
            for (int e = start[t], end = start[t + 1]; e < end; e++) {
                xSum += value[e] * x[position[e]];
                ySum += value[e] * y[position[e]];
            }
            x[pivot[t]] -= xSum;
            y[pivot[t]] -= ySum;
        }
        work += LuCosts.pairedEntries(entryCount) + LuCosts.PER_PAIRED_ETA * count;
    }

    void gatherOne(int vector, Workspace space) {
        gather(vector, space);
        work += start[vector + 1] - start[vector] + LuCosts.PER_ETA;
    }

    void scatterDescending(Workspace space) {
        double[] x = space.values;
        for (int t = count - 1; t >= 0; t--) {
            if (Math.abs(x[pivot[t]]) > LuTolerances.DROP) {
                scatterOne(t, space);
            }
        }
        work += count;
    }

    void scatterAscending(Workspace space) {
        for (int t = 0; t < count; t++) {
            if (Math.abs(space.values[pivot[t]]) > LuTolerances.DROP) {
                scatterOne(t, space);
            }
        }
    }

    void scatterOne(int vector, Workspace space) {
        double[] x = space.values;
        double multiple = x[pivot[vector]];
        int first = start[vector];
        int end = start[vector + 1];
        if (space.dense) {
            for (int e = first; e < end; e++) {
                x[position[e]] -= value[e] * multiple;
            }
            work += end - first + LuCosts.PER_ETA;
        } else {
            long[] marks = space.marks;
            for (int e = first; e < end; e++) {
                int p = position[e];
                x[p] -= value[e] * multiple;
                marks[p >> 6] |= 1L << p;
            }
            work += LuCosts.MARKED_ENTRY * (end - first) + LuCosts.PER_ETA;
        }
    }

    private void gather(int vector, Workspace space) {
        double[] x = space.values;
        double even = 0;
        double odd = 0;
        int e = start[vector];
        int last = start[vector + 1] - 1;
        for (; e < last; e += 2) {
            even += value[e] * x[position[e]];
            odd += value[e + 1] * x[position[e + 1]];
        }
        if (e == last) {
            even += value[e] * x[position[e]];
        }
        double sum = even + odd;
        if (sum != 0) {
            x[pivot[vector]] -= sum;
            space.mark(pivot[vector]);
        }
    }

    /** Pushes each nonzero of x, and then each change that a vector makes, to the sums of the vectors to come. */
    private void gatherSparse(Workspace space) {
        chainNewVectors();
        double[] x = space.values;
        int nonzeros = space.list();
        for (int k = 0; k < nonzeros; k++) {
            int p = space.listed[k];
            push(p, x[p], 0);
        }
        for (int t = 0; t < count; t++) {
            double sum = sums[t];
            if (sum != 0) {
                sums[t] = 0;
                if (Math.abs(sum) > LuTolerances.DROP) {
                    x[pivot[t]] -= sum;
                    space.mark(pivot[t]);
                    push(pivot[t], -sum, start[t + 1]);
                }
            }
        }
        work += count;
    }

    private void push(int from, double amount, int firstEntry) {
        int visited = 0;
        for (int e = newestAt[from]; e >= firstEntry; e = chain[2 * e + 1]) {
            sums[chain[2 * e]] += value[e] * amount;
            visited++;
        }
        work += LuCosts.CHAINED_ENTRY * visited;
    }

    private void chainNewVectors() {
        if (chain.length < 2 * entryCount) {
            chain = Arrays.copyOf(chain, 2 * value.length);
        }
        for (; chainedVectors < count; chainedVectors++) {
            for (int e = start[chainedVectors]; e < start[chainedVectors + 1]; e++) {
                chain[2 * e] = chainedVectors;
                chain[2 * e + 1] = newestAt[position[e]];
                newestAt[position[e]] = e;
            }
        }
    }
}

package org.longstep.internal.cholesky.order;

import java.util.Arrays;

/**
 * An undirected graph without loops. Node v's neighbours are {@code neighbour[start[v]]} up to {@code start[v + 1]}.
 */
public final class Graph {
    /** A node is dense above this multiple of the root of the graph's size. */
    private static final int DENSE_PER_ROOT = 10;
    /** Or above a constant plus a multiple of the mean. */
    private static final int NEVER_DENSE = 100;

    private static final int DENSE_PER_MEAN = 10;

    public final int size;
    public final int[] start;
    public final int[] neighbour;

    Graph(int[] start, int[] neighbour) {
        this.size = start.length - 1;
        this.start = start;
        this.neighbour = neighbour;
    }

    /** Returns the graph of K: column j is node j, with its rows in their given order, and row i is node n + i. */
    public static Graph augmented(int rowCount, int[] columnStart, int[] rowIndex) {
        int n = columnStart.length - 1;
        int entries = columnStart[n];
        int[] start = Arrays.copyOf(columnStart, n + rowCount + 1);
        for (int e = 0; e < entries; e++) {
            if (rowIndex[e] < 0 || rowIndex[e] >= rowCount) {
                throw new IllegalArgumentException("entry " + e + " is in row " + rowIndex[e] + " of " + rowCount);
            }
            start[n + rowIndex[e] + 1]++;
        }
        for (int v = n; v < n + rowCount; v++) {
            start[v + 1] += start[v];
        }
        int[] next = Arrays.copyOfRange(start, n, n + rowCount);
        int[] neighbour = new int[2 * entries];
        for (int j = 0; j < n; j++) {
            for (int e = columnStart[j]; e < columnStart[j + 1]; e++) {
                int i = rowIndex[e];
                if (next[i] > start[n + i] && neighbour[next[i] - 1] == j) {
                    throw new IllegalArgumentException("column " + j + " has row " + i + " twice");
                }
                neighbour[e] = n + i;
                neighbour[next[i]++] = j;
            }
        }
        return new Graph(start, neighbour);
    }

    public int degree(int node) {
        return start[node + 1] - start[node];
    }

    /**
     * Returns the degree above which a node is kept out of an ordering, and goes last. Minimum degree would scan its
     * list once for each neighbour, and such nodes tend to link parts that are best eliminated one by one.
     */
    int denseDegree() {
        int byMean = NEVER_DENSE + (int) ((long) DENSE_PER_MEAN * adjacencies() / (size + 1));
        return Math.min(byMean, (int) (DENSE_PER_ROOT * Math.sqrt(size)));
    }

    /** Returns the entries of all adjacency lists, which is twice the number of edges. */
    public int adjacencies() {
        return start[size];
    }
}

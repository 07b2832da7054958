package org.longstep.internal.cholesky;

import org.longstep.internal.cholesky.order.Graph;

/**
 * The short leaves' columns, which are those of K and never change. The loops over a leaf's entries are written
 * so that the JIT cannot count their trips: it would unroll them, which costs more than a few entries do.
 */
final class Leaves {
    final int count;
    /** Leaf k has the entries from {@code start[k]} up to {@code start[k + 1]}, by ascending row. */
    final int[] start;

    final int[] row;
    final double[] value;
    /** By leaf: the inverse of its pivot. One longer, and ends in 1; see {@link Assembly}. */
    final double[] inversePivot;

    private final int[] node;
    private final int columnCount;

    Leaves(Graph graph, double[] adjacencyValue, int[] node, int[] positionOf, int columnCount) {
        this.node = node;
        this.columnCount = columnCount;
        count = node.length;
        start = new int[count + 1];
        for (int k = 0; k < count; k++) {
            start[k + 1] = start[k] + graph.degree(node[k]);
        }
        row = new int[start[count]];
        value = new double[row.length];
        for (int k = 0; k < count; k++) {
            int adjacency = graph.start[node[k]];
            for (int e = start[k]; e < start[k + 1]; e++, adjacency++) {
                insert(start[k], e, positionOf[graph.neighbour[adjacency]], adjacencyValue[adjacency]);
            }
        }
        inversePivot = new double[count + 1];
        inversePivot[count] = 1;
    }

    private void insert(int from, int end, int newRow, double newValue) {
        int e = end;
        for (; e > from && row[e - 1] > newRow; e--) {
            row[e] = row[e - 1];
            value[e] = value[e - 1];
        }
        row[e] = newRow;
        value[e] = newValue;
    }

    /** Cuts the leaves into ranges of equal work, and returns where each begins and the last ends. */
    int[] cut(int lanes) {
        int[] first = new int[lanes + 1];
        long total = 2L * count + row.length;
        for (int lane = 1, k = 0; lane <= lanes; lane++) {
            while (2L * k + start[k] < total * lane / lanes) {
                k++;
            }
            first[lane] = k;
        }
        return first;
    }

    /** Takes the pivots of a range of leaves from the diagonals, by node. */
    void loadPivots(int from, int to, double[] diagonal) {
        for (int k = from; k < to; k++) {
            inversePivot[k] = 1 / Pivots.entryOfK(diagonal, node[k], columnCount);
        }
    }

    /** Adds to x, by position, what the elimination of a range of leaves does to a right-hand side, by node. */
    void forward(int from, int to, double[] byNode, double[] x) {
        int e = start[from];
        for (int k = from; k < to; k++) {
            double known = byNode[node[k]] * inversePivot[k];
            int end = start[k + 1];
            if (((end - e) & 1) != 0) {
                x[row[e]] -= value[e] * known;
                e++;
            }
            for (; e != end; e += 2) {
                x[row[e]] -= value[e] * known;
                x[row[e + 1]] -= value[e + 1] * known;
            }
        }
    }

    /** Overwrites the right-hand side of a range of leaves by their components, given all the others in x. */
    void backward(int from, int to, double[] byNode, double[] x) {
        int e = start[from];
        for (int k = from; k < to; k++) {
            double sum = byNode[node[k]];
            int end = start[k + 1];
            if (((end - e) & 1) != 0) {
                sum -= value[e] * x[row[e]];
                e++;
            }
            for (; e != end; e += 2) {
                sum -= value[e] * x[row[e]] + value[e + 1] * x[row[e + 1]];
            }
            byNode[node[k]] = sum * inversePivot[k];
        }
    }
}

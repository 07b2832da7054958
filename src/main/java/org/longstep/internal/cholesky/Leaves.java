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

    Leaves(Graph graph, double[] adjacencyValue, Supernodes supernodes, int[] positionOf) {
        count = supernodes.leafCount;
        start = new int[count + 1];
        for (int k = 0; k < count; k++) {
            start[k + 1] = start[k] + graph.degree(supernodes.nodeAt[k]);
        }
        row = new int[start[count]];
        value = new double[row.length];
        for (int k = 0; k < count; k++) {
            int adjacency = graph.start[supernodes.nodeAt[k]];
            for (int e = start[k]; e < start[k + 1]; e++, adjacency++) {
                insert(start[k], e, positionOf[graph.neighbour[adjacency]], adjacencyValue[adjacency]);
            }
        }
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

    /** Eliminates the leaves from a right-hand side, whose own entries stay as they are. */
    void forward(double[] inversePivot, double[] x) {
        int e = 0;
        for (int k = 0; k < count; k++) {
            double known = x[k] * inversePivot[k];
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

    /** Finds the leaves' components from all the others. */
    void backward(double[] inversePivot, double[] x) {
        int e = 0;
        for (int k = 0; k < count; k++) {
            double sum = x[k];
            int end = start[k + 1];
            if (((end - e) & 1) != 0) {
                sum -= value[e] * x[row[e]];
                e++;
            }
            for (; e != end; e += 2) {
                sum -= value[e] * x[row[e]] + value[e + 1] * x[row[e + 1]];
            }
            x[k] = sum * inversePivot[k];
        }
    }
}

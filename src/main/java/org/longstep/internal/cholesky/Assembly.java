package org.longstep.internal.cholesky;

import java.util.Arrays;
import org.longstep.internal.cholesky.order.Graph;

/**
 * Fills a panel with the Schur complement of the leaves, from a flat list of terms. A term is a fixed coefficient times
 * a leaf's inverse pivot. An entry of K itself is a term whose inverse pivot is the 1 that follows all the others.
 */
final class Assembly {
    private final Panels panels;
    private final int[] termStart;
    private final int[] target;
    private final int[] leaf;
    private final double[] coefficient;
    private int terms;

    Assembly(
            Graph graph,
            double[] adjacencyValue,
            Supernodes supernodes,
            int[] positionOf,
            Leaves leaves,
            Panels panels) {
        this.panels = panels;
        termStart = new int[panels.count + 1];
        target = new int[Math.toIntExact(termCount(graph, supernodes))];
        leaf = new int[target.length];
        coefficient = new double[target.length];
        int[] rowAt = new int[graph.size];
        // Columns come in ascending order, as a leaf's rows do, so each leaf's next entry is the column's.
        int[] nextEntry = leaves.start.clone();
        for (int p = 0; p < panels.count; p++) {
            panels.locateRows(p, rowAt);
            for (int j = panels.first[p]; j < panels.first[p + 1]; j++) {
                int node = supernodes.nodeAt[j];
                for (int adjacency = graph.start[node]; adjacency < graph.start[node + 1]; adjacency++) {
                    int other = positionOf[graph.neighbour[adjacency]];
                    if (other > j) {
                        add(rowAt[other] + j, graph.size, adjacencyValue[adjacency]);
                    } else if (other < leaves.count) {
                        for (int e = nextEntry[other]++; e < leaves.start[other + 1]; e++) {
                            add(rowAt[leaves.row[e]] + j, other, -adjacencyValue[adjacency] * leaves.value[e]);
                        }
                    }
                }
            }
            termStart[p + 1] = terms;
        }
    }

    static long termCount(Graph graph, Supernodes supernodes) {
        long count = graph.adjacencies() / 2;
        for (int k = 0; k < supernodes.leafCount; k++) {
            int length = graph.degree(supernodes.nodeAt[k]);
            count += length * (length - 1) / 2;
        }
        return count;
    }

    private void add(int place, int leafPosition, double factor) {
        target[terms] = place;
        leaf[terms] = leafPosition;
        coefficient[terms++] = factor;
    }

    int termCount(int panel) {
        return termStart[panel + 1] - termStart[panel];
    }

    /** Overwrites the panel with all but K's diagonal. */
    void fill(int panel, double[] inversePivot, double[] values) {
        Arrays.fill(values, panels.valueStart[panel], panels.valueStart[panel + 1], 0);
        for (int t = termStart[panel], end = termStart[panel + 1]; t < end; t++) {
            values[target[t]] += coefficient[t] * inversePivot[leaf[t]];
        }
    }
}

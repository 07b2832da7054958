package org.longstep.internal.cholesky;

import java.util.Arrays;
import org.longstep.internal.cholesky.order.Graph;

/**
 * Fills a panel with the Schur complement of the leaves. The shorter leaves have their products in a flat list of
 * terms. A term is a fixed coefficient times a leaf's inverse pivot, and an entry of K itself is a term whose inverse
 * pivot is the 1 that follows all the others. The longer leaves are <i>visited</i> by each panel that they reach, which
 * forms their products anew.
 */
final class Assembly {
    /** So many visits have their leaves fetched together. */
    private static final int BATCH = 64;

    private final Panels panels;
    private final Leaves leaves;
    private final int[] termStart;
    private final int[] target;
    private final int[] leaf;
    private final double[] coefficient;
    private int terms;

    private final int[] visitStart;
    /** Two for each visit: the leaf, and its first entry among the panel's columns. */
    private final int[] visits;
    /** By panel: its terms and the products of its visits. */
    private final long[] products;
    /** By panel: written only so that {@link #fetch} is not optimised away. */
    private final double[] fetched;

    Assembly(
            Graph graph,
            double[] adjacencyValue,
            Supernodes supernodes,
            int[] positionOf,
            Leaves leaves,
            Panels panels) {
        this.panels = panels;
        this.leaves = leaves;
        termStart = new int[panels.count + 1];
        target = new int[Math.toIntExact(Size.of(graph, supernodes).terms)];
        leaf = new int[target.length];
        coefficient = new double[target.length];
        products = new long[panels.count];
        fetched = new double[panels.count];
        listTerms(graph, adjacencyValue, supernodes, positionOf);
        visitStart = new int[panels.count + 1];
        int[] panelAt = panels.panelOfEachPosition();
        countVisits(supernodes.listedLeaves, panelAt);
        visits = new int[visitStart[panels.count]];
        listVisits(supernodes.listedLeaves, panelAt);
    }

    /** The listed terms, and the entries and products of the visited leaves. */
    record Size(long terms, long visitedEntries, long visitedProducts) {
        static Size of(Graph graph, Supernodes supernodes) {
            long terms = graph.adjacencies() / 2;
            long entries = 0;
            long products = 0;
            for (int k = 0; k < supernodes.leafNode.length; k++) {
                int length = graph.degree(supernodes.leafNode[k]);
                if (k < supernodes.listedLeaves) {
                    terms += length * (length - 1) / 2;
                } else {
                    entries += length;
                    products += length * (length + 1) / 2;
                }
            }
            return new Size(terms - entries, entries, products);
        }
    }

    private void listTerms(Graph graph, double[] adjacencyValue, Supernodes supernodes, int[] positionOf) {
        int[] rowAt = new int[supernodes.nodeAt.length];
        // Columns come in ascending order, as a leaf's rows do, so each leaf's next entry is the column's.
        int[] nextEntry = Arrays.copyOf(leaves.start, supernodes.listedLeaves);
        for (int p = 0; p < panels.count; p++) {
            panels.locateRows(p, rowAt);
            for (int j = panels.first[p]; j < panels.first[p + 1]; j++) {
                int node = supernodes.nodeAt[j];
                for (int adjacency = graph.start[node]; adjacency < graph.start[node + 1]; adjacency++) {
                    int other = positionOf[graph.neighbour[adjacency]];
                    if (other > j) {
                        add(rowAt[other] + j, leaves.count, adjacencyValue[adjacency]);
                    } else if (other < 0 && ~other < nextEntry.length) {
                        for (int e = nextEntry[~other]++; e < leaves.start[~other + 1]; e++) {
                            add(rowAt[leaves.row[e]] + j, ~other, -adjacencyValue[adjacency] * leaves.value[e]);
                        }
                    }
                }
            }
            termStart[p + 1] = terms;
            products[p] = (long) terms - termStart[p];
        }
    }

    private void add(int place, int ofLeaf, double factor) {
        target[terms] = place;
        leaf[terms] = ofLeaf;
        coefficient[terms++] = factor;
    }

    private void countVisits(int firstLeaf, int[] panelAt) {
        for (int k = firstLeaf; k < leaves.count; k++) {
            for (int e = leaves.start[k], last = Panels.NONE; e < leaves.start[k + 1]; e++) {
                int panel = panelAt[leaves.row[e]];
                visitStart[panel + 1] += panel == last ? 0 : 2;
                products[panel] += leaves.start[k + 1] - e;
                last = panel;
            }
        }
        for (int p = 0; p < panels.count; p++) {
            visitStart[p + 1] += visitStart[p];
        }
    }

    private void listVisits(int firstLeaf, int[] panelAt) {
        int[] next = visitStart.clone();
        for (int k = firstLeaf; k < leaves.count; k++) {
            for (int e = leaves.start[k], last = Panels.NONE; e < leaves.start[k + 1]; e++) {
                int panel = panelAt[leaves.row[e]];
                if (panel != last) {
                    visits[next[panel]++] = k;
                    visits[next[panel]++] = e;
                }
                last = panel;
            }
        }
    }

    long products(int panel) {
        return products[panel];
    }

    boolean hasVisits(int panel) {
        return visitStart[panel] < visitStart[panel + 1];
    }

    /** Overwrites the panel with all but K's diagonal. If it has visits, {@code rowAt} must locate its rows. */
    void fill(int panel, int[] rowAt, double[] values) {
        double[] inversePivot = leaves.inversePivot;
        Arrays.fill(values, panels.valueStart[panel], panels.valueStart[panel + 1], 0);
        for (int t = termStart[panel], end = termStart[panel + 1]; t < end; t++) {
            values[target[t]] += coefficient[t] * inversePivot[leaf[t]];
        }
        for (int v = visitStart[panel], end = visitStart[panel + 1]; v < end; v += 2 * BATCH) {
            int batchEnd = Math.min(end, v + 2 * BATCH);
            fetched[panel] = fetch(v, batchEnd);
            for (int u = v; u < batchEnd; u += 2) {
                visit(visits[u], visits[u + 1], panels.first[panel + 1], rowAt, values);
            }
        }
    }

    /** Reads what some visits need. These loads wait for memory together, where the visits' own would wait in turn. */
    private double fetch(int from, int to) {
        double sum = 0;
        for (int v = from; v < to; v += 2) {
            int last = leaves.start[visits[v] + 1] - 1;
            sum += leaves.inversePivot[visits[v]] + leaves.value[visits[v + 1]] + leaves.value[last] + leaves.row[last];
        }
        return sum;
    }

    /** Goes by two columns at a time, which halves the short loops. */
    private void visit(int k, int firstEntry, int columnEnd, int[] rowAt, double[] values) {
        int[] row = leaves.row;
        double[] value = leaves.value;
        double inverse = leaves.inversePivot[k];
        int end = leaves.start[k + 1];
        int e = firstEntry;
        for (; e + 1 < end && row[e + 1] < columnEnd; e += 2) {
            int c0 = row[e];
            int c1 = row[e + 1];
            double u0 = value[e] * inverse;
            double u1 = value[e + 1] * inverse;
            values[rowAt[c0] + c0] -= value[e] * u0;
            for (int f = e + 1; f != end; f++) {
                int at = rowAt[row[f]];
                values[at + c0] -= value[f] * u0;
                values[at + c1] -= value[f] * u1;
            }
        }
        if (e < end && row[e] < columnEnd) {
            int column = row[e];
            double u = value[e] * inverse;
            for (int f = e; f != end; f++) {
                values[rowAt[row[f]] + column] -= value[f] * u;
            }
        }
    }
}

package org.longstep.internal.cholesky.order;

import java.util.Arrays;

/**
 * The nodes that one kind of order eliminates first, with cheap counts of what they leave. None is weak, none is long,
 * and no two are neighbours.
 */
final class FirstNodes {
    /** A node is long above this degree plus a multiple of the mean degree of its kind. */
    private static final int SHORT_DEGREE = 40;

    private static final int LONG_FACTOR = 10;

    /** In the augmented order, a weak node counts as having at least this degree. */
    private static final int WEAK_DEGREE = 8;

    final KktOrder kind;
    final boolean[] contains;
    final int count;
    /** An upper bound on the adjacencies of the remainder, and the work of forming it. */
    final long adjacencies;

    FirstNodes(KktOrder kind, Graph graph, int columnCount, boolean[] weak) {
        this.kind = kind;
        contains = new boolean[graph.size];
        if (kind != KktOrder.ROWS_FIRST) {
            choose(graph, 0, columnCount, weak);
        }
        if (kind != KktOrder.COLUMNS_FIRST) {
            choose(graph, columnCount, graph.size, weak);
        }
        int chosen = 0;
        long left = graph.adjacencies();
        for (int v = 0; v < graph.size; v++) {
            if (contains[v]) {
                chosen++;
                left += graph.degree(v) * (graph.degree(v) - 3L);
            }
        }
        count = chosen;
        adjacencies = left;
    }

    boolean isSameAs(FirstNodes other) {
        return Arrays.equals(contains, other.contains);
    }

    private void choose(Graph graph, int from, int to, boolean[] weak) {
        long entries = graph.adjacencies() / 2;
        long longest = SHORT_DEGREE + LONG_FACTOR * entries / Math.max(1, to - from);
        for (int v = from; v < to; v++) {
            contains[v] = !weak[v]
                    && graph.degree(v) <= longest
                    && (kind != KktOrder.AUGMENTED || precedesNeighbours(graph, v, weak));
        }
    }

    /** Returns whether minimum degree would take a node before each of its neighbours. */
    private static boolean precedesNeighbours(Graph graph, int v, boolean[] weak) {
        int degree = graph.degree(v);
        for (int e = graph.start[v]; e < graph.start[v + 1]; e++) {
            int u = graph.neighbour[e];
            // A weak neighbour waits for a short node, but a long one should leave it to the others.
            int rival = weak[u] ? Math.max(graph.degree(u), WEAK_DEGREE) : graph.degree(u);
            if (rival < degree || (rival == degree && u < v)) {
                return false;
            }
        }
        return true;
    }
}

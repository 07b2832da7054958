package org.longstep.internal.cholesky.order;

import java.util.Arrays;

/** The graph that is left once the nodes that go first are eliminated. It is built node by node, and can pause. */
final class Remainder {
    /** Leaves room for the quotient graph of a minimum degree order within one array. */
    private static final int MOST_ADJACENCIES = 1 << 30;

    /** By node of the remainder: whether it is weak and has no neighbour among those that go first. */
    final boolean[] waiting;

    private final Graph whole;
    private final long mostAdjacencies;
    /** The nodes that go first, and then room for the rest. */
    private final int[] order;
    /** The whole graph's node for each of the remainder's, and back, with -1 for one that goes first. */
    private final int[] kept;

    private final int[] renamed;
    private final int[] seenBy;
    private final int[] start;
    private int[] list;
    private int built;

    Remainder(Graph whole, FirstNodes first, boolean[] weak, long mostAdjacencies) {
        this.whole = whole;
        order = new int[whole.size];
        kept = new int[whole.size - first.count];
        waiting = new boolean[kept.length];
        renamed = new int[whole.size];
        for (int v = 0, k = 0; v < whole.size; v++) {
            if (first.contains[v]) {
                order[v - k] = v;
                renamed[v] = -1;
            } else {
                waiting[k] = weak[v];
                for (int e = whole.start[v]; waiting[k] && e < whole.start[v + 1]; e++) {
                    waiting[k] = !first.contains[whole.neighbour[e]];
                }
                renamed[v] = k;
                kept[k++] = v;
            }
        }
        this.mostAdjacencies = Math.min(mostAdjacencies, MOST_ADJACENCIES - kept.length);
        seenBy = new int[whole.size];
        Arrays.fill(seenBy, -1);
        start = new int[kept.length + 1];
        list = new int[whole.adjacencies() + kept.length];
    }

    /** Goes on building; returns false if the meter paused before the graph was whole or too large. */
    boolean advance(WorkMeter meter) {
        while (built < kept.length && !isTooLarge()) {
            if (meter.isPaused()) {
                return false;
            }
            meter.spend(listNeighbours(built++));
        }
        return true;
    }

    boolean isTooLarge() {
        return start[built] > mostAdjacencies;
    }

    Graph graph() {
        return new Graph(start, list);
    }

    /** Returns the tree of the whole graph, for an order of the remainder. */
    EliminationTree treeOf(int[] rest, WorkMeter meter) {
        for (int k = 0; k < kept.length; k++) {
            order[whole.size - kept.length + k] = kept[rest[k]];
        }
        return new EliminationTree(whole, order, meter);
    }

    /**
     * Lists a node's own neighbours and those of its eliminated ones, no two of which are neighbours; returns the work.
     */
    private long listNeighbours(int k) {
        int used = start[k];
        if (used + kept.length > list.length) {
            list = Arrays.copyOf(list, (int) Math.min(mostAdjacencies + kept.length, 2L * list.length));
        }
        int[] into = list;
        int[] neighbour = whole.neighbour;
        int v = kept[k];
        seenBy[v] = k;
        long visits = 0;
        int full = used + kept.length - 1;
        for (int e = whole.start[v]; e < whole.start[v + 1] && used < full; e++) {
            int u = neighbour[e];
            int from = renamed[u] < 0 ? whole.start[u] : e;
            int to = renamed[u] < 0 ? whole.start[u + 1] : e + 1;
            visits += to - from;
            for (int f = from; f < to; f++) {
                int t = neighbour[f];
                into[used] = renamed[t];
                used += seenBy[t] == k ? 0 : 1;
                seenBy[t] = k;
            }
        }
        start[k + 1] = used;
        return 2 * visits + 8L * whole.degree(v);
    }
}

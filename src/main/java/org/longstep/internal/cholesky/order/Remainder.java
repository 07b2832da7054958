package org.longstep.internal.cholesky.order;

import org.jspecify.annotations.Nullable;

/** The graph that is left once the nodes that go first are eliminated, and the orders of all K that follow from it. */
final class Remainder {
    final Graph graph;

    private final Graph whole;
    /** The nodes that go first, and then room for the rest. */
    private final int[] order;

    private final int[] kept;
    /** The weak nodes with no neighbour among those that go first. */
    private final boolean[] waiting;

    private Remainder(Graph whole, Graph graph, int[] order, int[] kept, boolean[] waiting) {
        this.whole = whole;
        this.graph = graph;
        this.order = order;
        this.kept = kept;
        this.waiting = waiting;
    }

    /** Returns null if the meter stops, or if the remainder has more than so many adjacencies. */
    static @Nullable Remainder of(
            Graph whole, FirstNodes first, boolean[] weak, long mostAdjacencies, WorkMeter meter) {
        int[] order = new int[whole.size];
        int[] kept = new int[whole.size - first.count];
        boolean[] waiting = new boolean[kept.length];
        for (int v = 0, k = 0; v < whole.size; v++) {
            if (first.contains[v]) {
                order[v - k] = v;
            } else {
                waiting[k] = weak[v];
                for (int e = whole.start[v]; waiting[k] && e < whole.start[v + 1]; e++) {
                    waiting[k] = !first.contains[whole.neighbour[e]];
                }
                kept[k++] = v;
            }
        }
        Graph graph = whole.remainder(kept, mostAdjacencies, meter);
        return graph == null ? null : new Remainder(whole, graph, order, kept, waiting);
    }

    /** Returns null if the meter stops, or if the order proves to cost more than {@code mostCost}. */
    @Nullable
    EliminationTree byMinimumDegree(double mostCost, WorkMeter meter) {
        return byStages(new int[graph.size], mostCost, meter);
    }

    /** Returns null if the meter stops, or if the order proves to cost more than {@code mostCost}. */
    @Nullable
    EliminationTree byDissection(int seed, double mostCost, WorkMeter meter) {
        return byStages(NestedDissection.stages(graph, seed, meter), mostCost, meter);
    }

    private @Nullable EliminationTree byStages(int[] stage, double mostCost, WorkMeter meter) {
        int[] rest = MinimumDegree.order(graph, waiting, stage, mostCost, meter);
        if (rest == null) {
            return null;
        }
        for (int k = 0; k < kept.length; k++) {
            order[whole.size - kept.length + k] = kept[rest[k]];
        }
        return new EliminationTree(whole, order, meter);
    }
}

package org.longstep.internal.cholesky.order;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Multilevel nested dissection (George, 1973; Karypis and Kumar, 1998). It only sorts the nodes into stages: first the
 * small parts that are left whole, then the separators from the innermost out. {@link MinimumDegree} orders each stage.
 */
public final class NestedDissection {
    /** Deeper separators save next to nothing over minimum degree. */
    private static final int LEVELS = 7;

    private static final int SMALLEST_SPLIT = 200;
    /** Coarsening ends at about this many nodes. */
    private static final int COARSEST = 100;

    private static final int SEEDS = 4;
    /** A graph stays whole if its separator is twice as large as the rest. */
    private static final double WORST_COST = 2;

    private final int[] stage;
    private final WorkMeter meter;
    private final SplittableRandom random;

    private NestedDissection(int size, int seed, WorkMeter meter) {
        random = new SplittableRandom(seed);
        this.meter = meter;
        stage = new int[size];
    }

    /** Returns the work to expect of {@link #stages}. */
    static long work(Graph graph) {
        return 2000L * graph.size + 250L * graph.adjacencies();
    }

    /** Returns each node's stage. If the meter stops, the dissection is left unfinished. */
    public static int[] stages(Graph graph, int seed, WorkMeter meter) {
        NestedDissection dissection = new NestedDissection(graph.size, seed, meter);
        int[] node = new int[graph.size];
        byte[] side = new byte[graph.size];
        int dense = graph.denseDegree();
        for (int v = 0; v < graph.size; v++) {
            node[v] = v;
            side[v] = graph.degree(v) > dense ? Separator.BETWEEN : 0;
        }
        dissection.dissectParts(graph, node, side, LEVELS);
        return dissection.stage;
    }

    /** Dissects each connected part of what a separator leaves. {@code node} has the names in the whole graph. */
    private void dissectParts(Graph graph, int[] node, byte[] side, int level) {
        int[] renamed = new int[graph.size];
        Arrays.fill(renamed, -1);
        int[] part = new int[graph.size];
        meter.spend(10L * graph.size + 5L * graph.adjacencies());
        for (int root = 0; root < graph.size && !meter.isStopped(); root++) {
            if (side[root] == Separator.BETWEEN || renamed[root] >= 0) {
                continue;
            }
            part[0] = root;
            renamed[root] = 0;
            int count = 1;
            int adjacencies = 0;
            for (int k = 0; k < count; k++) {
                adjacencies += graph.degree(part[k]);
                for (int e = graph.start[part[k]], end = graph.start[part[k] + 1]; e < end; e++) {
                    int u = graph.neighbour[e];
                    if (renamed[u] < 0 && side[u] != Separator.BETWEEN) {
                        renamed[u] = count;
                        part[count++] = u;
                    }
                }
            }
            if (count >= SMALLEST_SPLIT) {
                int[] names = new int[count];
                for (int k = 0; k < count; k++) {
                    names[k] = node[part[k]];
                }
                dissect(subgraph(graph, part, count, adjacencies, renamed), names, level);
            }
        }
    }

    private static Graph subgraph(Graph graph, int[] part, int count, int mostAdjacencies, int[] renamed) {
        int[] start = new int[count + 1];
        int[] neighbour = new int[mostAdjacencies];
        int used = 0;
        for (int k = 0; k < count; k++) {
            for (int e = graph.start[part[k]], end = graph.start[part[k] + 1]; e < end; e++) {
                int u = renamed[graph.neighbour[e]];
                neighbour[used] = u;
                used += ~u >>> 31;
            }
            start[k + 1] = used;
        }
        return new Graph(start, neighbour);
    }

    private void dissect(Graph graph, int[] node, int level) {
        Separator separator = separate(WeightedGraph.of(graph));
        if (separator.cost() < WORST_COST) {
            byte[] side = separator.side;
            for (int v = 0; v < graph.size; v++) {
                stage[node[v]] = side[v] == Separator.BETWEEN ? level : 0;
            }
            if (level > 1) {
                dissectParts(graph, node, side, level - 1);
            }
        }
    }

    /** Separates a coarser graph, and improves what that gives. */
    private Separator separate(WeightedGraph graph) {
        if (graph.size <= COARSEST || !meter.spend(50L * graph.size + 7L * graph.adjacencies())) {
            return bestGrown(graph);
        }
        int[] coarseNode = new int[graph.size];
        WeightedGraph coarse = graph.coarsen(2 + 2 * (graph.totalWeight / COARSEST), coarseNode, random);
        if (coarse.size > 0.9 * graph.size) {
            return bestGrown(graph);
        }
        byte[] coarseSide = separate(coarse).side;
        byte[] side = new byte[graph.size];
        for (int v = 0; v < graph.size; v++) {
            side[v] = coarseSide[coarseNode[v]];
        }
        Separator separator = new Separator(graph, side, meter);
        separator.improve();
        return separator;
    }

    private Separator bestGrown(WeightedGraph graph) {
        Separator best = grown(graph);
        for (int k = 1; k < SEEDS && !meter.isStopped(); k++) {
            Separator other = grown(graph);
            best = other.cost() < best.cost() ? other : best;
        }
        return best;
    }

    private Separator grown(WeightedGraph graph) {
        Separator separator = Separator.grownFrom(random.nextInt(graph.size), graph, meter);
        separator.improve();
        return separator;
    }
}

package org.longstep.internal.cholesky.order;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Multilevel nested dissection (George, 1973; Karypis and Kumar, 1998). It only sorts the nodes into stages: first the
 * small parts that are left whole, then the separators from the innermost out. {@link MinimumDegree} orders each stage.
 */
final class NestedDissection {
    /** Deeper separators save next to nothing over minimum degree. */
    private static final int LEVELS = 7;

    private static final int SMALLEST_SPLIT = 200;
    /** Coarsening ends at about this many nodes. */
    private static final int COARSEST = 100;

    private static final int SEEDS = 4;
    /** A graph stays whole if its separator is twice as large as the rest. */
    private static final double WORST_COST = 2;

    /** By node; complete once {@link #advance} has returned true. */
    final int[] stage;

    private final WorkMeter meter;
    private final SplittableRandom random;
    /** The recursion, as a stack, so that it can pause. Each task is a few passes over one graph. */
    private final Deque<Runnable> tasks = new ArrayDeque<>();
    /** Of the graph that was last separated or refined. */
    private @Nullable Separator separator;

    NestedDissection(Graph graph, int seed, WorkMeter meter) {
        random = new SplittableRandom(seed);
        this.meter = meter;
        stage = new int[graph.size];
        int[] node = new int[graph.size];
        byte[] side = new byte[graph.size];
        int dense = graph.denseDegree();
        for (int v = 0; v < graph.size; v++) {
            node[v] = v;
            side[v] = graph.degree(v) > dense ? Separator.BETWEEN : 0;
        }
        tasks.push(() -> dissectParts(graph, node, side, LEVELS));
    }

    /** Returns the work to expect of a dissection. */
    static long work(Graph graph) {
        return 2000L * graph.size + 250L * graph.adjacencies();
    }

    /** Goes on dissecting; returns false if the meter paused first. */
    boolean advance() {
        while (!tasks.isEmpty() && !meter.isPaused()) {
            tasks.pop().run();
        }
        return tasks.isEmpty();
    }

    /** Dissects each connected part of what a separator leaves. {@code node} has the names in the whole graph. */
    private void dissectParts(Graph graph, int[] node, byte[] side, int level) {
        Deque<Runnable> parts = new ArrayDeque<>();
        int[] renamed = new int[graph.size];
        Arrays.fill(renamed, -1);
        int[] part = new int[graph.size];
        meter.spend(10L * graph.size + 5L * graph.adjacencies());
        for (int root = 0; root < graph.size; root++) {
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
                Graph connected = subgraph(graph, part, count, adjacencies, renamed);
                parts.push(() -> dissect(connected, names, level));
            }
        }
        parts.forEach(tasks::push);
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
        tasks.push(() -> split(graph, node, level));
        separate(WeightedGraph.of(graph));
    }

    /** Gives the separator's nodes their stage, and goes on with the parts that it leaves. */
    private void split(Graph graph, int[] node, int level) {
        Separator found = Objects.requireNonNull(separator);
        if (found.cost() < WORST_COST) {
            for (int v = 0; v < graph.size; v++) {
                stage[node[v]] = found.side[v] == Separator.BETWEEN ? level : 0;
            }
            if (level > 1) {
                dissectParts(graph, node, found.side, level - 1);
            }
        }
    }

    /** Separates a coarser graph, and refines what that gives. */
    private void separate(WeightedGraph graph) {
        if (graph.size > COARSEST) {
            meter.spend(50L * graph.size + 7L * graph.adjacencies());
            int[] coarseNode = new int[graph.size];
            WeightedGraph coarse = graph.coarsen(2 + 2 * (graph.totalWeight / COARSEST), coarseNode, random);
            if (coarse.size <= 0.9 * graph.size) {
                tasks.push(() -> refine(graph, coarseNode));
                tasks.push(() -> separate(coarse));
                return;
            }
        }
        separator = bestGrown(graph);
    }

    private void refine(WeightedGraph graph, int[] coarseNode) {
        byte[] coarseSide = Objects.requireNonNull(separator).side;
        byte[] side = new byte[graph.size];
        for (int v = 0; v < graph.size; v++) {
            side[v] = coarseSide[coarseNode[v]];
        }
        separator = new Separator(graph, side, meter);
        separator.improve();
    }

    private Separator bestGrown(WeightedGraph graph) {
        Separator best = grown(graph);
        for (int k = 1; k < SEEDS; k++) {
            Separator other = grown(graph);
            best = other.cost() < best.cost() ? other : best;
        }
        return best;
    }

    private Separator grown(WeightedGraph graph) {
        Separator grown = Separator.grownFrom(random.nextInt(graph.size), graph, meter);
        grown.improve();
        return grown;
    }
}

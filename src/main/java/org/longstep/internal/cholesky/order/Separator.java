package org.longstep.internal.cholesky.order;

import java.util.Arrays;

/**
 * A split of a graph into two sides with no edge between them, and the separator that remains. It improves by passes
 * in the manner of Fiduccia and Mattheyses: nodes of the separator move to one side, best first and even at a loss,
 * each drawing in its neighbours from the other side; then the pass goes back to the best state that it saw.
 */
final class Separator {
    /** The sides are 0 and 1. */
    static final byte BETWEEN = 2;

    /** A pass ends after this many moves without a gain. */
    private static final int PATIENCE = 200;

    private static final int MOST_PASSES = 12;

    final byte[] side;

    private final WeightedGraph graph;
    private final WorkMeter meter;
    private final int[] sideWeight = new int[3];
    private final GainHeap heap;
    /** The pass's changes, in order: a node that left the separator, or the complement of one that was drawn in. */
    private final int[] changes;

    private int changeCount;
    private long visits;

    Separator(WeightedGraph graph, byte[] side, WorkMeter meter) {
        this.graph = graph;
        this.side = side;
        this.meter = meter;
        heap = new GainHeap(graph.size);
        changes = new int[2 * graph.size];
        for (int v = 0; v < graph.size; v++) {
            sideWeight[side[v]] += graph.weight[v];
        }
    }

    /** Returns the split that grows side 0 from one node, by the best moves, until the sides are level. */
    static Separator grownFrom(int seed, WeightedGraph graph, WorkMeter meter) {
        byte[] side = new byte[graph.size];
        Arrays.fill(side, (byte) 1);
        side[seed] = BETWEEN;
        Separator separator = new Separator(graph, side, meter);
        separator.pass(0, graph.size);
        return separator;
    }

    /** The separator's weight over the sides', made dearer as they grow unequal. Infinite if one is empty. */
    double cost() {
        double sum = sideWeight[0] + sideWeight[1];
        double balance = 4.0 * sideWeight[0] * sideWeight[1] / (sum * sum);
        return balance > 0 ? sideWeight[BETWEEN] * (1 + 1 / balance) / (2 * sum) : Double.POSITIVE_INFINITY;
    }

    void improve() {
        int to = sideWeight[0] < sideWeight[1] ? 0 : 1;
        for (int pass = 0, idle = 0; pass < MOST_PASSES && idle < 2; pass++, to = 1 - to) {
            idle = pass(to, PATIENCE) ? 0 : idle + 1;
        }
    }

    /** Returns whether the cost fell. */
    private boolean pass(int to, int patience) {
        heap.clear();
        for (int v = 0; v < graph.size; v++) {
            if (side[v] == BETWEEN) {
                enqueue(v, 1 - to, 0);
            }
        }
        changeCount = 0;
        int bestCount = 0;
        double best = cost();
        for (int idle = 0; idle < patience && !heap.isEmpty() && 8L * sideWeight[1 - to] > sideWeight[to]; idle++) {
            move(heap.takeBest(), to);
            double cost = cost();
            if (cost < best) {
                best = cost;
                bestCount = changeCount;
                idle = 0;
            }
        }
        meter.spend(graph.size + 3 * visits + 40L * changeCount);
        visits = 0;
        while (changeCount > bestCount) {
            int change = changes[--changeCount];
            place(change < 0 ? ~change : change, change < 0 ? 1 - to : BETWEEN);
        }
        return bestCount > 0;
    }

    private void move(int v, int to) {
        place(v, to);
        changes[changeCount++] = v;
        for (int e = graph.start[v], end = graph.start[v + 1]; e < end; e++) {
            int u = graph.neighbour[e];
            if (side[u] == 1 - to) {
                place(u, BETWEEN);
                changes[changeCount++] = ~u;
                enqueue(u, 1 - to, graph.weight[u]);
            }
        }
        visits += graph.start[v + 1] - graph.start[v];
    }

    /** Queues a node of the separator. If it was just drawn in, its neighbours there no longer pay for it. */
    private void enqueue(int v, int far, int relief) {
        int gain = graph.weight[v];
        for (int e = graph.start[v], end = graph.start[v + 1]; e < end; e++) {
            int u = graph.neighbour[e];
            gain -= graph.weight[u] & (((side[u] ^ far) - 1) >> 31);
            if (relief > 0 && side[u] == BETWEEN) {
                heap.raise(u, relief);
            }
        }
        heap.add(v, gain);
        visits += 8 + graph.start[v + 1] - graph.start[v];
    }

    private void place(int v, int newSide) {
        sideWeight[side[v]] -= graph.weight[v];
        sideWeight[newSide] += graph.weight[v];
        side[v] = (byte) newSide;
    }
}

package org.longstep.internal.cholesky.order;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * One level of a multilevel bisection: each node and adjacency has the weight of those of the finest graph that it
 * holds.
 */
final class WeightedGraph {
    private static final int NONE = -1;

    final int size;
    final int[] start;
    final int[] neighbour;
    final int[] weight;
    final int totalWeight;
    private final int[] linkWeight;

    private WeightedGraph(int[] start, int[] neighbour, int[] weight, int[] linkWeight, int totalWeight) {
        this.size = weight.length;
        this.start = start;
        this.neighbour = neighbour;
        this.weight = weight;
        this.linkWeight = linkWeight;
        this.totalWeight = totalWeight;
    }

    static WeightedGraph of(Graph graph) {
        int[] ones = new int[graph.size];
        int[] linkOnes = new int[graph.adjacencies()];
        Arrays.fill(ones, 1);
        Arrays.fill(linkOnes, 1);
        return new WeightedGraph(graph.start, graph.neighbour, ones, linkOnes, graph.size);
    }

    int adjacencies() {
        return start[size];
    }

    /**
     * Returns the graph in which pairs of nodes have merged, along heavy adjacencies where they can.
     *
     * @param heaviest no pair weighs more
     * @param coarseNode receives the node that each of this graph's becomes
     */
    WeightedGraph coarsen(int heaviest, int[] coarseNode, SplittableRandom random) {
        int[] mate = match(heaviest, random);
        int count = 0;
        for (int v = 0; v < size; v++) {
            coarseNode[v] = mate[v] >= v ? count++ : coarseNode[mate[v]];
        }
        int[] newStart = new int[count + 1];
        int[] newWeight = new int[count];
        int[] newNeighbour = new int[adjacencies()];
        int[] newLinkWeight = new int[adjacencies()];
        int[] linkTo = new int[count];
        Arrays.fill(linkTo, NONE);
        int used = 0;
        for (int v = 0; v < size; v++) {
            if (mate[v] < v) {
                continue;
            }
            int coarse = coarseNode[v];
            int first = used;
            for (int member = v; member != NONE; member = member == mate[v] ? NONE : mate[v]) {
                newWeight[coarse] += weight[member];
                for (int e = start[member], end = start[member + 1]; e < end; e++) {
                    int other = coarseNode[neighbour[e]];
                    if (other != coarse) {
                        int known = linkTo[other];
                        int isNew = (known - first) >>> 31;
                        int adjacency = known + ((used - known) & -isNew);
                        used += isNew;
                        linkTo[other] = adjacency;
                        newNeighbour[adjacency] = other;
                        newLinkWeight[adjacency] += linkWeight[e];
                    }
                }
            }
            newStart[coarse + 1] = used;
        }
        return new WeightedGraph(newStart, newNeighbour, newWeight, newLinkWeight, totalWeight);
    }

    /** Returns each node's mate, which may be itself. */
    private int[] match(int heaviest, SplittableRandom random) {
        int[] mate = new int[size];
        Arrays.fill(mate, NONE);
        int unmatched = 0;
        for (int v : byDegree(random)) {
            if (mate[v] != NONE) {
                continue;
            }
            int best = v;
            int bestLink = 0;
            for (int e = start[v], end = start[v + 1]; e < end; e++) {
                int u = neighbour[e];
                if (linkWeight[e] > bestLink && mate[u] == NONE && weight[u] + weight[v] <= heaviest) {
                    best = u;
                    bestLink = linkWeight[e];
                }
            }
            mate[v] = best;
            mate[best] = v;
            unmatched += best == v ? 1 : 0;
        }
        if (unmatched > size / 4) {
            matchAroundHubs(mate, heaviest);
        }
        return mate;
    }

    /** A hub has one mate and leaves its other neighbours over. They pair up, lest the graph hardly shrink. */
    private void matchAroundHubs(int[] mate, int heaviest) {
        int[] waitingAt = new int[size];
        Arrays.fill(waitingAt, NONE);
        for (int v = 0; v < size; v++) {
            if (mate[v] == v && start[v] < start[v + 1] && 2 * weight[v] <= heaviest) {
                int strongest = start[v];
                for (int e = strongest + 1; e < start[v + 1]; e++) {
                    strongest = linkWeight[e] > linkWeight[strongest] ? e : strongest;
                }
                int hub = neighbour[strongest];
                int other = waitingAt[hub];
                waitingAt[hub] = other == NONE ? v : NONE;
                if (other != NONE) {
                    mate[v] = other;
                    mate[other] = v;
                }
            }
        }
    }

    /** Returns the nodes in random order, but those with few neighbours, and so little choice, first. */
    private int[] byDegree(SplittableRandom random) {
        int[] shuffled = new int[size];
        int most = 1 + adjacencies() / size;
        int[] next = new int[most + 2];
        for (int v = 0; v < size; v++) {
            int k = (int) ((Integer.toUnsignedLong(random.nextInt()) * (v + 1)) >>> Integer.SIZE);
            shuffled[v] = shuffled[k];
            shuffled[k] = v;
            next[Math.min(most, start[v + 1] - start[v]) + 1]++;
        }
        for (int d = 0; d < most; d++) {
            next[d + 1] += next[d];
        }
        int[] sorted = new int[size];
        for (int v : shuffled) {
            sorted[next[Math.min(most, start[v + 1] - start[v])]++] = v;
        }
        return sorted;
    }
}

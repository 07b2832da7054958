package org.longstep.internal.cholesky.order;

import java.util.Arrays;

/**
 * An order of elimination with its tree and the size of each column of L, found in time almost linear in the graph's
 * size (Liu, 1986; Gilbert, Ng and Peyton, 1994). The order is rearranged into a postorder, which has the same fill.
 * All arrays are indexed by step.
 */
public final class EliminationTree {
    public static final int ROOT = -1;

    public final int size;
    public final int[] nodeAt;
    /** The first later step that a column reaches, or {@link #ROOT}. */
    public final int[] parent;
    /** The entries below the diagonal. */
    public final int[] below;

    private final int[] firstDescendant;
    private long entries;
    private double operations;
    private double leafOperations;

    public EliminationTree(Graph graph, int[] order, WorkMeter meter) {
        size = graph.size;
        nodeAt = new int[size];
        parent = new int[size];
        below = new int[size];
        firstDescendant = new int[size];
        postorder(order, parents(graph, order));
        countColumns(graph);
        for (int k = 0; k < size; k++) {
            double count = below[k] + 1;
            entries += below[k] + 1;
            operations += count * count;
            leafOperations += isLeaf(k) ? count * count : 0;
        }
        meter.spend(work(size, graph.adjacencies()));
    }

    /** Returns the counted work of making a tree. */
    public static long work(int size, long adjacencies) {
        return 40L * size + 8 * adjacencies;
    }

    /** Returns the inverse of a permutation. */
    public static int[] inverse(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int k = 0; k < permutation.length; k++) {
            inverse[permutation[k]] = k;
        }
        return inverse;
    }

    /** A leaf has no earlier neighbour, so its pivot and its column are those of K. */
    public boolean isLeaf(int step) {
        return firstDescendant[step] == step;
    }

    /** Returns the entries of L, with the diagonal. */
    public long entries() {
        return entries;
    }

    /** Returns the sum of the squares of the columns' sizes. */
    public double operations() {
        return operations;
    }

    /** Returns the leaves' part of {@link #operations}. */
    double leafOperations() {
        return leafOperations;
    }

    private static int[] parents(Graph graph, int[] order) {
        int[] stepOf = inverse(order);
        int[] parent = new int[order.length];
        int[] ancestor = new int[order.length];
        for (int k = 0; k < order.length; k++) {
            parent[k] = ROOT;
            ancestor[k] = k;
            for (int e = graph.start[order[k]], end = graph.start[order[k] + 1]; e < end; e++) {
                int step = stepOf[graph.neighbour[e]];
                while (step < k) {
                    int above = ancestor[step];
                    ancestor[step] = k;
                    if (above == step) {
                        parent[step] = k;
                        break;
                    }
                    step = above;
                }
            }
        }
        return parent;
    }

    /** Gives each subtree a range of steps, from the roots down. Siblings keep their order. */
    private void postorder(int[] order, int[] oldParent) {
        int[] descendants = new int[size];
        for (int k = 0; k < size; k++) {
            if (oldParent[k] != ROOT) {
                descendants[oldParent[k]] += descendants[k] + 1;
            }
        }
        int[] newStep = new int[size];
        int[] freeEnd = new int[size];
        int rootsEnd = size;
        for (int k = size - 1; k >= 0; k--) {
            int above = oldParent[k];
            int step = (above == ROOT ? rootsEnd : freeEnd[above]) - 1;
            int first = step - descendants[k];
            if (above == ROOT) {
                rootsEnd = first;
            } else {
                freeEnd[above] = first;
            }
            newStep[k] = step;
            freeEnd[k] = step;
            nodeAt[step] = order[k];
            parent[step] = above == ROOT ? ROOT : newStep[above];
            firstDescendant[step] = first;
        }
    }

    /**
     * Row i of L is a subtree with root i. It adds one at each of its leaves, and takes one off where two successive
     * leaves meet and at i, so that the sum over the descendants of a step counts the rows that hold it.
     */
    private void countColumns(Graph graph) {
        int[] stepOf = inverse(nodeAt);
        int[] lastSeen = new int[size];
        Arrays.fill(lastSeen, -1);
        int[] ancestor = new int[size];
        for (int k = 0; k < size; k++) {
            ancestor[k] = k;
        }
        for (int k = 0; k < size; k++) {
            int first = firstDescendant[k];
            for (int e = graph.start[nodeAt[k]], end = graph.start[nodeAt[k] + 1]; e < end; e++) {
                int row = stepOf[graph.neighbour[e]];
                if (row > k) {
                    int previous = lastSeen[row];
                    if (previous < first) {
                        below[k]++;
                        below[previous < 0 ? row : find(ancestor, previous)]--;
                    }
                    lastSeen[row] = k;
                }
            }
            if (parent[k] != ROOT) {
                ancestor[k] = parent[k];
                below[parent[k]] += below[k];
            }
        }
    }

    private static int find(int[] ancestor, int from) {
        int step = from;
        while (ancestor[step] != step) {
            ancestor[step] = ancestor[ancestor[step]];
            step = ancestor[step];
        }
        return step;
    }
}

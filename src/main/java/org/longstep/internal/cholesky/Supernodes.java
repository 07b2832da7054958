package org.longstep.internal.cholesky;

import java.util.Arrays;
import org.longstep.internal.cholesky.order.CostModel;
import org.longstep.internal.cholesky.order.EliminationTree;

/**
 * The final order: the short leaves of the elimination tree, and then the other nodes in relaxed supernodes. A
 * supernode's columns are stored with one set of rows, at the price of some zeros. Supernodes are in postorder.
 */
final class Supernodes {
    /** A longer leaf is an ordinary column, which can join others and so reach the product kernel. */
    private static final int LONGEST_LEAF = 24;
    /** Caps the products that {@link Assembly} lists, at 16 bytes each. */
    private static final long MOST_LISTED_PRODUCTS = 4_000_000;

    private static final int USUAL_GROUP = 12;
    private static final int NONE = -1;

    /** The node of each short leaf. */
    final int[] leafNode;
    /** So many of them, the shortest, have their products listed. */
    final int listedLeaves;

    final int count;
    /** The node at each position, which only the other nodes have. */
    final int[] nodeAt;
    /** Supernode s has the positions from {@code first[s]} up to {@code first[s + 1]}. */
    final int[] first;
    /** The rows below each supernode's own: exact, but for a group of leaves only a bound. */
    final int[] below;

    private final EliminationTree tree;
    /** By step: a later step of the same supernode, or the step itself if it is the last, which stands for it. */
    private final int[] joined;
    /** By the step that stands for a supernode: its columns. Zero for all other steps. */
    private final int[] width;
    /** By the step that stands for a supernode: its {@link #below}. */
    private final int[] rowsBelow;

    Supernodes(EliminationTree tree) {
        this.tree = tree;
        joined = new int[tree.size];
        width = new int[tree.size];
        rowsBelow = tree.below.clone();
        joinChains();
        groupLongLeaves();
        relax();
        int leaves = 0;
        int supernodes = 0;
        for (int k = 0; k < tree.size; k++) {
            leaves += isShortLeaf(k) ? 1 : 0;
            supernodes += width[k] > 0 ? 1 : 0;
        }
        leafNode = new int[leaves];
        count = supernodes;
        nodeAt = new int[tree.size - leaves];
        first = new int[count + 1];
        below = new int[count];
        listedLeaves = placeLeaves();
        placeSupernodes();
    }

    /** Returns each node's position, or the complement of its number if it is a short leaf. */
    int[] positionOfEachNode() {
        int[] positionOf = new int[tree.size];
        for (int k = 0; k < leafNode.length; k++) {
            positionOf[leafNode[k]] = ~k;
        }
        for (int position = 0; position < nodeAt.length; position++) {
            positionOf[nodeAt[position]] = position;
        }
        return positionOf;
    }

    private int longestListedLeaf() {
        long[] products = new long[LONGEST_LEAF + 1];
        for (int k = 0; k < tree.size; k++) {
            int length = tree.below[k];
            if (tree.isLeaf(k) && length <= LONGEST_LEAF) {
                products[length] += length * (length + 1) / 2;
            }
        }
        // The products of up to three entries take little more room than visits would.
        int longest = 3;
        for (long total = 0; longest < LONGEST_LEAF && total + products[longest + 1] <= MOST_LISTED_PRODUCTS; ) {
            total += products[++longest];
        }
        return longest;
    }

    private boolean isShortLeaf(int step) {
        return tree.isLeaf(step) && tree.below[step] <= LONGEST_LEAF;
    }

    /** Joins each column to a child that has the same rows, which stores no zero. */
    private void joinChains() {
        for (int k = 0; k < tree.size; k++) {
            joined[k] = k;
            if (!isShortLeaf(k)) {
                width[k]++;
                int parent = tree.parent[k];
                if (parent != EliminationTree.ROOT && width[parent] == 0 && tree.below[k] == tree.below[parent] + 1) {
                    join(k, parent);
                }
            }
        }
        resolveJoins();
    }

    /**
     * Joins long leaves that have one parent and most of its rows, as a dense A has, so that they reach the product
     * kernel together. A group grows while its cost per column falls.
     */
    private void groupLongLeaves() {
        int[] openGroup = new int[tree.size];
        Arrays.fill(openGroup, NONE);
        for (int k = 0; k < tree.size; k++) {
            int parent = tree.parent[k];
            if (width[k] == 0 || !tree.isLeaf(k) || parent == EliminationTree.ROOT) {
                continue;
            }
            int rows = tree.below[parent] + 1;
            if (costPerColumn(USUAL_GROUP, rows) < costPerColumn(1, tree.below[k])) {
                int group = openGroup[parent];
                if (group != NONE && costPerColumn(width[group] + 1, rows) < costPerColumn(width[group], rows)) {
                    join(group, k);
                    rowsBelow[k] = rows;
                }
                openGroup[parent] = k;
            }
        }
        resolveJoins();
    }

    private static double costPerColumn(int columns, int rows) {
        return CostModel.supernode(columns, rows) / columns;
    }

    /** From the bottom up, joins each supernode to its parent if one costs less than the two. */
    private void relax() {
        for (int k = 0; k < tree.size; k++) {
            if (width[k] > 0 && tree.parent[k] != EliminationTree.ROOT) {
                int parent = joined[tree.parent[k]];
                double apart = CostModel.supernode(width[k], rowsBelow[k])
                        + CostModel.supernode(width[parent], tree.below[parent]);
                if (CostModel.supernode(width[k] + width[parent], tree.below[parent]) < apart) {
                    join(k, parent);
                }
            }
        }
        resolveJoins();
    }

    private void join(int earlier, int later) {
        joined[earlier] = later;
        width[later] += width[earlier];
        width[earlier] = 0;
    }

    private void resolveJoins() {
        for (int k = tree.size - 1; k >= 0; k--) {
            joined[k] = joined[joined[k]];
        }
    }

    /**
     * Leaves go by length, so that loops over them are predictable, and then in the caller's order. Returns how many
     * are listed.
     */
    private int placeLeaves() {
        int[] length = new int[tree.size];
        int[] next = new int[LONGEST_LEAF + 2];
        for (int k = 0; k < tree.size; k++) {
            length[tree.nodeAt[k]] = isShortLeaf(k) ? tree.below[k] : NONE;
            if (isShortLeaf(k)) {
                next[tree.below[k] + 1]++;
            }
        }
        for (int d = 0; d < LONGEST_LEAF; d++) {
            next[d + 1] += next[d];
        }
        for (int node = 0; node < tree.size; node++) {
            if (length[node] != NONE) {
                leafNode[next[length[node]]++] = node;
            }
        }
        return next[longestListedLeaf()];
    }

    private void placeSupernodes() {
        int[] next = new int[tree.size];
        Arrays.fill(next, NONE);
        for (int k = 0, s = 0; k < tree.size; k++) {
            if (width[k] > 0) {
                next[k] = first[s];
                below[s] = rowsBelow[k];
                first[s + 1] = first[s] + width[k];
                s++;
            }
        }
        for (int k = 0; k < tree.size; k++) {
            if (next[joined[k]] != NONE) {
                nodeAt[next[joined[k]]++] = tree.nodeAt[k];
            }
        }
    }
}

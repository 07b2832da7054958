package org.longstep.internal.cholesky;

import java.util.Arrays;
import org.longstep.internal.cholesky.order.Graph;

/**
 * The structure of L after the leaves. Each supernode is cut into panels of at most {@link #WIDEST} columns. A panel is
 * stored by rows, its own square block first, of which only the strict lower triangle means anything. Rows and columns
 * are named by their positions in the final order.
 */
final class Panels {
    /** A multiple of the product kernel's tile. */
    static final int WIDEST = 96;

    static final int NONE = -1;

    final int count;
    /** Panel p has the columns from {@code first[p]} up to {@code first[p + 1]}. */
    final int[] first;
    /** Its rows ascend from {@code rows[rowsFrom[p]]} up to {@code rowsTo[p]}. A supernode's panels share a list. */
    final int[] rows;

    final int[] rowsFrom;
    final int[] rowsTo;
    final int[] valueStart;
    /** The panel of the first row below its own, or {@link #NONE}. */
    final int[] parent;
    /** The updates of panel p, by ascending source, are those from {@code updateStart[p]} up to the next panel's. */
    final int[] updateStart;

    final int[] updateSource;
    /** Where in {@link #rows} the source's rows reach the target's columns. */
    final int[] updateFrom;

    Panels(Graph graph, Supernodes supernodes, int[] positionOf) {
        Size size = Size.of(supernodes);
        count = size.panels;
        first = new int[count + 1];
        rows = new int[Math.toIntExact(size.rows)];
        rowsFrom = new int[count];
        rowsTo = new int[count];
        valueStart = new int[count + 1];
        parent = new int[count];
        int[] listStart = new int[supernodes.count + 1];
        for (int s = 0; s < supernodes.count; s++) {
            listStart[s + 1] = listStart[s] + supernodes.first[s + 1] - supernodes.first[s] + supernodes.below[s];
        }
        cut(supernodes, listStart, listRows(graph, supernodes, positionOf, listStart));
        int[] panelAt = panelOfEachPosition();
        updateStart = new int[count + 1];
        countUpdates(panelAt);
        updateSource = new int[updateStart[count]];
        updateFrom = new int[updateStart[count]];
        listUpdates(panelAt);
    }

    /** What the panels will hold, at most. */
    record Size(int panels, long rows, long values, long updates) {
        static Size of(Supernodes supernodes) {
            int panels = 0;
            long rows = 0;
            long values = 0;
            long updates = 0;
            for (int s = supernodes.count - 1; s >= 0; s--) {
                int columns = supernodes.first[s + 1] - supernodes.first[s];
                rows += columns + supernodes.below[s];
                for (int left = columns; left > 0; left -= nextWidth(left)) {
                    values += (long) nextWidth(left) * (left + supernodes.below[s]);
                    updates += Math.min(panels, left / WIDEST + supernodes.below[s]) + left / WIDEST;
                    panels++;
                }
            }
            return new Size(panels, rows, values, updates);
        }
    }

    int[] panelOfEachPosition() {
        return ownerOfEachPosition(first);
    }

    int width(int panel) {
        return first[panel + 1] - first[panel];
    }

    int height(int panel) {
        return rowsTo[panel] - rowsFrom[panel];
    }

    /** Returns where the source's rows leave the target's columns, which they reach at {@code rows[from]}. */
    int columnsEnd(int source, int from, int target) {
        int end = from + 1;
        while (end < rowsTo[source] && rows[end] < first[target + 1]) {
            end++;
        }
        return end;
    }

    /** Makes {@code rowAt[i] + j} the place of the panel's entry in row i and column j. */
    void locateRows(int panel, int[] rowAt) {
        int width = width(panel);
        int at = valueStart[panel] - first[panel];
        for (int k = rowsFrom[panel], end = rowsTo[panel]; k < end; k++, at += width) {
            rowAt[rows[k]] = at;
        }
    }

    /** The first panel takes the odd columns, so that the rest are whole tiles. */
    private static int nextWidth(int columnsLeft) {
        return (columnsLeft - 1) % WIDEST + 1;
    }

    private static int[] ownerOfEachPosition(int[] first) {
        int[] owner = new int[first[first.length - 1]];
        for (int k = 0; k + 1 < first.length; k++) {
            for (int position = first[k]; position < first[k + 1]; position++) {
                owner[position] = k;
            }
        }
        return owner;
    }

    /**
     * Row i lies in the supernodes on the paths from its earlier neighbours up to its own. A leaf's path goes on at its
     * first neighbour, and a supernode's at its first row below. Returns where each supernode's list ends.
     */
    private int[] listRows(Graph graph, Supernodes supernodes, int[] positionOf, int[] listStart) {
        int[] next = listStart.clone();
        int[] owner = ownerOfEachPosition(supernodes.first);
        int[] aboveLeaf = new int[supernodes.leafNode.length];
        Arrays.fill(aboveLeaf, NONE);
        int[] above = new int[supernodes.count];
        Arrays.fill(above, NONE);
        int[] lastRow = new int[supernodes.count];
        for (int i = 0; i < owner.length; i++) {
            int own = owner[i];
            rows[next[own]++] = i;
            lastRow[own] = i;
            int node = supernodes.nodeAt[i];
            for (int e = graph.start[node], end = graph.start[node + 1]; e < end; e++) {
                int earlier = positionOf[graph.neighbour[e]];
                if (earlier > i) {
                    continue;
                }
                if (earlier < 0 && aboveLeaf[~earlier] == NONE) {
                    aboveLeaf[~earlier] = own;
                }
                for (int s = earlier < 0 ? aboveLeaf[~earlier] : owner[earlier]; lastRow[s] != i; s = above[s]) {
                    lastRow[s] = i;
                    rows[next[s]++] = i;
                    if (above[s] == NONE) {
                        above[s] = own;
                    }
                }
            }
        }
        return next;
    }

    private void cut(Supernodes supernodes, int[] listStart, int[] listEnd) {
        for (int p = 0, s = 0; p < count; p++) {
            first[p + 1] = first[p] + nextWidth(supernodes.first[s + 1] - first[p]);
            rowsFrom[p] = listStart[s] + first[p] - supernodes.first[s];
            rowsTo[p] = listEnd[s];
            valueStart[p + 1] = valueStart[p] + width(p) * height(p);
            if (first[p + 1] == supernodes.first[s + 1]) {
                s++;
            }
        }
    }

    private void countUpdates(int[] panelAt) {
        for (int p = 0; p < count; p++) {
            int from = rowsFrom[p] + width(p);
            parent[p] = from < rowsTo[p] ? panelAt[rows[from]] : NONE;
            for (int k = from; k < rowsTo[p]; k++) {
                int target = panelAt[rows[k]];
                updateStart[target + 1] += rows[k - 1] < first[target] ? 1 : 0;
            }
        }
        for (int p = 0; p < count; p++) {
            updateStart[p + 1] += updateStart[p];
        }
    }

    private void listUpdates(int[] panelAt) {
        int[] next = updateStart.clone();
        for (int p = 0; p < count; p++) {
            for (int k = rowsFrom[p] + width(p); k < rowsTo[p]; k++) {
                int target = panelAt[rows[k]];
                if (rows[k - 1] < first[target]) {
                    updateSource[next[target]] = p;
                    updateFrom[next[target]++] = k;
                }
            }
        }
    }
}

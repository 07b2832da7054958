package org.longstep.internal.cholesky;

import org.longstep.internal.kernel.Kernels;

/**
 * The solves with all panels. Each lane takes whole subtrees of the elimination tree, which share only the rows of the
 * <i>top</i> panels above them. Those go one at a time, and a large one is cut into lanes by its rows.
 */
final class TreeSolves {
    /** The subtrees are small enough that no lane gets much more than its share. */
    private static final int SUBTREES_PER_LANE = 8;
    /** What a panel costs beside its entries. */
    private static final int PANEL_WORK = 20;

    private final Panels panels;
    private final PanelSolves solves;
    private final ThreadTeam team;
    private final LaneSums sums;
    private final int lanes;
    /** The ascending panels of each lane, and then those of the top. */
    private final int[][] panelsOf;

    TreeSolves(Panels panels, PanelSolves solves, ThreadTeam team, LaneSums sums, int lanes) {
        this.panels = panels;
        this.solves = solves;
        this.team = team;
        this.sums = sums;
        this.lanes = lanes;
        int[] laneOf = lanes == 1 ? new int[panels.count] : shareSubtrees();
        int[] count = new int[lanes + 1];
        for (int lane : laneOf) {
            count[lane]++;
        }
        panelsOf = new int[lanes + 1][];
        for (int lane = 0; lane <= lanes; lane++) {
            panelsOf[lane] = new int[count[lane]];
        }
        for (int p = panels.count - 1; p >= 0; p--) {
            panelsOf[laneOf[p]][--count[laneOf[p]]] = p;
        }
    }

    /** Returns each panel's lane, or the number of lanes for one of the top. Neighbours stay together. */
    private int[] shareSubtrees() {
        long[] subtree = new long[panels.count];
        long total = 0;
        for (int p = 0; p < panels.count; p++) {
            subtree[p] += work(p);
            total += work(p);
            if (panels.parent[p] != Panels.NONE) {
                subtree[panels.parent[p]] += subtree[p];
            }
        }
        long largest = total / lanes / SUBTREES_PER_LANE;
        long belowTop = 0;
        for (int p = 0; p < panels.count; p++) {
            belowTop += subtree[p] > largest ? 0 : work(p);
        }
        int[] laneOf = new int[panels.count];
        long left = belowTop;
        for (int p = panels.count - 1; p >= 0; p--) {
            int parent = panels.parent[p];
            if (subtree[p] > largest) {
                laneOf[p] = lanes;
            } else if (parent != Panels.NONE && laneOf[parent] < lanes) {
                laneOf[p] = laneOf[parent];
            } else {
                laneOf[p] = (int) ((left - subtree[p] / 2) * lanes / (belowTop + 1));
                left -= subtree[p];
            }
        }
        return laneOf;
    }

    private long work(int panel) {
        return PANEL_WORK + (long) panels.height(panel) * (panels.width(panel) + 2);
    }

    /** Solves with L, and then with D L'. */
    void solve(double[] x, Kernels kernels) {
        int[] top = panelsOf[lanes];
        team.run(lanes, lane -> forwardSubtrees(lane, x, kernels));
        for (int panel : top) {
            sums.moveTo(x, panels.first[panel], panels.first[panel + 1]);
            forwardTop(panel, x, kernels);
        }
        for (int k = top.length - 1; k >= 0; k--) {
            backwardTop(top[k], x, kernels);
        }
        team.run(lanes, lane -> backwardSubtrees(lane, x, kernels));
    }

    /** A lane other than the first works in its copy, where what it adds to the top's rows stays. */
    private void forwardSubtrees(int lane, double[] x, Kernels kernels) {
        if (lane == 0) {
            for (int panel : panelsOf[0]) {
                solves.forward(panel, x, kernels);
            }
            return;
        }
        double[] own = sums.of(lane);
        for (int panel : panelsOf[lane]) {
            int first = panels.first[panel];
            int end = panels.first[panel + 1];
            for (int j = first; j != end; j++) {
                own[j] += x[j];
            }
            solves.forward(panel, own, kernels);
            for (int j = first; j != end; j++) {
                x[j] = own[j];
                own[j] = 0;
            }
        }
    }

    private void backwardSubtrees(int lane, double[] x, Kernels kernels) {
        int[] own = panelsOf[lane];
        for (int k = own.length - 1; k >= 0; k--) {
            solves.backward(own[k], x, kernels);
        }
    }

    private void forwardTop(int panel, double[] x, Kernels kernels) {
        int parts = lanesOfRows(panel);
        if (parts == 1) {
            solves.forward(panel, x, kernels);
            return;
        }
        solves.forwardRows(panel, 1, panels.width(panel), x, kernels);
        team.run(
                parts,
                lane -> solves.forwardRows(panel, cut(panel, lane, parts), cut(panel, lane + 1, parts), x, kernels));
    }

    private void backwardTop(int panel, double[] x, Kernels kernels) {
        int parts = lanesOfRows(panel);
        if (parts == 1) {
            solves.backward(panel, x, kernels);
            return;
        }
        team.run(
                parts,
                lane -> solves.backwardRows(
                        panel, cut(panel, lane, parts), cut(panel, lane + 1, parts), x, sums.of(lane), kernels));
        solves.divideByPivots(panel, x);
        sums.moveTo(x, panels.first[panel], panels.first[panel + 1]);
        solves.backwardTriangle(panel, x, kernels);
    }

    /** The kernels take a few entries of a wide panel in a unit of work. */
    private int lanesOfRows(int panel) {
        return panels.width(panel) < PanelSolves.WIDE ? 1 : Math.min(lanes, team.lanesFor(work(panel) / 2));
    }

    private int cut(int panel, int lane, int parts) {
        return ThreadTeam.cut(panels.width(panel), panels.height(panel), lane, parts);
    }
}

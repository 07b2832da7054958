package org.longstep.internal.cholesky;

import java.util.Arrays;
import org.longstep.internal.cholesky.order.CostModel;

/**
 * The tasks of a factorisation, each a range of panels, in the order in which threads take them. Every panel comes
 * after those that update it, so the earliest unfinished task never waits. First come whole small subtrees, which wait
 * for nothing. Then come the panels above them, one at a time and by their earliest start, so that independent branches
 * alternate and a chain runs as a pipeline.
 */
final class Schedule {
    /** Below this cost, waking a thread takes as long as it saves. */
    private static final double LEAST_SHARED_COST = 300_000;

    private static final int SUBTREES_PER_THREAD = 16;

    final int[] from;
    final int[] to;

    Schedule(Panels panels, Assembly assembly, int threads) {
        double[] cost = threads > 1 ? costs(panels, assembly) : new double[0];
        double total = 0;
        for (double part : cost) {
            total += part;
        }
        if (total < LEAST_SHARED_COST) {
            from = new int[] {0};
            to = new int[] {panels.count};
            return;
        }
        double largest = total / threads / SUBTREES_PER_THREAD;
        double[] subtree = cost.clone();
        double[] earliestStart = new double[panels.count];
        int[] rangeFrom = new int[panels.count];
        int[] rangeTo = new int[panels.count];
        long[] keys = new long[panels.count];
        int tasks = 0;
        double open = 0;
        for (int p = 0; p < panels.count; p++) {
            int parent = panels.parent[p];
            boolean isTop = subtree[p] > largest;
            if (parent != Panels.NONE) {
                subtree[parent] += subtree[p];
                double end = isTop ? earliestStart[p] + cost[p] : 1;
                earliestStart[parent] = Math.max(earliestStart[parent], end);
            }
        }
        for (int p = 0, next = 0; p < panels.count; p++) {
            boolean isTop = subtree[p] > largest;
            boolean endsSubtree = panels.parent[p] == Panels.NONE || subtree[panels.parent[p]] > largest;
            open += cost[p];
            boolean beforeTop = p + 1 == panels.count || subtree[p + 1] > largest;
            if (isTop || beforeTop || (endsSubtree && open > largest / 4)) {
                rangeFrom[tasks] = next;
                rangeTo[tasks] = p + 1;
                // The bits of floats that are not negative sort as the floats do.
                long start = isTop ? Float.floatToIntBits((float) earliestStart[p]) : 0;
                keys[tasks] = start << Integer.SIZE | tasks;
                tasks++;
                next = p + 1;
                open = 0;
            }
        }
        Arrays.sort(keys, 0, tasks);
        from = new int[tasks];
        to = new int[tasks];
        for (int t = 0; t < tasks; t++) {
            from[t] = rangeFrom[(int) keys[t]];
            to[t] = rangeTo[(int) keys[t]];
        }
    }

    private static double[] costs(Panels panels, Assembly assembly) {
        double[] cost = new double[panels.count];
        for (int p = 0; p < panels.count; p++) {
            double width = panels.width(p);
            cost[p] = 40 + assembly.products(p) + width * panels.height(p) * (2 + CostModel.MULTIPLY_ADD * width);
            for (int u = panels.updateStart[p]; u < panels.updateStart[p + 1]; u++) {
                int source = panels.updateSource[u];
                int from = panels.updateFrom[u];
                double entries = (double) (panels.columnsEnd(source, from, p) - from) * (panels.rowsTo[source] - from);
                cost[p] += 20 + entries * (0.6 + CostModel.MULTIPLY_ADD * panels.width(source));
            }
        }
        return cost;
    }
}

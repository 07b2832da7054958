package org.longstep.internal.cholesky.order;

import org.jspecify.annotations.Nullable;

/** One candidate order in the making: the remainder, its dissection if one is wanted, and minimum degree. */
final class Ordering {
    private final KktOrder kind;
    private final Remainder remainder;
    private final @Nullable NestedDissection dissection;
    private final double mostCost;
    private final WorkMeter meter;
    private @Nullable MinimumDegree minimumDegree;
    /** The meter's work when the remainder was whole. */
    private long workBefore;

    private OrderSearch.@Nullable Candidate result;

    /** The order is given up once {@link CostModel#iteration} must exceed {@code mostCost}. */
    Ordering(
            KktOrder kind,
            Remainder remainder,
            @Nullable NestedDissection dissection,
            double mostCost,
            WorkMeter meter) {
        this.kind = kind;
        this.remainder = remainder;
        this.dissection = dissection;
        this.mostCost = mostCost;
        this.meter = meter;
        workBefore = meter.work();
    }

    /** Goes on; returns false if the meter paused before the order was whole or given up. */
    boolean advance() {
        if (minimumDegree == null) {
            if (!remainder.advance(meter) || (dissection != null && !dissection.advance())) {
                return false;
            }
            if (remainder.isTooLarge()) {
                return true;
            }
            Graph graph = remainder.graph();
            workBefore = dissection == null ? meter.work() : workBefore;
            int[] stage = dissection == null ? new int[graph.size] : dissection.stage;
            minimumDegree = new MinimumDegree(graph, remainder.waiting, stage, mostCost, meter);
        }
        if (!minimumDegree.advance()) {
            return false;
        }
        int[] order = minimumDegree.order();
        if (order != null) {
            EliminationTree tree = remainder.treeOf(order, meter);
            result = new OrderSearch.Candidate(kind, remainder, dissection != null, tree, meter.work() - workBefore);
        }
        return true;
    }

    /** Returns the finished order, or null if it was given up. */
    OrderSearch.@Nullable Candidate result() {
        return result;
    }
}

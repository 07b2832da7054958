package org.longstep.internal.cholesky;

import org.jspecify.annotations.Nullable;

/**
 * Chooses the order of elimination. Cheap counts pick the first candidate. A further one is made only if the saving to
 * be expected of it, over a whole interior solve, exceeds the work of making it.
 */
final class OrderSearch {
    /** The normal equations are the most accurate, so another order must cost less than this share of theirs. */
    private static final double CLEAR_GAIN = 0.7;
    /** They are not tried first if they may have this many times the links of the augmented order's remainder. */
    private static final int LINKS_TOLERATED = 4;

    /** The shares of the avoidable cost that candidates saved on average, on public test sets. */
    private static final double SAVED_BY_OTHER_KIND = 0.25;

    private static final double SAVED_BY_ROWS = 0.02;
    private static final double SAVED_BY_DISSECTION = 0.3;
    private static final double SAVED_BY_RETRY = 0.04;
    private static final int MOST_DISSECTIONS = 4;
    /** A caller that caps the search has a use for a solve only up to some multiple of that cap, far below this. */
    private static final double HOPELESS = 60;

    private final Graph graph;
    private final boolean[] weak;
    private final WorkMeter meter;
    private @Nullable Candidate best;

    private OrderSearch(Graph graph, boolean[] weak, WorkMeter meter) {
        this.graph = graph;
        this.weak = weak;
        this.meter = meter;
    }

    /** An order, and the work that its minimum degree or dissection took. */
    record Candidate(KktOrder kind, Remainder remainder, boolean dissected, EliminationTree tree, long work) {
        double cost() {
            return CostModel.iteration(tree) * handicap(kind);
        }
    }

    /** Returns null if the meter stops, or if no remainder is small enough to hold. */
    static @Nullable Candidate choose(Graph graph, int columnCount, boolean[] weak, WorkMeter meter) {
        OrderSearch search = new OrderSearch(graph, weak, meter);
        search.tryKinds(columnCount);
        search.tryDissections();
        return meter.isStopped() ? null : search.best;
    }

    private void tryKinds(int columnCount) {
        FirstNodes columns = new FirstNodes(KktOrder.COLUMNS_FIRST, graph, columnCount, weak);
        FirstNodes rows = new FirstNodes(KktOrder.ROWS_FIRST, graph, columnCount, weak);
        FirstNodes mixed = new FirstNodes(KktOrder.AUGMENTED, graph, columnCount, weak);
        if (mixed.isSameAs(columns)) {
            mixed = columns;
        } else if (mixed.isSameAs(rows)) {
            mixed = rows;
        }
        boolean columnsLead = columns.links <= LINKS_TOLERATED * mixed.links;
        tryKind(columnsLead ? columns : mixed, 1);
        if (mixed.kind != KktOrder.COLUMNS_FIRST) {
            tryKind(columnsLead ? mixed : columns, SAVED_BY_OTHER_KIND);
        }
        if (mixed.kind != KktOrder.ROWS_FIRST) {
            tryKind(rows, SAVED_BY_ROWS);
        }
    }

    private void tryKind(FirstNodes first, double savedShare) {
        if (best != null && !repays(best, savedShare, best.work + 2 * first.links)) {
            return;
        }
        double mostCost = costToBeat(first.kind);
        long mostLinks = CostModel.mostLinks(mostCost - CostModel.leastIteration(graph), graph.size - first.count);
        Remainder remainder = Remainder.of(graph, first, weak, mostLinks, meter);
        if (remainder != null) {
            long before = meter.work();
            EliminationTree tree = remainder.byMinimumDegree(mostCost, meter);
            if (tree != null) {
                offer(new Candidate(first.kind, remainder, false, tree, meter.work() - before));
            }
        }
    }

    /** Each dissection has a seed of its own. Their results differ enough to repay a few on a large system. */
    private void tryDissections() {
        for (int seed = 0; best != null && seed < MOST_DISSECTIONS; seed++) {
            Candidate known = best;
            long work = known.dissected ? known.work : known.work + NestedDissection.work(known.remainder.graph);
            if (!repays(known, seed == 0 ? SAVED_BY_DISSECTION : SAVED_BY_RETRY / seed, work)) {
                return;
            }
            long before = meter.work();
            EliminationTree tree = known.remainder.byDissection(seed, costToBeat(known.kind), meter);
            if (tree != null) {
                offer(new Candidate(known.kind, known.remainder, true, tree, meter.work() - before));
            }
        }
    }

    private double costToBeat(KktOrder kind) {
        return best == null ? Double.POSITIVE_INFINITY : best.cost() / handicap(kind);
    }

    private static double handicap(KktOrder kind) {
        return kind == KktOrder.COLUMNS_FIRST ? CLEAR_GAIN : 1;
    }

    private boolean repays(Candidate known, double savedShare, long work) {
        double avoidable = known.cost() - CostModel.leastIteration(graph);
        return !meter.isStopped() && CostModel.FACTORIZATIONS * savedShare * avoidable > work;
    }

    private void offer(Candidate candidate) {
        if (best == null || candidate.cost() < best.cost()) {
            best = candidate;
        }
        meter.stopIfOver(CostModel.FACTORIZATIONS * best.cost() / HOPELESS);
    }
}

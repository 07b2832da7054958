package org.longstep.internal.cholesky.order;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the order of elimination. Cheap counts pick the first candidate. A further one is made only if the saving to
 * be expected of it, over a whole interior solve, exceeds the work of making it.
 */
public final class OrderSearch {
    /** The normal equations are the most accurate, so another order must cost less than this share of theirs. */
    private static final double CLEAR_GAIN = 0.7;
    /** They are not tried first if they may have this many times the adjacencies of the augmented order's remainder. */
    private static final int ADJACENCIES_TOLERATED = 4;

    /** The shares of the avoidable cost that candidates saved on average, on public test sets. */
    private static final double SAVED_BY_OTHER_KIND = 0.25;

    private static final double SAVED_BY_ROWS = 0.02;
    private static final double SAVED_BY_DISSECTION = 0.3;
    private static final double SAVED_BY_RETRY = 0.04;
    private static final int MOST_DISSECTIONS = 4;
    /**
     * A caller that caps the search has a use for a solve of a few times that cap. Further candidates seldom save two
     * thirds, so they wait for a higher cap while the best one costs this many times it.
     */
    private static final double SOLVE_PER_WORK_LIMIT = 25;

    public final Graph graph;

    private final boolean[] weak;
    private final List<Trial> trials = new ArrayList<>();
    /** How many of the trials, and then of the dissections, are done. */
    private int done;

    private @Nullable Candidate best;

    public OrderSearch(Graph graph, int columnCount, boolean[] weak) {
        this.graph = graph;
        this.weak = weak;
        FirstNodes columns = new FirstNodes(KktOrder.COLUMNS_FIRST, graph, columnCount, weak);
        FirstNodes rows = new FirstNodes(KktOrder.ROWS_FIRST, graph, columnCount, weak);
        FirstNodes mixed = new FirstNodes(KktOrder.AUGMENTED, graph, columnCount, weak);
        if (mixed.isSameAs(columns)) {
            mixed = columns;
        } else if (mixed.isSameAs(rows)) {
            mixed = rows;
        }
        boolean columnsLead = columns.adjacencies <= ADJACENCIES_TOLERATED * mixed.adjacencies;
        trials.add(new Trial(columnsLead ? columns : mixed, 1));
        if (mixed.kind != KktOrder.COLUMNS_FIRST) {
            trials.add(new Trial(columnsLead ? mixed : columns, SAVED_BY_OTHER_KIND));
        }
        if (mixed.kind != KktOrder.ROWS_FIRST) {
            trials.add(new Trial(rows, SAVED_BY_ROWS));
        }
    }

    /** An order, and the work that its minimum degree or dissection took. */
    public record Candidate(KktOrder kind, Remainder remainder, boolean dissected, EliminationTree tree, long work) {
        double cost() {
            return CostModel.iteration(tree) * handicap(kind);
        }
    }

    /** A kind of order to try, and the share of the avoidable cost that it may be expected to save. */
    private record Trial(FirstNodes first, double savedShare) {}

    /**
     * Returns null if no remainder is small enough to hold, or if the meter stops. The next call then goes on with the
     * candidate that was cut off.
     */
    @Nullable
    public Candidate choose(WorkMeter meter) {
        for (; done < trials.size() + MOST_DISSECTIONS; done++) {
            if (best != null && !meter.allows(CostModel.FACTORIZATIONS * best.cost() / SOLVE_PER_WORK_LIMIT)) {
                return null;
            }
            Candidate candidate = done < trials.size()
                    ? tryKind(trials.get(done), meter)
                    : tryDissection(done - trials.size(), meter);
            if (meter.isStopped()) {
                return null;
            }
            if (candidate != null && (best == null || candidate.cost() < best.cost())) {
                best = candidate;
            }
        }
        return best;
    }

    private @Nullable Candidate tryKind(Trial trial, WorkMeter meter) {
        FirstNodes first = trial.first;
        if (best != null && !repays(best, trial.savedShare, best.work + 2 * first.adjacencies)) {
            return null;
        }
        double mostCost = costToBeat(first.kind);
        long mostAdjacencies =
                CostModel.mostAdjacencies(mostCost - CostModel.leastIteration(graph), graph.size - first.count);
        Remainder remainder = Remainder.of(graph, first, weak, mostAdjacencies, meter);
        if (remainder == null) {
            return null;
        }
        long before = meter.work();
        EliminationTree tree = remainder.byMinimumDegree(mostCost, meter);
        return tree == null ? null : new Candidate(first.kind, remainder, false, tree, meter.work() - before);
    }

    /** Each dissection has a seed of its own. Their results differ enough to repay a few on a large system. */
    private @Nullable Candidate tryDissection(int seed, WorkMeter meter) {
        if (best == null) {
            return null;
        }
        long work = best.dissected ? best.work : best.work + NestedDissection.work(best.remainder.graph);
        if (!repays(best, seed == 0 ? SAVED_BY_DISSECTION : SAVED_BY_RETRY / seed, work)) {
            return null;
        }
        long before = meter.work();
        EliminationTree tree = best.remainder.byDissection(seed, costToBeat(best.kind), meter);
        return tree == null ? null : new Candidate(best.kind, best.remainder, true, tree, meter.work() - before);
    }

    private double costToBeat(KktOrder kind) {
        return best == null ? Double.POSITIVE_INFINITY : best.cost() / handicap(kind);
    }

    private static double handicap(KktOrder kind) {
        return kind == KktOrder.COLUMNS_FIRST ? CLEAR_GAIN : 1;
    }

    private boolean repays(Candidate known, double savedShare, long work) {
        double avoidable = known.cost() - CostModel.leastIteration(graph);
        return CostModel.FACTORIZATIONS * savedShare * avoidable > work;
    }
}

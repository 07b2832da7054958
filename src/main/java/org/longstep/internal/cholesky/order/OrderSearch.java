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
    /** The work of another kind of order is hard to foresee. It is given up at this multiple of its expected saving. */
    private static final double WORK_PER_SAVING = 1;

    /**
     * A caller that caps the search has a use for a solve of a few times that cap. Further candidates seldom save
     * half, so they wait for a higher cap while the best one costs this many times it.
     */
    private static final double SOLVE_PER_WORK_LIMIT = 12;

    /**
     * For an entry of a remainder's lists: itself, in an array that doubles, the best remainder's, and a quotient
     * graph.
     */
    private static final int BYTES_PER_ADJACENCY = 28;
    /** The same with the subgraphs and coarser graphs of a dissection. */
    private static final int BYTES_PER_DISSECTED_ADJACENCY = 48;

    public final Graph graph;

    private final boolean[] weak;
    private final long mostBytes;
    private final int factorizations;
    private final WorkMeter meter;
    private final List<Trial> trials = new ArrayList<>();
    /** How many of the trials, and then of the dissections, are done. */
    private int done;

    private @Nullable Ordering running;
    private @Nullable Candidate best;

    /** No candidate is made whose remainder would need more than {@code mostBytes}. */
    public OrderSearch(
            Graph graph, int columnCount, boolean[] weak, long mostBytes, int factorizations, WorkMeter meter) {
        this.factorizations = Math.min(factorizations, CostModel.FACTORIZATIONS);
        this.mostBytes = mostBytes;
        this.meter = meter;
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

    /** Goes on with the search; returns false if it paused before its end. */
    public boolean advance() {
        for (; done < trials.size() + MOST_DISSECTIONS; done++) {
            if (!isWithinReach()) {
                return false;
            }
            if (running == null) {
                running = done < trials.size() ? tryKind(trials.get(done)) : tryDissection(done - trials.size());
            }
            if (running != null) {
                if ((meter.isPaused() || !running.advance()) && !meter.isTaskOver()) {
                    return false;
                }
                meter.limitTask(Double.POSITIVE_INFINITY);
                Candidate candidate = running.result();
                running = null;
                if (candidate != null && (best == null || candidate.cost() < best.cost())) {
                    best = candidate;
                }
            }
        }
        return true;
    }

    /** Returns the chosen order, or null if no remainder is small enough to hold. */
    public @Nullable Candidate best() {
        return best;
    }

    private boolean isWithinReach() {
        return best == null || meter.allows(factorizations * best.cost() / SOLVE_PER_WORK_LIMIT);
    }

    private @Nullable Ordering tryKind(Trial trial) {
        FirstNodes first = trial.first;
        if (best != null && !repays(best, trial.savedShare, best.work + 2 * first.adjacencies)) {
            return null;
        }
        if (best != null) {
            meter.limitTask(WORK_PER_SAVING * saving(best, trial.savedShare));
        }
        double mostCost = costToBeat(first.kind);
        long mostAdjacencies = Math.min(
                mostBytes / BYTES_PER_ADJACENCY,
                CostModel.mostAdjacencies(mostCost - CostModel.leastIteration(graph), graph.size - first.count));
        return new Ordering(first.kind, new Remainder(graph, first, weak, mostAdjacencies), null, mostCost, meter);
    }

    /** Each dissection has a seed of its own. Their results differ enough to repay a few on a large system. */
    private @Nullable Ordering tryDissection(int seed) {
        if (best == null) {
            return null;
        }
        Graph remainder = best.remainder.graph();
        long work = best.dissected ? best.work : best.work + NestedDissection.work(remainder);
        if (remainder.adjacencies() > mostBytes / BYTES_PER_DISSECTED_ADJACENCY
                || !repays(best, seed == 0 ? SAVED_BY_DISSECTION : SAVED_BY_RETRY / seed, work)) {
            return null;
        }
        NestedDissection dissection = new NestedDissection(remainder, seed, meter);
        return new Ordering(best.kind, best.remainder, dissection, costToBeat(best.kind), meter);
    }

    private double costToBeat(KktOrder kind) {
        return best == null ? Double.POSITIVE_INFINITY : best.cost() / handicap(kind);
    }

    private static double handicap(KktOrder kind) {
        return kind == KktOrder.COLUMNS_FIRST ? CLEAR_GAIN : 1;
    }

    private boolean repays(Candidate known, double savedShare, long work) {
        return saving(known, savedShare) > work;
    }

    private double saving(Candidate known, double savedShare) {
        return factorizations * savedShare * (known.cost() - CostModel.leastIteration(graph));
    }
}

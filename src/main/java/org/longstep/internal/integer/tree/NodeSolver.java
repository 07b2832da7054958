package org.longstep.internal.integer.tree;

import org.longstep.internal.integer.program.IntList;
import org.longstep.internal.integer.program.Sides;
import org.longstep.internal.integer.state.Domain;
import org.longstep.internal.integer.state.Relaxation;
import org.longstep.internal.integer.state.Search;
import org.longstep.internal.lp.LinearProgram;

/** Works on one node, whose bounds are in the domain, until it is closed or a column to branch on is chosen. */
final class NodeSolver {
    /** What became of the node. */
    enum Fate {
        CLOSED,
        /** It is to be split into {@link #column} at most {@link #floor}, and above that. */
        SPLIT,
        /** Rounding has left it unknown whether it holds a better point, and there is nothing to branch on. */
        UNDECIDED,
        STOPPED
    }

    /** Beyond this, a whole number and the next are not both doubles. */
    private static final double LARGEST_SPLIT = 0x1p52;

    int column;
    double floor;

    /** The column's value in the relaxation, or NaN if that gives no guidance. */
    double value;

    // The children's bounds, and what rounding the other columns is expected to add.
    double downBound;
    double upBound;
    double estimate;

    private final Search search;
    private final Root root;
    private final ReliabilityBranching branching;
    private final IntList fractional = new IntList();

    NodeSolver(Root root) {
        this.root = root;
        search = root.search;
        branching = new ReliabilityBranching(search);
    }

    /** Solves a node. At the start of a plunge, heuristics and cuts may have a turn. */
    Fate solve(Node node, boolean startsPlunge, TreeCuts cuts) {
        Relaxation relaxation = search.relaxation();
        boolean mayDigress = startsPlunge;
        while (search.propagate()) {
            Relaxation.Outcome outcome = solveRelaxation(node);
            if (outcome == Relaxation.Outcome.PRUNED || node.bound > search.cutoff()) {
                break;
            }
            if (outcome != Relaxation.Outcome.OPTIMAL) {
                return outcome == Relaxation.Outcome.STOPPED ? Fate.STOPPED : splitBlindly(node, false);
            }
            search.listFractional(fractional);
            if (fractional.size() == 0) {
                search.offer(relaxation.values());
                return node.bound > search.cutoff() ? Fate.CLOSED : splitBlindly(node, true);
            }
            root.heuristics.round(fractional);
            if (mayDigress) {
                mayDigress = false;
                root.heuristics.runIfDue();
                if (cuts.addIfDue()) {
                    continue;
                }
            }
            if (node.bound > search.cutoff() || !root.fixing.applyAtNode() || !search.propagate()) {
                break;
            }
            if (!relaxation.isCurrent()) {
                continue;
            }
            int failed = branching.choose(fractional);
            if (failed < 0) {
                return split(node);
            }
            double reached = Sides.valueAt(failed, relaxation.values());
            if (!search.domain.imply(Sides.opposite(failed), -Math.floor(reached))) {
                break;
            }
        }
        assert search.known.allowsPruning(search.domain.bound);
        return Fate.CLOSED;
    }

    private Relaxation.Outcome solveRelaxation(Node node) {
        Relaxation relaxation = search.relaxation();
        long before = search.budget.iterations();
        Relaxation.Outcome outcome = search.solve(Long.MAX_VALUE);
        if (outcome == Relaxation.Outcome.FAILED) {
            relaxation.forgetBasis();
            outcome = search.solve(Long.MAX_VALUE);
        }
        branching.noteSteps(search.budget.iterations() - before);
        if (outcome == Relaxation.Outcome.OPTIMAL) {
            node.bound = Math.max(node.bound, relaxation.bound());
            if (node.distance > 0) {
                search.pseudocosts.noteGain(node.side, node.distance, relaxation.objective() - node.parentObjective);
            }
        } else if (outcome == Relaxation.Outcome.PRUNED && node.distance > 0) {
            search.pseudocosts.notePruning(node.side);
        }
        node.distance = 0;
        return outcome;
    }

    private Fate split(Node node) {
        double[] point = search.relaxation().values();
        column = branching.column;
        value = point[column];
        floor = Math.floor(value);
        downBound = Math.max(node.bound, branching.downBound);
        upBound = Math.max(node.bound, branching.upBound);
        estimate = node.bound;
        for (int k = 0; k < fractional.size(); k++) {
            int j = fractional.get(k);
            if (j != column) {
                estimate += Math.min(
                        search.pseudocosts.expectedGain(Sides.lower(j), point[j]),
                        search.pseudocosts.expectedGain(Sides.upper(j), point[j]));
            }
        }
        return Fate.SPLIT;
    }

    /**
     * Goes on where the relaxation has failed, or is nearly whole but loses by being rounded, as with a big-M row. The
     * column whose rounding moves a row most is split. Once all are fixed, a verified solve settles the node.
     */
    private Fate splitBlindly(Node node, boolean hasOptimum) {
        Domain domain = search.domain;
        LinearProgram lp = search.program.lp;
        double[] point = hasOptimum ? search.relaxation().values().clone() : new double[lp.columnCount];
        double largest = -1;
        boolean isLeaf = true;
        for (int j : search.program.integers) {
            double inside = Math.max(domain.lower(j), Math.min(domain.upper(j), point[j]));
            double effect = Math.abs(lp.cost[j]);
            for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
                effect = Math.max(effect, Math.abs(lp.value[e]));
            }
            // Among columns that are exactly whole, the narrow ones are soonest fixed.
            effect = effect * Math.abs(point[j] - Math.rint(inside))
                    + Double.MIN_NORMAL / (domain.upper(j) - domain.lower(j));
            boolean canSplit = Math.abs(inside) < LARGEST_SPLIT;
            isLeaf &= domain.isFixed(j);
            if (!domain.isFixed(j) && canSplit && effect > largest) {
                largest = effect;
                column = j;
                floor = Math.min(Math.floor(inside), domain.upper(j) - 1);
            }
            point[j] = inside;
        }
        search.budget.spend(4 * search.program.size());
        if (largest < 0) {
            return isLeaf && search.settle(point)
                    ? Fate.CLOSED
                    : search.budget.isExpired() ? Fate.STOPPED : Fate.UNDECIDED;
        }
        value = Double.NaN;
        downBound = node.bound;
        upBound = node.bound;
        estimate = node.bound;
        return Fate.SPLIT;
    }
}

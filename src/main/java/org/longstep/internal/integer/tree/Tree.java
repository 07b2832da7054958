package org.longstep.internal.integer.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.integer.program.Sides;
import org.longstep.internal.integer.state.Domain;
import org.longstep.internal.integer.state.Search;

/**
 * The search below the root. It <i>plunges</i>: from a node it goes on to a child, or back to the nearest sibling,
 * since the basis and the bounds are then nearly right already. A new plunge starts from the node with the best
 * estimate, and now and then from that with the best bound. Once the nodes fill their memory, a plunge goes on to its
 * end, which makes the search depth first.
 */
public final class Tree {
    /** A plunge goes back to a node whose bound is within this share of the way from the best bound to the cutoff. */
    private static final double PLUNGE_SHARE = 0.6;

    private static final int MOST_BACKTRACKS = 20;
    private static final int PLUNGES_PER_BEST_BOUND = 4;

    /** A restart gives up the tree, so it needs more fixed columns the larger that is. */
    private static final double RESTART_SHARE = 0.2;

    private static final int NODES_PER_RESTART_SHARE = 2000;
    private static final double CLEAR_MOVE = 0.4;

    private final Search search;
    private final Domain domain;
    private final Root root;
    private final NodeSolver solver;
    private final TreeCuts cuts;
    private final OpenNodes open = new OpenNodes();

    /** The nodes whose bounds are in the domain, each at the level of its depth. */
    private final List<Node> path = new ArrayList<>();

    private final List<Node> descent = new ArrayList<>();
    private final double[] rootPoint;

    /** The node under way. */
    private @Nullable Node focus;

    private boolean startsPlunge = true;
    private boolean hasSplit;
    private long plunges;
    private int backtracks;
    private long created;
    private long solved;
    private long solvedBeforePlunge;
    private double cutoffApplied = Double.POSITIVE_INFINITY;
    private double undecidedBound = Double.POSITIVE_INFINITY;

    public Tree(Root root) {
        this.root = root;
        search = root.search;
        domain = search.domain;
        solver = new NodeSolver(root);
        cuts = new TreeCuts(root);
        rootPoint = search.relaxation().values().clone();
        root.propagateCuts();
        Node top = new Node(null, created++, 0, 0);
        top.bound = root.bound();
        path.add(top);
        focus = top;
    }

    /** Returns the nodes that have been solved. */
    public long nodes() {
        return solved;
    }

    /** Returns the least objective that a point below the cutoff can have. */
    public double bound() {
        return Math.min(Math.min(open.bound(), undecidedBound), focus == null ? Double.POSITIVE_INFINITY : focus.bound);
    }

    /** Goes on, and gives up at a value of the budget's work or after so many nodes. */
    public Ending advance(long workEnd, long mostNodes) {
        while (search.campaign.goesOn()) {
            if (search.budget.work() > workEnd
                    || solved > mostNodes
                    || open.bytes() > 2 * search.campaign.bytesForNodes) {
                return Ending.ABANDONED;
            }
            if (search.isWithinGap(bound())) {
                return Ending.WITHIN_GAP;
            }
            if (focus == null) {
                Ending ending = chooseFocus();
                if (ending != Ending.DONE) {
                    return ending;
                }
            } else if (!work(focus)) {
                break;
            }
        }
        return Ending.STOPPED;
    }

    /** Returns false if the budget expired. */
    private boolean work(Node node) {
        NodeSolver.Fate fate = node.bound <= search.cutoff() && enter(node)
                ? solver.solve(node, startsPlunge, cuts)
                : NodeSolver.Fate.CLOSED;
        if (fate == NodeSolver.Fate.STOPPED) {
            return false;
        }
        solved++;
        startsPlunge = false;
        focus = null;
        hasSplit = fate == NodeSolver.Fate.SPLIT;
        if (fate == NodeSolver.Fate.SPLIT) {
            split(node);
        } else if (fate == NodeSolver.Fate.UNDECIDED) {
            undecidedBound = Math.min(undecidedBound, node.bound);
        } else {
            backtracks++;
        }
        open.close(node);
        return true;
    }

    private void split(Node node) {
        keepFixings(node);
        Node down = child(node, Sides.upper(solver.column), -solver.floor, solver.downBound);
        Node up = child(node, Sides.lower(solver.column), solver.floor + 1, solver.upBound);
        boolean goesUp = goesUp();
        open.push(goesUp ? down : up);
        open.push(goesUp ? up : down);
    }

    /** Follows the way that the column has moved since the root (Martin, 1998), and else the way that implies more. */
    private boolean goesUp() {
        int j = solver.column;
        double moved = solver.value - rootPoint[j];
        double lead =
                search.pseudocosts.meanInferences(Sides.lower(j)) - search.pseudocosts.meanInferences(Sides.upper(j));
        return Math.abs(moved) > CLEAR_MOVE ? moved > 0 : lead >= 0;
    }

    private Node child(Node parent, int side, double value, double bound) {
        Node child = new Node(parent, created++, side, value);
        child.bound = bound;
        child.estimate = solver.estimate;
        if (!Double.isNaN(solver.value)) {
            child.distance = value - Sides.sign(side) * solver.value;
            child.parentObjective = search.relaxation().objective();
            child.estimate += search.pseudocosts.expectedGain(side, solver.value);
        }
        parent.holders++;
        open.noteBytes(child.bytes());
        return child;
    }

    /** Stores the bounds of the node's level that propagation would not find again. */
    private void keepFixings(Node node) {
        int[] sides = domain.unexplainedSides();
        if (sides.length > 0) {
            open.noteBytes(-node.bytes());
            node.fixedSides = sides;
            node.fixedValues = new double[sides.length];
            for (int k = 0; k < sides.length; k++) {
                node.fixedValues[k] = domain.bound[sides[k]];
            }
            open.noteBytes(node.bytes());
        }
    }

    private Ending chooseFocus() {
        boolean isFull = open.bytes() > search.campaign.bytesForNodes;
        double cutoff = search.cutoff();
        // Among unbounded integers a plunge may have no bottom.
        boolean mayGoOn = backtracks <= MOST_BACKTRACKS
                && cutoff == cutoffApplied
                && solved - solvedBeforePlunge <= 2L * (MOST_BACKTRACKS + search.program.integers.length);
        boolean isChild = hasSplit;
        for (Node next = open.pop(); next != null; next = open.pop()) {
            double least = Math.min(open.queuedBound(), next.bound);
            boolean isPromising =
                    isChild || next.bound == least || next.bound - least <= PLUNGE_SHARE * (cutoff - least);
            isChild = false;
            if (next.bound > cutoff) {
                open.close(next);
            } else if (isFull || (isPromising && mayGoOn && !search.isWithinGap(next.bound))) {
                focus = next;
                return Ending.DONE;
            } else {
                open.enqueue(next);
            }
        }
        return startPlunge();
    }

    private Ending startPlunge() {
        if (search.cutoff() < cutoffApplied) {
            cutoffApplied = search.cutoff();
            open.prune(cutoffApplied);
            leaveFor(0);
            if (open.count() == 0 || !root.fixing.applyAtRoot() || !search.propagate()) {
                return Ending.EXHAUSTED;
            }
            double share = RESTART_SHARE * (1 + (double) solved / NODES_PER_RESTART_SHARE);
            if (undecidedBound == Double.POSITIVE_INFINITY && root.hasFixedMuch(share)) {
                return Ending.RESTART;
            }
        }
        focus = open.take(++plunges % PLUNGES_PER_BEST_BOUND == 0, search::isWithinGap);
        startsPlunge = true;
        backtracks = 0;
        solvedBeforePlunge = solved;
        return focus == null ? Ending.EXHAUSTED : Ending.DONE;
    }

    /** Returns the least bound of the nodes that rounding has left undecided; infinite if there is none. */
    public double undecidedBound() {
        return undecidedBound;
    }

    /** Puts a node's bounds into the domain, from its nearest ancestor there; returns false if they leave no point. */
    private boolean enter(Node node) {
        descent.clear();
        Node shared = node;
        while (shared.depth >= path.size() || !shared.equals(path.get(shared.depth))) {
            descent.add(shared);
            shared = Objects.requireNonNull(shared.parent);
        }
        leaveFor(shared.depth);
        for (int k = descent.size() - 1; k >= 0; k--) {
            Node next = descent.get(k);
            boolean holds = k == 0 ? search.branch(next.side, next.value) : domain.decide(next.side, next.value);
            for (int f = 0; f < next.fixedSides.length && holds; f++) {
                holds = domain.imply(next.fixedSides[f], next.fixedValues[f]);
            }
            if (!holds || (k > 0 && !search.propagate())) {
                if (next.distance > 0) {
                    search.pseudocosts.notePruning(next.side);
                }
                domain.backtrack(path.size() - 1);
                return false;
            }
            path.add(next);
        }
        return true;
    }

    private void leaveFor(int depth) {
        domain.backtrack(depth);
        path.subList(depth + 1, path.size()).clear();
    }
}

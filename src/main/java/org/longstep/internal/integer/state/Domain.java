package org.longstep.internal.integer.state;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.longstep.internal.integer.program.IntList;
import org.longstep.internal.integer.program.MixedProgram;
import org.longstep.internal.integer.program.Row;
import org.longstep.internal.integer.program.Sides;
import org.longstep.internal.lp.Budget;

/**
 * The bounds of the columns at one node, and their propagation through rows. Each decision opens a level,
 * and backtracking undoes whole levels. What changes at level 0, the root, is global and stays.
 */
public final class Domain {
    /** A bound of a continuous or wide column moves only by this share of its range, lest it creep for ever. */
    private static final double LEAST_SHARE = 0.2;

    private static final double WIDE_INTEGER_RANGE = 1000;
    private static final double LEAST_CONTINUOUS_CHANGE = 1e-3;

    /** A bound further out would bring more rounding into the sums than it is worth. */
    private static final double LARGEST_BOUND = 1e8;

    /** In one propagation a narrow integer column's bound moves this often by any amount, and then by that share. */
    private static final int FREE_MOVES = 4;

    private static final int WORK_PER_VISIT = 3;

    // By side; minus infinity for none.
    public final double[] bound;
    public final double[] global;

    public final Trail trail;

    /** The integer columns whose bounds the relaxation has yet to read. */
    final IntList changedColumns = new IntList();

    final boolean[] isChanged;

    private final boolean[] isInteger;
    private final Budget budget;
    private final KnownOptimum known;
    private final List<Inequality> inequalities = new ArrayList<>();

    // By side: the inequalities that hold it, and its weight in each.
    private final Inequality[][] holders;
    private final double[][] weights;
    private final int[] holderCount;

    private final IntList levelStarts = new IntList();
    private final ArrayDeque<Inequality> queue = new ArrayDeque<>();
    private boolean isEmpty;
    private long visits;
    private int propagations;

    // By side: the last propagation that capped it, and how often that did.
    private final int[] movedIn;
    private final int[] moves;

    public Domain(MixedProgram program, Budget budget, KnownOptimum known) {
        this.budget = budget;
        this.known = known;
        isInteger = program.isInteger;
        int sides = 2 * program.columnCount;
        bound = new double[sides];
        holders = new Inequality[sides][];
        weights = new double[sides][];
        for (int s = 0; s < sides; s++) {
            int j = Sides.column(s);
            bound[s] = Sides.sign(s) > 0 ? program.lp.columnLower[j] : -program.lp.columnUpper[j];
            holders[s] = new Inequality[program.locks[s] + 1];
            weights[s] = new double[program.locks[s] + 1];
        }
        global = bound.clone();
        holderCount = new int[sides];
        movedIn = new int[sides];
        moves = new int[sides];
        isChanged = new boolean[program.columnCount];
        trail = new Trail(sides);
        for (Row row : program.rows) {
            add(row);
        }
    }

    public double lower(int column) {
        return bound[Sides.lower(column)];
    }

    public double upper(int column) {
        return 0 - bound[Sides.upper(column)];
    }

    public double globalLower(int column) {
        return global[Sides.lower(column)];
    }

    public double globalUpper(int column) {
        return 0 - global[Sides.upper(column)];
    }

    public boolean isFixed(int column) {
        return lower(column) == upper(column);
    }

    /** Returns whether a column is integer with the global bounds 0 and 1. */
    public boolean isBinary(int column) {
        return isInteger[column] && globalLower(column) == 0 && globalUpper(column) == 1;
    }

    public int level() {
        return levelStarts.size();
    }

    /** Returns the sides that the last level has raised other than by propagation. */
    public int[] unexplainedSides() {
        IntList sides = new IntList();
        for (int p = level() == 0 ? 0 : levelStarts.get(level() - 1); p < trail.size; p++) {
            if (!trail.isPropagated[p]) {
                sides.add(trail.side[p]);
            }
        }
        return sides.toArray();
    }

    public List<Inequality> inequalities() {
        return inequalities;
    }

    /** At the root: propagates a row from now on. */
    public void add(Row row) {
        if (Double.isFinite(row.upper)) {
            add(row.column, row.value, 1, row.upper);
        }
        if (Double.isFinite(row.lower)) {
            add(row.column, row.value, -1, -row.lower);
        }
    }

    Inequality add(int[] columns, double[] values, int sign, double limit) {
        Inequality inequality = new Inequality(columns, values, sign, limit, bound);
        for (int k = 0; k < inequality.side.length; k++) {
            int s = inequality.side[k];
            if (holderCount[s] == holders[s].length) {
                holders[s] = Arrays.copyOf(holders[s], 2 * holderCount[s]);
                weights[s] = Arrays.copyOf(weights[s], 2 * holderCount[s]);
            }
            holders[s][holderCount[s]] = inequality;
            weights[s][holderCount[s]++] = inequality.weight[k];
        }
        visits += 10L * inequality.side.length;
        inequalities.add(inequality);
        wake(inequality);
        return inequality;
    }

    /** Opens a level in which a side has a higher bound; returns false if that crosses the opposite one. */
    public boolean decide(int side, double value) {
        levelStarts.add(trail.size);
        return raise(side, value, false);
    }

    /** Raises a bound that the present ones imply in a way that no row shows; returns false if it crosses. */
    public boolean imply(int side, double value) {
        return imply(side, value, false);
    }

    private boolean imply(int side, double value, boolean byPropagation) {
        assert known.allowsBound(bound, side, value);
        return raise(side, value, byPropagation);
    }

    /** Undoes all levels above one. */
    public void backtrack(int level) {
        while (level() > level) {
            for (int start = levelStarts.removeLast(); trail.size > start; ) {
                trail.pop();
                move(trail.side[trail.size], trail.oldValue[trail.size], false);
            }
            clearQueue();
        }
    }

    /** Raises bounds until nothing more follows; returns false if no point worth finding is left. */
    public boolean propagate() {
        propagations++;
        boolean holds = !isEmpty;
        while (holds && !queue.isEmpty()) {
            Inequality next = queue.remove();
            next.isQueued = false;
            holds = tightenBy(next) && !isEmpty;
        }
        budget.spend(WORK_PER_VISIT * visits);
        visits = 0;
        if (!holds) {
            assert known.allowsPruning(bound);
            isEmpty |= level() == 0;
            clearQueue();
        }
        return holds;
    }

    /** Has an inequality looked at again, if it may imply anything. */
    void wake(Inequality inequality) {
        if (!inequality.isQueued && inequality.mayPropagate()) {
            inequality.isQueued = true;
            queue.add(inequality);
        }
    }

    private boolean raise(int side, double value, boolean byPropagation) {
        if (value <= bound[side]) {
            return true;
        }
        if (value > -bound[Sides.opposite(side)]) {
            isEmpty |= level() == 0;
            return false;
        }
        if (level() == 0) {
            global[side] = value;
        } else {
            trail.push(side, bound[side], byPropagation);
        }
        move(side, value, true);
        return true;
    }

    private void move(int side, double to, boolean wakes) {
        double from = bound[side];
        bound[side] = to;
        boolean wasInfinite = from == Double.NEGATIVE_INFINITY;
        boolean isInfinite = to == Double.NEGATIVE_INFINITY;
        double change = (isInfinite ? 0 : to) - (wasInfinite ? 0 : from);
        int moreInfinite = (isInfinite ? 1 : 0) - (wasInfinite ? 1 : 0);
        Inequality[] list = holders[side];
        double[] weight = weights[side];
        for (int k = holderCount[side] - 1; k >= 0; k--) {
            Inequality inequality = list[k];
            inequality.activity += weight[k] * change;
            inequality.infiniteTerms += moreInfinite;
            if (wakes) {
                wake(inequality);
            }
        }
        visits += holderCount[side] + 4;
        int column = Sides.column(side);
        if (isInteger[column] && !isChanged[column]) {
            isChanged[column] = true;
            changedColumns.add(column);
        }
    }

    /** Returns false if the inequality cannot hold. */
    private boolean tightenBy(Inequality inequality) {
        int[] side = inequality.side;
        double[] weight = inequality.weight;
        int first = firstTooWide(inequality);
        if (first == side.length && inequality.slack() >= 0) {
            return true;
        }
        double noise = inequality.sum(bound);
        visits += side.length;
        if (inequality.slack() < 0) {
            return false;
        }
        double slack = inequality.limit - inequality.activity;
        boolean hasInfinite = inequality.infiniteTerms > 0;
        for (int k = first; k < side.length && (hasInfinite || inequality.reach[k] > slack); k++) {
            double own = bound[side[k]];
            if (hasInfinite == (own == Double.NEGATIVE_INFINITY) && inequality.infiniteTerms <= 1) {
                double from = hasInfinite ? 0 : own;
                if (isInteger[Sides.column(side[k])]) {
                    cap(side[k], from + Math.floor((slack + inequality.allowance) / weight[k]));
                } else {
                    // Outward, since another row may multiply the bound's error by a big M.
                    double room = (slack + noise) / weight[k];
                    cap(side[k], room == Math.rint(room) && noise == 0 ? from + room : outward(from, room));
                }
            }
        }
        return true;
    }

    private static double outward(double from, double room) {
        return from + room + 2 * Math.ulp(Math.abs(from) + Math.abs(room));
    }

    /** Returns the first term that could use more than the slack, judged by the running activity. */
    private int firstTooWide(Inequality inequality) {
        int[] side = inequality.side;
        if (inequality.infiniteTerms > 0) {
            return 0;
        }
        double slack = inequality.slack();
        int k = 0;
        for (; k < side.length && inequality.reach[k] > slack; k++) {
            if (inequality.weight[k] * (-bound[Sides.opposite(side[k])] - bound[side[k]]) > slack) {
                visits += k;
                return k;
            }
        }
        visits += k;
        return side.length;
    }

    /** Keeps a side at or below a value, if that gains enough. */
    private void cap(int side, double highest) {
        double top = -bound[Sides.opposite(side)];
        if (highest >= top) {
            return;
        }
        double bottom = bound[side];
        double range = top - bottom;
        boolean meets = highest <= bottom;
        boolean isWhole = isInteger[Sides.column(side)];
        moves[side] = movedIn[side] == propagations ? moves[side] : 0;
        movedIn[side] = propagations;
        double scale = Double.isFinite(range) ? range : Double.isFinite(top) ? Math.abs(top) : 0;
        boolean gains = (isWhole && scale <= WIDE_INTEGER_RANGE && moves[side]++ < FREE_MOVES)
                || (top - highest > Math.max(LEAST_CONTINUOUS_CHANGE, LEAST_SHARE * scale)
                        && Math.abs(highest) < LARGEST_BOUND);
        if (meets || gains) {
            imply(Sides.opposite(side), meets ? -bottom : -highest, true);
        }
    }

    private void clearQueue() {
        while (!queue.isEmpty()) {
            queue.remove().isQueued = false;
        }
    }
}

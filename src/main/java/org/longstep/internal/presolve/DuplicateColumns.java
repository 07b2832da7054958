package org.longstep.internal.presolve;

import static org.longstep.internal.presolve.Rounding.INFINITY;

import java.util.Arrays;

/**
 * Among columns that are multiples of each other, fixes those that an unbounded one undercuts, and merges those of
 * equal cost. Directions and unit costs are those of the group's first column.
 */
final class DuplicateColumns {
    /** Merged columns share one tolerance, so their scales may differ by this factor at most. */
    private static final double RATIO_LIMIT = 1e4;

    private final Problem problem;
    private final ParallelLines groups;

    private DuplicateColumns(Problem problem) {
        this.problem = problem;
        groups = new ParallelLines(problem.columns, problem.rows.count, problem.effort);
    }

    static void applyToAll(Problem problem) {
        DuplicateColumns rule = new DuplicateColumns(problem);
        for (int leader = 0; leader < problem.columns.count && !problem.effort.isOver(); leader++) {
            if (rule.groups.leads(leader)) {
                rule.fixUndercut(leader, 1);
                rule.fixUndercut(leader, -1);
                rule.mergeEquals(leader);
            }
        }
    }

    private double ratio(int j) {
        return groups.ratio[j] == 0 ? 1 : groups.ratio[j];
    }

    private double unitCost(int j) {
        return problem.cost[j] / ratio(j);
    }

    private boolean isUnbounded(int j, int direction) {
        return ratio(j) * direction > 0 ? problem.upper[j] == INFINITY : problem.lower[j] == -INFINITY;
    }

    /** The cheapest column that can go on for ever in a direction takes over from every other. */
    private void fixUndercut(int leader, int direction) {
        int cheapest = ParallelLines.END;
        double lowestCost = INFINITY;
        for (int j = leader; j != ParallelLines.END; j = groups.next[j]) {
            if (problem.columns.isLive(j) && isUnbounded(j, direction) && direction * unitCost(j) < lowestCost) {
                cheapest = j;
                lowestCost = direction * unitCost(j);
            }
        }
        for (int j = leader; j != ParallelLines.END; j = groups.next[j]) {
            if (j != cheapest
                    && problem.columns.isLive(j)
                    && direction * unitCost(j) >= lowestCost
                    && !isUnbounded(j, -direction)) {
                FixedColumn.atBound(problem, j, ratio(j) * direction < 0);
            }
        }
    }

    private void mergeEquals(int leader) {
        int size = 0;
        for (int j = leader; j != ParallelLines.END; j = groups.next[j]) {
            size++;
        }
        long[] byCost = new long[size];
        int count = 0;
        for (int j = leader; j != ParallelLines.END; j = groups.next[j]) {
            if (problem.columns.isLive(j) && problem.lower[j] < problem.upper[j]) {
                // Adding zero turns a negative zero into the positive one.
                byCost[count++] = (long) Float.floatToRawIntBits((float) unitCost(j) + 0f) << 32 | j;
            }
        }
        Arrays.sort(byCost, 0, count);
        int kept = (int) byCost[0];
        for (int c = 1; c < count; c++) {
            int j = (int) byCost[c];
            if (!Rounding.same(unitCost(kept), unitCost(j)) || !merge(kept, j, ratio(j) / ratio(kept))) {
                kept = j;
            }
        }
    }

    /** Lets the kept column stand for itself plus {@code ratio} times column j. */
    private boolean merge(int kept, int j, double ratio) {
        double[] lower = problem.lower;
        double[] upper = problem.upper;
        double mergedLower = lower[kept] + ratio * (ratio > 0 ? lower[j] : upper[j]);
        double mergedUpper = upper[kept] + ratio * (ratio > 0 ? upper[j] : lower[j]);
        // A free column may end nonbasic at zero, and that must be a vertex of the two.
        boolean losesVertex = mergedLower == -INFINITY
                && mergedUpper == INFINITY
                && (Postsolve.anchor(lower[kept], upper[kept]) != 0 || Postsolve.anchor(lower[j], upper[j]) != 0);
        if (losesVertex || Math.abs(ratio) > RATIO_LIMIT || Math.abs(ratio) < 1 / RATIO_LIMIT) {
            return false;
        }
        UndoStack undo = problem.undo;
        undo.pushReal(upper[j]);
        undo.pushReal(lower[j]);
        undo.pushReal(upper[kept]);
        undo.pushReal(lower[kept]);
        undo.pushReal(ratio);
        undo.pushInteger(j);
        undo.pushInteger(kept);
        undo.pushInteger(UndoStack.DUPLICATE_COLUMN);
        lower[kept] = mergedLower;
        upper[kept] = mergedUpper;
        problem.columnQueue.add(kept);
        problem.removeColumn(j);
        return true;
    }

    static void undo(Postsolve post) {
        int kept = post.popInteger();
        int j = post.popInteger();
        double ratio = post.popReal();
        post.dual[j] = ratio * post.dual[kept];
        post.split(kept, post.popReal(), post.popReal(), j, post.popReal(), post.popReal(), ratio);
    }
}

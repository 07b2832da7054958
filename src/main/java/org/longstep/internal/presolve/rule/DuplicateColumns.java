package org.longstep.internal.presolve.rule;

import static org.longstep.internal.presolve.state.Rounding.INFINITY;

import java.util.Arrays;
import org.longstep.internal.presolve.state.Postsolve;
import org.longstep.internal.presolve.state.PresolveTolerances;
import org.longstep.internal.presolve.state.Problem;
import org.longstep.internal.presolve.state.Reduction;
import org.longstep.internal.presolve.state.Rounding;

/**
 * Among columns that are multiples of each other, fixes those that an unbounded one dominates, and merges those of
 * equal cost. Directions and unit costs are those of the group's first column.
 */
public final class DuplicateColumns {

    private final Problem problem;
    private final ParallelLines groups;

    private DuplicateColumns(Problem problem) {
        this.problem = problem;
        groups = new ParallelLines(problem.columns, problem.rows.count, problem.effort);
    }

    /** Applies the rule. Without merges, each column that is left keeps its meaning. */
    public static void applyToAll(Problem problem, boolean merges) {
        DuplicateColumns rule = new DuplicateColumns(problem);
        for (int leader = 0; leader < problem.columns.count && !problem.effort.isOver(); leader++) {
            if (rule.groups.leads(leader)) {
                rule.fixDominated(leader, 1);
                rule.fixDominated(leader, -1);
                if (merges) {
                    rule.mergeEquals(leader);
                }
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
    private void fixDominated(int leader, int direction) {
        int cheapest = ParallelLines.END;
        double lowestCost = INFINITY;
        for (int j = leader; j != ParallelLines.END; j = groups.next[j]) {
            if (problem.columns.isLive(j)
                    && !problem.isInteger[j]
                    && isUnbounded(j, direction)
                    && direction * unitCost(j) < lowestCost) {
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
        if (losesVertex
                || Math.abs(ratio) > PresolveTolerances.LARGEST_MERGE_RATIO
                || Math.abs(ratio) < 1 / PresolveTolerances.LARGEST_MERGE_RATIO) {
            return false;
        }
        problem.undo.push(new Undo(kept, lower[kept], upper[kept], j, lower[j], upper[j], ratio));
        lower[kept] = mergedLower;
        upper[kept] = mergedUpper;
        problem.columnQueue.add(kept);
        problem.removeColumn(j);
        return true;
    }

    private record Undo(int kept, double keptLower, double keptUpper, int j, double lower, double upper, double ratio)
            implements Reduction {
        @Override
        public void undo(Postsolve post) {
            post.dual[j] = ratio * post.dual[kept];
            post.split(kept, keptLower, keptUpper, j, lower, upper, ratio);
        }

        @Override
        public void undoUnboundedRay(Postsolve post) {
            post.splitRay(kept, keptLower, keptUpper, j, lower, upper, ratio);
        }
    }
}

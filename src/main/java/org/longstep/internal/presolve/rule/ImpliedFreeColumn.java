package org.longstep.internal.presolve.rule;

import java.util.Arrays;
import org.longstep.internal.presolve.state.Activities;
import org.longstep.internal.presolve.state.Lines;
import org.longstep.internal.presolve.state.PresolveCosts;
import org.longstep.internal.presolve.state.PresolveTolerances;
import org.longstep.internal.presolve.state.Problem;

/**
 * Substitutes columns whose bounds are infinite or implied by their rows, where that adds few entries and the pivot is
 * large enough. The pivot's row is an equation, or the only row that keeps the column from following its cost, which is
 * then tight at some optimum.
 */
public final class ImpliedFreeColumn {
    private static final int NONE = -1;

    private final Problem problem;
    private final Activities activities;
    private final Substitution substitution;

    public ImpliedFreeColumn(Problem problem, Activities activities, Substitution substitution) {
        this.problem = problem;
        this.activities = activities;
        this.substitution = substitution;
    }

    /** Tries every column, those with the smallest eliminations first. */
    public void applyToAll() {
        Lines columns = problem.columns;
        long[] candidates = new long[Math.min(columns.live, 16)];
        int count = 0;
        for (int j = 0; j < columns.count; j++) {
            if (columns.length[j] > 0 && problem.effort.spend(columns.length[j]) && isFree(j)) {
                int pivot = choosePivot(j);
                if (pivot != NONE) {
                    if (count == candidates.length) {
                        candidates = Arrays.copyOf(candidates, 2 * count);
                    }
                    candidates[count++] = Math.min(block(columns.index[pivot], j), Integer.MAX_VALUE) << 32 | j;
                }
            }
        }
        Arrays.sort(candidates, 0, count);
        for (int c = 0; c < count && !problem.effort.isOver(); c++) {
            apply((int) candidates[c]);
        }
    }

    /** Returns whether column j was removed. */
    public boolean apply(int j) {
        Lines columns = problem.columns;
        int pivot = isFree(j) ? choosePivot(j) : NONE;
        if (pivot == NONE) {
            return false;
        }
        int i = columns.index[pivot];
        long worstGrowth = block(i, j) - (problem.rows.length[i] + columns.length[j] - 1);
        if (worstGrowth > PresolveCosts.FILL_LIMIT && substitution.growth(i, j) > PresolveCosts.FILL_LIMIT) {
            return false;
        }
        if (!problem.isEquation(i)) {
            boolean rises = problem.cost[j] <= 0 && soleBlocker(j, 1) == pivot;
            TightRow.apply(problem, i, rises == (columns.value[pivot] > 0));
        }
        substitution.eliminate(j, pivot);
        return true;
    }

    private boolean isFree(int j) {
        return activities.isImplied(j, -1) && activities.isImplied(j, 1);
    }

    private long block(int i, int j) {
        return (long) (problem.rows.length[i] - 1) * (problem.columns.length[j] - 1);
    }

    /** Returns the entry of column j in the shortest row that can eliminate it. */
    private int choosePivot(int j) {
        Lines columns = problem.columns;
        int stopsRise = problem.cost[j] <= 0 ? soleBlocker(j, 1) : NONE;
        int stopsFall = problem.cost[j] >= 0 ? soleBlocker(j, -1) : NONE;
        double largest = columns.largest(j);
        int best = NONE;
        int shortest = Integer.MAX_VALUE;
        for (int k = columns.start[j], end = columns.end(j); k < end; k++) {
            int i = columns.index[k];
            int length = problem.rows.length[i];
            if (length < shortest
                    && (problem.isEquation(i) || k == stopsRise || k == stopsFall)
                    && (length <= 2 || columns.length[j] <= 2 || block(i, j) <= PresolveCosts.BLOCK_LIMIT)
                    && isStable(i, j, Math.abs(columns.value[k]), largest)
                    && problem.allowsElimination(i, j, columns.value[k])) {
                best = k;
                shortest = length;
            }
        }
        return best;
    }

    private boolean isStable(int i, int j, double size, double largestInColumn) {
        boolean singleton = problem.columns.length[j] == 1;
        if (!singleton && size >= PresolveTolerances.SUBSTITUTION_PIVOT * largestInColumn) {
            return true;
        }
        problem.effort.spend(problem.rows.length[i]);
        return size
                >= (singleton ? PresolveTolerances.SINGLETON_PIVOT : PresolveTolerances.SUBSTITUTION_PIVOT)
                        * problem.rows.largest(i);
    }

    /** Returns the entry of the one row that limits column j in a direction, if there is just one. */
    private int soleBlocker(int j, int direction) {
        Lines columns = problem.columns;
        int blocker = NONE;
        for (int k = columns.start[j], end = columns.end(j); k < end; k++) {
            if (problem.blocksRise(columns.index[k], direction * columns.value[k])) {
                if (blocker != NONE) {
                    return NONE;
                }
                blocker = k;
            }
        }
        return blocker;
    }
}

package org.longstep.internal.presolve;

import java.util.Arrays;

/**
 * Substitutes columns whose bounds are infinite or implied by their rows, where that adds few entries and the pivot is
 * large enough. The pivot's row is an equation, or the only row that keeps the column from following its cost, which is
 * then tight at some optimum.
 */
final class ImpliedFreeColumn {
    private static final int NONE = -1;
    private static final int GROWTH_LIMIT = 3;
    /** An elimination that touches more places than this is not even costed, unless a line of two makes it safe. */
    private static final int BLOCK_LIMIT = 200;
    /** A pivot must be this share of the largest entry of its row or of its column. */
    private static final double PIVOT_THRESHOLD = 0.01;
    /** A lone entry is its column's largest, and changes no other; it answers to this share of its row's. */
    private static final double SINGLETON_THRESHOLD = 1e-6;

    private final Problem problem;
    private final Activities activities;
    private final Substitution substitution;

    ImpliedFreeColumn(Problem problem, Activities activities, Substitution substitution) {
        this.problem = problem;
        this.activities = activities;
        this.substitution = substitution;
    }

    /** Tries every column, those with the smallest eliminations first. */
    void applyToAll() {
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
    boolean apply(int j) {
        Lines columns = problem.columns;
        int pivot = isFree(j) ? choosePivot(j) : NONE;
        if (pivot == NONE) {
            return false;
        }
        int i = columns.index[pivot];
        long worstGrowth = block(i, j) - (problem.rows.length[i] + columns.length[j] - 1);
        if (worstGrowth > GROWTH_LIMIT && substitution.growth(i, j) > GROWTH_LIMIT) {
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
                    && (length <= 2 || columns.length[j] <= 2 || block(i, j) <= BLOCK_LIMIT)
                    && isStable(i, j, Math.abs(columns.value[k]), largest)) {
                best = k;
                shortest = length;
            }
        }
        return best;
    }

    private boolean isStable(int i, int j, double size, double largestInColumn) {
        boolean singleton = problem.columns.length[j] == 1;
        if (!singleton && size >= PIVOT_THRESHOLD * largestInColumn) {
            return true;
        }
        problem.effort.spend(problem.rows.length[i]);
        return size >= (singleton ? SINGLETON_THRESHOLD : PIVOT_THRESHOLD) * problem.rows.largest(i);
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

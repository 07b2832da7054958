package org.longstep.internal.presolve;

import static org.longstep.internal.presolve.Rounding.INFINITY;

/**
 * Bounds the duals, from the rows' senses and from columns with an infinite bound. A column whose reduced cost then
 * keeps one sign is fixed, and a row whose dual cannot be zero becomes an equation.
 *
 * <p>Both only drop a dual constraint that the others imply, so the duals of the reduced program still satisfy it.
 */
final class DominatedColumn {
    private static final int SWEEPS = 3;
    /** A sign counts as strict, and a bound as better, only by this share of the numbers involved. */
    private static final double MARGIN = 1e-7;

    private final Problem problem;
    private final double[] dualLower;
    private final double[] dualUpper;
    /** By column: whether a bound was derived from it, which therefore cannot prove a tie for it. */
    private final boolean[] isWitness;

    private boolean tightened;

    private DominatedColumn(Problem problem) {
        this.problem = problem;
        dualLower = new double[problem.rows.count];
        dualUpper = new double[problem.rows.count];
        isWitness = new boolean[problem.columns.count];
        for (int i = 0; i < dualLower.length; i++) {
            dualLower[i] = problem.rowUpper[i] < INFINITY ? -INFINITY : 0;
            dualUpper[i] = problem.rowLower[i] > -INFINITY ? INFINITY : 0;
        }
    }

    static void applyToAll(Problem problem) {
        DominatedColumn rule = new DominatedColumn(problem);
        rule.sweep(1);
        int sweeps = 0;
        do {
            rule.tightened = false;
            rule.sweep(Integer.MAX_VALUE);
        } while (rule.tightened && ++sweeps < SWEEPS);
        rule.tightenRows();
    }

    private void sweep(int longest) {
        Lines columns = problem.columns;
        for (int j = 0; j < columns.count; j++) {
            int length = columns.length[j];
            if (length > 0 && length <= longest && problem.effort.spend(length)) {
                examine(j, 1);
                if (columns.isLive(j)) {
                    examine(j, -1);
                }
            }
        }
    }

    /** Finds the most that moving column j in a direction can cost a unit, and draws the conclusions. */
    private void examine(int j, int direction) {
        Lines columns = problem.columns;
        double bound = direction > 0 ? problem.upper[j] : -problem.lower[j];
        int infiniteAllowed = bound == INFINITY ? 1 : 0;
        double most = direction * problem.cost[j];
        double size = Math.abs(most);
        int infinite = 0;
        int infiniteEntry = 0;
        for (int k = columns.start[j], end = columns.end(j); k < end; k++) {
            double term = leastPrice(k, direction);
            if (term > -INFINITY) {
                most -= term;
                size += Math.abs(term);
            } else if (++infinite > infiniteAllowed) {
                return;
            } else {
                infiniteEntry = k;
            }
        }
        if (bound < INFINITY) {
            if (most < -MARGIN * size || (most <= 0 && !isWitness[j])) {
                FixedColumn.atBound(problem, j, direction > 0);
            }
        } else if (infinite == 1) {
            limitDual(j, infiniteEntry, direction, most, size);
        } else if (most >= 0) {
            for (int k = columns.start[j], end = columns.end(j); k < end; k++) {
                limitDual(j, k, direction, most + leastPrice(k, direction), size);
            }
        } else if (most < -MARGIN * size) {
            problem.effort.refute();
        }
    }

    private double leastPrice(int entry, int direction) {
        double coefficient = direction * problem.columns.value[entry];
        int i = problem.columns.index[entry];
        return coefficient * (coefficient > 0 ? dualLower[i] : dualUpper[i]);
    }

    /** Imposes {@code direction * coefficient * dual <= limit} for an entry of column j. */
    private void limitDual(int j, int entry, int direction, double limit, double size) {
        double coefficient = direction * problem.columns.value[entry];
        int i = problem.columns.index[entry];
        double[] bounds = coefficient > 0 ? dualUpper : dualLower;
        if (limit + MARGIN * size < coefficient * bounds[i]) {
            boolean isDoubtful = limit != 0 && Math.abs(limit) < MARGIN * size;
            bounds[i] = (isDoubtful ? MARGIN * size : limit) / coefficient;
            isWitness[j] = true;
            tightened = true;
        }
    }

    private void tightenRows() {
        for (int i = 0; i < dualLower.length && !problem.effort.isOver(); i++) {
            if (problem.rows.isLive(i) && !problem.isEquation(i)) {
                if (dualLower[i] > 0 && problem.rowLower[i] > -INFINITY) {
                    TightRow.apply(problem, i, false);
                } else if (dualUpper[i] < 0 && problem.rowUpper[i] < INFINITY) {
                    TightRow.apply(problem, i, true);
                }
            }
        }
    }
}

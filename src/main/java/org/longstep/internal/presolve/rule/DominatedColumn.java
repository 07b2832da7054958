package org.longstep.internal.presolve.rule;

import static org.longstep.internal.presolve.state.Rounding.INFINITY;

import org.longstep.internal.presolve.state.Lines;
import org.longstep.internal.presolve.state.PresolveTolerances;
import org.longstep.internal.presolve.state.Problem;

/**
 * Bounds the duals, from the rows' senses and from columns with an infinite bound, singletons first. A column whose
 * reduced cost then keeps one sign is fixed, and a row whose dual cannot be zero becomes an equation.
 *
 * <p>Both only drop a dual constraint that the others imply, so the duals of the reduced program still satisfy it.
 */
public final class DominatedColumn {

    private final Problem problem;
    private final double[] dualLower;
    private final double[] dualUpper;
    /** By column: whether a bound was derived from it, so that it must stay. */
    private final boolean[] isWitness;
    /** By row: whether a bound may have been derived from the sign of its dual, so that it must keep its sense. */
    private final boolean[] senseIsUsed;

    private DominatedColumn(Problem problem) {
        this.problem = problem;
        dualLower = new double[problem.rows.count];
        dualUpper = new double[problem.rows.count];
        isWitness = new boolean[problem.columns.count];
        senseIsUsed = new boolean[problem.rows.count];
        for (int i = 0; i < dualLower.length; i++) {
            dualLower[i] = problem.rowUpper[i] < INFINITY ? -INFINITY : 0;
            dualUpper[i] = problem.rowLower[i] > -INFINITY ? INFINITY : 0;
        }
    }

    public static void applyToAll(Problem problem) {
        DominatedColumn rule = new DominatedColumn(problem);
        rule.sweep(1);
        rule.sweep(Integer.MAX_VALUE);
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
            if (most <= 0 && !isWitness[j]) {
                FixedColumn.atBound(problem, j, direction > 0);
            }
            return;
        }
        // An integer column cannot move by just what another needs, so it says nothing about the duals.
        if (problem.isInteger[j]) {
            return;
        }
        boolean tightened = false;
        if (infinite == 1) {
            tightened = limitDual(infiniteEntry, direction, most, size);
        } else if (most >= 0) {
            for (int k = columns.start[j], end = columns.end(j); k < end; k++) {
                tightened |= limitDual(k, direction, most + leastPrice(k, direction), size);
            }
        } else if (most < -PresolveTolerances.DUAL_MARGIN * size) {
            problem.effort.declareNoOptimum();
        }
        if (tightened) {
            isWitness[j] = true;
            for (int k = columns.start[j], end = columns.end(j); k < end; k++) {
                senseIsUsed[columns.index[k]] |= leastPrice(k, direction) == 0;
            }
        }
    }

    private double leastPrice(int entry, int direction) {
        double coefficient = direction * problem.columns.value[entry];
        int i = problem.columns.index[entry];
        return coefficient * (coefficient > 0 ? dualLower[i] : dualUpper[i]);
    }

    /** Imposes {@code direction * coefficient * dual <= limit} for an entry, and returns whether that is news. */
    private boolean limitDual(int entry, int direction, double limit, double size) {
        double coefficient = direction * problem.columns.value[entry];
        int i = problem.columns.index[entry];
        double[] bounds = coefficient > 0 ? dualUpper : dualLower;
        boolean tighter = limit + PresolveTolerances.DUAL_MARGIN * size < coefficient * bounds[i];
        if (tighter) {
            boolean isDoubtful = limit != 0 && Math.abs(limit) < PresolveTolerances.DUAL_MARGIN * size;
            bounds[i] = (isDoubtful ? PresolveTolerances.DUAL_MARGIN * size : limit) / coefficient;
        }
        return tighter;
    }

    private void tightenRows() {
        for (int i = 0; i < dualLower.length && !problem.effort.isOver(); i++) {
            if (problem.rows.isLive(i) && !problem.isEquation(i) && !senseIsUsed[i]) {
                if (dualLower[i] > 0 && problem.rowLower[i] > -INFINITY) {
                    TightRow.apply(problem, i, false);
                } else if (dualUpper[i] < 0 && problem.rowUpper[i] < INFINITY) {
                    TightRow.apply(problem, i, true);
                }
            }
        }
    }
}

package org.longstep.internal.engine.start;

import java.util.BitSet;
import org.longstep.internal.engine.state.DualDirection;
import org.longstep.internal.engine.state.EdgeWeights;
import org.longstep.internal.engine.state.EngineState;
import org.longstep.internal.engine.state.EnteringColumn;
import org.longstep.internal.engine.state.PivotCheck;
import org.longstep.internal.engine.state.Pivoting;
import org.longstep.internal.engine.state.PseudoSolution;
import org.longstep.internal.engine.state.ReducedCosts;
import org.longstep.internal.engine.state.Support;
import org.longstep.internal.engine.state.Targets;
import org.longstep.internal.engine.state.Termination;
import org.longstep.internal.engine.state.Tolerances;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lu.WorkVector;

/**
 * Pivots removed columns out of the support and removed rows into it, so that the rest is a basis of the caller's
 * model. A column leaves by a dual ratio test and a row enters by a primal one, so each keeps that kind of feasibility.
 * The columns go first: a row that held only removed columns then enters without changing any other reduced cost.
 */
public final class Eviction {
    private static final int NONE = -1;
    /** A pivot below this share of the largest candidate is passed over. */
    private static final double LEAST_PIVOT_SHARE = 1e-5;
    /** Added to each distance, so that the larger pivot wins a tie. */
    private static final double TIE = 1e-7;
    /** The distance of a candidate that does not block, and is taken only if none does. */
    private static final double FAR = 1e30;

    private final LinearProgram lp;
    private final Support support;
    private final Targets targets;
    private final ReducedCosts costs;
    private final PseudoSolution pseudo;
    private final EdgeWeights weights;
    private final DualDirection direction;
    private final EnteringColumn column;
    private final Pivoting pivoting;
    private final Budget budget;
    private boolean hasValues;

    public Eviction(EngineState state, LinearProgram lp, Budget budget) {
        this.lp = lp;
        support = state.support;
        targets = state.targets;
        costs = state.costs;
        pseudo = state.pseudo;
        weights = state.weights;
        direction = state.direction;
        column = state.column;
        pivoting = state.pivoting;
        this.budget = budget;
    }

    /** Deals with each vacant row and column that is on the wrong side, unless the budget stops it. */
    public Termination run() {
        hasValues = false;
        return evictAll(lp.vacantColumns, false) && evictAll(lp.vacantRows, true)
                ? Termination.DONE
                : Termination.STOPPED;
    }

    private boolean evictAll(BitSet vacant, boolean areRows) {
        for (int k = vacant.nextSetBit(0); k >= 0; k = vacant.nextSetBit(k + 1)) {
            int variable = areRows ? lp.columnCount + k : k;
            boolean isSettled = false;
            while (!isSettled && support.contains(variable) != areRows) {
                if (pivoting.needsRefactorization()) {
                    hasValues = false;
                    if (!pivoting.factorize()) {
                        return false;
                    }
                } else if (budget.allowsIteration()) {
                    computeValues();
                    isSettled = areRows ? bringIn(variable) : takeOut(support.positionOf[variable]);
                } else {
                    return false;
                }
            }
        }
        return true;
    }

    private void computeValues() {
        if (!hasValues) {
            costs.useTrueCosts();
            pseudo.recompute();
            hasValues = true;
        }
    }

    /** Returns false if it needs fresh factors. */
    private boolean bringIn(int logical) {
        column.solve(logical);
        WorkVector solved = column.solved;
        double sense = costs.value[logical] > 0 ? -1 : 1;
        double largest = 0;
        for (int k = 0; k < solved.count; k++) {
            int p = solved.indices[k];
            largest = isVacantRow(support.variableAt[p]) ? largest : Math.max(largest, Math.abs(solved.values[p]));
        }
        int best = NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < solved.count; k++) {
            int p = solved.indices[k];
            int j = support.variableAt[p];
            double size = Math.abs(solved.values[p]);
            double room = Math.max(0, pseudo.room(p, sense * solved.values[p] < 0));
            double ratio = (TIE + Math.min(FAR, room)) / size;
            if (size > LEAST_PIVOT_SHARE * largest && ratio < least && !isVacantRow(j)) {
                least = ratio;
                best = p;
            }
        }
        if (best == NONE) {
            return true;
        }
        solveDirection(best);
        return pivot(best, logical, sense * solved.values[best] < 0);
    }

    private boolean takeOut(int position) {
        solveDirection(position);
        direction.ensureListed();
        double side = pseudo.value[position] > 0 ? 1 : -1;
        double largest = 0;
        for (int k = 0; k < direction.count; k++) {
            int j = direction.listed[k];
            largest = mayEnter(j) ? Math.max(largest, Math.abs(direction.value[j])) : largest;
        }
        int best = NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < direction.count; k++) {
            int j = direction.listed[k];
            double size = Math.abs(direction.value[j]);
            boolean blocks =
                    side * direction.value[j] * targets.move[j] > 0 || (targets.isNonbasicFree(j) && !isVacantRow(j));
            double ratio = (blocks ? TIE + Math.abs(costs.value[j]) : FAR) / size;
            if (size > LEAST_PIVOT_SHARE * largest && ratio < least && mayEnter(j)) {
                least = ratio;
                best = j;
            }
        }
        if (best == NONE) {
            return true;
        }
        column.solve(best);
        return pivot(position, best, false);
    }

    private void solveDirection(int position) {
        direction.solveInverseRow(position);
        weights.correct(position, direction.inverseRow);
        direction.multiply();
    }

    /** The leaving variable stops at the bound on one side, else at its other bound, else at zero. */
    private boolean pivot(int position, int entering, boolean toUpper) {
        double pivot = column.solved.values[position];
        PivotCheck check = pivoting.checkPivot(pivot, direction.value[entering], Tolerances.FRESH_COLUMN_AGREEMENT);
        if (check == PivotCheck.AGREES) {
            double near = toUpper ? pseudo.upper[position] : pseudo.lower[position];
            double far = toUpper ? pseudo.lower[position] : pseudo.upper[position];
            double bound = Double.isFinite(near) ? near : Double.isFinite(far) ? far : 0;
            weights.solveAfter(column.solved, direction);
            pivoting.pivot(
                    position, entering, toUpper, (pseudo.value[position] - bound) / pivot, column.solved, direction);
        }
        return check != PivotCheck.RETRY;
    }

    private boolean mayEnter(int variable) {
        return !support.contains(variable) && !isVacantColumn(variable);
    }

    private boolean isVacantColumn(int variable) {
        return variable < lp.columnCount && lp.vacantColumns.get(variable);
    }

    private boolean isVacantRow(int variable) {
        return variable >= lp.columnCount && lp.vacantRows.get(variable - lp.columnCount);
    }
}

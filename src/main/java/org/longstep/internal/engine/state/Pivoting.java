package org.longstep.internal.engine.state;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.check.Savepoint;
import org.longstep.internal.lp.ProgramChange;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lu.BasisFactor;
import org.longstep.internal.lu.WorkVector;
import org.longstep.model.Phase;

/** Every change of the support goes through here, which keeps all that depends on it in step. */
public final class Pivoting {
    private final Support support;
    private final BasisFactor factor;
    private final RowwiseMatrix rows;
    private final Targets targets;
    private final ReducedCosts costs;
    private final PseudoSolution pseudo;
    private final EdgeWeights weights;
    private final SolveContext context;
    private final long recomputationCost;
    private final BitSet changedRows = new BitSet();
    private final WorkVector changedRow;
    /** Null while the factors may be used. */
    private @Nullable RefactorizationReason due = RefactorizationReason.NO_FACTORS;

    private boolean wasRepaired;
    private boolean wasCutOff;
    private boolean isGuess;
    private boolean isNonsingular;

    public Pivoting(
            ScaledProblem problem,
            Support support,
            BasisFactor factor,
            RowwiseMatrix rows,
            Targets targets,
            ReducedCosts costs,
            PseudoSolution pseudo,
            EdgeWeights weights,
            SolveContext context) {
        this.support = support;
        this.factor = factor;
        this.rows = rows;
        this.targets = targets;
        this.costs = costs;
        this.pseudo = pseudo;
        this.weights = weights;
        this.context = context;
        recomputationCost = EngineCosts.recomputation(problem);
        changedRow = new WorkVector(problem.rowCount);
    }

    /**
     * Takes a whole new support, which may have too few basic variables or be singular.
     *
     * @param edgeWeights by basic variable; absent if unknown
     */
    public void adopt(int[] basics, int count, double @Nullable [] edgeWeights) {
        support.replaceAll(basics, count);
        weights.replaceAll(edgeWeights, count);
        rows.repartition(support);
        due = RefactorizationReason.NO_FACTORS;
        isGuess = false;
        isNonsingular = false;
    }

    /** The same for basic variables of which any that nearly depends on the others is better dropped. */
    public void adoptGuess(int[] basics, int count) {
        adopt(basics, count, null);
        isGuess = true;
    }

    /** Follows a change of the matrix. The weights stay, and the factors too unless the basis changed much. */
    public void followMatrix(ProgramChange change) {
        if (!change.touchedColumns.isEmpty()) {
            rows.rebuild(support);
        }
        if (containsBasic(change.touchedColumns) && !replaceRows(change)) {
            due = RefactorizationReason.NO_FACTORS;
            isNonsingular = false;
        }
        // The logical of a new row is basic, so its dual is zero.
        if (change.setsCoefficients || !change.newColumns.isEmpty()) {
            costs.markStale();
        }
        pseudo.markStale();
    }

    /** Updates the factors, and returns true, if the basis changed only in a few rows whose logicals are basic. */
    private boolean replaceRows(ProgramChange change) {
        changedRows.clear();
        changedRows.or(change.newRows);
        changedRows.or(change.emptiedRows);
        if (due != null
                || change.setsCoefficients
                || containsBasic(change.newColumns)
                || containsBasic(change.emptiedColumns)
                || changedRows.cardinality() > EngineCosts.ROW_UPDATES_PER_FACTORIZATION) {
            return false;
        }
        for (int i = changedRows.nextSetBit(0); i >= 0; i = changedRows.nextSetBit(i + 1)) {
            if (factor.isFull() || !rows.readInSupport(i, support, changedRow)) {
                return false;
            }
            factor.replaceRow(i, changedRow);
        }
        return true;
    }

    private boolean containsBasic(BitSet columns) {
        for (int j = columns.nextSetBit(0); j >= 0; j = columns.nextSetBit(j + 1)) {
            if (support.contains(j)) {
                return true;
            }
        }
        return false;
    }

    void passThrough(Savepoint savepoint) {
        due = savepoint.pass(due == null) ? null : RefactorizationReason.NO_FACTORS;
        wasRepaired = savepoint.pass(wasRepaired);
        isNonsingular = savepoint.pass(isNonsingular);
        wasCutOff = false;
    }

    public boolean isFactorized() {
        return due != RefactorizationReason.NO_FACTORS;
    }

    /** Returns whether a factorisation has shown the support, or one that pivots led from, to be a basis. */
    public boolean isNonsingular() {
        return isNonsingular;
    }

    /** Factorises if that was requested, however cheap the updates still are; returns false if the budget expired. */
    public boolean factorizeIfRequested() {
        return due == null || factorize();
    }

    /** Returns whether the factors have had no update. */
    public boolean isFresh() {
        return factor.updateCount() == 0;
    }

    public boolean needsRefactorization() {
        if (factor.needsRefactorization(recomputationCost)) {
            requestRefactorization(RefactorizationReason.COSTLY_UPDATES);
        }
        return due != null;
    }

    /** Makes a factorisation due. Of several reasons, the first stands. */
    public void requestRefactorization(RefactorizationReason reason) {
        due = due == null ? reason : due;
    }

    /**
     * Compares a pivot's two computations.
     *
     * @param freshAgreement the relative difference that is accepted on fresh factors
     */
    public PivotCheck checkPivot(double inColumn, double inRow, double freshAgreement) {
        double agreement = isFresh() ? freshAgreement : Tolerances.PIVOT_AGREEMENT;
        if (Math.abs(inColumn - inRow) < agreement * Math.abs(inColumn)) {
            return PivotCheck.AGREES;
        }
        if (isFresh()) {
            return PivotCheck.UNSTABLE;
        }
        requestRefactorization(RefactorizationReason.PIVOT_MISMATCH);
        return PivotCheck.RETRY;
    }

    /** Follows a ratio test that found no pivot: returns true on fresh factors, and else makes them due. */
    public boolean confirmsRay() {
        if (!isFresh()) {
            requestRefactorization(RefactorizationReason.UNCONFIRMED_RAY);
        }
        return isFresh();
    }

    /** Returns whether the last factorisation had to replace basic variables. */
    public boolean wasRepaired() {
        return wasRepaired;
    }

    /** The same as {@link #factorize}, but until the next factorisation all updates are in product form. */
    public boolean factorizeForProductForm() {
        boolean isFinished = factorize();
        if (isFinished) {
            factor.useProductForm();
        }
        return isFinished;
    }

    /** Returns whether an exchange must follow a solve for the leaving row. */
    public boolean needsLeavingRow() {
        return factor.needsLeavingRow();
    }

    /** Makes later factorisations more stable and less sparse. */
    public void raiseThreshold() {
        factor.raiseThreshold();
    }

    /** Returns the LU's threshold to what it was at first. */
    public void resetThreshold() {
        factor.resetThreshold();
    }

    /**
     * Factorises afresh, repairing a singular support. Positions change, so κ has to be recomputed.
     *
     * <p>An LU cannot be resumed, so the clock may cut it off only once: a run of short solves must get past it.
     *
     * @return false if the budget expired, which leaves the support as it was and no factors
     */
    public boolean factorize() {
        if (wasCutOff && context.budget.isExpired()) {
            return false;
        }
        context.clock.enter(Phase.FACTORIZATION);
        pseudo.markStale();
        weights.saveBeforeReordering();
        context.budget.ignoreClock(wasCutOff);
        int replaced = support.factorize(factor, isGuess);
        context.budget.ignoreClock(false);
        wasCutOff = replaced == BasisFactor.INTERRUPTED;
        if (wasCutOff) {
            due = RefactorizationReason.NO_FACTORS;
            return false;
        }
        weights.restoreAfterReordering();
        context.budget.spend(EngineCosts.asWork(recomputationCost + factor.takeWork()));
        wasRepaired = replaced > 0;
        if (wasRepaired) {
            costs.markStale();
            rows.repartition(support);
            targets.placeAll();
        }
        due = null;
        isGuess = false;
        isNonsingular = true;
        assert Invariants.holdForSupport(support, rows, targets, weights);
        return true;
    }

    /**
     * Exchanges one basic variable. The column and the dual direction are solved, and the leaving weight is exact.
     *
     * @param toUpper the bound at which the leaving variable stops
     * @param change how far the entering variable moves from its target
     */
    public void pivot(
            int position, int entering, boolean toUpper, double change, WorkVector column, DualDirection direction) {
        int leaving = support.variableAt[position];
        weights.updateBeforePivot(position, column);
        pseudo.subtract(change, column);
        pseudo.replace(position, entering, targets.value[entering] + change);

        context.clock.enter(Phase.MULTIPLIERS);
        costs.updateBeforePivot(leaving, entering, direction);

        exchange(position, entering, column);
        targets.place(leaving, toUpper);
    }

    /** Exchanges one basic variable and leaves κ, the reduced costs and the leaving target to the caller. */
    public void exchange(int position, int entering, WorkVector column) {
        context.clock.enter(Phase.FACTORIZATION);
        int leaving = support.variableAt[position];
        factor.update(position, column);
        support.exchange(position, entering);
        targets.enterSupport(entering);
        rows.enterSupport(entering);
        rows.leaveSupport(leaving);
        context.budget.countIteration();
        context.budget.spend(EngineCosts.asWork(EngineCosts.PER_PIVOT + factor.takeWork()));
    }
}

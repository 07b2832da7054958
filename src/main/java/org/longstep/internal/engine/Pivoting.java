package org.longstep.internal.engine;

import org.jspecify.annotations.Nullable;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lu.BasisFactor;
import org.longstep.internal.lu.WorkVector;
import org.longstep.model.Phase;

/** Every change of the support goes through here, which keeps all that depends on it in step. */
final class Pivoting {
    private final Support support;
    private final BasisFactor factor;
    private final RowwiseMatrix rows;
    private final Targets targets;
    private final ReducedCosts costs;
    private final PseudoSolution pseudo;
    private final EdgeWeights weights;
    private final SolveContext context;
    private final long recomputationCost;
    private boolean isFactorized;
    private boolean wasRepaired;
    private boolean isGuess;

    Pivoting(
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
    }

    /**
     * Takes a whole new support, which may have too few members or be singular.
     *
     * @param edgeWeights by member; absent if unknown
     */
    void adopt(int[] members, int count, double @Nullable [] edgeWeights) {
        support.replaceAll(members, count);
        weights.replaceAll(edgeWeights, count);
        rows.repartition(support);
        isFactorized = false;
        isGuess = false;
    }

    /** The same for members of which any that nearly depends on the others is better dropped. */
    void adoptGuess(int[] members, int count) {
        adopt(members, count, null);
        isGuess = true;
    }

    boolean isFactorized() {
        return isFactorized;
    }

    /** Returns whether the factors have had no update. */
    boolean isFresh() {
        return factor.updateCount() == 0;
    }

    boolean needsRefactorization() {
        return factor.needsRefactorization(recomputationCost);
    }

    /** Returns whether the last factorisation had to replace members. */
    boolean wasRepaired() {
        return wasRepaired;
    }

    /** Makes later factorisations more stable and less sparse. */
    void raiseThreshold() {
        factor.raiseThreshold();
    }

    /**
     * Factorises afresh, repairing a singular support; returns false if the time ran out. Positions change, so κ has
     * to be recomputed.
     */
    boolean factorize() {
        context.clock.enter(Phase.FACTORIZATION);
        weights.saveBeforeReordering();
        int replaced = support.factorize(factor, isGuess);
        weights.restoreAfterReordering();
        context.budget.spend(EngineCosts.asWork(recomputationCost + factor.takeWork()));
        wasRepaired = replaced > 0;
        if (replaced != 0) {
            rows.repartition(support);
            targets.placeAll();
        }
        isFactorized = replaced != BasisFactor.INTERRUPTED;
        isGuess &= !isFactorized;
        return isFactorized;
    }

    /**
     * Exchanges one member. The column and the dual direction are solved, and the leaving weight is exact.
     *
     * @param toUpper the bound at which the leaving variable stops
     * @param change how far the entering variable moves from its target
     */
    void pivot(int position, int entering, boolean toUpper, double change, WorkVector column, DualDirection direction) {
        int leaving = support.variableAt[position];
        weights.updateBeforePivot(position, column);
        pseudo.subtract(change, column);
        pseudo.replace(position, entering, targets.value[entering] + change);

        context.clock.enter(Phase.MULTIPLIERS);
        costs.updateBeforePivot(leaving, entering, direction);

        exchange(position, entering, column);
        targets.enterSupport(entering);
        targets.place(leaving, toUpper);
    }

    /** Exchanges one member in the support and its factors alone, for a caller that keeps its own values. */
    void exchange(int position, int entering, WorkVector column) {
        context.clock.enter(Phase.FACTORIZATION);
        int leaving = support.variableAt[position];
        factor.update(position, column);
        support.exchange(position, entering);
        rows.enterSupport(entering);
        rows.leaveSupport(leaving);
        context.budget.countIteration();
        context.budget.spend(EngineCosts.asWork(EngineCosts.PER_PIVOT + factor.takeWork()));
    }
}

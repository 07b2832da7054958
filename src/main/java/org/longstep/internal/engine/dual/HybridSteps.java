package org.longstep.internal.engine.dual;

import org.longstep.internal.engine.report.Listeners;
import org.longstep.internal.engine.state.DualDirection;
import org.longstep.internal.engine.state.EdgeWeights;
import org.longstep.internal.engine.state.EngineCosts;
import org.longstep.internal.engine.state.EngineState;
import org.longstep.internal.engine.state.EnteringColumn;
import org.longstep.internal.engine.state.Invariants;
import org.longstep.internal.engine.state.PivotCheck;
import org.longstep.internal.engine.state.Pivoting;
import org.longstep.internal.engine.state.Point;
import org.longstep.internal.engine.state.PseudoSolution;
import org.longstep.internal.engine.state.ReducedCosts;
import org.longstep.internal.engine.state.RefactorizationReason;
import org.longstep.internal.engine.state.ScaledProblem;
import org.longstep.internal.engine.state.Support;
import org.longstep.internal.engine.state.Targets;
import org.longstep.internal.engine.state.Termination;
import org.longstep.internal.engine.state.Tolerances;
import org.longstep.internal.lp.SolveContext;
import org.longstep.model.Phase;
import org.longstep.model.StepRule;

/** The iterations of MDHPM, on the working costs, until κ is within its bounds. */
public final class HybridSteps {
    /** A stored weight below this share of the exact one overrated its row, and the choice is made again. */
    private static final double LEAST_WEIGHT_SHARE = 0.25;
    /** A run gives up after so many repairs of the support, inaccurate pivots on fresh factors, and cycles. */
    private static final int MOST_NUMERICAL_FAILURES = 200;

    /** So many factorisations that show only tiny violations are more than the end of a sound run takes. */
    private static final int NOISY_FACTORIZATIONS = 5;

    public final CutOff cutOff = new CutOff();

    private final ScaledProblem problem;
    private final Support support;
    private final Targets targets;
    private final ReducedCosts costs;
    private final PseudoSolution pseudo;
    private final EdgeWeights weights;
    private final DualDirection direction;
    private final EnteringColumn column;
    private final Point point;
    private final Perturbation perturbation;
    private final DualFeasibility dualFeasibility;
    private final Pivoting pivoting;
    private final Listeners listeners;
    private final SolveContext context;
    private final DualPricing pricing;
    private final LongStep longStep;
    private final CycleDetector cycles = new CycleDetector();
    private final long longestOverrun;
    private Tolerances tolerances = Tolerances.NORMAL;
    private double harris;
    private int numericalFailures;
    private int noisyFactorizations;
    /** Grows while pivots prove inaccurate on fresh factors, so that noise is not chosen again and again. */
    private double leastFreshPivot;
    /** A choice that a stop kept from its pivot. Choosing again could break a tie the other way. */
    private int leavingPosition;
    /** By how much the last leaving variable was out of bounds. */
    private double violation;
    /** 1 if it was above its upper bound, -1 if below its lower one. */
    private double side;

    public HybridSteps(
            EngineState state,
            Perturbation perturbation,
            DualFeasibility dualFeasibility,
            Listeners listeners,
            SolveContext context) {
        problem = state.problem;
        support = state.support;
        targets = state.targets;
        costs = state.costs;
        pseudo = state.pseudo;
        weights = state.weights;
        direction = state.direction;
        column = state.column;
        point = state.point;
        this.perturbation = perturbation;
        this.dualFeasibility = dualFeasibility;
        pivoting = state.pivoting;
        this.listeners = listeners;
        this.context = context;
        longestOverrun = EngineCosts.longestOverrun(state.problem);
        pricing = new DualPricing(pseudo, weights, point, context.kernels);
        longStep = new LongStep(problem, targets, costs, direction, context.kernels);
    }

    /** Forgets what earlier runs have taught the pricing and the perturbation. */
    public void forget() {
        pricing.forget();
        perturbation.restart();
    }

    /** Prepares a run from dual feasible targets and a current κ. */
    public void begin(Tolerances newTolerances, double harrisTolerance) {
        tolerances = newTolerances;
        harris = harrisTolerance;
        numericalFailures = 0;
        noisyFactorizations = 0;
        leastFreshPivot = tolerances.pivot();
        leavingPosition = DualPricing.NONE;
        longStep.configure(harris, context.options().step() != StepRule.SHORT);
        cycles.restart();
        cutOff.beginAt(cutOff.isSet() ? pseudo.objective() : 0);
        pricing.reset(tolerances.primal());
    }

    /**
     * Iterates until the run ends or is interrupted. It pauses after a factorisation, unless that is long in coming.
     * Every call makes progress, however long its slice has been over.
     */
    public Termination run() {
        while (true) {
            if (pivoting.needsRefactorization()) {
                if (!refactorize()) {
                    return Termination.STOPPED;
                }
                if (context.budget.isSliceOver()) {
                    return Termination.PAUSED;
                }
            }
            if (leavingPosition == DualPricing.NONE && !chooseLeaving()) {
                return Termination.DONE;
            }
            if (cutOff.isReached()) {
                return Termination.CUT_OFF;
            }
            listeners.duringHybridSteps();
            if (!context.budget.allowsIteration()) {
                return Termination.STOPPED;
            }
            int position = leavingPosition;
            leavingPosition = DualPricing.NONE;
            if (!changeSupport(position)) {
                return Termination.INFEASIBLE;
            }
            if (numericalFailures > MOST_NUMERICAL_FAILURES) {
                return Termination.STALLED;
            }
            if (context.budget.sliceLeft() < -longestOverrun && !pivoting.needsRefactorization()) {
                return Termination.PAUSED;
            }
        }
    }

    /** Returns how many basic variables are out of bounds. */
    public int infeasibilities() {
        return pseudo.countViolations(tolerances.primal());
    }

    /** Returns by how much the last leaving variable was out of bounds. */
    public double lastViolation() {
        return violation;
    }

    /** After {@code INFEASIBLE}: returns the sign with which the last row of the inverse is a Farkas ray. */
    public double raySign() {
        return side;
    }

    /** Moves x if that is due, and chooses the leaving position; returns false if κ is within its bounds. */
    private boolean chooseLeaving() {
        context.clock.enter(Phase.RATIO_TESTS);
        if (point.stepIfDue(tolerances.primal())) {
            pricing.reset(tolerances.primal());
        }
        leavingPosition = pricing.choose();
        return leavingPosition != DualPricing.NONE;
    }

    /** Returns false if the budget expired. */
    private boolean refactorize() {
        leavingPosition = DualPricing.NONE;
        if (!pivoting.factorize()) {
            return false;
        }
        numericalFailures += pivoting.wasRepaired() ? 1 : 0;
        costs.recompute();
        dualFeasibility.restoreByShifts(harris);
        pseudo.recompute();
        if (chasesNoise() && targets.shrinkArtificialBounds()) {
            pseudo.recompute();
        }
        pricing.reset(tolerances.primal());
        assert Invariants.holdForSigns(costs, targets, harris);
        return true;
    }

    /** Returns true, once in a run, when the violations have long been no more than far targets could cause. */
    private boolean chasesNoise() {
        return pseudo.countViolations(Tolerances.ARTIFICIAL_NOISE) == 0
                && ++noisyFactorizations == NOISY_FACTORIZATIONS;
    }

    /** Pivots at a position, unless accuracy asks for another try; returns false if nothing can enter. */
    private boolean changeSupport(int position) {
        context.clock.enter(Phase.DUAL_DIRECTION);
        direction.solveInverseRow(position);
        if (weights.correct(position, direction.inverseRow) < LEAST_WEIGHT_SHARE) {
            pricing.notice(position);
            return true;
        }
        direction.multiply();

        context.clock.enter(Phase.RATIO_TESTS);
        violation = pseudo.violation(position);
        side = pseudo.value[position] > pseudo.upper[position] ? 1 : -1;
        double leastPivot = pivoting.isFresh() ? leastFreshPivot : Tolerances.UPDATED_ROW_PIVOT;
        int entering = longStep.choose(side, violation - tolerances.primal(), leastPivot);
        if (entering == LongStep.NONE) {
            entering = variableAtArtificialTarget(leastPivot);
        }
        if (entering == LongStep.NONE) {
            return !cutOff.isSet() && !pivoting.confirmsRay();
        }
        column.solveWithFlips(entering, longStep.flips, longStep.flipCount, direction);
        PivotCheck check = pivoting.checkPivot(
                column.solved.values[position], direction.value[entering], Tolerances.FRESH_ROW_AGREEMENT);
        if (check == PivotCheck.AGREES) {
            pivot(position, entering);
        } else if (check == PivotCheck.UNSTABLE) {
            avoidUnstablePivot(position);
        }
        return true;
    }

    /** A row proves infeasibility only against true bounds: a variable that only an artificial one stops enters. */
    private int variableAtArtificialTarget(double leastPivot) {
        direction.ensureListed();
        int best = LongStep.NONE;
        double largest = leastPivot;
        for (int k = 0; k < direction.count; k++) {
            int j = direction.listed[k];
            double size = -side * direction.value[j] * targets.move[j];
            if (size > largest && targets.isArtificial(j)) {
                largest = size;
                best = j;
            }
        }
        if (best != LongStep.NONE) {
            costs.shiftTo(best, 0);
        }
        return best;
    }

    private void avoidUnstablePivot(int position) {
        numericalFailures++;
        leastFreshPivot *= 10;
        pivoting.raiseThreshold();
        pivoting.requestRefactorization(RefactorizationReason.PIVOT_MISMATCH);
        weights.postpone(position);
    }

    private void pivot(int position, int entering) {
        double slack = costs.value[entering] * targets.move[entering];
        if (slack <= 0) {
            costs.shiftTo(entering, 0);
        }
        leastFreshPivot = tolerances.pivot();
        int leaving = support.variableAt[position];
        listeners.beforeHybridPivot(leaving, entering, -violation, costs.stepToZero(entering, direction));
        double gainOfFlips = cutOff.isSet() ? gainOfFlips() : 0;
        boolean losesGround = longStep.flipCount > 0 && flipTargets();
        double bound = side > 0 ? pseudo.upper[position] : pseudo.lower[position];
        double change = (pseudo.value[position] - bound) / column.solved.values[position];
        cutOff.noteStep(problem.unscaleGap(gainOfFlips + costs.value[entering] * change));
        pivoting.pivot(position, entering, side > 0, change, column.solved, direction);

        context.clock.enter(Phase.RATIO_TESTS);
        pricing.notice(column.solved);
        point.noteWork(column.solved.count + direction.cost());
        perturbation.noteStep(slack, losesGround, harris);
        if (cycles.closesCycle(leaving, entering)) {
            numericalFailures++;
            perturbation.strengthen(harris);
        }
    }

    private double gainOfFlips() {
        double gain = 0;
        for (int k = 0; k < longStep.flipCount; k++) {
            int j = longStep.flips[k];
            gain += costs.value[j] * targets.move[j] * targets.range[j];
        }
        return gain;
    }

    /** Returns whether any of the flipped variables already had a reduced cost of the wrong sign. */
    private boolean flipTargets() {
        boolean wrongSign = false;
        for (int k = 0; k < longStep.flipCount; k++) {
            int j = longStep.flips[k];
            wrongSign |= costs.value[j] * targets.move[j] < 0;
            targets.flip(j);
        }
        pseudo.subtract(1, column.flipSum);
        pricing.notice(column.flipSum);
        return wrongSign;
    }
}

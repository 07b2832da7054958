package org.longstep.internal.engine;

import org.longstep.internal.kernel.KernelChoice;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.PhaseClock;
import org.longstep.model.Phase;

/** The iterations of MDHPM, on the working costs, until κ is within its bounds. */
final class HybridSteps {
    /** Half steps keep x inside its bounds, where the order in which rows block tells most. */
    private static final double STEP_SHARE = 0.5;

    private static final double STEP_PERIOD = 8;
    private static final double SMALLEST_UPDATED_PIVOT = 1e-7;
    /** A stored weight below this share of the exact one overrated its row, and the choice is made again. */
    private static final double LEAST_WEIGHT_SHARE = 0.25;
    /** Fresh factors are as good as they get, so their pivots may disagree this much more. */
    private static final double FRESH_LENIENCE = 1e4;

    private static final int TROUBLE_BUDGET = 200;

    /** By how much the last leaving variable was out of bounds. */
    double violation;
    /** After {@code INFEASIBLE}: the sign that turns the inverse row into the Farkas ray. */
    double side;

    private final Iterate at;
    private final LeavingChoice leavingChoice;
    private final LongStep longStep;
    private final CycleWatch cycles = new CycleWatch();
    private final Onlookers onlookers;
    private final Budget budget;
    private final PhaseClock clock;
    private Tolerances tolerances = Tolerances.at(0);
    private double primalTolerance;
    private boolean keepFeasible;
    private boolean factorsAreSuspect;
    private long workSincePointMoved;
    private int troubles;

    HybridSteps(Iterate at, KernelChoice kernels, Onlookers onlookers, Budget budget, PhaseClock clock) {
        this.at = at;
        this.onlookers = onlookers;
        this.budget = budget;
        this.clock = clock;
        leavingChoice = new LeavingChoice(at.pseudo, at.weights, at.point, kernels);
        longStep = new LongStep(at, kernels);
    }

    void useLongSteps(boolean longSteps) {
        longStep.mayFlip = longSteps;
    }

    /** Iterates from aligned targets and a current κ. If x is to stay feasible, only a first blocker may leave. */
    Ending run(Tolerances newTolerances, double harris, boolean stayFeasible) {
        tolerances = newTolerances;
        primalTolerance = newTolerances.primal();
        longStep.tolerance = harris;
        keepFeasible = stayFeasible;
        factorsAreSuspect = false;
        troubles = 0;
        cycles.restart();
        leavingChoice.reset(primalTolerance);
        while (true) {
            if ((factorsAreSuspect || at.isWorn()) && !refresh()) {
                return Ending.STOPPED;
            }
            clock.enter(Phase.RATIO_TESTS);
            movePoint();
            int position = keepFeasible ? at.point.firstBlocker(primalTolerance, at.weights) : leavingChoice.choose();
            if (position == LeavingChoice.NONE) {
                return Ending.DONE;
            }
            if (onlookers.provesGap()) {
                return Ending.WITHIN_GAP;
            }
            if (!budget.allowsIteration()) {
                return Ending.STOPPED;
            }
            if (!changeSupport(position)) {
                return Ending.INFEASIBLE;
            }
            if (troubles > TROUBLE_BUDGET) {
                return Ending.STUCK;
            }
        }
    }

    private boolean refresh() {
        factorsAreSuspect = false;
        if (!at.factorize()) {
            return false;
        }
        troubles += at.wasRepaired ? 1 : 0;
        at.recomputeCosts();
        at.alignTargets(longStep.tolerance, false);
        at.recomputePseudoSolution();
        leavingChoice.reset(primalTolerance);
        return true;
    }

    /** A step costs O(m + n), so x waits until the iterations since its last one have cost several times that. */
    private void movePoint() {
        at.point.lastStep = 0;
        if (keepFeasible) {
            at.point.step(1, primalTolerance);
        } else if (workSincePointMoved > STEP_PERIOD * at.problem.variableCount) {
            workSincePointMoved = 0;
            at.point.step(STEP_SHARE, primalTolerance);
            if (at.point.lastStep > 0) {
                leavingChoice.reset(primalTolerance);
            }
        }
    }

    /** Pivots at a position, unless accuracy asks for another try; returns false if nothing can enter. */
    private boolean changeSupport(int position) {
        clock.enter(Phase.DUAL_DIRECTION);
        at.direction.solveInverseRow(position);
        if (at.weights.correct(position, at.direction.inverseRow) < LEAST_WEIGHT_SHARE) {
            leavingChoice.notice(position);
            return true;
        }
        at.direction.multiply();

        clock.enter(Phase.RATIO_TESTS);
        boolean fresh = at.factor.updateCount() == 0;
        violation = at.pseudo.violation(position);
        side = at.pseudo.value[position] > at.pseudo.upper[position] ? 1 : -1;
        double leastPivot = fresh ? tolerances.pivot() : SMALLEST_UPDATED_PIVOT;
        int entering = longStep.choose(side, violation - primalTolerance, leastPivot);
        if (entering == LongStep.NONE) {
            entering = heldBackVariable(leastPivot);
        }
        if (entering == LongStep.NONE) {
            factorsAreSuspect = !fresh;
            return !fresh;
        }
        at.solveForPivot(entering, longStep.flips, longStep.flipCount);
        if (at.isPivotAccurate(position, entering, fresh ? FRESH_LENIENCE : 1)) {
            pivot(position, entering);
        } else {
            recoverFromInaccuracy(position, fresh);
        }
        return true;
    }

    /** A row proves infeasibility only against true bounds: a variable that an artificial one holds back enters. */
    private int heldBackVariable(double leastPivot) {
        at.direction.ensureListed();
        int best = LongStep.NONE;
        double largest = leastPivot;
        for (int k = 0; k < at.direction.count; k++) {
            int j = at.direction.listed[k];
            double size = -side * at.direction.value[j] * at.targets.move[j];
            if (size > largest && at.targets.isArtificial(j)) {
                largest = size;
                best = j;
            }
        }
        if (best != LongStep.NONE) {
            at.costs.shiftTo(best, 0);
        }
        return best;
    }

    private void recoverFromInaccuracy(int position, boolean fresh) {
        factorsAreSuspect = true;
        if (fresh) {
            troubles++;
            at.factor.raiseThreshold();
            // Makes other rows go first; the weight is corrected when this one is chosen again.
            at.weights.value[position] *= 1e6;
        }
    }

    private void pivot(int position, int entering) {
        double slack = at.costs.value[entering] * at.targets.move[entering];
        if (slack <= 0) {
            at.costs.shiftTo(entering, 0);
        }
        onlookers.beforePivot(position, entering, -violation);
        boolean losesGround = longStep.flipCount > 0 && flipTargets();
        int leaving = at.support.variableAt[position];
        double bound = side > 0 ? at.pseudo.upper[position] : at.pseudo.lower[position];
        at.pivot(position, entering, side > 0, (at.pseudo.value[position] - bound) / at.column.values[position]);

        clock.enter(Phase.RATIO_TESTS);
        leavingChoice.notice(at.column);
        workSincePointMoved += at.column.count + at.direction.cost();
        at.perturbation.noteStep(slack < longStep.tolerance / 100 || losesGround, longStep.tolerance);
        if (cycles.closesCycle(leaving, entering)) {
            troubles++;
            at.perturbation.strengthen(longStep.tolerance);
        }
    }

    /** Returns whether any of the flipped variables already had a reduced cost of the wrong sign. */
    private boolean flipTargets() {
        boolean wrongSign = false;
        for (int k = 0; k < longStep.flipCount; k++) {
            int j = longStep.flips[k];
            wrongSign |= at.costs.value[j] * at.targets.move[j] < 0;
            at.targets.flip(j);
        }
        at.pseudo.subtract(1, at.flipSum);
        leavingChoice.notice(at.flipSum);
        return wrongSign;
    }
}

package org.longstep.internal.engine;

import org.longstep.internal.engine.dual.DualFeasibility;
import org.longstep.internal.engine.dual.HybridSteps;
import org.longstep.internal.engine.dual.Perturbation;
import org.longstep.internal.engine.primal.PrimalSteps;
import org.longstep.internal.engine.state.Pivoting;
import org.longstep.internal.engine.state.Point;
import org.longstep.internal.engine.state.PseudoSolution;
import org.longstep.internal.engine.state.ReducedCosts;
import org.longstep.internal.engine.state.Termination;
import org.longstep.internal.engine.state.Tolerances;
import org.longstep.internal.lp.Accuracy;
import org.longstep.internal.lp.PhaseClock;
import org.longstep.model.Phase;

/**
 * The order of the engine's steps: a search for a feasible point if one is wanted first, the main run on perturbed
 * costs, and rounds that clean up on the true costs. It remembers its stage, so that a solve cut short goes on there.
 */
final class Driver {
    /** After this many rounds of cleaning up, the answer goes to the verifier as it is. */
    private static final int MOST_ROUNDS = 30;
    /** The first rounds may flip boxed variables, which makes many dual feasible at once. */
    private static final int FLIPPING_ROUNDS = 3;

    private final ReducedCosts costs;
    private final PseudoSolution pseudo;
    private final Point point;
    private final Perturbation perturbation;
    private final DualFeasibility dualFeasibility;
    private final Pivoting pivoting;
    private final HybridSteps hybridSteps;
    private final PrimalSteps primalSteps;
    private final PhaseClock clock;
    private Tolerances tolerances = Tolerances.of(Accuracy.NORMAL);
    private Stage stage = Stage.COLD;
    private int round;
    private boolean feasibleFirst;
    private boolean wasPerturbed;
    private boolean followsCrossover;

    private enum Stage {
        /** Far from the optimum, with no working costs yet. */
        COLD,
        /** Within hybrid steps on zero costs. */
        SEEKING_FEASIBILITY,
        /** Within hybrid steps on perturbed or shifted costs. */
        STEPPING,
        /** Near the optimum. */
        CLEANING_UP
    }

    Driver(
            ReducedCosts costs,
            PseudoSolution pseudo,
            Point point,
            Perturbation perturbation,
            DualFeasibility dualFeasibility,
            Pivoting pivoting,
            HybridSteps hybridSteps,
            PrimalSteps primalSteps,
            PhaseClock clock) {
        this.costs = costs;
        this.pseudo = pseudo;
        this.point = point;
        this.perturbation = perturbation;
        this.dualFeasibility = dualFeasibility;
        this.pivoting = pivoting;
        this.hybridSteps = hybridSteps;
        this.primalSteps = primalSteps;
        this.clock = clock;
    }

    /** Takes the support for one that is near the optimum. */
    void assumeNearOptimum() {
        stage = Stage.CLEANING_UP;
    }

    /** Takes the support for a crossover's, whose wrong signs are too small to be worth a flip. */
    void assumeOptimum() {
        stage = Stage.CLEANING_UP;
        followsCrossover = true;
    }

    /** Follows a change of costs or bounds, or of the wish for a feasible point first. */
    void restart(boolean wantsFeasibleFirst) {
        feasibleFirst = wantsFeasibleFirst;
        round = 0;
        if (feasibleFirst || stage != Stage.CLEANING_UP) {
            stage = Stage.COLD;
        }
    }

    /** Follows the loading of a shifted program, in which a flip would throw κ far from a nearly optimal point. */
    void restartForCorrection() {
        feasibleFirst = false;
        stage = Stage.CLEANING_UP;
        round = FLIPPING_ROUNDS;
    }

    boolean isFeasibleFirst() {
        return feasibleFirst;
    }

    /** Runs from a factorised support; {@code again} is for another try after an answer was refused. */
    Termination run(Tolerances newTolerances, boolean again) {
        tolerances = newTolerances;
        round = again ? 0 : round;
        Termination end = Termination.DONE;
        if (stage == Stage.SEEKING_FEASIBILITY || stage == Stage.STEPPING) {
            costs.recompute();
            dualFeasibility.restoreByShifts(tolerances.harris());
            pseudo.recompute();
            end = runHybridSteps(stage);
        }
        if (stage == Stage.COLD && feasibleFirst && !point.isFeasible() && end != Termination.INFEASIBLE) {
            costs.useZeroCosts();
            end = startHybridSteps(Stage.SEEKING_FEASIBILITY);
        }
        if (stage == Stage.COLD && end != Termination.INFEASIBLE) {
            costs.useTrueCosts();
            end = startHybridSteps(Stage.STEPPING);
        }
        return cleanUp(end);
    }

    /** A run from afar, with artificial targets and perturbed costs. */
    private Termination startHybridSteps(Stage during) {
        perturbation.forget();
        dualFeasibility.restoreByArtificialTargets(tolerances.harris());
        perturbation.apply(tolerances.harris());
        pseudo.recompute();
        return runHybridSteps(during);
    }

    /** Goes back to the true costs and alternates the two kinds of step until freshly solved values need neither. */
    private Termination cleanUp(Termination last) {
        Termination end = last;
        while (round < MOST_ROUNDS && (end == Termination.DONE || end == Termination.STALLED)) {
            wasPerturbed = perturbation.isApplied() || followsCrossover;
            followsCrossover = false;
            perturbation.forget();
            costs.useTrueCosts();
            pseudo.recompute();
            clock.enter(Phase.RATIO_TESTS);
            boolean feasible = pseudo.countViolations(tolerances.primal()) == 0;
            int candidates = primalSteps.findCandidates(tolerances);
            if (feasible && candidates == 0) {
                return Termination.DONE;
            }
            if (feasible && primalSteps.provesGap()) {
                return Termination.WITHIN_GAP;
            }
            boolean stalled = end == Termination.STALLED;
            if (feasible && !stalled && !flipsPay(candidates)) {
                end = cleanUpByPrimalSteps();
                if (end == Termination.DONE && !primalSteps.hasMoved()) {
                    return end;
                }
            } else {
                end = cleanUpByHybridSteps(stalled);
            }
        }
        return end;
    }

    /** Flips correct many signs at once, but after a perturbed run they throw κ far out of bounds for a tiny gain. */
    private boolean flipsPay(int candidates) {
        int boxed = primalSteps.boxedCandidates();
        boolean worthIt = !wasPerturbed || boxed > pseudo.value.length;
        return worthIt && 2 * boxed > candidates && round < FLIPPING_ROUNDS && !feasibleFirst;
    }

    private Termination cleanUpByPrimalSteps() {
        Termination end = primalSteps.run();
        if (pivoting.isFactorized()) {
            point.reachPseudoSolution();
        }
        round = end == Termination.STOPPED ? Math.max(round, FLIPPING_ROUNDS) : round + 1;
        return end;
    }

    /** This near the optimum, shifting a few costs disturbs less than artificial targets would, unless it stalled. */
    private Termination cleanUpByHybridSteps(boolean stalled) {
        round++;
        boolean targetsChanged = stalled
                ? dualFeasibility.restoreByArtificialTargets(tolerances.dual())
                : dualFeasibility.restoreByShifts(tolerances.dual());
        if (targetsChanged) {
            pseudo.recompute();
        }
        if (stalled) {
            perturbation.apply(tolerances.dual());
        }
        return runHybridSteps(Stage.STEPPING);
    }

    private Termination runHybridSteps(Stage during) {
        // Shifts and perturbations scale with Harris's tolerance, so clean-up converges only with a smaller one.
        boolean cleansUp = round > 1 || (round == 1 && wasPerturbed);
        Termination end = hybridSteps.run(tolerances, cleansUp ? tolerances.dual() : tolerances.harris());
        if (end == Termination.DONE) {
            point.reachPseudoSolution();
        }
        if (end == Termination.STOPPED || end == Termination.WITHIN_GAP) {
            stage = during;
        } else {
            stage = during == Stage.SEEKING_FEASIBILITY ? Stage.COLD : Stage.CLEANING_UP;
        }
        return end;
    }
}

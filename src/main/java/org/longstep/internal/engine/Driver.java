package org.longstep.internal.engine;

import org.jspecify.annotations.Nullable;
import org.longstep.internal.engine.dual.DualFeasibility;
import org.longstep.internal.engine.dual.HybridSteps;
import org.longstep.internal.engine.dual.Perturbation;
import org.longstep.internal.engine.primal.PrimalSteps;
import org.longstep.internal.engine.state.EngineState;
import org.longstep.internal.engine.state.Point;
import org.longstep.internal.engine.state.PseudoSolution;
import org.longstep.internal.engine.state.ReducedCosts;
import org.longstep.internal.engine.state.Termination;
import org.longstep.internal.engine.state.Tolerances;
import org.longstep.internal.lp.PhaseClock;
import org.longstep.model.Phase;

/**
 * The order of the engine's steps: a search for a feasible point if one is wanted first, the main run on perturbed
 * costs, and rounds that clean up on the true costs. An interrupted run goes on in the stage where it was.
 */
final class Driver {
    /** After this many rounds of cleaning up, the claim goes to the verifier as it is. */
    private static final int MOST_ROUNDS = 30;
    /** The first rounds may flip boxed variables, which makes many dual feasible at once. */
    private static final int FLIPPING_ROUNDS = 3;

    /** A re-solve keeps values that so few pivots have updated. Refinement removes their error from its claim. */
    private static final int TRUSTED_UPDATES = 30;

    private final ReducedCosts costs;
    private final PseudoSolution pseudo;
    private final Point point;
    private final Perturbation perturbation;
    private final DualFeasibility dualFeasibility;
    private final HybridSteps hybridSteps;
    private final PrimalSteps primalSteps;
    private final PhaseClock clock;
    private Tolerances tolerances = Tolerances.NORMAL;
    private Stage stage = Stage.FAR_FROM_OPTIMUM;
    private Goal goal = Goal.OPTIMUM;
    /** How the last steps ended. */
    private Termination last = Termination.DONE;

    private int round;
    private boolean wasPerturbed;
    private boolean followsCrossover;
    private boolean trustsUpdates;

    /** What a run is for. */
    enum Goal {
        OPTIMUM,
        /** A feasible point first, and then the optimum by steps that keep x feasible. */
        FEASIBLE_POINT_FIRST,
        /** The optimum of a shifted program, in which a flip would throw κ far from a nearly optimal point. */
        CORRECTION
    }

    private enum Stage {
        /** Before any steps, with no working costs yet. */
        FAR_FROM_OPTIMUM,
        /** Within hybrid steps on zero costs. */
        SEEKING_FEASIBILITY,
        /** Within hybrid steps on perturbed costs. */
        MAIN_STEPS,
        /** Between two rounds of cleaning up. */
        NEAR_OPTIMUM,
        /** Within a round of hybrid steps on shifted costs. */
        HYBRID_CLEAN_UP,
        /** Within a round of primal steps. */
        PRIMAL_CLEAN_UP
    }

    Driver(
            EngineState state,
            Perturbation perturbation,
            DualFeasibility dualFeasibility,
            HybridSteps hybridSteps,
            PrimalSteps primalSteps,
            PhaseClock clock) {
        costs = state.costs;
        pseudo = state.pseudo;
        point = state.point;
        this.perturbation = perturbation;
        this.dualFeasibility = dualFeasibility;
        this.hybridSteps = hybridSteps;
        this.primalSteps = primalSteps;
        this.clock = clock;
    }

    /** Takes the support for one that is near the optimum. */
    void assumeNearOptimum() {
        stage = Stage.NEAR_OPTIMUM;
    }

    /** Takes the support for a crossover's, whose wrong signs are too small to be worth a flip. */
    void assumeOptimum() {
        stage = Stage.NEAR_OPTIMUM;
        followsCrossover = true;
    }

    /** Says whether κ and the reduced costs know when they are stale, as after a reload at an optimum. */
    void trustUpdates(boolean trusts) {
        trustsUpdates = trusts;
    }

    /** Lets the next run perturb as a first one would, however the last one ended. */
    void forgetPerturbation() {
        perturbation.forget();
    }

    /** Gives up any interrupted steps, and prepares a new run. */
    void begin(Goal newGoal, Tolerances newTolerances) {
        if (stage == Stage.PRIMAL_CLEAN_UP) {
            primalSteps.end();
        }
        boolean isFar =
                stage == Stage.FAR_FROM_OPTIMUM || stage == Stage.SEEKING_FEASIBILITY || stage == Stage.MAIN_STEPS;
        stage = isFar && newGoal != Goal.CORRECTION ? Stage.FAR_FROM_OPTIMUM : Stage.NEAR_OPTIMUM;
        goal = newGoal;
        tolerances = newTolerances;
        round = 0;
        last = Termination.DONE;
    }

    /** Follows {@link #begin} if costs or bounds have changed, which may have cost x its feasibility. */
    void seekFeasibilityAgain() {
        if (goal == Goal.FEASIBLE_POINT_FIRST) {
            stage = Stage.FAR_FROM_OPTIMUM;
        }
    }

    /** Returns whether steps were interrupted, which factorise for themselves when they go on. */
    boolean isWithinSteps() {
        return stage != Stage.FAR_FROM_OPTIMUM && stage != Stage.NEAR_OPTIMUM;
    }

    /** Returns how many variables the interrupted steps have yet to put right. */
    int infeasibilities() {
        return stage == Stage.PRIMAL_CLEAN_UP ? primalSteps.infeasibilities() : hybridSteps.infeasibilities();
    }

    /** Runs from a factorised support, or goes on within the interrupted steps. */
    Termination run() {
        Termination end = null;
        while (end == null) {
            end = switch (stage) {
                case FAR_FROM_OPTIMUM -> beginFromAfar(goal == Goal.FEASIBLE_POINT_FIRST && !point.isFeasible());
                case NEAR_OPTIMUM -> beginRound();
                case SEEKING_FEASIBILITY, MAIN_STEPS, HYBRID_CLEAN_UP -> takeHybridSteps();
                case PRIMAL_CLEAN_UP -> takePrimalSteps();
            };
        }
        return end;
    }

    // Each of the stages below returns how the run ends, or null if it goes on in the stage that is now set.

    /** Begins hybrid steps with artificial targets and perturbed costs. */
    private @Nullable Termination beginFromAfar(boolean seeksFeasibility) {
        if (seeksFeasibility) {
            costs.useZeroCosts();
        } else {
            costs.useTrueCosts();
        }
        perturbation.forget();
        dualFeasibility.restoreByArtificialTargets(tolerances.harris());
        perturbation.apply(tolerances.harris());
        pseudo.recompute();
        hybridSteps.begin(tolerances, tolerances.harris());
        stage = seeksFeasibility ? Stage.SEEKING_FEASIBILITY : Stage.MAIN_STEPS;
        return null;
    }

    /** Goes back to the true costs, and begins the kind of step that freshly solved values need, if any. */
    private @Nullable Termination beginRound() {
        if (round == MOST_ROUNDS) {
            return last;
        }
        wasPerturbed = perturbation.isApplied() || followsCrossover;
        boolean keepsVertex = followsCrossover;
        followsCrossover = false;
        perturbation.forget();
        if (!(trustsUpdates && costs.areTrue(TRUSTED_UPDATES))) {
            costs.useTrueCosts();
        }
        if (!(trustsUpdates && pseudo.isCurrent(TRUSTED_UPDATES))) {
            pseudo.recompute();
        }
        clock.enter(Phase.RATIO_TESTS);
        boolean feasible = pseudo.countViolations(tolerances.primal()) == 0;
        int candidates = primalSteps.findCandidates(tolerances);
        if (feasible && candidates == 0) {
            return Termination.DONE;
        }
        boolean provesGap = feasible && primalSteps.provesGap();
        boolean stalled = last == Termination.STALLED;
        if (feasible && !stalled && !flipsPay(candidates)) {
            primalSteps.begin();
            stage = Stage.PRIMAL_CLEAN_UP;
        } else {
            if (keepsVertex) {
                dualFeasibility.shiftInsteadOfFlipping(tolerances.dual());
            }
            beginHybridCleanUp(stalled);
        }
        round++;
        return provesGap ? Termination.STOPPED : null;
    }

    private @Nullable Termination takeHybridSteps() {
        last = hybridSteps.run();
        if (last.isInterruption()) {
            return last;
        }
        if (last == Termination.DONE) {
            point.reachPseudoSolution();
        }
        if (stage != Stage.SEEKING_FEASIBILITY) {
            stage = Stage.NEAR_OPTIMUM;
            return last.claimsOptimum() ? null : last;
        }
        stage = Stage.FAR_FROM_OPTIMUM;
        return last.claimsOptimum() ? beginFromAfar(false) : last;
    }

    private @Nullable Termination takePrimalSteps() {
        last = primalSteps.run();
        if (last == Termination.PAUSED) {
            return last;
        }
        if (last != Termination.STOPPED) {
            primalSteps.end();
            stage = Stage.NEAR_OPTIMUM;
        }
        point.reachPseudoSolution();
        boolean needsRound = last == Termination.STALLED || (last == Termination.DONE && primalSteps.hasMoved());
        return needsRound ? null : last;
    }

    /** Flips correct many signs at once, but after a perturbed run they throw κ far out of bounds for a tiny gain. */
    private boolean flipsPay(int candidates) {
        int boxed = primalSteps.boxedCandidates();
        boolean worthIt = !wasPerturbed || boxed > pseudo.value.length;
        return worthIt && 2 * boxed > candidates && round < FLIPPING_ROUNDS && goal == Goal.OPTIMUM;
    }

    /** This near the optimum, shifting a few costs disturbs less than artificial targets would, unless it stalled. */
    private void beginHybridCleanUp(boolean stalled) {
        boolean targetsChanged = stalled
                ? dualFeasibility.restoreByArtificialTargets(tolerances.dual())
                : dualFeasibility.restoreByShifts(tolerances.dual());
        if (targetsChanged) {
            pseudo.recompute();
        }
        if (stalled) {
            perturbation.apply(tolerances.dual());
        }
        // Shifts and perturbations scale with Harris's tolerance, so clean-up converges only with a smaller one.
        boolean removesPerturbation = round > 0 || wasPerturbed || goal == Goal.CORRECTION;
        if (!removesPerturbation) {
            perturbation.applyOnFirstTies();
        }
        hybridSteps.begin(tolerances, removesPerturbation ? tolerances.dual() : tolerances.harris());
        stage = Stage.HYBRID_CLEAN_UP;
    }
}

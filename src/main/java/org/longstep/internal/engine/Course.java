package org.longstep.internal.engine;

import org.longstep.internal.lp.PhaseClock;
import org.longstep.model.Phase;

/**
 * The order of a solve: a search for a feasible point if one is wanted first, the main run on perturbed costs, and
 * rounds that settle the true costs. It remembers its stage, so that a solve cut short goes on from there.
 */
final class Course {
    /** After this many rounds the answer goes to the verifier as it is. */
    private static final int MOST_ROUNDS = 30;
    /** The first rounds may settle boxed variables by flipping them, which takes many at once. */
    private static final int FLIPPING_ROUNDS = 3;

    private final Iterate at;
    private final HybridSteps hybridSteps;
    private final EdgeSteps edgeSteps;
    private final PhaseClock clock;
    private Tolerances tolerances = Tolerances.at(0);
    private Stage stage = Stage.COLD;
    private int round;
    private boolean feasibleFirst;
    private boolean wasPerturbed;

    private enum Stage {
        /** Far from the optimum, with no working costs yet. */
        COLD,
        /** Within hybrid steps on zero costs. */
        SEEKING_FEASIBILITY,
        /** Within hybrid steps on perturbed or shifted costs. */
        STEPPING,
        /** Near the optimum. */
        SETTLING
    }

    Course(Iterate at, HybridSteps hybridSteps, EdgeSteps edgeSteps, PhaseClock clock) {
        this.at = at;
        this.hybridSteps = hybridSteps;
        this.edgeSteps = edgeSteps;
        this.clock = clock;
    }

    /** Takes the support for one that is near the optimum. */
    void assumeNearOptimum() {
        stage = Stage.SETTLING;
    }

    /** Follows a change of costs or bounds, or of the wish for a feasible point first. */
    void restart(boolean wantsFeasibleFirst) {
        feasibleFirst = wantsFeasibleFirst;
        round = 0;
        if (feasibleFirst || stage != Stage.SETTLING) {
            stage = Stage.COLD;
        }
    }

    boolean isFeasibleFirst() {
        return feasibleFirst;
    }

    /** Runs from a factorised support; {@code again} is for another try after an answer was refused. */
    Ending run(Tolerances newTolerances, boolean again) {
        tolerances = newTolerances;
        round = again ? 0 : round;
        Ending ending = Ending.DONE;
        if (stage == Stage.SEEKING_FEASIBILITY || stage == Stage.STEPPING) {
            at.recomputeCosts();
            at.alignTargets(tolerances.harris(), false);
            at.recomputePseudoSolution();
            ending = runHybridSteps(stage, feasibleFirst && round == 0);
        }
        if (stage == Stage.COLD && feasibleFirst && !at.point.isFeasible && ending != Ending.INFEASIBLE) {
            ending = startHybridSteps(Stage.SEEKING_FEASIBILITY);
        }
        if (stage == Stage.COLD && ending != Ending.INFEASIBLE) {
            ending = startHybridSteps(Stage.STEPPING);
        }
        return settle(ending, again);
    }

    /** A run from afar, with artificial targets and perturbed costs. */
    private Ending startHybridSteps(Stage during) {
        at.resetCosts(during == Stage.SEEKING_FEASIBILITY);
        at.alignTargets(tolerances.harris(), true);
        at.perturbation.apply(tolerances.harris());
        at.recomputePseudoSolution();
        return runHybridSteps(during, feasibleFirst);
    }

    /** Goes back to the true costs and alternates the two kinds of step until freshly solved values need neither. */
    private Ending settle(Ending last, boolean refine) {
        Ending ending = last;
        while (round < MOST_ROUNDS && (ending == Ending.DONE || ending == Ending.STUCK)) {
            wasPerturbed = at.perturbation.isApplied();
            at.resetCosts(false);
            at.recomputePseudoSolution();
            if (refine) {
                at.pseudo.refine();
            }
            clock.enter(Phase.RATIO_TESTS);
            boolean feasible = at.pseudo.isFeasible(tolerances.primal());
            int unsettled = edgeSteps.findCandidates(tolerances);
            if (feasible && unsettled == 0) {
                return Ending.DONE;
            }
            boolean flipping = flipsPay(unsettled);
            boolean stuck = ending == Ending.STUCK;
            ending = feasible && !flipping && !stuck ? settleAlongEdges() : settleByHybridSteps(stuck);
        }
        return ending;
    }

    /** Flips settle many at once, but after a perturbed run they throw κ far out of bounds for a tiny gain. */
    private boolean flipsPay(int unsettled) {
        int boxed = edgeSteps.boxedCandidates();
        boolean worthIt = !wasPerturbed || boxed > at.problem.rowCount;
        return worthIt && 2 * boxed > unsettled && round < FLIPPING_ROUNDS && !feasibleFirst;
    }

    private Ending settleAlongEdges() {
        Ending ending = edgeSteps.run();
        if (at.isFactorized()) {
            at.point.reachPseudoSolution();
        }
        round = ending == Ending.STOPPED ? Math.max(round, FLIPPING_ROUNDS) : round + 1;
        return ending;
    }

    /** This near the optimum, shifting a few costs disturbs less than artificial targets would, unless it failed. */
    private Ending settleByHybridSteps(boolean stuck) {
        round++;
        if (at.alignTargets(tolerances.dual(), stuck)) {
            at.recomputePseudoSolution();
        }
        if (stuck) {
            at.perturbation.apply(tolerances.dual());
        }
        return runHybridSteps(Stage.STEPPING, false);
    }

    private Ending runHybridSteps(Stage during, boolean stayFeasible) {
        // A run that mends what a perturbation left must perturb less itself.
        boolean mends = round > 1 || (round == 1 && wasPerturbed);
        Ending ending = hybridSteps.run(
                tolerances, mends ? tolerances.dual() : tolerances.harris(), stayFeasible && at.point.isFeasible);
        if (ending == Ending.DONE) {
            at.point.reachPseudoSolution();
        }
        if (ending == Ending.STOPPED || ending == Ending.WITHIN_GAP) {
            stage = during;
        } else {
            stage = during == Stage.SEEKING_FEASIBILITY ? Stage.COLD : Stage.SETTLING;
        }
        return ending;
    }
}

package org.longstep.internal.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.kernel.DenseFactorizer;
import org.longstep.internal.kernel.KernelChoice;
import org.longstep.internal.lp.Answer;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.PhaseClock;
import org.longstep.model.Options;
import org.longstep.model.Phase;
import org.longstep.model.Status;
import org.longstep.model.StepRule;
import org.longstep.model.UpdateRule;

/**
 * The production MDHPM engine for one matrix. Each solve goes on from the support,
 * factors, weights and point that the last one left; a warm solve allocates nothing.
 */
public final class Engine {
    /** Rounds of hybrid and edge steps before the answer goes to the verifier as it is. */
    private static final int MOST_ROUNDS = 30;
    /** The first rounds may settle boxed variables by flipping them. */
    private static final int FLIPPING_ROUNDS = 3;

    private final Iterate at;
    private final Answer answer;
    private final Onlookers onlookers;
    private final HybridSteps hybridSteps;
    private final EdgeSteps edgeSteps;
    private final Budget budget;
    private final PhaseClock clock;
    private Tolerances tolerances = Tolerances.at(0);
    private boolean hasSupport;
    private boolean hasPoint;
    private boolean isLoaded;
    /** Where the last solve stood when it ended. */
    private Stage stage = Stage.COLD;

    private int round;
    private boolean feasibleFirst;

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

    /** Prepares to solve a program whose bounds never cross. */
    public Engine(
            LinearProgram lp,
            Scaling scaling,
            UpdateRule update,
            KernelChoice kernels,
            DenseFactorizer dense,
            Budget budget,
            PhaseClock clock) {
        this.budget = budget;
        this.clock = clock;
        ScaledProblem problem = new ScaledProblem(lp, scaling);
        at = new Iterate(problem, update == UpdateRule.PRODUCT_FORM, kernels, dense, budget, clock);
        answer = new Answer(lp.rowCount, lp.columnCount);
        onlookers = new Onlookers(at, budget, answer);
        hybridSteps = new HybridSteps(at, kernels, onlookers, budget, clock);
        edgeSteps = new EdgeSteps(at, onlookers, budget, clock);
    }

    /**
     * Starts the next solve from a basis, which is repaired if it is singular or has a wrong count of members.
     *
     * @param weights the edge weights by variable, as {@link #weights} gave them, with zero for an unknown one
     */
    public void startFrom(byte[] basis, double @Nullable [] weights) {
        ScaledProblem problem = at.problem;
        int members = 0;
        for (int j = 0; j < problem.variableCount; j++) {
            boolean atUpper = basis[j] == (j < problem.columnCount ? Answer.AT_UPPER : Answer.AT_LOWER);
            at.targets.move[j] = atUpper ? -1 : 1;
            if (basis[j] == Answer.BASIC && members < problem.rowCount) {
                at.weights.value[members] = weights == null || weights[j] == 0 ? 1 : weights[j];
                at.support.variableAt[members++] = j;
            }
        }
        // A repeated logical makes the basis singular, and the factorisation then finds the rows left uncovered.
        Arrays.fill(at.support.variableAt, members, problem.rowCount, problem.columnCount);
        Arrays.fill(at.weights.value, members, problem.rowCount, 1);
        at.adoptSupport();
        hasSupport = true;
        stage = Stage.SETTLING;
        isLoaded = false;
    }

    /** Starts the next solve from these column values, clipped to their bounds. */
    public void startFrom(double[] point) {
        at.problem.load();
        at.point.startAt(point);
        hasPoint = true;
        noteChange();
    }

    /** Tells the engine that costs or bounds have changed. */
    public void noteChange() {
        isLoaded = false;
        if (stage != Stage.SETTLING) {
            stage = Stage.COLD;
        }
    }

    /** Returns the edge weights by variable, zero outside the support. */
    public double[] weights() {
        double[] byVariable = new double[at.problem.variableCount];
        for (int p = 0; p < at.problem.rowCount; p++) {
            byVariable[at.support.variableAt[p]] = at.weights.value[p];
        }
        return byVariable;
    }

    /**
     * Solves, and returns this engine's one answer, which the next solve overwrites.
     *
     * @param strictness zero, or more after the verifier refused an answer: tighter tolerances and safer factors
     * @param sign -1 if the caller maximises
     */
    public Answer solve(Options options, int strictness, Monitor monitor, double sign) {
        clock.enter(Phase.START);
        tolerances = Tolerances.at(strictness);
        if (feasibleFirst != options.feasibleFirst()) {
            feasibleFirst = options.feasibleFirst();
            noteChange();
        }
        hybridSteps.configure(tolerances, options.step() != StepRule.SHORT);
        onlookers.watch(monitor, options.iterationListener().orElse(null), sign);
        if (!isLoaded) {
            load(options.eta());
        }
        if (strictness > 0) {
            round = 0;
        }
        if (strictness > 1) {
            at.factor.raiseThreshold();
        }
        boolean factorized = (at.isFactorized() && strictness == 0) || at.factorize();
        Ending ending = factorized ? optimize(strictness) : Ending.STOPPED;
        clock.enter(Phase.START);
        write(ending);
        return answer;
    }

    private void load(double eta) {
        isLoaded = true;
        round = 0;
        if (feasibleFirst) {
            stage = Stage.COLD;
        }
        double scale = at.problem.load();
        if (!hasSupport) {
            Crash.choose(at);
            hasSupport = true;
        }
        at.targets.placeAll(at.support);
        if (!hasPoint) {
            at.point.startInside();
            hasPoint = true;
            scale = 1;
        }
        at.point.fitBounds(scale, tolerances.primal());
        at.point.setEta(eta);
    }

    private Ending optimize(int strictness) {
        Ending ending = Ending.DONE;
        if (stage == Stage.SEEKING_FEASIBILITY || stage == Stage.STEPPING) {
            at.recomputeCosts();
            hybridSteps.alignTargets(tolerances.harris(), false);
            ending = runHybridSteps(stage, feasibleFirst && round == 0);
        }
        if (stage == Stage.COLD && feasibleFirst && !at.point.isFeasible) {
            at.costs.useZeroCosts();
            ending = startHybridSteps(Stage.SEEKING_FEASIBILITY);
        }
        if (stage == Stage.COLD && ending != Ending.INFEASIBLE) {
            at.costs.useTrueCosts();
            ending = startHybridSteps(Stage.STEPPING);
        }
        return settle(ending, strictness);
    }

    /** Goes back to the true costs and alternates the two kinds of step until freshly solved values need neither. */
    private Ending settle(Ending last, int strictness) {
        Ending ending = last;
        while (round < MOST_ROUNDS && (ending == Ending.DONE || ending == Ending.STUCK)) {
            at.costs.useTrueCosts();
            at.recomputeCosts();
            at.recomputePseudoSolution();
            if (strictness > 0) {
                at.pseudo.refine();
            }
            clock.enter(Phase.RATIO_TESTS);
            boolean feasible = at.pseudo.isFeasible(hybridSteps.primalTolerance());
            int unsettled = edgeSteps.findCandidates(tolerances);
            if (feasible && unsettled == 0) {
                return Ending.DONE;
            }
            boolean stuck = ending == Ending.STUCK;
            boolean flipping = round < FLIPPING_ROUNDS && 2 * edgeSteps.boxedCandidates() > unsettled && !feasibleFirst;
            if (feasible && !flipping && !stuck) {
                ending = runEdgeSteps();
                round = ending == Ending.STOPPED ? Math.max(round, FLIPPING_ROUNDS) : round + 1;
            } else {
                round++;
                // This near the optimum, shifting a few costs disturbs less than artificial targets would.
                boolean moved = hybridSteps.alignTargets(tolerances.dual(), stuck);
                if (stuck) {
                    at.costs.perturb(at.targets, tolerances.dual());
                }
                ending = moved ? runHybridSteps(Stage.STEPPING, false) : continueHybridSteps(Stage.STEPPING, false);
            }
        }
        return ending;
    }

    /** A run from afar, with artificial targets and perturbed costs. */
    private Ending startHybridSteps(Stage during) {
        at.recomputeCosts();
        hybridSteps.alignTargets(tolerances.harris(), true);
        at.costs.perturb(at.targets, tolerances.harris());
        return runHybridSteps(during, feasibleFirst);
    }

    private Ending runHybridSteps(Stage during, boolean stayFeasible) {
        at.recomputePseudoSolution();
        return continueHybridSteps(during, stayFeasible);
    }

    private Ending continueHybridSteps(Stage during, boolean stayFeasible) {
        Ending ending = hybridSteps.run(stayFeasible && at.point.isFeasible);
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

    private Ending runEdgeSteps() {
        Ending ending = edgeSteps.run();
        if (at.isFactorized()) {
            at.point.reachPseudoSolution();
        }
        return ending;
    }

    private void write(Ending ending) {
        if (ending == Ending.DONE || ending == Ending.STUCK) {
            at.point.reachPseudoSolution();
        }
        onlookers.writePointAndDuals();
        onlookers.writeBasis();
        if (ending == Ending.INFEASIBLE) {
            onlookers.writeRows(at.direction.inverseRow, hybridSteps.side, answer.rowRay);
        } else if (ending == Ending.UNBOUNDED) {
            onlookers.writeColumnRay(edgeSteps.entering, edgeSteps.sense);
        }
        answer.status = statusOf(ending);
    }

    private Status statusOf(Ending ending) {
        if (ending == Ending.STOPPED) {
            return budget.stopStatus();
        }
        if (ending == Ending.WITHIN_GAP) {
            return Status.WITHIN_GAP;
        }
        return ending == Ending.INFEASIBLE
                ? Status.INFEASIBLE
                : ending == Ending.UNBOUNDED ? Status.UNBOUNDED : Status.OPTIMAL;
    }
}

package org.longstep.internal.engine;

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
 * The production MDHPM engine for one matrix. Each solve goes on from the support, factors, weights and point that the
 * last one left; a warm solve allocates nothing.
 */
public final class Engine {
    /** A row that is out of bounds by no more than this, and whose ray was refused, is taken for rounding noise. */
    private static final double LARGEST_NOISE = 1e-6;

    private final Iterate at;
    private final Answer answer;
    private final Onlookers onlookers;
    private final HybridSteps hybridSteps;
    private final EdgeSteps edgeSteps;
    private final Course course;
    private final Budget budget;
    private final PhaseClock clock;
    private boolean hasSupport;
    private boolean hasPoint;
    private boolean isLoaded;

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
        course = new Course(at, hybridSteps, edgeSteps, clock);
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
            if (basis[j] != Answer.BASIC && basis[j] != Answer.FREE && problem.hasRemoteBound(j, atUpper)) {
                problem.revealBounds();
            }
            if (basis[j] == Answer.BASIC && members < problem.rowCount) {
                at.weights.value[members] = weights == null || weights[j] == 0 ? 1 : weights[j];
                at.support.variableAt[members++] = j;
            }
        }
        at.adoptPartialSupport(members);
        hasSupport = true;
        course.assumeNearOptimum();
        isLoaded = false;
    }

    /** Starts the next solve from these column values, clipped to their bounds. A vertex also gives the support. */
    public void startFrom(double[] point) {
        at.problem.load();
        at.point.startAt(point);
        hasPoint = true;
        noteChange();
    }

    /** Tells the engine that costs or bounds have changed. */
    public void noteChange() {
        isLoaded = false;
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
        Tolerances tolerances = tolerancesFor(strictness);
        hybridSteps.useLongSteps(options.step() != StepRule.SHORT);
        onlookers.watch(monitor, options.iterationListener().orElse(null), sign);
        if (!isLoaded || course.isFeasibleFirst() != options.feasibleFirst()) {
            load(options, tolerances);
        }
        if (strictness > 1) {
            at.factor.raiseThreshold();
        }
        boolean factorized = (at.isFactorized() && strictness == 0) || at.factorize();
        Ending ending = factorized ? course.run(tolerances, strictness > 0) : Ending.STOPPED;
        if (at.problem.hasHiddenBounds() && runsIntoHiddenBound(ending)) {
            at.problem.revealBounds();
            load(options, tolerances);
            ending = course.run(tolerances, strictness > 0);
        }
        clock.enter(Phase.START);
        write(ending);
        return answer;
    }

    private boolean runsIntoHiddenBound(Ending ending) {
        boolean passes = ending == Ending.UNBOUNDED;
        for (int j = 0; j < at.problem.variableCount && (ending == Ending.DONE || ending == Ending.STUCK); j++) {
            passes |= at.problem.passesHiddenBound(j, at.pseudo.of(j));
        }
        return passes;
    }

    private Tolerances tolerancesFor(int strictness) {
        Tolerances tolerances = Tolerances.at(strictness);
        boolean rayWasRefused = strictness > 0 && answer.status == Status.INFEASIBLE;
        return rayWasRefused && hybridSteps.violation <= LARGEST_NOISE
                ? tolerances.withPrimal(2 * hybridSteps.violation)
                : tolerances;
    }

    private void load(Options options, Tolerances tolerances) {
        isLoaded = true;
        double scale = at.problem.load();
        if (!hasPoint) {
            at.point.startInside();
            scale = 1;
        }
        at.point.fitBounds(scale, tolerances.primal());
        at.point.setEta(options.eta());
        if (!hasSupport && !(hasPoint && Crash.chooseAtVertex(at, tolerances.primal()))) {
            Crash.choose(at);
        }
        hasSupport = true;
        hasPoint = true;
        at.targets.placeAll(at.support);
        course.restart(options.feasibleFirst());
    }

    private void write(Ending ending) {
        if (ending == Ending.DONE || ending == Ending.STUCK) {
            at.point.reachPseudoSolution();
            onlookers.afterLastStep();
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
        if (ending == Ending.INFEASIBLE) {
            return Status.INFEASIBLE;
        }
        return ending == Ending.UNBOUNDED ? Status.UNBOUNDED : Status.OPTIMAL;
    }
}

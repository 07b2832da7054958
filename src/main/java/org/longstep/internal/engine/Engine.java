package org.longstep.internal.engine;

import org.jspecify.annotations.Nullable;
import org.longstep.internal.engine.dual.DualFeasibility;
import org.longstep.internal.engine.dual.HybridSteps;
import org.longstep.internal.engine.dual.Perturbation;
import org.longstep.internal.engine.primal.PrimalSteps;
import org.longstep.internal.engine.refine.Correction;
import org.longstep.internal.engine.refine.IterativeRefinement;
import org.longstep.internal.engine.refine.ShiftedProblem;
import org.longstep.internal.engine.report.AnswerWriter;
import org.longstep.internal.engine.report.Listeners;
import org.longstep.internal.engine.report.Rival;
import org.longstep.internal.engine.start.EngineStart;
import org.longstep.internal.engine.state.DualDirection;
import org.longstep.internal.engine.state.EdgeWeights;
import org.longstep.internal.engine.state.EnteringColumn;
import org.longstep.internal.engine.state.LargeBounds;
import org.longstep.internal.engine.state.Pivoting;
import org.longstep.internal.engine.state.Point;
import org.longstep.internal.engine.state.PseudoSolution;
import org.longstep.internal.engine.state.ReducedCosts;
import org.longstep.internal.engine.state.RowwiseMatrix;
import org.longstep.internal.engine.state.ScaledProblem;
import org.longstep.internal.engine.state.Support;
import org.longstep.internal.engine.state.Targets;
import org.longstep.internal.engine.state.Termination;
import org.longstep.internal.engine.state.Tolerances;
import org.longstep.internal.lp.Accuracy;
import org.longstep.internal.lp.Answer;
import org.longstep.internal.lp.InteriorPoint;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.Scaling;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lu.BasisFactor;
import org.longstep.model.Options;
import org.longstep.model.Phase;
import org.longstep.model.Status;

/**
 * The production MDHPM engine for one matrix. Each solve goes on from the support, factors, weights and point that the
 * last one left; a warm solve allocates nothing.
 */
public final class Engine {
    private final LinearProgram lp;
    private final SolveContext context;
    private final LargeBounds largeBounds;
    private final ScaledProblem problem;
    private final PseudoSolution pseudo;
    private final EdgeWeights weights;
    private final Point point;
    private final Pivoting pivoting;
    private final EngineStart start;
    private final AnswerWriter writer;
    private final Listeners listeners;
    private final HybridSteps hybridSteps;
    private final PrimalSteps primalSteps;
    private final Driver driver;
    private final IterativeRefinement refinement;
    /** Made on first need. */
    private @Nullable ShiftedProblem shifted;

    private Options callersOptions;
    private Tolerances callersTolerances;
    private boolean isLoaded;

    /** Prepares to solve a program whose bounds never cross. The parts are wired here, each after those it uses. */
    public Engine(LinearProgram lp, Scaling scaling, Monitor monitor, SolveContext context) {
        this.lp = lp;
        this.context = context;
        callersOptions = context.options();
        callersTolerances = Tolerances.of(callersOptions);
        largeBounds = new LargeBounds(lp);
        problem = new ScaledProblem(lp, scaling, largeBounds);
        Support support = new Support(problem);
        BasisFactor factor = context.newFactor(problem.matrix);
        RowwiseMatrix rows = new RowwiseMatrix(problem.matrix, support);
        Targets targets = new Targets(problem, support);
        ReducedCosts costs = new ReducedCosts(problem, support, factor, context.clock);
        pseudo = new PseudoSolution(problem, support, targets, factor, context);
        weights = new EdgeWeights(problem, support, factor, context.kernels);
        point = new Point(problem, support, targets, costs, pseudo, factor);
        DualDirection direction = new DualDirection(problem, rows, factor, context);
        EnteringColumn column = new EnteringColumn(problem.matrix, targets, factor, weights, context.clock);

        Perturbation perturbation = new Perturbation(costs, targets);
        DualFeasibility dualFeasibility = new DualFeasibility(problem, targets, costs, perturbation);
        pivoting = new Pivoting(problem, support, factor, rows, targets, costs, pseudo, weights, context);
        start = new EngineStart(problem, largeBounds, support, targets, point, direction, column, pivoting, context);
        refinement = new IterativeRefinement(lp, scaling, support, factor);
        writer = new AnswerWriter(problem, support, targets, costs, point, pivoting, refinement);
        listeners = new Listeners(problem, pseudo, point, writer, monitor, context);

        hybridSteps = new HybridSteps(
                problem,
                support,
                targets,
                costs,
                pseudo,
                weights,
                direction,
                column,
                point,
                perturbation,
                dualFeasibility,
                pivoting,
                listeners,
                context);
        primalSteps = new PrimalSteps(
                problem, support, targets, costs, pseudo, weights, direction, column, pivoting, listeners, context);
        driver = new Driver(
                costs, pseudo, point, perturbation, dualFeasibility, pivoting, hybridSteps, primalSteps, context.clock);
    }

    /**
     * Starts the next solve from a basis, which is repaired if it is singular or has a wrong count of basic variables.
     *
     * @param edgeWeights by variable, as {@link #weights} gave them, with zero for an unknown one
     */
    public void startFrom(byte[] basis, double @Nullable [] edgeWeights) {
        start.takeBasis(basis, edgeWeights);
        driver.assumeNearOptimum();
        noteChange();
    }

    /**
     * Starts the next solve from these column values, clipped to their bounds, and without a basis from a vertex near
     * them.
     */
    public void startFrom(double[] values) {
        start.takePoint(values);
        noteChange();
    }

    /** Starts the next solve by a crossover from a nearly optimal point, whatever the engine has done so far. */
    public void startFrom(InteriorPoint interior) {
        start.takeInteriorPoint(interior);
        driver.assumeOptimum();
        noteChange();
    }

    /** Tells the engine that costs or bounds have changed. */
    public void noteChange() {
        isLoaded = false;
    }

    /** Returns the edge weights by variable, zero outside the support. */
    public double[] weights() {
        return weights.byVariable();
    }

    /** Solves, and returns this engine's one answer, which the next solve overwrites. */
    public Answer solve(Accuracy accuracy, boolean feasibleFirst, Rival rival) {
        context.clock.enter(Phase.START);
        boolean again = accuracy != Accuracy.NORMAL;
        Tolerances tolerances = tolerancesFor(accuracy);
        listeners.beforeSolve(rival, feasibleFirst);
        if (!isLoaded || driver.isFeasibleFirst() != feasibleFirst) {
            load(feasibleFirst, tolerances);
        }
        if (accuracy == Accuracy.TIGHTEST) {
            pivoting.raiseThreshold();
        }
        boolean factorized = start.crossOver() && ((pivoting.isFactorized() && !again) || pivoting.factorize());
        Termination end = factorized ? driver.run(tolerances, again) : Termination.STOPPED;
        if (runsIntoHiddenBound(end)) {
            largeBounds.reveal();
            load(feasibleFirst, tolerances);
            end = driver.run(tolerances, again);
        }
        context.clock.enter(Phase.START);
        write(end);
        return refined(again);
    }

    /** Goes on from the last answer, which was refused, by solving for its error. */
    public Answer correct(Correction correction) {
        context.clock.enter(Phase.START);
        Answer answer = writer.answer;
        if (!pivoting.factorize()) {
            answer.status = context.budget.stopStatus();
            return answer;
        }
        if (shifted == null) {
            shifted = new ShiftedProblem(lp);
        }
        Tolerances tolerances = Tolerances.CORRECTION.withAllowedWrongSign(
                correction == Correction.DUALS ? 0 : callersTolerances.allowedWrongSign());
        shifted.shiftTo(answer, correction);
        start.loadShifted(shifted, correction, tolerances.primal());
        listeners.mute();
        driver.restartForCorrection();
        long iterations = context.budget.iterations();
        write(driver.run(tolerances, false));
        shifted.shiftBack(answer);
        start.returnTo(answer);
        noteChange();
        // Without a step this was itself a refinement, and another would bring back the rounding that it left out.
        boolean stepped = correction == Correction.DUALS || context.budget.iterations() > iterations;
        return stepped || answer.status != Status.OPTIMAL ? refined(true) : answer;
    }

    /** Refines another method's answer in place, on its own basis and without a pivot. */
    public void refine(Answer answer) {
        startFrom(answer.basis, null);
        if (pivoting.factorize()) {
            refinement.refine(answer, true);
        }
    }

    private Answer refined(boolean thoroughly) {
        context.clock.enter(Phase.VERIFICATION);
        if (pivoting.isFactorized()) {
            refinement.refine(writer.answer, thoroughly);
        }
        return writer.answer;
    }

    private boolean runsIntoHiddenBound(Termination end) {
        if (!problem.hasHiddenBounds()) {
            return false;
        }
        boolean passes = end == Termination.UNBOUNDED;
        for (int j = 0; j < problem.variableCount && end.claimsOptimum(); j++) {
            passes |= largeBounds.isPassedBy(j, problem.unscaleValue(j, pseudo.of(j)));
        }
        return passes;
    }

    private Tolerances tolerancesFor(Accuracy accuracy) {
        if (!callersOptions.equals(context.options())) {
            callersOptions = context.options();
            callersTolerances = Tolerances.of(callersOptions);
        }
        Tolerances tolerances = accuracy == Accuracy.NORMAL ? callersTolerances : Tolerances.of(accuracy);
        boolean rayWasRefused = accuracy != Accuracy.NORMAL && writer.answer.status == Status.INFEASIBLE;
        return rayWasRefused && hybridSteps.lastViolation() <= Tolerances.LARGEST_NOISE
                ? tolerances.withPrimal(2 * hybridSteps.lastViolation())
                : tolerances;
    }

    private void load(boolean feasibleFirst, Tolerances tolerances) {
        isLoaded = true;
        start.load(tolerances.primal());
        point.setEta(context.options().eta());
        driver.restart(feasibleFirst);
    }

    private void write(Termination end) {
        if (end.claimsOptimum()) {
            point.reachPseudoSolution();
            listeners.afterLastStep();
        }
        writer.writePointAndDuals();
        writer.writeBasis();
        if (end == Termination.INFEASIBLE) {
            hybridSteps.writeRay(writer);
            writer.writePseudoSolution(pseudo);
        } else if (end == Termination.UNBOUNDED) {
            primalSteps.writeRay(writer);
        }
        writer.answer.status = end == Termination.STOPPED ? context.budget.stopStatus() : end.claim;
    }
}

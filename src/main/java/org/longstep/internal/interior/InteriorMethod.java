package org.longstep.internal.interior;

import java.util.Arrays;
import org.longstep.internal.cholesky.KktFactor;
import org.longstep.internal.cholesky.ThreadTeam;
import org.longstep.internal.lp.InteriorPoint;
import org.longstep.internal.lp.Iterate;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lp.Standing;
import org.longstep.model.InteriorRun;
import org.longstep.model.Phase;

/** The interior method on one program. It pauses between steps, stops anywhere, and goes on where it was. */
public final class InteriorMethod {
    private final BarrierProblem problem;
    private final InteriorPlan plan;
    private final SolveContext context;
    private final NewtonSystem system;
    private final PredictorCorrector steps;
    private final Residuals residuals;
    private final Convergence convergence;
    private final PrimalDual point;
    private final PrimalDual best;
    private final PastIterates past;
    private final Iterate shown;
    private boolean isFactorizing;
    private boolean hasStarted;
    private int iterations;

    /** Allocates the factor, of {@link InteriorPlan#bytesNeeded} bytes. */
    public InteriorMethod(InteriorPlan plan, ThreadTeam team, SolveContext context) {
        this.plan = plan;
        this.context = context;
        problem = plan.problem;
        system = new NewtonSystem(
                problem, new KktFactor(plan.analysis, problem.matrix.value, context.kernels, context.budget, team));
        steps = new PredictorCorrector(problem, system, plan.correctors());
        residuals = new Residuals(problem);
        convergence = new Convergence(problem);
        point = new PrimalDual(problem);
        best = new PrimalDual(problem);
        past = new PastIterates();
        shown = new Iterate(problem.rowCount, problem.columnCount);
        context.budget.spend(plan.analysis.setUpWork());
    }

    /**
     * Goes on. It has finished when its point is worth a crossover, and has failed when it stalls or diverges far from
     * any optimum, as it does when there is none.
     */
    public Standing advance(Monitor monitor) {
        context.clock.enter(Phase.INTERIOR);
        if (!hasStarted && !start()) {
            return Standing.STOPPED;
        }
        while (!convergence.hasConverged()) {
            if (convergence.hasStalled()) {
                return convergence.isUseful() ? Standing.FINISHED : Standing.FAILED;
            }
            if (provesGap(monitor) || !context.budget.allowsIteration() || !factorize()) {
                return Standing.STOPPED;
            }
            step();
            if (context.budget.isSliceOver()) {
                return Standing.PAUSED;
            }
        }
        return provesGap(monitor) ? Standing.STOPPED : Standing.FINISHED;
    }

    /** Returns the steps so far, and whether they have converged. */
    public InteriorRun report() {
        return new InteriorRun(iterations, convergence.hasConverged());
    }

    /** Returns the current point. The next call overwrites it. */
    public Iterate iterate() {
        problem.unscale(point, shown.values, shown.duals);
        return shown;
    }

    public PastIterates pastIterates() {
        return past;
    }

    /** Returns the point with the least error so far. */
    public InteriorPoint pointForCrossover() {
        InteriorPoint result = new InteriorPoint(problem.rowCount, problem.columnCount);
        problem.unscale(best, result.values, result.duals);
        Arrays.setAll(result.interiority, j -> problem.isFixed(j) ? 0 : Double.POSITIVE_INFINITY);
        for (int k = 0; k < problem.boundCount(); k++) {
            int j = problem.variable[k];
            result.interiority[j] = Math.min(result.interiority[j], best.w[k] / best.z[k]);
        }
        return result;
    }

    /** Shows the point if the monitor is due, or if it is nearly feasible and may be within the requested gap. */
    private boolean provesGap(Monitor monitor) {
        double objective = problem.unscaleObjective(residuals.primalObjective());
        double gap = Math.abs(objective - problem.unscaleObjective(residuals.dualObjective()));
        boolean promising = convergence.isNearlyFeasible() && monitor.wouldStopAt(objective, gap);
        boolean proven = (promising || monitor.isDue()) && monitor.offer(iterate(), objective);
        context.clock.enter(Phase.INTERIOR);
        return proven;
    }

    private boolean factorize() {
        boolean finished;
        if (isFactorizing) {
            finished = system.resumeFactorization();
        } else {
            context.budget.spend(plan.analysis.factorizationWork());
            finished = hasStarted ? system.factorize(point, residuals.mu()) : system.factorizeForProjection();
        }
        isFactorizing = !finished;
        return finished;
    }

    private void step() {
        int solves = system.solves();
        steps.step(point, residuals, convergence.negligibleResidual());
        measure();
        iterations++;
        context.budget.countIteration();
        context.budget.spend(plan.stepWork(system.solves() - solves));
    }

    private boolean start() {
        if (!factorize()) {
            return false;
        }
        StartingPoint.find(problem, system, point);
        hasStarted = true;
        measure();
        context.budget.spend(plan.stepWork(system.solves()));
        return true;
    }

    private void measure() {
        residuals.measure(point);
        past.note(problem, point, residuals, convergence.holdsRows(residuals));
        if (convergence.note(residuals)) {
            best.copyFrom(point);
        }
    }
}

package org.longstep.internal.interior;

import org.jspecify.annotations.Nullable;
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
    /** The partition is read from the ratios w / z that so many more steps like the last would reach. */
    private static final int STEPS_AHEAD = 3;

    private final BarrierProblem problem;
    private final StepCosts costs;
    private final SolveContext context;
    private final Products products;
    private final NewtonSystem system;
    private final KrylovRefinement refinement;
    private final PredictorCorrector steps;
    private final Residuals residuals;
    private final Convergence convergence;
    private final PastIterates past;
    private PrimalDual point;
    /** The best point, unless that is the current one; then the next step is written here. */
    private PrimalDual other;

    private boolean isAtBest;
    /** Made on first need. */
    private @Nullable Iterate shown;

    private boolean isFactorizing;
    private boolean hasStarted;
    private int iterations;

    /**
     * Allocates the factor, of {@link InteriorPlan#bytesNeeded} bytes, and keeps no hold on the plan.
     *
     * @param precedesCrossover false if its last point is to be verified as it is
     */
    public InteriorMethod(InteriorPlan plan, ThreadTeam team, boolean precedesCrossover, SolveContext context) {
        this.context = context;
        problem = plan.problem;
        costs = plan.costs;
        Blocks blocks = new Blocks(problem, team);
        system = new NewtonSystem(
                problem,
                blocks,
                new KktFactor(plan.analysis, problem.matrix.value, context.kernels, context.budget, team));
        products = new Products(problem, blocks);
        residuals = new Residuals(problem, blocks, products);
        refinement = new KrylovRefinement(problem, blocks, products, system, residuals);
        steps = new PredictorCorrector(problem, blocks, system, refinement, residuals, costs.correctors());
        convergence = new Convergence(problem, precedesCrossover);
        point = new PrimalDual(problem);
        other = new PrimalDual(problem);
        past = new PastIterates(problem.variableCount);
        context.budget.spend(plan.analysis.setUpWork());
    }

    /**
     * Goes on. It has finished when its point is worth a crossover, and has failed when it stalls or diverges far from
     * any optimum without showing a ray.
     */
    public Standing advance(Monitor monitor) {
        context.clock.enter(Phase.INTERIOR);
        if (!hasStarted && !start()) {
            return Standing.STOPPED;
        }
        while (!convergence.isFinished()) {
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
        shown = shown != null ? shown : new Iterate(problem.rowCount, problem.columnCount);
        problem.unscale(point, shown.values, shown.duals);
        return shown;
    }

    public PastIterates pastIterates() {
        return past;
    }

    /**
     * Returns the point with the least error so far. A bound binds if its w / z tends to zero. Where that ratio is near
     * 1 it depends on the units, and its trend (Tapia's indicator) decides. The trend alone would not do, since
     * centring can turn it against a ratio that leaves no doubt.
     */
    public InteriorPoint pointForCrossover() {
        InteriorPoint result = new InteriorPoint(problem.rowCount, problem.columnCount);
        PrimalDual best = isAtBest ? point : other;
        problem.unscale(best, result.iterate.values, result.iterate.duals);
        for (int j = 0; j < problem.variableCount; j++) {
            result.isInside[j] = !problem.isFixed(j);
            result.interiority[j] = problem.isFixed(j) ? 0 : Double.POSITIVE_INFINITY;
        }
        for (int k = 0; k < problem.boundCount(); k++) {
            int j = problem.variable[k];
            double ratio = best.w[k] / best.z[k];
            double trend = iterations > 0 ? ratio * other.z[k] / other.w[k] : 1;
            double ahead = ratio;
            for (int step = 0; step < STEPS_AHEAD; step++) {
                ahead *= trend;
            }
            result.isInside[j] &= ahead > 1;
            result.interiority[j] = Math.min(result.interiority[j], ratio);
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
            context.budget.spend(costs.factorization());
            finished = hasStarted ? system.factorize(point, residuals.mu()) : system.factorizeForProjection();
        }
        isFactorizing = !finished;
        return finished;
    }

    private void step() {
        int solves = system.solves();
        int productCount = refinement.productCount();
        PrimalDual reached = isAtBest ? other : point;
        steps.step(point, convergence, reached);
        other = isAtBest ? point : other;
        point = reached;
        measure();
        iterations++;
        context.budget.countIteration();
        context.budget.spend(costs.step(system.solves() - solves, refinement.productCount() - productCount));
    }

    private boolean start() {
        if (!factorize()) {
            return false;
        }
        StartingPoint.find(problem, system, products, steps.spareVector(), point);
        hasStarted = true;
        measure();
        context.budget.spend(costs.step(system.solves(), 2));
        return true;
    }

    private void measure() {
        residuals.measure(point);
        past.note(problem, point, residuals, convergence.isNearlyWithinBounds(residuals));
        isAtBest = convergence.note(residuals);
    }
}

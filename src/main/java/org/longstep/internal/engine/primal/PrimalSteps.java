package org.longstep.internal.engine.primal;

import org.longstep.internal.engine.report.ClaimWriter;
import org.longstep.internal.engine.report.Listeners;
import org.longstep.internal.engine.state.DualDirection;
import org.longstep.internal.engine.state.EdgeWeights;
import org.longstep.internal.engine.state.EngineCosts;
import org.longstep.internal.engine.state.EngineState;
import org.longstep.internal.engine.state.EnteringColumn;
import org.longstep.internal.engine.state.PivotCheck;
import org.longstep.internal.engine.state.Pivoting;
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

/**
 * The primal simplex method, from a κ that is within its bounds. It cleans up what the hybrid steps leave: reduced
 * costs of the wrong sign once the true costs are back, and artificial targets. It is also where an unbounded ray
 * shows.
 */
public final class PrimalSteps {
    /** Once steps stall, the bounds are widened by this many tolerances. Hybrid steps later take that back. */
    private static final double WIDENING = 50;

    private final ScaledProblem problem;
    private final Support support;
    private final Targets targets;
    private final ReducedCosts costs;
    private final PseudoSolution pseudo;
    private final EdgeWeights weights;
    private final DualDirection direction;
    private final EnteringColumn column;
    private final PrimalPricing pricing;
    private final PrimalRatioTest ratioTest;
    private final Pivoting pivoting;
    private final Listeners listeners;
    private final SolveContext context;
    private Tolerances tolerances = Tolerances.NORMAL;
    private boolean hasMoved;
    private int idleSteps;
    private int entering;
    private double sense;

    public PrimalSteps(EngineState state, Listeners listeners, SolveContext context) {
        problem = state.problem;
        support = state.support;
        targets = state.targets;
        costs = state.costs;
        pseudo = state.pseudo;
        weights = state.weights;
        direction = state.direction;
        column = state.column;
        pivoting = state.pivoting;
        this.listeners = listeners;
        this.context = context;
        pricing = new PrimalPricing(problem, targets, costs);
        ratioTest = new PrimalRatioTest(pseudo, column.solved);
    }

    /** Lists the variables that are dual infeasible or at an artificial target, and returns their number. */
    public int findCandidates(Tolerances newTolerances) {
        tolerances = newTolerances;
        return pricing.reset(tolerances.dual());
    }

    /** Returns how many of the candidates a flip would make dual feasible. */
    public int boxedCandidates() {
        return pricing.boxedCandidates();
    }

    /** Returns whether κ, which must be within its bounds, already proves the requested gap. */
    public boolean provesGap() {
        return listeners.provesGapAtVertex(pricing.suboptimality());
    }

    /** Prepares a run on the candidates that {@link #findCandidates} listed. */
    public void begin() {
        hasMoved = false;
        idleSteps = 0;
    }

    /** Steps until no candidate is left, or the run is interrupted. It can pause only after a factorisation. */
    public Termination run() {
        while (true) {
            if (idleSteps == EngineCosts.DEGENERATE_STEPS && !pseudo.hasWidenedBounds()) {
                pseudo.widenBounds(WIDENING * tolerances.primal());
            }
            if (pivoting.needsRefactorization()) {
                if (!refactorize()) {
                    return pivoting.isFactorized() ? Termination.STALLED : Termination.STOPPED;
                }
                if (provesGap()) {
                    return Termination.STOPPED;
                }
                if (context.budget.isSliceOver()) {
                    return Termination.PAUSED;
                }
            }
            context.clock.enter(Phase.RATIO_TESTS);
            entering = pricing.choose();
            if (entering == PrimalPricing.NONE) {
                return Termination.DONE;
            }
            listeners.duringPrimalSteps();
            if (!context.budget.allowsIteration()) {
                return Termination.STOPPED;
            }
            if (idleSteps == EngineCosts.stallingSteps(problem.rowCount)) {
                return Termination.STALLED;
            }
            double length = step();
            if (length == Double.POSITIVE_INFINITY) {
                return Termination.UNBOUNDED;
            }
            idleSteps = length > tolerances.primal() ? 0 : idleSteps + 1;
        }
    }

    /** Ends a run, finished or not: restores the true bounds, and returns shifted variables to them. */
    public void end() {
        if (pseudo.hasWidenedBounds()) {
            pseudo.widenBounds(0);
        }
        if (targets.undoShifts()) {
            pseudo.markStale();
        }
    }

    /** Returns whether the last run changed the support or a target. */
    public boolean hasMoved() {
        return hasMoved;
    }

    /** Returns how many variables are listed as dual infeasible. */
    public int infeasibilities() {
        return pricing.candidateCount();
    }

    /** After {@code UNBOUNDED}: writes the ray. */
    public void writeRay(ClaimWriter writer) {
        writer.writeColumnRay(entering, sense, column.solved);
    }

    /** Returns false if the budget expired, or if a repair of the support has cost κ its feasibility. */
    private boolean refactorize() {
        if (!pivoting.factorize()) {
            return false;
        }
        costs.recompute();
        pseudo.recompute();
        if (pivoting.wasRepaired()) {
            return false;
        }
        pricing.noticeAll();
        return true;
    }

    /** Returns the length of the step: zero if it has to be tried again, infinite if nothing ends it. */
    private double step() {
        double reduced = costs.value[entering];
        boolean improves = Math.abs(reduced) > tolerances.dual();
        if (improves && costs.roundToZero(entering)) {
            return 0;
        }
        // A variable with nothing to gain only returns from its artificial target, to its bound or else to zero.
        sense = improves ? -Math.signum(reduced) : targets.move[entering];
        double end = sense > 0 ? problem.upper[entering] : problem.lower[entering];
        double range = Math.abs((improves || Double.isFinite(end) ? end : 0) - targets.value[entering]);
        column.solve(entering);

        context.clock.enter(Phase.RATIO_TESTS);
        double leastPivot = pivoting.isFresh() ? tolerances.pivot() : Tolerances.UPDATED_COLUMN_PIVOT;
        int position = ratioTest.choose(sense, range, tolerances.primal() / 10, leastPivot);
        boolean isRay = position == PrimalRatioTest.NONE && range == Double.POSITIVE_INFINITY;
        boolean isDoubtful = position != PrimalRatioTest.NONE
                && Math.abs(column.solved.values[position]) < Tolerances.DOUBTFUL_PIVOT;
        if ((isRay || isDoubtful) && improves && costs.roundToZero(entering, column.solved)) {
            context.budget.spend(EngineCosts.asWork(EngineCosts.recomputation(problem)));
            pricing.noticeAll();
            return 0;
        }
        if (position != PrimalRatioTest.NONE) {
            return isDoubtful && (pricing.postpone(entering) || allowWrongSign()) ? 0 : pivot(position);
        }
        if (isRay) {
            return pivoting.confirmsRay() && !(isNearlyBlocked() && allowWrongSign()) ? range : 0;
        }
        pseudo.subtract(sense * range, column.solved);
        targets.place(entering, sense > 0);
        hasMoved = true;
        return range;
    }

    /** Returns whether the column is a ray only because entries too small for a pivot were passed over. */
    private boolean isNearlyBlocked() {
        return ratioTest.choose(sense, Double.POSITIVE_INFINITY, 0, Tolerances.CORRECTION.pivot())
                != PrimalRatioTest.NONE;
    }

    /** Leaves a wrong sign that the caller allows: a doubtful pivot may spoil the support for good. */
    private boolean allowWrongSign() {
        double wrong = Math.abs(costs.value[entering]);
        boolean isAllowed =
                wrong > tolerances.dual() && problem.unscaleCost(entering, wrong) <= tolerances.allowedWrongSign();
        if (isAllowed) {
            costs.shiftTo(entering, 0);
        }
        return isAllowed;
    }

    private double pivot(int position) {
        context.clock.enter(Phase.DUAL_DIRECTION);
        direction.solveInverseRow(position);
        weights.correct(position, direction.inverseRow);
        direction.multiply();
        PivotCheck check = pivoting.checkPivot(
                column.solved.values[position], direction.value[entering], Tolerances.FRESH_COLUMN_AGREEMENT);
        if (check != PivotCheck.AGREES) {
            if (check == PivotCheck.UNSTABLE && !pricing.postpone(entering)) {
                pivoting.requestRefactorization(RefactorizationReason.PIVOT_MISMATCH);
            }
            return 0;
        }
        int leaving = support.variableAt[position];
        double length = ratioTest.length(position);
        listeners.beforePrimalPivot(leaving, entering, costs.stepToZero(entering, direction));
        context.clock.enter(Phase.DIRECTION);
        weights.solveAfter(column.solved, direction);
        double reached = stoppingValue(position);
        pivoting.pivot(position, entering, ratioTest.rises(position), sense * length, column.solved, direction);
        targets.shift(leaving, reached);
        hasMoved = true;

        context.clock.enter(Phase.RATIO_TESTS);
        pricing.updateAfterPivot(leaving, entering, column.solved.values[position], direction);
        return length;
    }

    /** Returns where the leaving variable stops: at its bound, or where it is if that is beyond the bound. */
    private double stoppingValue(int position) {
        boolean rises = ratioTest.rises(position);
        return pseudo.room(position, rises) < 0
                ? pseudo.value[position]
                : rises ? pseudo.upper[position] : pseudo.lower[position];
    }
}

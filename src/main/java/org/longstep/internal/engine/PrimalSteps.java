package org.longstep.internal.engine;

import org.longstep.internal.lp.Accuracy;
import org.longstep.internal.lp.SolveContext;
import org.longstep.model.Phase;

/**
 * The primal simplex method, from a κ that is within its bounds. It cleans up what the hybrid steps leave: reduced
 * costs of the wrong sign once the true costs are back, and artificial targets. It is also where an unbounded ray
 * shows.
 */
final class PrimalSteps {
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
    private Tolerances tolerances = Tolerances.of(Accuracy.NORMAL);
    private boolean factorsAreSuspect;
    private boolean hasMoved;
    private int entering;
    private double sense;

    PrimalSteps(
            ScaledProblem problem,
            Support support,
            Targets targets,
            ReducedCosts costs,
            PseudoSolution pseudo,
            EdgeWeights weights,
            DualDirection direction,
            EnteringColumn column,
            Pivoting pivoting,
            Listeners listeners,
            SolveContext context) {
        this.problem = problem;
        this.support = support;
        this.targets = targets;
        this.costs = costs;
        this.pseudo = pseudo;
        this.weights = weights;
        this.direction = direction;
        this.column = column;
        this.pivoting = pivoting;
        this.listeners = listeners;
        this.context = context;
        pricing = new PrimalPricing(problem, targets, costs);
        ratioTest = new PrimalRatioTest(pseudo, column.solved);
    }

    /** Lists the variables that are dual infeasible or at an artificial target, and returns their number. */
    int findCandidates(Tolerances newTolerances) {
        tolerances = newTolerances;
        return pricing.reset(tolerances.dual());
    }

    /** Returns how many of the candidates a flip would make dual feasible. */
    int boxedCandidates() {
        return pricing.boxedCandidates();
    }

    /** Returns whether κ, which must be within its bounds, already proves the requested gap. */
    boolean provesGap() {
        return listeners.provesGapAtVertex(pricing.suboptimality());
    }

    /** Steps until none is left of the candidates that {@link #findCandidates} listed, nor of those that follow. */
    Termination run() {
        Termination end = iterate();
        if (pseudo.hasWidenedBounds()) {
            pseudo.widenBounds(0);
        }
        targets.undoDisplacements();
        return end;
    }

    /** Returns whether the last run changed the support or a target. */
    boolean hasMoved() {
        return hasMoved;
    }

    private Termination iterate() {
        factorsAreSuspect = false;
        hasMoved = false;
        int idleSteps = 0;
        while (true) {
            if (idleSteps == EngineCosts.DEGENERATE_STEPS && !pseudo.hasWidenedBounds()) {
                pseudo.widenBounds(WIDENING * tolerances.primal());
            }
            if (factorsAreSuspect || pivoting.needsRefactorization()) {
                if (!refactorize()) {
                    return pivoting.isFactorized() ? Termination.STALLED : Termination.STOPPED;
                }
                if (listeners.isOvertaken(pricing.candidateCount())) {
                    return Termination.STOPPED;
                }
                if (provesGap()) {
                    return Termination.WITHIN_GAP;
                }
            }
            context.clock.enter(Phase.RATIO_TESTS);
            entering = pricing.choose();
            if (entering == PrimalPricing.NONE) {
                return Termination.DONE;
            }
            if (!context.budget.allowsIteration()) {
                return Termination.STOPPED;
            }
            if (idleSteps == EngineCosts.stallingSteps(problem.rowCount)) {
                return Termination.STALLED;
            }
            listeners.duringPrimalSteps();
            double length = step();
            if (length == Double.POSITIVE_INFINITY) {
                return Termination.UNBOUNDED;
            }
            idleSteps = length > tolerances.primal() ? 0 : idleSteps + 1;
        }
    }

    /** After {@code UNBOUNDED}: writes the ray. */
    void writeRay(AnswerWriter writer) {
        writer.writeColumnRay(entering, sense, column.solved);
    }

    /** Returns false if the time ran out, or if a repair of the support has cost κ its feasibility. */
    private boolean refactorize() {
        factorsAreSuspect = false;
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
        // A variable with nothing to gain only returns from its artificial target, to its bound or else to zero.
        sense = improves ? -Math.signum(reduced) : targets.move[entering];
        double end = sense > 0 ? problem.upper[entering] : problem.lower[entering];
        double range = Math.abs((improves || Double.isFinite(end) ? end : 0) - targets.value[entering]);
        column.solve(entering);

        context.clock.enter(Phase.RATIO_TESTS);
        boolean fresh = pivoting.isFresh();
        double leastPivot = fresh ? tolerances.pivot() : Tolerances.UPDATED_COLUMN_PIVOT;
        int position = ratioTest.choose(sense, range, tolerances.primal() / 10, leastPivot);
        if (position != PrimalRatioTest.NONE) {
            boolean isDoubtful = Math.abs(column.solved.values[position]) < Tolerances.DOUBTFUL_PIVOT;
            return isDoubtful && (pricing.postpone(entering) || excuse()) ? 0 : pivot(position, fresh);
        }
        if (range == Double.POSITIVE_INFINITY) {
            factorsAreSuspect = !fresh;
            return fresh && !(isNearlyBlocked() && excuse()) ? range : 0;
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
    private boolean excuse() {
        double wrong = Math.abs(costs.value[entering]);
        boolean isAllowed = wrong > tolerances.dual() && problem.unscaleCost(entering, wrong) <= tolerances.excused();
        if (isAllowed) {
            costs.shiftTo(entering, 0);
        }
        return isAllowed;
    }

    private double pivot(int position, boolean fresh) {
        context.clock.enter(Phase.DUAL_DIRECTION);
        direction.solveInverseRow(position);
        weights.correct(position, direction.inverseRow);
        direction.multiply();
        double agreement = fresh ? Tolerances.FRESH_COLUMN_AGREEMENT : Tolerances.PIVOT_AGREEMENT;
        if (!column.agreesOnPivot(position, direction.value[entering], agreement)) {
            factorsAreSuspect = !fresh || !pricing.postpone(entering);
            return 0;
        }
        int leaving = support.variableAt[position];
        double length = ratioTest.length(position);
        listeners.beforePrimalPivot(leaving, entering, costs.stepToZero(entering, direction));
        context.clock.enter(Phase.DIRECTION);
        weights.solveAfter(column.solved, direction);
        double reached = ratioTest.end(position);
        pivoting.pivot(position, entering, ratioTest.rises(position), sense * length, column.solved, direction);
        targets.displace(leaving, reached);
        hasMoved = true;

        context.clock.enter(Phase.RATIO_TESTS);
        pricing.updateAfterPivot(leaving, entering, column.solved.values[position], direction);
        return length;
    }
}

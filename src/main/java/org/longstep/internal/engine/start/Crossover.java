package org.longstep.internal.engine.start;

import org.longstep.internal.engine.primal.PrimalRatioTest;
import org.longstep.internal.engine.state.BasicValues;
import org.longstep.internal.engine.state.DualDirection;
import org.longstep.internal.engine.state.EnteringColumn;
import org.longstep.internal.engine.state.PivotCheck;
import org.longstep.internal.engine.state.Pivoting;
import org.longstep.internal.engine.state.RefactorizationReason;
import org.longstep.internal.engine.state.ScaledProblem;
import org.longstep.internal.engine.state.Support;
import org.longstep.internal.engine.state.Targets;
import org.longstep.internal.engine.state.Termination;
import org.longstep.internal.engine.state.Tolerances;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lu.WorkVector;

/**
 * Leads from a {@link ComplementaryPair} to a vertex with its support, after Megiddo (1991) and Bixby and Saltzman
 * (1994). Dual pushes take each basic variable's reduced cost to zero, and primal pushes take each other variable to a
 * bound. A push keeps the pair complementary, and so optimal; it takes at most one pivot, and no variable needs two.
 *
 * <p>Both kinds go by ascending interiority. The variables that are nearest to a bound then move first, by short steps
 * that few others block, and the support keeps those that are far inside. A dual push needs the leaving row and a
 * primal one the entering column. The other of the two is often dense, so neither solves for more of it than its update
 * needs.
 */
final class Crossover implements BasicValues {
    private static final int NONE = PrimalRatioTest.NONE;
    /**
     * Smaller entries never block a push. What they let slip is left to the clean-up, and the support stays
     * nonsingular.
     */
    private static final double LEAST_PIVOT = 1e-5;
    /** How far a push may pass a bound, or a zero reduced cost, for the sake of a larger pivot. */
    private static final double SLACK = 1e-9;
    /** A blocker between its bounds spares a primal push by entering, so its pivot counts this many times. */
    private static final double BETWEEN_BOUNDS_PREFERENCE = 10;

    /** A primal push compares a smaller pivot with its row's, even if the update has no need of that. */
    private static final double UNCHECKED_PIVOT = 1e-3;
    /** So many primal pushes repay a factorisation, after which updates are in product form and need no row. */
    private static final int PUSHES_PER_FACTORIZATION = 200;

    private final ScaledProblem problem;
    private final Support support;
    private final DualDirection direction;
    private final EnteringColumn column;
    private final Pivoting pivoting;
    private final SolveContext context;
    private final ComplementaryPair pair;
    private final PrimalRatioTest ratioTest;
    private final boolean hasDuals;
    private Stage stage = Stage.FIRST_SUPPORT;
    /** The variables of this stage's pushes, in order, and how many have had their turn. */
    private int[] queue = new int[0];

    private int pushed;

    private enum Stage {
        FIRST_SUPPORT,
        DUAL_PUSHES,
        PRIMAL_PUSHES
    }

    Crossover(
            ScaledProblem problem,
            Support support,
            DualDirection direction,
            EnteringColumn column,
            Pivoting pivoting,
            SolveContext context,
            ComplementaryPair pair,
            boolean hasDuals) {
        this.problem = problem;
        this.support = support;
        this.direction = direction;
        this.column = column;
        this.pivoting = pivoting;
        this.context = context;
        this.pair = pair;
        this.hasDuals = hasDuals;
        ratioTest = new PrimalRatioTest(this, column.solved);
        FirstSupport.choose(problem, pair.preference, pivoting);
    }

    /** Pushes until it is {@code DONE}, when the support is a vertex's and κ has yet to be computed. */
    Termination run(Targets targets) {
        while (!isDone()) {
            // A repair must come before the basic variables are looked at.
            if (!pivoting.isFactorized() || (isPushDue() && pivoting.needsRefactorization())) {
                if (!(stage == Stage.PRIMAL_PUSHES ? pivoting.factorizeForProductForm() : pivoting.factorize())) {
                    return Termination.STOPPED;
                }
                if (context.budget.isSliceOver()) {
                    return Termination.PAUSED;
                }
            }
            if (isPushDue() && !context.budget.allowsIteration()) {
                return Termination.STOPPED;
            }
            pushNext();
        }
        for (int j = 0; j < problem.variableCount; j++) {
            targets.preferSide(j, pair.isNearerUpper(j));
        }
        return Termination.DONE;
    }

    boolean isDone() {
        return stage == Stage.PRIMAL_PUSHES && pushed == queue.length;
    }

    /** Begins the next stage, or gives the next variable its turn unless its push has to wait for fresh factors. */
    void pushNext() {
        if (pushed == queue.length) {
            beginNextStage();
        } else if (!isPushDue() || (stage == Stage.DUAL_PUSHES ? pushDual(queue[pushed]) : pushPrimal(queue[pushed]))) {
            pushed++;
        }
    }

    private void beginNextStage() {
        stage = stage == Stage.FIRST_SUPPORT ? Stage.DUAL_PUSHES : Stage.PRIMAL_PUSHES;
        queue = Ranking.ascending(pair.interiority, this::needsPush);
        pushed = 0;
        if (stage == Stage.PRIMAL_PUSHES && queue.length >= PUSHES_PER_FACTORIZATION) {
            pivoting.requestRefactorization(RefactorizationReason.COSTLY_UPDATES);
        }
    }

    private boolean isPushDue() {
        return pushed < queue.length && needsPush(queue[pushed]);
    }

    private boolean needsPush(int j) {
        return stage == Stage.DUAL_PUSHES
                ? support.contains(j) && pair.reducedCost[j] != 0
                : !support.contains(j) && pair.isBetweenBounds(j);
    }

    /**
     * Moves the duals along a basic variable's dual direction; returns false if it has to be tried again on fresh
     * factors.
     */
    private boolean pushDual(int basic) {
        int position = support.positionOf[basic];
        direction.solveInverseRow(position);
        direction.multiply();
        direction.ensureListed();
        double step = pair.reducedCost[basic];
        int entering = dualBlocker(step);
        if (entering != NONE) {
            column.solveToPivot(entering, position);
            PivotCheck check = checkPivot(position, direction.value[entering]);
            if (check != PivotCheck.AGREES) {
                return check == PivotCheck.UNSTABLE;
            }
            step = pair.reducedCost[entering] / direction.value[entering];
        }
        for (int k = 0; k < direction.count && step != 0; k++) {
            int j = direction.listed[k];
            if (!support.contains(j)) {
                pair.setReducedCost(j, pair.reducedCost[j] - step * direction.value[j]);
            }
        }
        pair.setReducedCost(basic, pair.reducedCost[basic] - step);
        if (entering != NONE) {
            pair.setReducedCost(entering, 0);
            pivoting.exchange(position, entering, column.solved);
        }
        return true;
    }

    /** Harris's two passes over the variables whose reduced costs the step would take to a sign they may not have. */
    private int dualBlocker(double wholeStep) {
        double step = wholeStep;
        for (int k = 0; k < direction.count; k++) {
            int j = direction.listed[k];
            double after = pair.reducedCost[j] - step * direction.value[j];
            if (Math.abs(after) > SLACK && blocksDual(j, after)) {
                step = (pair.reducedCost[j] - Math.copySign(SLACK, after)) / direction.value[j];
            }
        }
        int best = NONE;
        double largest = 0;
        for (int k = 0; k < direction.count && step != wholeStep; k++) {
            int j = direction.listed[k];
            double size = Math.abs(direction.value[j]) * (pair.isBetweenBounds(j) ? BETWEEN_BOUNDS_PREFERENCE : 1);
            if (size > largest && blocksDual(j, pair.reducedCost[j] - step * direction.value[j])) {
                largest = size;
                best = j;
            }
        }
        return best;
    }

    private boolean blocksDual(int j, double reducedCost) {
        return (reducedCost > 0
                        ? pair.value[j] > problem.lower[j]
                        : reducedCost < 0 && pair.value[j] < problem.upper[j])
                && Math.abs(direction.value[j]) > LEAST_PIVOT
                && !support.contains(j);
    }

    /** Moves a variable toward a bound; returns false if it has to be tried again on fresh factors. */
    private boolean pushPrimal(int j) {
        column.solve(j);
        WorkVector solved = column.solved;
        double goal = hasDuals ? pair.nearestBound(j) : boundOfDescent(j);
        double change = goal - pair.value[j];
        int position = hasDuals ? NONE : basicOnBound();
        if (position != NONE) {
            change = 0;
        } else {
            position = primalBlocker(change);
        }
        if (position != NONE && (pivoting.needsLeavingRow() || Math.abs(solved.values[position]) < UNCHECKED_PIVOT)) {
            direction.solveInverseRow(position);
            PivotCheck check = checkPivot(position, problem.matrix.dot(j, direction.inverseRow.values));
            if (check != PivotCheck.AGREES) {
                return check == PivotCheck.UNSTABLE;
            }
        }
        int leaving = position == NONE ? j : support.variableAt[position];
        if (position != NONE) {
            goal = change == 0 ? pair.value[leaving] : boundAhead(leaving, -change * solved.values[position]);
            change = (pair.value[leaving] - goal) / solved.values[position];
        }
        for (int k = 0; k < solved.count && change != 0; k++) {
            int basic = support.variableAt[solved.indices[k]];
            pair.setValue(basic, pair.value[basic] - change * solved.values[solved.indices[k]]);
        }
        pair.setValue(j, pair.value[j] + change);
        pair.setValue(leaving, goal);
        if (position != NONE) {
            pivoting.exchange(position, j, solved);
        }
        return true;
    }

    /** Without duals a push must not raise the objective, unless there is no bound the other way. */
    private double boundOfDescent(int j) {
        WorkVector solved = column.solved;
        double reducedCost = problem.cost[j];
        for (int k = 0; k < solved.count; k++) {
            reducedCost -= problem.cost[support.variableAt[solved.indices[k]]] * solved.values[solved.indices[k]];
        }
        if (Math.abs(reducedCost) <= SLACK) {
            return pair.nearestBound(j);
        }
        double goal = boundAhead(j, -reducedCost);
        double far = pair.value[j] - Math.copySign(1e30, reducedCost);
        return Double.isFinite(goal) ? goal : primalBlocker(far - pair.value[j]) != NONE ? far : pair.nearestBound(j);
    }

    /** Returns a basic variable that is on a bound and has a sizeable pivot: it can give way with no step at all. */
    private int basicOnBound() {
        WorkVector solved = column.solved;
        int best = NONE;
        double largest = 100 * LEAST_PIVOT;
        for (int k = 0; k < solved.count; k++) {
            int p = solved.indices[k];
            if (Math.abs(solved.values[p]) > largest && !pair.isBetweenBounds(support.variableAt[p])) {
                largest = Math.abs(solved.values[p]);
                best = p;
            }
        }
        return best;
    }

    private int primalBlocker(double change) {
        return ratioTest.choose(Math.signum(change), Math.abs(change), SLACK, LEAST_PIVOT);
    }

    @Override
    public double room(int position, boolean rises) {
        int j = support.variableAt[position];
        return rises ? problem.upper[j] - pair.value[j] : pair.value[j] - problem.lower[j];
    }

    private double boundAhead(int j, double speed) {
        return speed > 0 ? problem.upper[j] : problem.lower[j];
    }

    /** A push whose pivot is inaccurate even on fresh factors is given up, and left to the clean-up. */
    private PivotCheck checkPivot(int position, double inRow) {
        return pivoting.checkPivot(column.solved.values[position], inRow, Tolerances.FRESH_ROW_AGREEMENT);
    }
}

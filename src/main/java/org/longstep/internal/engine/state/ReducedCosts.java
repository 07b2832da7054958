package org.longstep.internal.engine.state;

import java.util.Arrays;
import org.longstep.internal.check.Savepoint;
import org.longstep.internal.lp.PhaseClock;
import org.longstep.internal.lu.BasisFactor;
import org.longstep.internal.lu.WorkVector;
import org.longstep.model.Phase;

/**
 * The working costs and their reduced costs, {@code d = c - [A I]'π}, which are the thesis's Δ for the maximum of -c'x.
 * The multipliers π are solved for only after a factorisation; in between, d follows the dual direction.
 */
public final class ReducedCosts {
    /** A shift that only clears rounding noise from a reduced cost. */
    private static final double NEGLIGIBLE_SHIFT = 1e-13;

    /** Meaningless in the support. */
    public final double[] value;
    /** π, as of the last {@link #recompute}. */
    private final WorkVector multipliers;

    private final double[] working;
    private final ScaledProblem problem;
    private final Support support;
    private final BasisFactor factor;
    private final PhaseClock clock;
    /** The pivots since they were solved for; the largest int if they are stale. */
    private int age = Integer.MAX_VALUE;
    /** How far the working costs are from the true ones in all, at most. */
    private double shifted;

    public ReducedCosts(ScaledProblem problem, Support support, BasisFactor factor, PhaseClock clock) {
        this.clock = clock;
        this.problem = problem;
        this.support = support;
        this.factor = factor;
        value = new double[problem.variableCount];
        working = new double[problem.variableCount];
        multipliers = new WorkVector(problem.rowCount);
    }

    /** Drops all perturbations and shifts. */
    public void useTrueCosts() {
        System.arraycopy(problem.cost, 0, working, 0, working.length);
        shifted = 0;
        recompute();
    }

    /** Makes every support dual feasible, for the search for a feasible point. */
    public void useZeroCosts() {
        Arrays.fill(working, 0);
        shifted = Double.POSITIVE_INFINITY;
        recompute();
    }

    public void recompute() {
        clock.enter(Phase.MULTIPLIERS);
        age = 0;
        gatherSupportCosts(working, multipliers);
        factor.solveTransposed(multipliers);
        double[] pi = multipliers.values;
        if (multipliers.count == 0) {
            System.arraycopy(working, 0, value, 0, value.length);
            return;
        }
        for (int j = 0; j < value.length; j++) {
            value[j] = working[j] - problem.matrix.dot(j, pi);
        }
    }

    /** Returns whether they are those of the true costs, and have been through at most so many updates. */
    public boolean areTrue(int mostUpdates) {
        return age <= mostUpdates && shifted <= NEGLIGIBLE_SHIFT;
    }

    public void markStale() {
        age = Integer.MAX_VALUE;
    }

    /** Follows a change of a basic variable's true cost, along its position's dual direction. */
    public void followBasicCost(int j, double change, DualDirection direction) {
        working[j] += change;
        direction.solveInverseRow(support.positionOf[j]);
        direction.multiply();
        direction.subtractFrom(value, change);
        age = Math.max(age, age + 1);
    }

    public boolean isStale() {
        return age == Integer.MAX_VALUE;
    }

    /** Follows a change of one true cost. */
    public void followCost(int j, double change) {
        working[j] += change;
        value[j] += change;
        if (change != 0 && support.contains(j)) {
            markStale();
        }
    }

    /** Solves for the multipliers of the true costs, and changes nothing that later pivots depend on. */
    public void solveTrueMultipliers(WorkVector into) {
        gatherSupportCosts(problem.cost, into);
        factor.solveTransposedAside(into);
    }

    /** Returns the step along the dual direction that takes a variable's reduced cost to zero. */
    public double stepToZero(int j, DualDirection direction) {
        return value[j] / direction.value[j];
    }

    void updateBeforePivot(int leaving, int entering, DualDirection direction) {
        double step = stepToZero(entering, direction);
        if (step != 0) {
            direction.subtractFrom(value, step);
        }
        value[leaving] = -step;
        age = Math.max(age, age + 1);
    }

    /** Changes a cost outside the support so that its reduced cost becomes the given one. */
    public void shiftTo(int j, double reducedCost) {
        shifted += Math.abs(reducedCost - value[j]);
        working[j] += reducedCost - value[j];
        value[j] = reducedCost;
    }

    public void shiftBy(int j, double change) {
        shifted += Math.abs(change);
        working[j] += change;
        value[j] += change;
    }

    /**
     * Makes a reduced cost zero by moving, each within its rounding, the costs that it is made of: the variable's own
     * and those of the basic variables in its column. A nonbasic column collects the rounding of all that it depends
     * on, and along a direction of no cost no pivot can rid it of that.
     *
     * @return false, with nothing changed, if the reduced cost is more than their rounding
     */
    public boolean roundToZero(int j, WorkVector column) {
        double own = problem.roundingOfCost(j);
        double square = own * own;
        double largest = own;
        for (int k = 0; k < column.count; k++) {
            int p = column.indices[k];
            double room = column.values[p] * problem.roundingOfCost(support.variableAt[p]);
            square += room * room;
            largest = Math.max(largest, Math.abs(room));
        }
        // The least change in the sum of squares, with each cost's in units of its rounding.
        double step = value[j] / square;
        if (!(Math.abs(step) * largest <= 1)) {
            return false;
        }
        round(j, -step * own * own);
        for (int k = 0; k < column.count; k++) {
            int p = column.indices[k];
            double room = problem.roundingOfCost(support.variableAt[p]);
            round(support.variableAt[p], step * column.values[p] * room * room);
        }
        recompute();
        shiftTo(j, 0);
        return true;
    }

    /** The same by the variable's own cost alone, which disturbs no other. */
    public boolean roundToZero(int j) {
        boolean suffices = Math.abs(value[j]) <= problem.roundingOfCost(j);
        if (suffices) {
            round(j, -value[j]);
            value[j] = 0;
        }
        return suffices;
    }

    private void round(int j, double change) {
        if (change != 0) {
            problem.roundCost(j, change);
            working[j] += change;
        }
    }

    public double workingCost(int j) {
        return working[j];
    }

    void passThrough(Savepoint savepoint) {
        savepoint.pass(value);
        savepoint.pass(working);
        age = savepoint.pass(age);
        shifted = savepoint.pass(shifted);
    }

    private void gatherSupportCosts(double[] costs, WorkVector into) {
        for (int p = 0; p < problem.rowCount; p++) {
            into.values[p] = costs[support.variableAt[p]];
        }
        into.relist();
    }
}

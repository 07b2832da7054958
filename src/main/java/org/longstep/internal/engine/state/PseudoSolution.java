package org.longstep.internal.engine.state;

import org.longstep.internal.check.Savepoint;
import org.longstep.internal.kernel.KernelChoice;
import org.longstep.internal.lp.PhaseClock;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lu.BasisFactor;
import org.longstep.internal.lu.WorkVector;
import org.longstep.model.Phase;

/**
 * The support's part of κ, the point that satisfies the rows with every other variable at its target, and its bounds,
 * by position. The direction is κ - x; it is solved afresh only after a factorisation.
 */
public final class PseudoSolution implements BasicValues {
    public final double[] value;
    public final double[] lower;
    public final double[] upper;

    private final ScaledProblem problem;
    private final Support support;
    private final Targets targets;
    private final BasisFactor factor;
    private final KernelChoice kernels;
    private final PhaseClock clock;
    private final WorkVector sum;
    private double widening;
    private long revision;
    /** The pivots since it was solved for; the largest int if it is stale. */
    private int age = Integer.MAX_VALUE;

    public PseudoSolution(
            ScaledProblem problem, Support support, Targets targets, BasisFactor factor, SolveContext context) {
        this.problem = problem;
        this.support = support;
        this.targets = targets;
        this.factor = factor;
        kernels = context.kernels;
        clock = context.clock;
        value = new double[problem.rowCount];
        lower = new double[problem.rowCount];
        upper = new double[problem.rowCount];
        sum = new WorkVector(problem.rowCount);
    }

    public void recompute() {
        clock.enter(Phase.DIRECTION);
        age = 0;
        revision++;
        for (int i = 0; i < problem.rowCount; i++) {
            sum.values[i] = -targets.value[problem.columnCount + i];
        }
        for (int j = 0; j < problem.columnCount; j++) {
            if (targets.value[j] != 0) {
                problem.matrix.addTo(sum.values, j, -targets.value[j]);
            }
        }
        sum.relist();
        factor.solve(sum);
        System.arraycopy(sum.values, 0, value, 0, value.length);
        for (int p = 0; p < value.length; p++) {
            takeBounds(p, support.variableAt[p]);
        }
        sum.clear();
        assert factor.updateCount() > 0 || Invariants.holdForRows(problem, this, sum.values);
    }

    /**
     * From now on each basic variable's bounds lie further out by one to two times this, so that primal steps seldom
     * have length zero. A fixed basic variable keeps its own, since it leaves only once. Zero restores the true bounds.
     */
    public void widenBounds(double margin) {
        widening = margin;
        for (int p = 0; p < value.length; p++) {
            takeBounds(p, support.variableAt[p]);
        }
    }

    /** Returns whether it is right for the targets, and has been through at most so many updates. */
    public boolean isCurrent(int mostUpdates) {
        return age <= mostUpdates;
    }

    /** Returns a number that changes whenever κ or the factors may have. */
    public long revision() {
        return revision;
    }

    public void markStale() {
        revision++;
        age = Integer.MAX_VALUE;
    }

    /** Follows a change of a basic variable's bounds. */
    public void followBounds(int position) {
        takeBounds(position, support.variableAt[position]);
    }

    public boolean hasWidenedBounds() {
        return widening > 0;
    }

    private void takeBounds(int position, int variable) {
        lower[position] = problem.lower[variable];
        upper[position] = problem.upper[variable];
        if (widening > 0 && !problem.isFixed(variable)) {
            double margin = widening * (1 + (double) (Support.hash(variable) >>> 11) * 0x1p-53);
            lower[position] -= margin;
            upper[position] += margin;
        }
    }

    @Override
    public double room(int position, boolean rises) {
        return rises ? upper[position] - value[position] : value[position] - lower[position];
    }

    /** Returns κ_j for any variable. */
    public double of(int variable) {
        return support.contains(variable) ? value[support.positionOf[variable]] : targets.value[variable];
    }

    /** Returns by how much a position is out of bounds; zero or less if it is within them. */
    public double violation(int position) {
        return Math.max(lower[position] - value[position], value[position] - upper[position]);
    }

    public int countViolations(double tolerance) {
        int count = 0;
        for (int p = 0; p < value.length; p++) {
            count += WorkVector.oneIfGreater(lower[p] - value[p], tolerance)
                    | WorkVector.oneIfGreater(value[p] - upper[p], tolerance);
        }
        return count;
    }

    public void subtract(double multiple, WorkVector solved) {
        revision++;
        if (EngineCosts.isDense(solved.count, value.length)) {
            kernels.forWork(value.length).axpy(value.length, -multiple, solved.values, 0, value, 0);
        } else {
            for (int k = 0; k < solved.count; k++) {
                int p = solved.indices[k];
                value[p] -= multiple * solved.values[p];
            }
        }
    }

    void replace(int position, int entering, double enteringValue) {
        age = Math.max(age, age + 1);
        value[position] = enteringValue;
        takeBounds(position, entering);
    }

    /** Returns c'κ on the true costs, in the caller's units. */
    public double objective() {
        double objective = 0;
        for (int j = 0; j < problem.columnCount; j++) {
            objective += problem.cost[j] * targets.value[j];
        }
        for (int p = 0; p < value.length; p++) {
            objective += problem.cost[support.variableAt[p]] * value[p];
        }
        return problem.unscaleObjective(objective);
    }

    void passThrough(Savepoint savepoint) {
        revision++;
        savepoint.pass(value);
        savepoint.pass(lower);
        savepoint.pass(upper);
        widening = savepoint.pass(widening);
        age = savepoint.pass(age);
    }
}

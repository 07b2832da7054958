package org.longstep.internal.engine.state;

import org.longstep.internal.check.Savepoint;
import org.longstep.internal.lu.BasisFactor;
import org.longstep.internal.lu.WorkVector;

/**
 * The point x, always within its bounds. It need not satisfy the rows: κ does, so a step θ toward κ shrinks the
 * residual by 1 - θ, and a point that is feasible stays so.
 */
public final class Point {
    /** Half steps keep x inside its bounds, where the order in which rows block tells most. */
    private static final double STEP_SHARE = 0.5;
    /** η becomes infinite after this many hybrid steps that gained nothing. */
    private static final int WASTED_STEP_BUDGET = 4;

    /** By variable. */
    public final double[] value;

    private final ScaledProblem problem;
    private final Support support;
    private final Targets targets;
    private final ReducedCosts costs;
    private final PseudoSolution pseudo;
    private final BasisFactor factor;
    /** The support's share of the hybrid part of the direction, negated. */
    private final WorkVector hybrid;

    private boolean isFeasible;
    private double lastStep;
    private double lastHybridGain;
    private double eta;
    private int wastedSteps;
    private long workSinceStep;

    public Point(
            ScaledProblem problem,
            Support support,
            Targets targets,
            ReducedCosts costs,
            PseudoSolution pseudo,
            BasisFactor factor) {
        this.problem = problem;
        this.support = support;
        this.targets = targets;
        this.costs = costs;
        this.pseudo = pseudo;
        this.factor = factor;
        value = new double[problem.variableCount];
        hybrid = new WorkVector(problem.rowCount);
    }

    public boolean isFeasible() {
        return isFeasible;
    }

    /** Returns θ of this iteration. */
    public double lastStep() {
        return lastStep;
    }

    /** Returns μ of the last step. */
    public double lastHybridGain() {
        return lastHybridGain;
    }

    public double eta() {
        return eta;
    }

    /** Starts each boxed variable in the middle of its range, and the others near κ. */
    public void startInside() {
        for (int j = 0; j < value.length; j++) {
            value[j] = problem.isBoxed(j) ? problem.lower[j] / 2 + problem.upper[j] / 2 : problem.clip(j, 0);
        }
        isFeasible = false;
    }

    /** Takes the caller's values for the columns, and the rows' activities from them. */
    public void startAt(double[] columns) {
        for (int j = 0; j < value.length; j++) {
            value[j] = j < problem.columnCount ? problem.clip(j, problem.scaleValue(j, columns[j])) : 0;
        }
    }

    /** Follows a change of bounds and units, and finds out whether the point is feasible. */
    public void fitBounds(double scale, double tolerance) {
        hybrid.clear();
        for (int j = 0; j < problem.columnCount; j++) {
            value[j] = problem.clip(j, value[j] * scale);
            if (value[j] != 0) {
                problem.matrix.addTo(hybrid.values, j, -value[j]);
            }
        }
        isFeasible = true;
        for (int i = 0; i < problem.rowCount; i++) {
            int logical = problem.columnCount + i;
            value[logical] = problem.clip(logical, hybrid.values[i]);
            isFeasible &= Math.abs(value[logical] - hybrid.values[i]) <= tolerance;
            hybrid.values[i] = 0;
        }
    }

    /** Follows a change of one variable's bounds. */
    public void fitBoundsOf(int j) {
        double clipped = problem.clip(j, value[j]);
        isFeasible &= clipped == value[j];
        value[j] = clipped;
    }

    void passThrough(Savepoint savepoint) {
        savepoint.pass(value);
        isFeasible = savepoint.pass(isFeasible);
        workSinceStep = savepoint.pass(workSinceStep);
    }

    public void setEta(double firstEta) {
        eta = firstEta > 0 ? firstEta : Double.POSITIVE_INFINITY;
        wastedSteps = 0;
    }

    /** The step θ = 1, once κ is within its bounds. */
    public void reachPseudoSolution() {
        System.arraycopy(targets.value, 0, value, 0, value.length);
        for (int p = 0; p < problem.rowCount; p++) {
            value[support.variableAt[p]] = pseudo.value[p];
        }
        isFeasible = true;
    }

    /** Returns 1 - θ_i for a position at which κ is out of bounds. */
    public double shareBeyondBlock(int position, double violation) {
        double distance = Math.abs(pseudo.value[position] - value[support.variableAt[position]]);
        return distance > violation ? violation / distance : 1;
    }

    /** Returns the longest step toward κ that keeps x within its bounds. */
    private double longestStep(double tolerance) {
        double longest = 1;
        for (int p = 0; p < problem.rowCount && longest > 0; p++) {
            double violation = pseudo.violation(p);
            if (violation > tolerance) {
                double x = value[support.variableAt[p]];
                double room = pseudo.value[p] > pseudo.upper[p] ? pseudo.upper[p] - x : x - pseudo.lower[p];
                longest = Math.min(longest, room <= 0 ? 0 : room / Math.abs(pseudo.value[p] - x));
            }
        }
        return longest;
    }

    /** Counts the cost of an iteration toward the next step. */
    public void noteWork(int entries) {
        workSinceStep += entries;
    }

    /** Takes a part of the longest step, if iterations have paid for one; returns whether x moved. */
    public boolean stepIfDue(double tolerance) {
        lastStep = 0;
        if (workSinceStep > EngineCosts.POINT_STEP_PERIOD * value.length) {
            workSinceStep = 0;
            step(tolerance);
        }
        return lastStep > 0;
    }

    /** Steps by a share of the longest step: along the hybrid direction while η is finite, else toward κ. */
    private void step(double tolerance) {
        lastStep = STEP_SHARE * longestStep(tolerance);
        lastHybridGain = 0;
        if (lastStep > 0 && !(eta < Double.POSITIVE_INFINITY && stepHybrid(lastStep))) {
            // Every target in the support is zero, so the second loop completes the step there.
            for (int j = 0; j < value.length; j++) {
                value[j] += lastStep * (targets.value[j] - value[j]);
            }
            for (int p = 0; p < problem.rowCount; p++) {
                value[support.variableAt[p]] += lastStep * pseudo.value[p];
            }
        }
    }

    /** Returns β (3.11) on the working costs: what x would gain by reaching κ. */
    public double suboptimality() {
        double beta = 0;
        for (int j = 0; j < value.length; j++) {
            if (targets.move[j] != 0) {
                beta += costs.value[j] * (value[j] - targets.value[j]);
            }
        }
        return beta;
    }

    /** Returns c'x on the true costs, in the caller's units. */
    public double objective() {
        double objective = 0;
        for (int j = 0; j < problem.columnCount; j++) {
            objective += problem.cost[j] * value[j];
        }
        return problem.unscaleObjective(objective);
    }

    /**
     * The hybrid direction (3.18): a variable in J_NE moves at the rate |Δ_j| / η, faster than toward κ. The thesis's
     * run of steps that each end at such a variable's target is merged into one, in which each stops on arrival.
     * Returns false, with η raised as in procedure 3.1, if the step toward κ gains more.
     */
    private boolean stepHybrid(double theta) {
        hybrid.clear();
        double extraGain = 0;
        double steepest = 0;
        for (int j = 0; j < value.length; j++) {
            double extra = extraMove(j, theta);
            if (extra != 0) {
                problem.matrix.addTo(hybrid, j, extra);
                extraGain -= costs.value[j] * extra;
                steepest = Math.max(steepest, costs.value[j] / (value[j] - targets.value[j]));
            }
        }
        if (extraGain == 0) {
            return false;
        }
        factor.solve(hybrid);
        double share = unblockedShare(theta);
        double plainGain = theta * suboptimality();
        if (share * (plainGain + extraGain) <= plainGain) {
            eta = ++wastedSteps < WASTED_STEP_BUDGET ? steepest : Double.POSITIVE_INFINITY;
            return false;
        }
        for (int j = 0; j < value.length; j++) {
            double extra = support.contains(j) ? -hybrid.values[support.positionOf[j]] : extraMove(j, theta);
            value[j] += share * (theta * (pseudo.of(j) - value[j]) + extra);
        }
        lastStep = share * theta;
        lastHybridGain = extraGain / theta;
        return true;
    }

    /** Returns how much further than θ (κ_j - x_j) the hybrid direction takes a variable outside the support. */
    private double extraMove(int j, double theta) {
        double move = targets.move[j];
        double distance = (value[j] - targets.value[j]) * move;
        double rate = costs.value[j] * move / eta;
        return rate > distance && distance > Tolerances.POINT_SLACK
                ? -move * (Math.min(theta * rate, distance) - theta * distance)
                : 0;
    }

    private double unblockedShare(double theta) {
        double share = 1;
        for (int p = 0; p < problem.rowCount; p++) {
            double x = value[support.variableAt[p]];
            double change = theta * (pseudo.value[p] - x) - hybrid.values[p];
            double room = change > 0 ? pseudo.upper[p] - x : x - pseudo.lower[p];
            if (Math.abs(change) > room + Tolerances.POINT_SLACK) {
                share = Math.min(share, Math.max(0, room) / Math.abs(change));
            }
        }
        return share;
    }
}

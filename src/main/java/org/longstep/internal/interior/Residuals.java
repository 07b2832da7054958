package org.longstep.internal.interior;

import java.util.Arrays;
import org.longstep.internal.cholesky.LaneSums;
import org.longstep.internal.lu.WorkVector;

/** By how much a point misses the conditions in the package's description, and its objectives. */
final class Residuals {
    /** In scaled units: a reduced cost that the verifier may take for rounding. */
    private static final double NEGLIGIBLE_COST = 1e-11;
    /** A crossover rounds the smaller of w and z to zero. Above this, the engine would have to mend the error. */
    private static final double HARMLESS_ROUNDING = 1e-7;

    /** By variable: c - [A I]'y - the sum of s z, or zero for a fixed one. By row: -[A I] x. */
    final KktVector equations;
    /** By bound: s (x - bound) - w. */
    final double[] bounds;

    private final BarrierProblem problem;
    private final Products products;
    private final int lanes;
    /** An equation survives the clipping of columns to their bounds only by chance. */
    private final boolean followsClipping;
    /** What that clipping adds to minus the activities, by lane and in all. */
    private final LaneSums clipping;

    private final double[] clipped;
    private Totals totals = new Totals();

    /** The sums and the largest sizes over some of the blocks. */
    private static final class Totals {
        double primal;
        double dual;
        double violation;
        double primalObjective;
        double dualObjective;
        double lagrangianBound;
        double complementarity;
        int undecided;

        void add(Totals other) {
            primal = Math.max(primal, other.primal);
            dual = Math.max(dual, other.dual);
            violation = Math.max(violation, other.violation);
            primalObjective += other.primalObjective;
            dualObjective += other.dualObjective;
            lagrangianBound += other.lagrangianBound;
            complementarity += other.complementarity;
            undecided += other.undecided;
        }
    }

    Residuals(BarrierProblem problem, Blocks blocks, Products products) {
        this.problem = problem;
        this.products = products;
        lanes = blocks.lanes;
        followsClipping = !problem.hasEquations();
        clipped = new double[followsClipping ? problem.rowCount : 0];
        clipping = new LaneSums(lanes, clipped.length);
        equations = new KktVector(problem);
        bounds = new double[problem.boundCount()];
    }

    void measure(PrimalDual point) {
        Totals[] ofLane = new Totals[lanes];
        Arrays.setAll(ofLane, lane -> new Totals());
        products.multiplyNegated(
                point.x,
                point.y,
                equations,
                block -> {
                    measureVariables(block, point.x, ofLane[block.lane()]);
                    measureBounds(block, point, ofLane[block.lane()]);
                },
                block -> measureRows(block, point.x, ofLane[block.lane()]));
        totals = new Totals();
        for (Totals part : ofLane) {
            totals.add(part);
        }
    }

    /** Returns the largest residual of a row or a bound. */
    double primal() {
        return totals.primal;
    }

    /** Returns the largest residual of a cost. */
    double dual() {
        return totals.dual;
    }

    /** Returns about how far the rows miss once the columns are clipped to their bounds, as the verifier clips them. */
    double violation() {
        return followsClipping ? totals.violation : totals.primal;
    }

    double primalObjective() {
        return totals.primalObjective;
    }

    double dualObjective() {
        return totals.dualObjective;
    }

    /** Returns the bound on the optimum that y proves by itself, which may be minus infinity. */
    double lagrangianBound() {
        return totals.lagrangianBound;
    }

    /** Returns w'z. */
    double complementarity() {
        return totals.complementarity;
    }

    /** Returns μ, the mean of w z. */
    double mu() {
        return totals.complementarity / Math.max(1, bounds.length);
    }

    /** Returns the number of bounds of which neither w nor z is as good as zero. */
    int undecided() {
        return totals.undecided;
    }

    private void measureVariables(Block block, double[] x, Totals sums) {
        double[] costs = equations.x;
        double objective = 0;
        double fixedTerms = 0;
        double bound = 0;
        for (int j = block.from(); j < block.to(); j++) {
            objective += problem.cost[j] * x[j];
            costs[j] += problem.cost[j];
            if (problem.isFixed(j)) {
                fixedTerms += costs[j] * x[j];
                costs[j] = 0;
            } else if (Math.abs(costs[j]) > NEGLIGIBLE_COST) {
                bound += costs[j] * (costs[j] > 0 ? problem.lower[j] : problem.upper[j]);
            }
        }
        sums.primalObjective += objective;
        sums.dualObjective += fixedTerms;
        sums.lagrangianBound += fixedTerms + bound;
    }

    private void measureBounds(Block block, PrimalDual point, Totals sums) {
        double[] costs = equations.x;
        double boundTerms = 0;
        double complementarity = 0;
        int undecided = 0;
        for (int k = block.boundFrom(); k < block.boundTo(); k++) {
            int j = problem.variable[k];
            double sign = problem.sign[k];
            double bound = problem.bound(k);
            double room = sign * (point.x[j] - bound);
            if (followsClipping && room < 0 && j < problem.columnCount) {
                problem.matrix.addTo(clipping.of(block.lane()), j, sign * room);
            }
            bounds[k] = room - point.w[k];
            costs[j] -= sign * point.z[k];
            boundTerms += sign * point.z[k] * bound;
            complementarity += point.w[k] * point.z[k];
            undecided += WorkVector.oneIfGreater(point.w[k], HARMLESS_ROUNDING)
                    & WorkVector.oneIfGreater(point.z[k], HARMLESS_ROUNDING);
        }
        sums.dualObjective += boundTerms;
        sums.complementarity += complementarity;
        sums.undecided += undecided;
        sums.primal = Math.max(sums.primal, KktVector.largestSize(bounds, block.boundFrom(), block.boundTo()));
        sums.dual = Math.max(sums.dual, KktVector.largestSize(costs, block.from(), block.to()));
    }

    private void measureRows(Block block, double[] x, Totals sums) {
        sums.primal = Math.max(sums.primal, KktVector.largestSize(equations.y, block.rowFrom(), block.rowTo()));
        if (followsClipping) {
            clipping.moveTo(clipped, block.rowFrom(), block.rowTo());
            double violation = sums.violation;
            for (int i = block.rowFrom(), j = problem.columnCount + i; i < block.rowTo(); i++, j++) {
                double logical = x[j] + equations.y[i] + clipped[i];
                clipped[i] = 0;
                if (logical + violation < problem.lower[j] || logical - violation > problem.upper[j]) {
                    violation = Math.max(problem.lower[j] - logical, logical - problem.upper[j]);
                }
            }
            sums.violation = violation;
        }
    }
}

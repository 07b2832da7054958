package org.longstep.internal.interior;

import org.longstep.internal.lp.Iterate;

/**
 * The feasible point with the least objective and the duals with the highest bound that the method has passed. Neither
 * improves at every step, and a stop must not be worse than an earlier one would have been.
 */
final class BestIterates {
    /** In scaled units: a reduced cost that the verifier may take for rounding. */
    private static final double NEGLIGIBLE_COST = 1e-11;

    /** In the caller's units. A part is zero until some step has given one. */
    final Iterate iterate;

    private final BarrierProblem problem;
    private double objective = Double.POSITIVE_INFINITY;
    private double bound = Double.NEGATIVE_INFINITY;

    BestIterates(BarrierProblem problem) {
        this.problem = problem;
        iterate = new Iterate(problem.rowCount, problem.columnCount);
    }

    void note(PrimalDual point, Residuals residuals, double negligibleResidual) {
        if (residuals.primal() <= negligibleResidual && residuals.primalObjective() < objective) {
            objective = residuals.primalObjective();
            problem.unscaleValues(point, iterate.values);
        }
        double proven = lagrangianBound(residuals.reducedCosts);
        if (proven > bound) {
            bound = proven;
            problem.unscaleDuals(point, iterate.duals);
        }
    }

    private double lagrangianBound(double[] reducedCosts) {
        double sum = 0;
        for (int j = 0; j < reducedCosts.length && sum > Double.NEGATIVE_INFINITY; j++) {
            double reduced = reducedCosts[j];
            if (Math.abs(reduced) > NEGLIGIBLE_COST) {
                sum += reduced * (reduced > 0 ? problem.lower[j] : problem.upper[j]);
            }
        }
        return sum;
    }
}

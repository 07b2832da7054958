package org.longstep.internal.interior;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.lp.Iterate;
import org.longstep.internal.lp.Monitor;

/**
 * The iterates that a stop may fall back on. A later step can lose the feasibility or the bound that an earlier one
 * had, and verifying every step would slow all the solves that are never stopped.
 */
public final class PastIterates {
    /** In scaled units: a reduced cost that the verifier may take for rounding. */
    private static final double NEGLIGIBLE_COST = 1e-11;
    /** Few solves have more nearly feasible steps. Beyond this the older ones are thinned out. */
    private static final int MOST_POINTS = 12;

    /** The nearly feasible iterates that have not been verified, the latest last. */
    private final List<Iterate> points = new ArrayList<>();
    /** The iterate with the highest Lagrangian bound, unless it has been verified. */
    private @Nullable Iterate ofBound;

    private double bound = Double.NEGATIVE_INFINITY;

    PastIterates() {}

    /** Has the monitor keep the best bound and the latest point that is feasible, and forgets them all. */
    public void handOver(Monitor monitor) {
        if (ofBound != null) {
            monitor.keep(ofBound);
        }
        int k = points.size() - 1;
        while (k >= 0 && !monitor.keep(points.get(k))) {
            k--;
        }
        ofBound = null;
        points.clear();
    }

    void note(BarrierProblem problem, PrimalDual point, Residuals residuals, boolean isNearlyFeasible) {
        if (isNearlyFeasible) {
            points.add(unscaled(problem, point, points.size() < MOST_POINTS ? null : points.remove(MOST_POINTS / 3)));
        }
        double proven = lagrangianBound(problem, residuals.reducedCosts);
        if (proven > bound) {
            bound = proven;
            ofBound = unscaled(problem, point, ofBound);
        }
    }

    private static Iterate unscaled(BarrierProblem problem, PrimalDual point, @Nullable Iterate spare) {
        Iterate iterate = spare != null ? spare : new Iterate(problem.rowCount, problem.columnCount);
        problem.unscale(point, iterate.values, iterate.duals);
        return iterate;
    }

    private static double lagrangianBound(BarrierProblem problem, double[] reducedCosts) {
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

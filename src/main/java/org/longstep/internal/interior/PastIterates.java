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
    /** Few solves have more nearly feasible steps. Beyond this the older ones are thinned out. */
    private static final int MOST_POINTS = 12;
    /** A large program keeps fewer, within so many doubles, but never under two. */
    private static final int MOST_DOUBLES = 4_000_000;

    private final int mostPoints;
    /** The nearly feasible iterates that have not been verified, the latest last. */
    private final List<Iterate> points = new ArrayList<>();
    /** The iterate with the highest Lagrangian bound, unless it has been verified. */
    private @Nullable Iterate ofBound;

    private double bound = Double.NEGATIVE_INFINITY;

    PastIterates(int variableCount) {
        mostPoints = mostPoints(variableCount);
    }

    static int mostPoints(int variableCount) {
        return Math.max(2, Math.min(MOST_POINTS, MOST_DOUBLES / (variableCount + 1)));
    }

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
            points.add(unscaled(problem, point, points.size() < mostPoints ? null : points.remove(mostPoints / 3)));
        }
        double proven = residuals.lagrangianBound();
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
}

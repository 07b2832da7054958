package org.longstep.internal.engine.start;

import org.longstep.internal.engine.state.ScaledProblem;
import org.longstep.internal.lp.InteriorPoint;

/**
 * Values and reduced costs, by variable, that are exactly complementary: a variable between its bounds has a reduced
 * cost of zero, and one on a bound has the sign that it asks for. The small residuals that this rounding leaves in the
 * rows and the costs are never looked at; the engine's clean-up removes them.
 */
final class ComplementaryPair {
    final double[] value;
    final double[] reducedCost;
    /** Zero for a variable on a bound. Otherwise it is larger the more the variable belongs in the support. */
    final double[] preference;
    /** Not negative. Pushes go by it, from the least. */
    final double[] interiority;

    private final ScaledProblem problem;

    private ComplementaryPair(ScaledProblem problem, double[] interiority) {
        this.interiority = interiority;
        this.problem = problem;
        value = new double[problem.variableCount];
        reducedCost = new double[problem.variableCount];
        preference = new double[problem.variableCount];
    }

    static ComplementaryPair of(ScaledProblem problem, InteriorPoint point) {
        ComplementaryPair pair = new ComplementaryPair(problem, point.interiority);
        double[] x = pair.value;
        double[] activities = new double[problem.rowCount];
        double[] duals = new double[problem.rowCount];
        for (int j = 0; j < problem.columnCount; j++) {
            x[j] = problem.scaleValue(j, point.iterate.values[j]);
            problem.matrix.addTo(activities, j, x[j]);
        }
        for (int i = 0; i < problem.rowCount; i++) {
            x[problem.columnCount + i] = -activities[i];
            duals[i] = problem.scaleDual(i, point.iterate.duals[i]);
        }
        for (int j = 0; j < problem.variableCount; j++) {
            x[j] = problem.clip(j, x[j]);
            if (point.isInside[j] || problem.isFree(j)) {
                pair.preference[j] = pair.isBetweenBounds(j) ? point.interiority[j] : 0;
            } else {
                x[j] = pair.nearestBound(j);
                pair.setReducedCost(j, problem.cost[j] - problem.matrix.dot(j, duals));
            }
        }
        return pair;
    }

    /** A point without duals. Its variables within the tolerance of a bound count as on it. */
    static ComplementaryPair of(ScaledProblem problem, double[] values, double tolerance) {
        ComplementaryPair pair = new ComplementaryPair(problem, new double[problem.variableCount]);
        for (int j = 0; j < problem.variableCount; j++) {
            double room = Math.min(values[j] - problem.lower[j], problem.upper[j] - values[j]);
            pair.value[j] = values[j];
            if (room > tolerance) {
                pair.preference[j] = room;
                pair.interiority[j] = room;
            } else {
                pair.value[j] = pair.nearestBound(j);
            }
        }
        return pair;
    }

    boolean isBetweenBounds(int j) {
        return value[j] > problem.lower[j] && value[j] < problem.upper[j];
    }

    /** Returns zero for a free variable. */
    double nearestBound(int j) {
        double bound = isNearerUpper(j) ? problem.upper[j] : problem.lower[j];
        return Double.isFinite(bound) ? bound : 0;
    }

    boolean isNearerUpper(int j) {
        return problem.upper[j] - value[j] < value[j] - problem.lower[j];
    }

    /** Stores as much of a reduced cost as the variable's place allows. */
    void setReducedCost(int j, double wanted) {
        boolean allowed = wanted > 0 ? value[j] == problem.lower[j] : value[j] == problem.upper[j];
        reducedCost[j] = allowed ? wanted : 0;
    }

    /** Stores a value, moved within its bounds. */
    void setValue(int j, double wanted) {
        value[j] = problem.clip(j, wanted);
    }
}

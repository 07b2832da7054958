package org.longstep.internal.interior;

/** By how much a point misses the conditions in the package's description, and its two objectives. */
final class Residuals {
    /** By row: -[A I] x. */
    final double[] rows;
    /** By bound: s (x - bound) - w. */
    final double[] bounds;
    /** By variable: c - [A I]'y - the sum of s z; zero for a fixed one. */
    final double[] costs;
    /** By variable: c - [A I]'y. */
    final double[] reducedCosts;

    private final BarrierProblem problem;
    private double primal;
    private double dual;
    private double primalObjective;
    private double dualObjective;
    private double complementarity;

    Residuals(BarrierProblem problem) {
        this.problem = problem;
        rows = new double[problem.rowCount];
        bounds = new double[problem.boundCount()];
        reducedCosts = new double[problem.variableCount];
        costs = new double[problem.variableCount];
    }

    void measure(PrimalDual point) {
        problem.multiply(point.x, rows);
        for (int i = 0; i < rows.length; i++) {
            rows[i] = -rows[i];
        }
        problem.multiplyTransposed(point.y, reducedCosts);
        measureVariables(point.x);
        measureBounds(point);
        primal = Math.max(PrimalDual.largestSize(rows), PrimalDual.largestSize(bounds));
        dual = PrimalDual.largestSize(costs);
    }

    /** Returns the largest residual of a row or a bound. */
    double primal() {
        return primal;
    }

    /** Returns the largest residual of a cost. */
    double dual() {
        return dual;
    }

    double primalObjective() {
        return primalObjective;
    }

    double dualObjective() {
        return dualObjective;
    }

    /** Returns w'z. */
    double complementarity() {
        return complementarity;
    }

    /** Returns μ, the mean of w z. */
    double mu() {
        return complementarity / Math.max(1, bounds.length);
    }

    private void measureVariables(double[] x) {
        double objective = 0;
        double fixedTerms = 0;
        for (int j = 0; j < costs.length; j++) {
            objective += problem.cost[j] * x[j];
            reducedCosts[j] = problem.cost[j] - reducedCosts[j];
            costs[j] = reducedCosts[j];
            if (problem.isFixed(j)) {
                fixedTerms += costs[j] * x[j];
                costs[j] = 0;
            }
        }
        primalObjective = objective;
        dualObjective = fixedTerms;
    }

    private void measureBounds(PrimalDual point) {
        double boundTerms = 0;
        double products = 0;
        for (int k = 0; k < bounds.length; k++) {
            int j = problem.variable[k];
            double signed = problem.sign[k] * point.z[k];
            bounds[k] = problem.sign[k] * (point.x[j] - problem.bound[k]) - point.w[k];
            costs[j] -= signed;
            boundTerms += signed * problem.bound[k];
            products += point.w[k] * point.z[k];
        }
        dualObjective += boundTerms;
        complementarity = products;
    }
}

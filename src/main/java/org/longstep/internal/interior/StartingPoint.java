package org.longstep.internal.interior;

import java.util.Arrays;

/** Mehrotra's start: the least-squares solutions of the rows and of the costs, shifted until they are well inside. */
final class StartingPoint {
    /** No product w z starts above this many times the typical one, or a few wide bounds would set μ. */
    private static final double LARGEST_PRODUCT = 100;

    /** In scaled units: keeps each w and z off zero where the projections are feasible already. */
    private static final double MARGIN = 0.1;

    private StartingPoint() {}

    /** The system must be factorised for projection. The vector is overwritten. */
    static void find(
            BarrierProblem problem, NewtonSystem system, Products products, KktVector vector, PrimalDual point) {
        projectValues(problem, system, products, vector, point);
        double[] reducedCosts = projectCosts(problem, system, products, vector, point);
        double primalShift = 0;
        double dualShift = 0;
        for (int k = 0; k < point.w.length; k++) {
            int j = problem.variable[k];
            double asked = problem.sign[k] * reducedCosts[j];
            boolean boxed = problem.upper[j] - problem.lower[j] < Double.POSITIVE_INFINITY;
            point.w[k] = problem.sign[k] * (point.x[j] - problem.bound(k));
            point.z[k] = boxed ? Math.max(0, asked) : asked;
            primalShift = Math.max(primalShift, -1.5 * point.w[k]);
            dualShift = Math.max(dualShift, -1.5 * point.z[k]);
        }
        shift(point, primalShift + MARGIN, dualShift + MARGIN);
        balance(point);
    }

    private static void projectValues(
            BarrierProblem problem, NewtonSystem system, Products products, KktVector vector, PrimalDual point) {
        Arrays.setAll(point.x, j -> Math.max(problem.lower[j], Math.min(problem.upper[j], 0)));
        // With y still zero, only the rows have a right-hand side.
        products.multiplyNegated(point.x, point.y, vector, block -> {}, block -> {});
        system.solve(vector, block -> {}, block -> {
            for (int j = block.from(); j < block.to(); j++) {
                point.x[j] += problem.isFixed(j) ? 0 : vector.x[j];
            }
        });
    }

    private static double[] projectCosts(
            BarrierProblem problem, NewtonSystem system, Products products, KktVector vector, PrimalDual point) {
        system.solve(vector, block -> vector.copy(block, problem.cost, point.y), block -> {});
        System.arraycopy(vector.y, 0, point.y, 0, problem.rowCount);
        products.multiplyNegated(point.x, point.y, vector, block -> {}, block -> {});
        KktVector.addRange(vector.x, 1, problem.cost, 0, problem.variableCount);
        return vector.x;
    }

    private static void balance(PrimalDual point) {
        double products = 0;
        double slacks = 0;
        double duals = 0;
        double logs = 0;
        for (int k = 0; k < point.w.length; k++) {
            logs += Math.getExponent(point.w[k] * point.z[k]);
        }
        double largest = LARGEST_PRODUCT * Math.scalb(1.0, (int) (logs / Math.max(1, point.w.length)));
        for (int k = 0; k < point.w.length; k++) {
            double share = Math.min(1, largest / (point.w[k] * point.z[k]));
            products += share * point.w[k] * point.z[k];
            slacks += share * point.w[k];
            duals += share * point.z[k];
        }
        shift(point, 0.5 * products / duals, 0.5 * products / slacks);
    }

    private static void shift(PrimalDual point, double primal, double dual) {
        for (int k = 0; k < point.w.length; k++) {
            point.w[k] += primal;
            point.z[k] += dual;
        }
    }
}

package org.longstep.internal.interior;

/** Follows the error of the points, which is the largest of their relative residuals and gap, and says when to stop. */
final class Convergence {
    /** Small enough that the crossover can tell which variables belong on their bounds. */
    private static final double TOLERANCE = 1e-8;
    /** A point that stalls within this error is still a better start than none. */
    private static final double USEFUL = 1e-2;
    /** So many steps without progress are a stall. Fewer near the end, where rounding is the likely cause. */
    private static final int PATIENCE = 15;

    private static final int LATE_PATIENCE = 4;
    private static final double LATE = 1e-5;
    /** Progress is a fall to this share. */
    private static final double PROGRESS = 0.8;
    /** On a program without an optimum, μ grows. */
    private static final double DIVERGENCE = 1e6;

    private final double valueSize;
    private final double costSize;
    private double error = Double.POSITIVE_INFINITY;
    private double leastError = Double.POSITIVE_INFINITY;
    private double markedError = Double.POSITIVE_INFINITY;
    private double markedInfeasibility = Double.POSITIVE_INFINITY;
    private double leastMu = Double.POSITIVE_INFINITY;
    private double infeasibility = Double.POSITIVE_INFINITY;
    private int idleSteps;
    private boolean diverges;

    Convergence(BarrierProblem problem) {
        double largest = 0;
        for (int j = problem.columnCount; j < problem.variableCount; j++) {
            largest = Math.max(largest, Math.abs(Math.max(problem.lower[j], Math.min(problem.upper[j], 0))));
        }
        valueSize = 1 + largest;
        costSize = 1 + PrimalDual.largestSize(problem.cost);
    }

    /** Takes the next point's residuals; returns whether it is the best so far. */
    boolean note(Residuals residuals) {
        double size = 1 + Math.abs(residuals.primalObjective());
        double gap = Math.max(
                residuals.complementarity(), Math.abs(residuals.primalObjective() - residuals.dualObjective()) * 0.1);
        infeasibility = Math.max(residuals.primal() / valueSize, residuals.dual() / costSize);
        error = Math.max(infeasibility, gap / size);
        // Early on, the relative gap can stay near 1 while both objectives fall.
        double distance = Math.max(infeasibility, TOLERANCE) * residuals.complementarity();
        idleSteps++;
        if (error < PROGRESS * markedError || (error > USEFUL && distance < PROGRESS * markedInfeasibility)) {
            markedError = Math.min(markedError, error);
            markedInfeasibility = Math.min(markedInfeasibility, distance);
            idleSteps = 0;
        }
        leastMu = Math.min(leastMu, residuals.mu());
        diverges = !(residuals.mu() <= DIVERGENCE * leastMu && error < Double.POSITIVE_INFINITY);
        boolean isBest = error < leastError;
        leastError = isBest ? error : leastError;
        return isBest;
    }

    boolean hasConverged() {
        return error <= TOLERANCE;
    }

    /** Returns whether the verifier might take the point and the duals for feasible. */
    boolean isNearlyFeasible() {
        return infeasibility <= 10 * TOLERANCE;
    }

    /** Returns whether the verifier might take a point for feasible, whatever its duals. */
    boolean holdsRows(Residuals residuals) {
        return residuals.primal() <= 10 * TOLERANCE * valueSize;
    }

    boolean hasStalled() {
        return diverges || idleSteps >= (leastError < LATE ? LATE_PATIENCE : PATIENCE);
    }

    /** Returns whether the best point so far is worth a crossover. */
    boolean isUseful() {
        return leastError <= USEFUL;
    }

    /** Returns a residual of the rows that is too small to matter. */
    double negligibleResidual() {
        return TOLERANCE / 10 * valueSize;
    }

    double error() {
        return error;
    }
}

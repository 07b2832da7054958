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

    /** A ray shows once one objective has been beyond the other, by this multiple of it, for so many steps. */
    private static final double RAY_LEAD = 100;

    private static final int RAY_STEPS = 4;

    /** Or at once, if μ has grown by this factor. */
    private static final double RAY_GROWTH = 1e4;

    /** A direction may leave this share of a residual. */
    private static final double RESIDUAL_SHARE = 0.1;
    /** Or a relative residual of this share of the relative gap, beside which it delays nothing. */
    private static final double GAP_SHARE = 3e-3;
    /** Directions are refined once a step has missed by this share of the error that they may have. */
    private static final double DOUBTFUL_SHARE = 0.1;

    /** Beyond the tolerance, steps go on while more bounds than this are undecided, and each step halves the error. */
    private static final int FEW_UNDECIDED = 1000;

    private static final int MOST_EXTRA_STEPS = 4;

    private final int mostUndecided;
    private final double valueSize;
    private final double costSize;
    private double error = Double.POSITIVE_INFINITY;
    private double leastError = Double.POSITIVE_INFINITY;
    private double markedError = Double.POSITIVE_INFINITY;
    private double markedInfeasibility = Double.POSITIVE_INFINITY;
    private double leastMu = Double.POSITIVE_INFINITY;
    private double infeasibility = Double.POSITIVE_INFINITY;
    private double relativeGap;
    // The largest residuals, and what an exact direction would leave of them after the step under way.
    private double primal;
    private double dual;
    private double expectedPrimal = Double.POSITIVE_INFINITY;
    private double expectedDual = Double.POSITIVE_INFINITY;
    private int idleSteps;
    private int extraSteps;
    private boolean isWorthExtraStep;
    private boolean doubtsDirections;

    /** μ over its least value so far. */
    private double growth = 1;

    // The steps in a row that have looked like a ray's, and the infeasibility before them.
    private int raySteps;
    private double infeasibilityBeforeRay;

    /** Without a crossover the point itself is to be verified, so no bound should be left undecided. */
    Convergence(BarrierProblem problem, boolean precedesCrossover) {
        mostUndecided = precedesCrossover ? FEW_UNDECIDED : 0;
        double largest = 0;
        for (int j = problem.columnCount; j < problem.variableCount; j++) {
            largest = Math.max(largest, Math.abs(Math.max(problem.lower[j], Math.min(problem.upper[j], 0))));
        }
        valueSize = 1 + largest;
        costSize = 1 + KktVector.largestSize(problem.cost, 0, problem.columnCount);
    }

    /** Takes the lengths of the step that is under way. */
    void expectSteps(double primalStep, double dualStep) {
        expectedPrimal = (1 - primalStep) * primal;
        expectedDual = (1 - dualStep) * dual;
    }

    /** Takes the next point's residuals; returns whether it is the best so far, as one on a ray is. */
    boolean note(Residuals residuals) {
        doubtsDirections |= residuals.primal() > expectedPrimal + DOUBTFUL_SHARE * allowedInRows()
                || residuals.dual() > expectedDual + DOUBTFUL_SHARE * allowedInCosts();
        primal = residuals.primal();
        dual = residuals.dual();
        double lastError = error;
        double size = 1 + Math.abs(residuals.primalObjective());
        double gap = Math.max(
                residuals.complementarity(), Math.abs(residuals.primalObjective() - residuals.dualObjective()) * 0.1);
        infeasibility = Math.max(residuals.primal() / valueSize, residuals.dual() / costSize);
        error = Math.max(infeasibility, gap / size);
        relativeGap = Math.min(1, residuals.complementarity() / size);
        extraSteps += hasConverged() ? 1 : 0;
        isWorthExtraStep =
                residuals.undecided() > mostUndecided && error < lastError / 2 && extraSteps < MOST_EXTRA_STEPS;
        // Early on, the relative gap can stay near 1 while both objectives fall.
        double distance = Math.max(infeasibility, TOLERANCE) * residuals.complementarity();
        idleSteps++;
        if (error < PROGRESS * markedError || (error > USEFUL && distance < PROGRESS * markedInfeasibility)) {
            markedError = Math.min(markedError, error);
            markedInfeasibility = Math.min(markedInfeasibility, distance);
            idleSteps = 0;
        }
        leastMu = Math.min(leastMu, residuals.mu());
        followRay(residuals);
        growth = residuals.mu() <= leastMu ? 1 : residuals.mu() / leastMu;
        boolean isBest = error < leastError || showsRay();
        leastError = Math.min(error, leastError);
        return isBest;
    }

    /** Along a ray one objective passes the other, which weak duality allows only while a residual stays. */
    private void followRay(Residuals residuals) {
        double size = 1 + Math.min(Math.abs(residuals.primalObjective()), Math.abs(residuals.dualObjective()));
        boolean hasPassed = residuals.dualObjective() - residuals.primalObjective() > RAY_LEAD * size;
        raySteps = hasPassed && infeasibility > infeasibilityBeforeRay / 2 ? raySteps + 1 : 0;
        infeasibilityBeforeRay = raySteps == 0 ? infeasibility : infeasibilityBeforeRay;
    }

    private boolean overflows() {
        return !(error < Double.POSITIVE_INFINITY);
    }

    private boolean showsRay() {
        return !overflows() && (raySteps >= RAY_STEPS || (raySteps > 0 && growth > RAY_GROWTH));
    }

    boolean hasConverged() {
        return leastError <= TOLERANCE;
    }

    /** Returns whether it has converged, and a further step would not spare the crossover much. */
    boolean isFinished() {
        return hasConverged() && !isWorthExtraStep;
    }

    /** Returns whether the verifier might take the point and the duals for feasible. */
    boolean isNearlyFeasible() {
        return infeasibility <= 10 * TOLERANCE;
    }

    /** Returns whether the verifier might take a point for feasible, whatever its duals. */
    boolean isNearlyWithinBounds(Residuals residuals) {
        return residuals.violation() <= 10 * TOLERANCE * valueSize;
    }

    boolean hasStalled() {
        return growth > DIVERGENCE
                || overflows()
                || showsRay()
                || idleSteps >= (leastError < LATE ? LATE_PATIENCE : PATIENCE);
    }

    /** Returns whether the best point is worth a crossover. From a ray, that leads near a basis that proves it. */
    boolean isUseful() {
        return leastError <= USEFUL || showsRay();
    }

    /** Returns whether a step has left more of a residual than it should have, so that directions need refinement. */
    boolean doubtsDirections() {
        return doubtsDirections;
    }

    /** Returns the error that a direction may have in the rows. */
    double allowedInRows() {
        return allowed(primal, valueSize);
    }

    /** Returns the error that a direction may have in the costs. */
    double allowedInCosts() {
        return allowed(dual, costSize);
    }

    private double allowed(double residual, double size) {
        return Math.max(RESIDUAL_SHARE * residual, Math.max(TOLERANCE / 10, GAP_SHARE * relativeGap) * size);
    }
}

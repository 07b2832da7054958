package org.longstep.internal.interior;

import java.util.function.Consumer;

/**
 * One step: Mehrotra's predictor and corrector, then Gondzio's centrality correctors while they lengthen the step. Each
 * corrector is solved for alone and added, so it keeps what refinement has done for the direction before it.
 */
final class PredictorCorrector {
    /** A centrality corrector aims at products within this factor of the target. */
    private static final double BAND = 10;
    /** It aims at steps this much longer, and is kept if it gains a share of that. */
    private static final double AIMED_STEP_INCREASE = 0.3;

    private static final double LEAST_GAIN = 0.1;
    /** One that shortens the steps is tried again with this weight (Colombo and Gondzio, 2008). */
    private static final double SECOND_WEIGHT = 0.3;
    /** The target is at most this share of μ, however short the predictor's steps are. */
    private static final double MOST_CENTRING = 0.3;
    /** Steps of this length leave a corrector too little to gain. */
    private static final double LONG_ENOUGH = 0.9;
    /** A step goes at least this share of the way to the boundary. */
    private static final double LEAST_SHARE = 0.9;

    private static final double LARGEST_SHARE = 0.9999;

    private final BarrierProblem problem;
    private final Blocks blocks;
    private final NewtonSystem system;
    private final KrylovRefinement refinement;
    private final Residuals residuals;
    private final int mostCorrectors;
    private NewtonDirection best;
    private NewtonDirection next;
    private NewtonDirection.Steps steps = new NewtonDirection.Steps();

    PredictorCorrector(
            BarrierProblem problem,
            Blocks blocks,
            NewtonSystem system,
            KrylovRefinement refinement,
            Residuals residuals,
            int mostCorrectors) {
        this.problem = problem;
        this.blocks = blocks;
        this.system = system;
        this.refinement = refinement;
        this.residuals = residuals;
        this.mostCorrectors = mostCorrectors;
        best = new NewtonDirection(problem, residuals, blocks.lanes);
        next = new NewtonDirection(problem, residuals, blocks.lanes);
    }

    /** Returns a vector that is free between steps. */
    KktVector spareVector() {
        return next.vector;
    }

    /** Steps from the point at which the system is factorised, and writes the point reached, which may be the same. */
    void step(PrimalDual point, Convergence convergence, PrimalDual reached) {
        system.solve(best.vector, block -> setPredictor(block, point), block -> best.measure(block, point));
        steps = best.takeSteps();
        double before = residuals.complementarity();
        double reduction = steps.complementarityAfter(before) / Math.max(Double.MIN_NORMAL, before);
        double target = residuals.mu() * Math.min(MOST_CENTRING, reduction * reduction * reduction * reduction);
        accept(solveCorrector(point, block -> setSecondOrder(block, point, target)));
        int corrections = 0;
        while (corrections < mostCorrectors && recentre(point, target)) {
            corrections++;
        }
        refine(point, convergence);
        move(point, convergence, reached);
    }

    private void refine(PrimalDual point, Convergence convergence) {
        if (convergence.doubtsDirections()
                && refinement.refine(
                        point, best, next.vector, convergence.allowedInRows(), convergence.allowedInCosts())) {
            blocks.forEach(block -> best.measure(block, point));
            steps = best.takeSteps();
        }
    }

    /** The predictor removes the residuals and takes each w z to zero, to first order. */
    private void setPredictor(Block block, PrimalDual point) {
        double[] f = best.vector.x;
        best.vector.copy(block, residuals.equations.x, residuals.equations.y);
        for (int k = block.boundFrom(); k < block.boundTo(); k++) {
            best.change[k] = -point.w[k] * point.z[k];
            f[problem.variable[k]] += problem.sign[k] * point.z[k] * (1 + residuals.bounds[k] / point.w[k]);
        }
    }

    private void setSecondOrder(Block block, PrimalDual point, double target) {
        double[] f = next.vector.x;
        for (int k = block.boundFrom(); k < block.boundTo(); k++) {
            double dw = best.slackChange(k);
            next.change[k] = target - dw * best.dualChange(k, point, dw);
            f[problem.variable[k]] -= problem.sign[k] * next.change[k] / point.w[k];
        }
    }

    /** Tries a centrality corrector; returns whether another may pay. */
    private boolean recentre(PrimalDual point, double target) {
        if (Math.min(steps.primal, steps.dual) > LONG_ENOUGH) {
            return false;
        }
        double primalAim = Math.min(1, steps.primal + AIMED_STEP_INCREASE);
        double dualAim = Math.min(1, steps.dual + AIMED_STEP_INCREASE);
        NewtonDirection.Steps tried = solveCorrector(point, block -> setPull(block, point, primalAim, dualAim, target));
        if (tried.sum() <= steps.sum()) {
            blocks.forEach(block -> {
                next.add(block, SECOND_WEIGHT - 1, next);
                next.add(block, 1 - SECOND_WEIGHT, best);
                next.measure(block, point);
            });
            tried = next.takeSteps();
        }
        double gain = tried.sum() - steps.sum();
        double hoped = primalAim + dualAim - steps.sum();
        if (gain > 0) {
            accept(tried);
        }
        return gain > LEAST_GAIN * hoped;
    }

    /** Pulls the products that steps of these lengths would leave into a band around the target. */
    private void setPull(Block block, PrimalDual point, double primalAim, double dualAim, double target) {
        double[] f = next.vector.x;
        double low = target / BAND;
        double high = target * BAND;
        for (int k = block.boundFrom(); k < block.boundTo(); k++) {
            double dw = best.slackChange(k);
            double product = (point.w[k] + primalAim * dw) * (point.z[k] + dualAim * best.dualChange(k, point, dw));
            double pull = positivePart(low - product) - high + positivePart(high - positivePart(product - high));
            next.change[k] = pull;
            f[problem.variable[k]] -= problem.sign[k] * pull / point.w[k];
        }
    }

    /** Has no branch, which could not be predicted. */
    private static double positivePart(double value) {
        return (value + Math.abs(value)) / 2;
    }

    /** Makes the next direction the best one plus a corrector, and returns its steps. */
    private NewtonDirection.Steps solveCorrector(PrimalDual point, Consumer<Block> setCorrector) {
        system.solve(
                next.vector,
                block -> {
                    next.vector.clear(block);
                    setCorrector.accept(block);
                },
                block -> {
                    next.add(block, 1, best);
                    next.measure(block, point);
                });
        return next.takeSteps();
    }

    private void accept(NewtonDirection.Steps ofNext) {
        NewtonDirection better = next;
        next = best;
        best = better;
        steps = ofNext;
    }

    /** Mehrotra's rule: each side stops where its blocking product is a small share of the mean. */
    private void move(PrimalDual point, Convergence convergence, PrimalDual reached) {
        double mu = steps.complementarityAfter(residuals.complementarity()) / Math.max(1, problem.boundCount());
        double kept = (1 - LEAST_SHARE) * mu;
        double primalShare = LARGEST_SHARE;
        double dualShare = LARGEST_SHARE;
        int k = steps.primalBlock;
        if (k >= 0) {
            double partner = point.z[k] + steps.dual * best.dualChange(k, point, best.slackChange(k));
            primalShare = share(kept, point.w[k], partner);
        }
        k = steps.dualBlock;
        if (k >= 0) {
            dualShare = share(kept, point.z[k], point.w[k] + steps.primal * best.slackChange(k));
        }
        double primalStep = primalShare * steps.primal;
        double dualStep = dualShare * steps.dual;
        convergence.expectSteps(primalStep, dualStep);
        blocks.forEach(block -> best.move(block, point, primalStep, dualStep, reached));
    }

    private static double share(double keptProduct, double blocking, double partner) {
        double share = partner > 0 ? 1 - keptProduct / (partner * blocking) : 0;
        return Math.max(LEAST_SHARE, Math.min(LARGEST_SHARE, share));
    }
}

package org.longstep.internal.interior;

/** One step: Mehrotra's predictor and corrector, then Gondzio's centrality correctors while they lengthen the step. */
final class PredictorCorrector {
    /** A centrality corrector aims at products within this factor of the target. */
    private static final double BAND = 10;
    /** It aims at steps this much longer, and is kept if it gains a share of that. */
    private static final double AIMED_STEP_INCREASE = 0.3;

    private static final double LEAST_GAIN = 0.1;
    /** Steps of this length leave a corrector too little to gain. */
    private static final double LONG_ENOUGH = 0.9;
    /** A step goes at least this share of the way to the boundary. */
    private static final double LEAST_SHARE = 0.9;

    private static final double LARGEST_SHARE = 0.9999;
    /** A direction may leave this share of the rows' residual. */
    private static final double ROW_ERROR = 0.1;

    private final NewtonSystem system;
    private final int mostCorrectors;
    private Trial best;
    private Trial next;

    /** A direction, the change of w z that it was made for, and the longest steps along it. */
    private static final class Trial {
        final PrimalDual direction;
        final double[] change;
        double primalStep;
        double dualStep;
        int primalBlock;
        int dualBlock;

        Trial(BarrierProblem problem) {
            direction = new PrimalDual(problem);
            change = new double[problem.boundCount()];
        }

        void measureSteps(PrimalDual point) {
            primalBlock = block(point.w, direction.w);
            dualBlock = block(point.z, direction.z);
            primalStep = primalBlock < 0 ? 1 : -point.w[primalBlock] / direction.w[primalBlock];
            dualStep = dualBlock < 0 ? 1 : -point.z[dualBlock] / direction.z[dualBlock];
        }

        /** Returns the entry that reaches zero first within a full step, or -1. */
        private static int block(double[] values, double[] rates) {
            int block = -1;
            double step = 1;
            for (int k = 0; k < values.length; k++) {
                if (values[k] + step * rates[k] < 0) {
                    step = -values[k] / rates[k];
                    block = k;
                }
            }
            return block;
        }

        double muAfterLongestSteps(PrimalDual point) {
            double sum = 0;
            for (int k = 0; k < change.length; k++) {
                sum += (point.w[k] + primalStep * direction.w[k]) * (point.z[k] + dualStep * direction.z[k]);
            }
            return Math.max(0, sum) / Math.max(1, change.length);
        }
    }

    PredictorCorrector(BarrierProblem problem, NewtonSystem system, int mostCorrectors) {
        this.system = system;
        this.mostCorrectors = mostCorrectors;
        best = new Trial(problem);
        next = new Trial(problem);
    }

    /** Moves the point, at which the system is factorised. Row errors below {@code negligible} are left. */
    void step(PrimalDual point, Residuals residuals, double negligible) {
        predict(point, residuals);
        double reduction = best.muAfterLongestSteps(point) / Math.max(Double.MIN_NORMAL, residuals.mu());
        double target = residuals.mu() * Math.min(1, reduction * reduction * reduction);
        correct(point, residuals, target);
        int corrections = 0;
        while (corrections < mostCorrectors && recentre(point, residuals, target)) {
            corrections++;
        }
        double allowed = Math.max(negligible, ROW_ERROR * residuals.primal());
        if (system.refine(point, residuals, best.change, best.direction, allowed)) {
            best.measureSteps(point);
        }
        move(point);
    }

    private void predict(PrimalDual point, Residuals residuals) {
        double[] change = best.change;
        for (int k = 0; k < change.length; k++) {
            change[k] = -point.w[k] * point.z[k];
        }
        solve(point, residuals, best);
    }

    private void correct(PrimalDual point, Residuals residuals, double target) {
        double[] change = best.change;
        PrimalDual predicted = best.direction;
        for (int k = 0; k < change.length; k++) {
            change[k] += target - predicted.w[k] * predicted.z[k];
        }
        solve(point, residuals, best);
    }

    /** Tries a centrality corrector; returns whether another may pay. */
    private boolean recentre(PrimalDual point, Residuals residuals, double target) {
        if (Math.min(best.primalStep, best.dualStep) > LONG_ENOUGH) {
            return false;
        }
        double primalAim = Math.min(1, best.primalStep + AIMED_STEP_INCREASE);
        double dualAim = Math.min(1, best.dualStep + AIMED_STEP_INCREASE);
        double low = target / BAND;
        double high = target * BAND;
        PrimalDual direction = best.direction;
        for (int k = 0; k < next.change.length; k++) {
            double product = (point.w[k] + primalAim * direction.w[k]) * (point.z[k] + dualAim * direction.z[k]);
            double pull =
                    product < low ? low - product : product > 2 * high ? -high : product > high ? high - product : 0;
            next.change[k] = best.change[k] + pull;
        }
        solve(point, residuals, next);
        double gain = next.primalStep + next.dualStep - best.primalStep - best.dualStep;
        double hoped = primalAim + dualAim - best.primalStep - best.dualStep;
        if (gain > 0) {
            Trial better = next;
            next = best;
            best = better;
        }
        return gain > LEAST_GAIN * hoped;
    }

    private void solve(PrimalDual point, Residuals residuals, Trial trial) {
        system.findDirection(point, residuals, trial.change, trial.direction);
        trial.measureSteps(point);
    }

    /** Mehrotra's rule: each side stops where its blocking product is a small share of the mean. */
    private void move(PrimalDual point) {
        PrimalDual direction = best.direction;
        double kept = (1 - LEAST_SHARE) * best.muAfterLongestSteps(point);
        double primalStep = 1;
        double dualStep = 1;
        int k = best.primalBlock;
        if (k >= 0) {
            primalStep = best.primalStep * share(kept, point.w[k], point.z[k] + best.dualStep * direction.z[k]);
        }
        k = best.dualBlock;
        if (k >= 0) {
            dualStep = best.dualStep * share(kept, point.z[k], point.w[k] + best.primalStep * direction.w[k]);
        }
        point.move(direction, Math.min(LARGEST_SHARE, primalStep), Math.min(LARGEST_SHARE, dualStep));
    }

    private static double share(double keptProduct, double blocking, double partner) {
        double share = partner > 0 ? 1 - keptProduct / (partner * blocking) : 0;
        return Math.max(LEAST_SHARE, Math.min(LARGEST_SHARE, share));
    }
}

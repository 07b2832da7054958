package org.longstep.internal.interior;

import java.util.Arrays;

/**
 * A direction from a point, and the longest steps along it. It is made for a wanted change of each product w z. The
 * changes of w and z follow from that and from dx, and are worked out where they are needed, which is quicker than
 * reading them from memory.
 */
final class NewtonDirection {
    final KktVector vector;
    /** By bound: z dw + w dz. */
    final double[] change;

    private final BarrierProblem problem;
    private final Residuals residuals;
    private final Steps[] ofLane;

    /** The longest steps up to 1, the bounds that block them or -1, and the sums that give μ after any steps. */
    static final class Steps {
        double primal = 1;
        double dual = 1;
        int primalBlock = -1;
        int dualBlock = -1;
        private double slackTerms;
        private double dualTerms;
        private double crossTerms;

        double sum() {
            return primal + dual;
        }

        /** Returns w'z after the longest steps. */
        double complementarityAfter(double before) {
            return Math.max(0, before + primal * slackTerms + dual * dualTerms + primal * dual * crossTerms);
        }

        private void add(Steps other) {
            if (other.primal < primal) {
                primal = other.primal;
                primalBlock = other.primalBlock;
            }
            if (other.dual < dual) {
                dual = other.dual;
                dualBlock = other.dualBlock;
            }
            slackTerms += other.slackTerms;
            dualTerms += other.dualTerms;
            crossTerms += other.crossTerms;
        }
    }

    NewtonDirection(BarrierProblem problem, Residuals residuals, int lanes) {
        this.problem = problem;
        this.residuals = residuals;
        vector = new KktVector(problem);
        change = new double[problem.boundCount()];
        ofLane = new Steps[lanes];
        Arrays.setAll(ofLane, lane -> new Steps());
    }

    /** Returns dw. */
    double slackChange(int k) {
        return problem.sign[k] * vector.x[problem.variable[k]] + residuals.bounds[k];
    }

    /** Returns dz, given dw. */
    double dualChange(int k, PrimalDual point, double slackChange) {
        return (change[k] - point.z[k] * slackChange) / point.w[k];
    }

    void add(Block block, double multiple, NewtonDirection term) {
        vector.add(block, multiple, term.vector);
        KktVector.addRange(change, multiple, term.change, block.boundFrom(), block.boundTo());
    }

    /** Finds the steps that a block allows. A pass of this is followed by {@link #takeSteps}. */
    void measure(Block block, PrimalDual point) {
        Steps steps = ofLane[block.lane()];
        double primal = steps.primal;
        double dual = steps.dual;
        double slackTerms = 0;
        double dualTerms = 0;
        double crossTerms = 0;
        for (int k = block.boundFrom(); k < block.boundTo(); k++) {
            double dw = slackChange(k);
            double dz = dualChange(k, point, dw);
            if (point.w[k] + primal * dw < 0) {
                primal = -point.w[k] / dw;
                steps.primalBlock = k;
            }
            if (point.z[k] + dual * dz < 0) {
                dual = -point.z[k] / dz;
                steps.dualBlock = k;
            }
            slackTerms += dw * point.z[k];
            dualTerms += dz * point.w[k];
            crossTerms += dw * dz;
        }
        steps.primal = primal;
        steps.dual = dual;
        steps.slackTerms += slackTerms;
        steps.dualTerms += dualTerms;
        steps.crossTerms += crossTerms;
    }

    /** Returns what the blocks have measured since the last call. */
    Steps takeSteps() {
        Steps all = new Steps();
        for (int lane = 0; lane < ofLane.length; lane++) {
            all.add(ofLane[lane]);
            ofLane[lane] = new Steps();
        }
        return all;
    }

    /** Writes a block of the point that steps of these lengths reach, which may overwrite the old one. */
    void move(Block block, PrimalDual from, double primalStep, double dualStep, PrimalDual to) {
        for (int k = block.boundFrom(); k < block.boundTo(); k++) {
            double dw = slackChange(k);
            to.z[k] = from.z[k] + dualStep * dualChange(k, from, dw);
            to.w[k] = from.w[k] + primalStep * dw;
        }
        for (int j = block.from(); j < block.to(); j++) {
            to.x[j] = from.x[j] + primalStep * vector.x[j];
        }
        for (int i = block.rowFrom(); i < block.rowTo(); i++) {
            to.y[i] = from.y[i] + dualStep * vector.y[i];
        }
    }
}

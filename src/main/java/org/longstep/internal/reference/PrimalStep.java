package org.longstep.internal.reference;

import org.longstep.internal.lu.WorkVector;

/**
 * The step at which the support blocks a direction: (3.19) and (3.20), and step 4 of algorithm 2.2. The thesis leaves
 * ties open. Here steps that differ within the tolerance are tied, and the fastest variable leaves (Harris's rule).
 */
final class PrimalStep {
    static final int NONE = -1;

    /** The position of the variable that blocks, or {@link #NONE} if the whole step can be taken. */
    int position;
    /** θ. */
    double length;

    private final SupportSolution state;

    PrimalStep(SupportSolution state) {
        this.state = state;
    }

    /** Finds the longest step, up to {@code longest}, along {@code sign * direction}; slower entries never block. */
    void find(WorkVector direction, double sign, double longest, double slowest) {
        double leeway = state.tolerance / 2;
        double limit = longest;
        for (int k = 0; k < direction.count; k++) {
            int p = direction.indices[k];
            double speed = Math.abs(direction.values[p]);
            if (speed > slowest) {
                double room = Math.max(room(p, sign * direction.values[p]) + leeway, leeway / 64);
                if (room < limit * speed) {
                    limit = room / speed;
                }
            }
        }
        position = NONE;
        length = longest;
        double fastest = slowest;
        for (int k = 0; limit < longest && k < direction.count; k++) {
            int p = direction.indices[k];
            double speed = Math.abs(direction.values[p]);
            if (speed > fastest) {
                double step = room(p, sign * direction.values[p]) / speed;
                if (step <= limit) {
                    fastest = speed;
                    position = p;
                    length = Math.max(0, step);
                }
            }
        }
    }

    private double room(int p, double rate) {
        int j = state.support.members[p];
        return rate > 0 ? state.upper[j] - state.point[j] : state.point[j] - state.lower[j];
    }
}

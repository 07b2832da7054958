package org.longstep.internal.integer.program;

import org.longstep.internal.check.WholeMultiples;

/** The values that a program's objective can take where only integer columns have costs: multiples of one step. */
public final class ObjectiveSteps {
    /** For an objective that can take any value. */
    public static final ObjectiveSteps NONE = new ObjectiveSteps(0, 0);

    /** A relaxation's objective may be off by this share of a step. */
    private static final double STEP_MARGIN = 1e-3;

    /** And by this share of its size. */
    private static final double SIZE_MARGIN = 1e-8;

    private final double constant;
    private final double step;

    private ObjectiveSteps(double constant, double step) {
        this.constant = constant;
        this.step = step;
    }

    public static ObjectiveSteps of(MixedProgram program) {
        double[] cost = program.lp.cost;
        for (int j = 0; j < cost.length; j++) {
            if (cost[j] != 0 && !program.isInteger[j]) {
                return NONE;
            }
        }
        double factor = WholeMultiples.factor(cost, 0, cost.length, Margins.ROUNDING);
        return factor == 0 ? NONE : new ObjectiveSteps(program.lp.constant, 1 / factor);
    }

    /** Returns the least objective that a point can have, given a bound. */
    public double roundUp(double bound) {
        return step == 0 || Double.isInfinite(bound)
                ? bound
                : Math.max(bound, constant + step * Math.ceil((bound - constant - margin(bound)) / step));
    }

    /** Returns a cutoff that keeps every point which is better than an objective by more than a tolerance. */
    public double cutoffBelow(double objective, double tolerance) {
        if (step == 0 || margin(objective) > step / 4) {
            return objective
                    - (step == 0 ? tolerance : Math.min(tolerance, Math.max(step / 2, 4 * Math.ulp(objective))));
        }
        double below = objective - constant - Math.min(tolerance, margin(objective));
        return Math.min(constant + below, constant + step * Math.floor(below / step) + margin(objective));
    }

    private double margin(double objective) {
        return STEP_MARGIN * step + SIZE_MARGIN * Math.abs(objective - constant) + 4 * Math.ulp(constant);
    }
}

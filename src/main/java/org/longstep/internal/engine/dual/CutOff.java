package org.longstep.internal.engine.dual;

/**
 * When a tree search wants hybrid steps to end short of the optimum. Such a caller checks every proof for itself, so a
 * ray is not confirmed on fresh factors either.
 */
public final class CutOff {
    private boolean isSet;
    private double highestObjective;
    private long stepsLeft;

    /** The dual objective in the caller's units, exact but for the shifts of the working costs. */
    private double objective;

    public void set(double highest, long mostSteps) {
        isSet = true;
        highestObjective = highest;
        stepsLeft = mostSteps;
    }

    public void lift() {
        isSet = false;
    }

    public double objective() {
        return objective;
    }

    boolean isSet() {
        return isSet;
    }

    void beginAt(double firstObjective) {
        objective = firstObjective;
    }

    void noteStep(double gain) {
        objective += gain;
        stepsLeft--;
    }

    boolean isReached() {
        return isSet && (objective > highestObjective || stepsLeft <= 0);
    }
}

package org.longstep.internal.engine.state;

import org.longstep.internal.check.Savepoint;

/**
 * Where the pseudo-solution κ puts each variable outside the support: at the bound that the sign of its reduced cost
 * selects, or at an artificial one when that bound is infinite.
 */
public final class Targets {
    private static final double ARTIFICIAL_DISTANCE = 1e6;
    /** From here, rounding stays below the tolerance even with an ill-conditioned support. */
    private static final double NEAR_DISTANCE = 1e3;

    /** κ_j outside the support, and zero inside it. */
    public final double[] value;
    /** 1 at a lower bound, -1 at an upper one; zero in the support, when fixed, and when nonbasic free. */
    public final double[] move;
    /** How far a flip takes the variable; infinite when there is no true bound to flip to. */
    public final double[] range;

    private final ScaledProblem problem;
    private final Support support;
    /** At least the number of nonbasic free variables. */
    private int nonbasicFreeCount;

    private boolean hasArtificial;
    private boolean hasShifted;

    public Targets(ScaledProblem problem, Support support) {
        this.support = support;
        this.problem = problem;
        value = new double[problem.variableCount];
        move = new double[problem.variableCount];
        range = new double[problem.variableCount];
    }

    /** Puts a variable at the bound on one side, else at its other bound, else at zero. */
    public void place(int j, boolean atUpper) {
        double lower = problem.lower[j];
        double upper = problem.upper[j];
        range[j] = upper - lower;
        if (upper < Double.POSITIVE_INFINITY && (atUpper || lower == Double.NEGATIVE_INFINITY)) {
            value[j] = upper;
            move[j] = lower == upper ? 0 : -1;
        } else if (lower > Double.NEGATIVE_INFINITY) {
            value[j] = lower;
            move[j] = lower == upper ? 0 : 1;
        } else {
            value[j] = 0;
            move[j] = 0;
            nonbasicFreeCount++;
        }
    }

    /**
     * Places a variable outside the support again after a change of its bounds; returns whether that moved it.
     *
     * @param prefersUpper the side for one that was on neither
     */
    public boolean followBounds(int j, boolean prefersUpper) {
        double old = value[j];
        place(j, move[j] == 0 ? prefersUpper : move[j] < 0);
        return value[j] != old;
    }

    /** Says on which side the next {@link #placeAll} is to put a variable. */
    public void preferSide(int j, boolean atUpper) {
        move[j] = atUpper ? -1 : 1;
    }

    /** Places every variable afresh, on the side where it was, after a change of bounds or of the support. */
    public void placeAll() {
        nonbasicFreeCount = 0;
        hasArtificial = false;
        for (int j = 0; j < problem.variableCount; j++) {
            if (support.contains(j)) {
                value[j] = 0;
                move[j] = 0;
            } else {
                place(j, move[j] < 0);
            }
        }
    }

    /** Sends a variable far toward the infinite bound on one side. */
    public void placeArtificially(int j, boolean atUpper) {
        if (move[j] == 0) {
            nonbasicFreeCount--;
        }
        hasArtificial = true;
        placeAt(j, atUpper, ARTIFICIAL_DISTANCE);
    }

    /** Brings the artificial targets nearer, and returns whether there are any. */
    public boolean shrinkArtificialBounds() {
        boolean any = false;
        for (int j = 0; j < value.length; j++) {
            if (isArtificial(j)) {
                placeAt(j, move[j] < 0, NEAR_DISTANCE);
                any = true;
            }
        }
        return any;
    }

    private void placeAt(int j, boolean atUpper, double leastDistance) {
        double near = atUpper ? problem.lower[j] : problem.upper[j];
        boolean canReturn = Double.isFinite(near);
        double distance = Math.max(leastDistance, Math.abs(canReturn ? near : 0));
        value[j] = (canReturn ? near : 0) + (atUpper ? distance : -distance);
        move[j] = atUpper ? -1 : 1;
        range[j] = canReturn ? distance : Double.POSITIVE_INFINITY;
    }

    /** Leaves a variable that was just placed a little beyond its bound, where a primal step took it. */
    public void shift(int j, double reached) {
        hasShifted |= reached != value[j];
        value[j] = reached;
    }

    /** Returns each shifted variable to its bound; returns whether there was any. */
    public boolean undoShifts() {
        boolean hadShifted = hasShifted;
        for (int j = 0; j < value.length && hasShifted; j++) {
            if (!support.contains(j) && !isArtificial(j) && !problem.isFree(j)) {
                place(j, move[j] < 0);
            }
        }
        hasShifted = false;
        return hadShifted;
    }

    /** Sends a variable to its other bound. */
    public void flip(int j) {
        place(j, move[j] > 0);
    }

    void enterSupport(int j) {
        if (move[j] == 0 && problem.isFree(j)) {
            nonbasicFreeCount--;
        }
        value[j] = 0;
        move[j] = 0;
    }

    public boolean isArtificial(int j) {
        return move[j] > 0
                ? problem.lower[j] == Double.NEGATIVE_INFINITY
                : move[j] < 0 && problem.upper[j] == Double.POSITIVE_INFINITY;
    }

    /** Returns whether a variable is free, outside the support and at zero. */
    public boolean isNonbasicFree(int j) {
        return move[j] == 0 && problem.isFree(j) && !support.contains(j);
    }

    /** Returns false only if no variable is at an artificial target. */
    public boolean hasArtificial() {
        return hasArtificial;
    }

    public boolean hasNonbasicFree() {
        return nonbasicFreeCount > 0;
    }

    void passThrough(Savepoint savepoint) {
        savepoint.pass(value);
        savepoint.pass(move);
        savepoint.pass(range);
        nonbasicFreeCount = savepoint.pass(nonbasicFreeCount);
        hasArtificial = savepoint.pass(hasArtificial);
        hasShifted = savepoint.pass(hasShifted);
    }
}

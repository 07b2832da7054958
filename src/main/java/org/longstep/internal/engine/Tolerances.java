package org.longstep.internal.engine;

/**
 * Absolute tolerances on the scaled problem.
 *
 * @param primal how far κ may be out of bounds
 * @param harris how far a long step may take a reduced cost to the wrong sign
 * @param dual the wrong sign that a reduced cost may keep at the end
 * @param pivot the smallest pivot on fresh factors
 */
record Tolerances(double primal, double harris, double dual, double pivot) {
    private static final Tolerances[] BY_STRICTNESS = {
        new Tolerances(1e-8, 1e-7, 1e-9, 1e-9),
        new Tolerances(1e-10, 1e-9, 1e-11, 1e-10),
        new Tolerances(1e-12, 1e-11, 1e-13, 1e-12),
    };

    Tolerances withPrimal(double newPrimal) {
        return new Tolerances(newPrimal, harris, dual, pivot);
    }

    static Tolerances at(int strictness) {
        return BY_STRICTNESS[Math.min(strictness, BY_STRICTNESS.length - 1)];
    }
}

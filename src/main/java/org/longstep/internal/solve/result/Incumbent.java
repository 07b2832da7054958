package org.longstep.internal.solve.result;

import org.longstep.internal.lp.Iterate;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.verify.CheckedDuals;
import org.longstep.internal.verify.CheckedPoint;
import org.longstep.internal.verify.Grade;
import org.longstep.internal.verify.Verifier;
import org.longstep.model.Options;

/** The best verified point and the best proven bound of a program, for the minimum. */
final class Incumbent {
    /**
     * Far enough out, rounding would excuse any violation. So a point without a verdict may miss by only this many
     * tolerances.
     */
    private static final double MOST_TOLERANCES = 1000;

    /** The point and the duals, which may come from different iterates. */
    final Iterate iterate;

    final double[] activities;
    final double[] reducedCosts;
    /** Infinite without a point. */
    double objective = Double.POSITIVE_INFINITY;
    /** Minus infinity without duals. */
    double bound = Double.NEGATIVE_INFINITY;

    double primalViolation;
    double dualViolation;
    /** Whether the point is feasible in the model's own units too. */
    boolean holdsRelatively;

    private final Verifier verifier;
    private final DualCleaner cleaner;

    Incumbent(LinearProgram lp, Judge judge) {
        verifier = judge.verifier;
        cleaner = judge.cleaner;
        iterate = new Iterate(lp.rowCount, lp.columnCount);
        activities = new double[lp.rowCount];
        reducedCosts = new double[lp.columnCount];
    }

    boolean hasPoint() {
        return objective < Double.POSITIVE_INFINITY;
    }

    boolean hasDuals() {
        return bound > Double.NEGATIVE_INFINITY;
    }

    void clear() {
        objective = Double.POSITIVE_INFINITY;
        bound = Double.NEGATIVE_INFINITY;
    }

    /** Keeps an iterate's point and its duals where they are better; returns whether the point is feasible. */
    boolean improve(Iterate offered, Options options) {
        if (cleaner.take(offered.duals) == Grade.HOLDS_RELATIVELY && verifier.duals.bound() > bound) {
            takeDuals(verifier.duals);
        }
        double tolerance = options.feasibilityTolerance();
        boolean isFeasible = verifier.point.check(offered.values, tolerance) == Grade.HOLDS_RELATIVELY
                && verifier.point.worstViolation() <= MOST_TOLERANCES * tolerance;
        if (beatsBound(objective, options)) {
            objective = Double.POSITIVE_INFINITY;
        }
        if (isFeasible && verifier.point.objective() < objective && !beatsBound(verifier.point.objective(), options)) {
            takePoint(verifier.point);
        }
        return isFeasible;
    }

    /** A point that beats a proven bound owes that to the tolerance, and says nothing about the optimum. */
    private boolean beatsBound(double ofPoint, Options options) {
        return bound - ofPoint > options.optimalityTolerance() * Math.max(1, Math.abs(ofPoint));
    }

    /** Drops the point if it does not meet these options' tolerance. A bound depends on none. */
    void recheck(Options options) {
        if (hasPoint() && verifier.point.check(iterate.values, options.feasibilityTolerance()) == Grade.FAILS) {
            objective = Double.POSITIVE_INFINITY;
        }
        holdsRelatively &= verifier.point.grade() == Grade.HOLDS_RELATIVELY;
    }

    void takePoint(CheckedPoint point) {
        objective = point.objective();
        System.arraycopy(point.values, 0, iterate.values, 0, iterate.values.length);
        for (int i = 0; i < activities.length; i++) {
            activities[i] = point.activities.value(i);
        }
        holdsRelatively = point.grade() == Grade.HOLDS_RELATIVELY;
        primalViolation = point.worstViolation();
    }

    void takeDuals(CheckedDuals checked) {
        bound = checked.bound();
        dualViolation = checked.unboundedPrice();
        System.arraycopy(checked.duals, 0, iterate.duals, 0, iterate.duals.length);
        System.arraycopy(checked.reducedCosts, 0, reducedCosts, 0, reducedCosts.length);
    }
}

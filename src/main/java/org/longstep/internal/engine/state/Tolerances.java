package org.longstep.internal.engine.state;

import org.longstep.internal.lp.Accuracy;
import org.longstep.model.Options;

/**
 * The engine's tolerances. All are absolute, on the scaled problem. They decide pivots and never verdicts, which are
 * the verifier's.
 *
 * @param primal how far κ may be out of bounds
 * @param harris how far a long step may take a reduced cost to the wrong sign
 * @param dual the wrong sign that a reduced cost may keep at the end
 * @param pivot the smallest pivot on fresh factors
 * @param allowedWrongSign a wrong sign, in the caller's units, that is not worth a doubtful pivot
 */
public record Tolerances(double primal, double harris, double dual, double pivot, double allowedWrongSign) {
    /** Updated factors carry more error than fresh ones, so a smaller entry of the dual direction may be noise. */
    public static final double UPDATED_ROW_PIVOT = 1e-7;
    /** The same for the entering column. It is smaller, since a row that is passed over loses its feasibility. */
    public static final double UPDATED_COLUMN_PIVOT = 1e-8;
    /** A primal step with a smaller pivot waits for the other candidates, whose steps often make it needless. */
    public static final double DOUBTFUL_PIVOT = 1e-6;

    /** The relative disagreement between a pivot's two computations that shows a loss of accuracy. */
    public static final double PIVOT_AGREEMENT = 1e-7;
    /** Fresh factors are as good as they get, so a hybrid step accepts this much. */
    public static final double FRESH_ROW_AGREEMENT = 1e4 * PIVOT_AGREEMENT;
    /** A primal step has no other row to turn to, and accepts more still. */
    public static final double FRESH_COLUMN_AGREEMENT = 1e5 * PIVOT_AGREEMENT;
    /** A row that is out of bounds by no more than this, and whose ray was refused, is taken for rounding noise. */
    public static final double LARGEST_NOISE = 1e-6;
    /** Rounding may take κ this far out of bounds while an artificial target is in use. */
    public static final double ARTIFICIAL_NOISE = 1e-4;
    /** How far the hybrid direction may take x past a bound, lest rounding block every step. */
    static final double POINT_SLACK = 1e-10;

    /** For a shifted program. A refused ray names a small pivot, which has to be taken. */
    public static final Tolerances CORRECTION = new Tolerances(1e-8, 1e-7, 1e-9, 1e-13, 0);

    public static final Tolerances NORMAL = new Tolerances(1e-8, 1e-7, 1e-9, 1e-9, 0);

    private static final Tolerances TIGHT = new Tolerances(1e-10, 1e-9, 1e-11, 1e-10, 0);
    private static final Tolerances TIGHTEST = new Tolerances(1e-12, 1e-11, 1e-13, 1e-12, 0);

    /** Returns the tolerances of a level. Each level after the first is tighter than these, the caller's. */
    public Tolerances at(Accuracy accuracy) {
        if (accuracy == Accuracy.NORMAL) {
            return this;
        }
        Tolerances level = accuracy == Accuracy.TIGHT ? TIGHT : TIGHTEST;
        return new Tolerances(
                Math.min(level.primal, primal / 10), level.harris, Math.min(level.dual, dual / 10), level.pivot, 0);
    }

    /** Returns the first run's tolerances: well within the caller's, so that unscaling seldom takes them beyond. */
    public static Tolerances of(Options options) {
        double primal = options.feasibilityTolerance() / Options.defaults().feasibilityTolerance();
        double dual = options.optimalityTolerance() / Options.defaults().optimalityTolerance();
        return new Tolerances(
                NORMAL.primal * primal,
                NORMAL.harris * Math.max(1, dual / 100),
                NORMAL.dual * dual,
                NORMAL.pivot,
                options.optimalityTolerance());
    }

    public Tolerances withAllowedWrongSign(double wrongSign) {
        return new Tolerances(primal, harris, dual, pivot, wrongSign);
    }

    public Tolerances withPrimal(double newPrimal) {
        return new Tolerances(newPrimal, harris, dual, pivot, allowedWrongSign);
    }
}

package org.longstep.internal.solve.result;

import org.jspecify.annotations.Nullable;
import org.longstep.internal.exact.ExactRays;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.Iterate;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.verify.CheckedFarkasRay;
import org.longstep.internal.verify.CheckedRay;
import org.longstep.model.Proof;

/** Finds the strongest proof that a claimed ray leads to: it drops the noise, has it checked, and makes it exact. */
final class RayProver {
    /** Entries below each of these shares of the largest are tried as zero in turn: they may be rounding noise. */
    private static final double[] NOISE_LEVELS = {0, 1e-30, 1e-25, 1e-20, 1e-15, 1e-13, 1e-11, 1e-9};
    /** A run's exact rays may take half as much work as all else in it, and this much more. */
    private static final long LEAST_EXACT_WORK = 3_000_000;
    /** Where there is no verdict without it, it may take this many times that. */
    private static final int WORK_FACTOR_WITHOUT_VERDICT = 10;

    private final LinearProgram lp;
    private final Budget budget;
    private final double[] cleaned;
    private long exactWork;

    RayProver(LinearProgram lp, Budget budget) {
        this.lp = lp;
        this.budget = budget;
        cleaned = new double[Math.max(lp.rowCount, lp.columnCount)];
    }

    void forgetWork() {
        exactWork = 0;
    }

    /** Returns the kind of proof, whose ray {@code checked} then holds, or null if there is none. */
    @Nullable
    Proof prove(CheckedRay checked, double[] ray, Iterate iterate, double tolerance) {
        if (!findCandidate(checked, ray, iterate)) {
            return null;
        }
        if (checked.isExact()) {
            return Proof.EXACT_RAY;
        }
        boolean holdsAsRounded = checked.holdsAsRounded(tolerance);
        long otherWork = budget.work() - exactWork;
        long workLimit =
                (LEAST_EXACT_WORK + otherWork / 2) * (holdsAsRounded ? 1 : WORK_FACTOR_WITHOUT_VERDICT) - exactWork;
        double[] exact = checked instanceof CheckedFarkasRay
                ? ExactRays.farkasRay(lp, checked.ray, budget, workLimit)
                : ExactRays.descentRay(lp, checked.ray, budget, workLimit);
        exactWork = budget.work() - otherWork;
        if (exact != null) {
            checked.check(exact, iterate);
            if (checked.isCandidate()) {
                return Proof.EXACT_RAY;
            }
            checked.check(cleaned, iterate);
        }
        return holdsAsRounded ? Proof.ROUNDED_RAY : null;
    }

    /** Scales the ray by a power of two to a largest entry near 1, and drops small entries until it is a candidate. */
    private boolean findCandidate(CheckedRay checked, double[] ray, Iterate iterate) {
        double largest = 0;
        for (double entry : ray) {
            largest = Math.max(largest, Math.abs(entry));
        }
        if (!(largest > 0 && Double.isFinite(largest))) {
            return false;
        }
        double scale = Math.scalb(1.0, -Math.getExponent(largest));
        int lastKept = -1;
        for (double level : NOISE_LEVELS) {
            int kept = 0;
            for (int k = 0; k < ray.length; k++) {
                cleaned[k] = Math.abs(ray[k] * scale) <= level ? 0 : ray[k] * scale;
                kept += cleaned[k] != 0 ? 1 : 0;
            }
            if (kept != lastKept) {
                checked.check(cleaned, iterate);
                if (checked.isCandidate()) {
                    return true;
                }
            }
            lastKept = kept;
        }
        return false;
    }
}

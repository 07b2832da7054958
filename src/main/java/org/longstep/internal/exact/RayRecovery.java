package org.longstep.internal.exact;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.exact.linear.ExactWork;
import org.longstep.internal.exact.linear.RationalVector;
import org.longstep.internal.lp.LinearProgram;

/**
 * Makes exact rays from floating-point ones. A ray has as many degrees of freedom as a basis has members, or as it has
 * not. Those entries are kept, less their noise, and the others are solved for exactly.
 */
final class RayRecovery {
    /** A sum that is smaller than this part of its terms, or an entry of the largest, is taken for zero. */
    private static final double NOISE = 1e-11;
    /** Entries are rounded to this many bits below the largest. */
    private static final int KEPT_BITS = 62;

    private final LinearProgram lp;
    private final IntegerProgram program;
    private final ExactWork work;

    RayRecovery(LinearProgram lp, IntegerProgram program, ExactWork work) {
        this.lp = lp;
        this.program = program;
        this.work = work;
    }

    /** Returns a combination of the rows of M that {@link #separates}, or null if this ray leads to none. */
    @Nullable
    RationalVector farkasRow(ExactBasis basis, double[] rowRay) {
        work.spend(5L * program.rows.entryCount());
        double[] row = new double[program.variableCount];
        for (int j = 0; j < lp.columnCount; j++) {
            double size = 0;
            for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
                double term = lp.value[e] * rowRay[lp.rowIndex[e]];
                row[j] += term;
                size += Math.abs(term);
            }
            row[j] = Math.abs(row[j]) > NOISE * size ? row[j] : 0;
        }
        for (int i = 0; i < lp.rowCount; i++) {
            row[lp.columnCount + i] = -rowRay[i];
        }
        for (int j = 0; j < row.length; j++) {
            row[j] = basis.isBasic(j) && program.hasBound(j, row[j] > 0 ? 1 : -1) ? row[j] : 0;
        }
        RationalVector exact = basis.rowCombination(rounded(row));
        return separates(program, exact, work) ? exact : null;
    }

    /** Returns a direction by variable that descends and meets no bound, or null if this ray leads to none. */
    @Nullable
    RationalVector descentRay(ExactBasis basis, double[] columnRay) {
        work.spend(5L * program.rows.entryCount());
        double[] ray = Arrays.copyOf(columnRay, program.variableCount);
        double[] sizes = new double[program.variableCount];
        for (int j = 0; j < lp.columnCount; j++) {
            for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
                double term = lp.value[e] * columnRay[j];
                ray[lp.columnCount + lp.rowIndex[e]] += term;
                sizes[lp.columnCount + lp.rowIndex[e]] += Math.abs(term);
            }
        }
        for (int j = 0; j < ray.length; j++) {
            boolean moves = Math.abs(ray[j]) > NOISE * sizes[j] && !program.hasBound(j, ray[j] > 0 ? 1 : -1);
            ray[j] = moves && !basis.isBasic(j) ? ray[j] : 0;
        }
        RationalVector exact = basis.complete(rounded(ray));
        BigInteger slope = BigInteger.ZERO;
        for (int j = 0; j < ray.length; j++) {
            if (exact.signum(j) != 0 && program.hasBound(j, exact.signum(j))) {
                return null;
            }
            slope = slope.add(work.multiply(program.cost[j], exact.numerators[j]));
        }
        return slope.signum() < 0 ? exact : null;
    }

    /** Returns whether {@code row'z} is negative for all z within bounds, though {@code Mz = 0} makes it zero. */
    static boolean separates(IntegerProgram program, RationalVector row, ExactWork work) {
        BigInteger largest = BigInteger.ZERO;
        for (int j = 0; j < program.variableCount; j++) {
            int side = row.signum(j);
            if (side != 0) {
                if (!program.hasBound(j, side)) {
                    return false;
                }
                largest = largest.add(work.multiply(row.numerators[j], program.bound(j, side)));
            }
        }
        return largest.signum() < 0;
    }

    /** Returns integers in about the same proportions; all zero if an entry is not finite. */
    private static BigInteger[] rounded(double[] entries) {
        double largest = 0;
        for (double entry : entries) {
            largest = Math.max(largest, Math.abs(entry));
        }
        BigInteger[] integers = RationalVector.zeros(entries.length);
        for (int j = 0; j < entries.length; j++) {
            if (Math.abs(entries[j]) > NOISE * largest) {
                integers[j] = BigInteger.valueOf(Math.round(Math.scalb(entries[j] / largest, KEPT_BITS)));
            }
        }
        return integers;
    }
}

package org.longstep.internal.integer.presolve;

import org.longstep.internal.integer.program.MixedProgram;
import org.longstep.internal.integer.program.Row;

/**
 * Says whether presolve can be trusted with a program. After a linear solve the verifier checks what presolve did, but
 * nothing checks an integer bound. Where a row's entries are far apart, the rounding of its large terms can decide its
 * small ones. A big M is safe, since it multiplies a whole number and only switches an inequality off.
 */
public final class Conditioning {
    private static final double WIDEST_SPREAD = 1e5;

    /** An equation that needs larger values leaves errors near the tolerance in its solution. */
    private static final double LARGEST_VALUE = 1e8;

    private Conditioning() {}

    public static boolean suitsPresolve(MixedProgram program) {
        for (Row row : program.rows) {
            double smallest = Double.POSITIVE_INFINITY;
            double largest = 0;
            boolean isOneSided = Double.isInfinite(row.lower) || Double.isInfinite(row.upper);
            for (int k = 0; k < row.length(); k++) {
                double size = Math.abs(row.value[k]);
                smallest = Math.min(smallest, size);
                largest = isOneSided && program.isInteger[row.column[k]] ? largest : Math.max(largest, size);
            }
            double side = isOneSided || row.isWhole ? 0 : Math.max(Math.abs(row.lower), Math.abs(row.upper));
            if (largest > WIDEST_SPREAD * smallest || side > LARGEST_VALUE * smallest) {
                return false;
            }
        }
        return true;
    }
}

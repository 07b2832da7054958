package org.longstep.internal.integer.presolve;

import org.jspecify.annotations.Nullable;
import org.longstep.internal.integer.program.Margins;
import org.longstep.internal.integer.program.MixedProgram;
import org.longstep.internal.integer.program.Row;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.presolve.state.Rounding;

/** Finds continuous columns that may be taken for integer ones, which strengthens cuts and rounds bounds. */
public final class ImpliedIntegers {
    private ImpliedIntegers() {}

    /** Returns the program with such columns marked and their bounds rounded, or null if a range has no whole value. */
    public static @Nullable MixedProgram mark(MixedProgram program) {
        LinearProgram lp = program.lp;
        boolean[] isInteger = program.isInteger.clone();
        int[] continuous = new int[lp.rowCount];
        for (int j = 0; j < lp.columnCount; j++) {
            for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1] && !isInteger[j]; e++) {
                continuous[lp.rowIndex[e]]++;
            }
        }
        LinearProgram rounded = null;
        for (int j = 0; j < lp.columnCount; j++) {
            if (!isInteger[j] && isImplied(program, j, continuous)) {
                rounded = rounded == null ? lp.copy() : rounded;
                isInteger[j] = true;
                rounded.columnLower[j] = Math.ceil(lp.columnLower[j] - Margins.INTEGRALITY) + 0.0;
                rounded.columnUpper[j] = Math.floor(lp.columnUpper[j] + Margins.INTEGRALITY);
                if (rounded.columnLower[j] > rounded.columnUpper[j]) {
                    return null;
                }
                for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
                    continuous[lp.rowIndex[e]]--;
                }
            }
        }
        return rounded == null ? program : new MixedProgram(rounded, isInteger);
    }

    /** One equation can make a column whole. Otherwise some optimum has it whole if all its limits are. */
    private static boolean isImplied(MixedProgram program, int j, int[] continuous) {
        LinearProgram lp = program.lp;
        boolean allLimitsWhole = Rounding.isWhole(lp.columnLower[j]) && Rounding.isWhole(lp.columnUpper[j]);
        for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
            Row row = program.rows.get(lp.rowIndex[e]);
            boolean isEquation = row.lower == row.upper;
            boolean isWhole = (isEquation || allLimitsWhole)
                    && continuous[lp.rowIndex[e]] == 1
                    && isWholeMultiple(row, lp.value[e]);
            if (isWhole && isEquation) {
                return true;
            }
            allLimitsWhole &= isWhole;
        }
        return allLimitsWhole;
    }

    private static boolean isWholeMultiple(Row row, double divisor) {
        boolean isWhole = Rounding.isWhole(row.lower / divisor) && Rounding.isWhole(row.upper / divisor);
        for (int k = 0; k < row.length() && isWhole; k++) {
            isWhole = Rounding.isWhole(row.value[k] / divisor);
        }
        return isWhole;
    }
}

package org.longstep.internal.format.lp;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.format.text.DecimalSum;
import org.longstep.internal.format.text.RoundingCheck;

/** The sums within one expression: its constant, and the coefficient of each column that it repeats. */
final class LpSums {
    private final RoundingCheck rounding;
    private DecimalSum constant = DecimalSum.ZERO;
    /** By column; null until one is repeated, as in most expressions none is. */
    private @Nullable Map<Integer, DecimalSum> repeated;

    LpSums(RoundingCheck rounding) {
        this.rounding = rounding;
    }

    DecimalSum constant() {
        return constant;
    }

    void addConstant(double term) {
        constant = constant.plus(DecimalSum.of(term), rounding.isExact());
    }

    /** Returns a column's coefficient with one more term. {@code former} is what this last returned for it, or 0. */
    double addCoefficient(int column, double former, double term) {
        DecimalSum sum = repeated == null ? null : repeated.get(column);
        if (sum == null && former == 0) {
            return term;
        }
        sum = (sum == null ? DecimalSum.of(former) : sum).plus(DecimalSum.of(term), rounding.isExact());
        if (repeated == null) {
            repeated = new LinkedHashMap<>();
        }
        repeated.put(column, sum);
        return sum.value();
    }

    /** Warns of rounded coefficients. It waits for the expression's end, since a later term may undo the rounding. */
    void checkCoefficients(long line) {
        if (repeated != null) {
            for (DecimalSum sum : repeated.values()) {
                check(sum, line);
            }
        }
    }

    void check(DecimalSum sum, long line) {
        if (rounding.losesDigits(sum)) {
            rounding.warnOfSum("line " + line, sum);
        }
    }
}

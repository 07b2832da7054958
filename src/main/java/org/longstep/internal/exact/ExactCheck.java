package org.longstep.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.longstep.internal.exact.linear.ExactWork;
import org.longstep.internal.exact.linear.RationalVector;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.model.Fraction;

/**
 * Checks an exact answer against the program as it was given, by the definition of each verdict. It uses no basis
 * matrix, no {@link IntegerProgram} and no division: a vector's entries share a positive denominator, so both sides of
 * each condition are multiplied by that, and the rest is exact arithmetic on decimals.
 */
final class ExactCheck {
    private final LinearProgram lp;
    private final ExactWork work;
    private final int variableCount;

    ExactCheck(LinearProgram lp, ExactWork work) {
        this.lp = lp;
        this.work = work;
        variableCount = lp.columnCount + lp.rowCount;
    }

    boolean proves(ExactAnswer answer) {
        RationalVector point = answer.point;
        RationalVector proof = answer.proof;
        if (point.denominator.signum() <= 0 || proof.denominator.signum() <= 0) {
            return false;
        }
        return switch (answer.status()) {
            case OPTIMAL ->
                isFeasible(answer) && hasReducedCosts(proof, proof.denominator) && isComplementary(point, proof);
            case INFEASIBLE -> hasReducedCosts(proof, BigInteger.ZERO) && hasPositiveMinimum(proof);
            case UNBOUNDED -> isFeasible(answer) && provesDescent(proof);
            default -> false;
        };
    }

    /** Returns whether a ray, by column and then by row, descends and meets no bound. */
    boolean provesDescent(RationalVector ray) {
        return ray.denominator.signum() > 0 && hasActivities(ray) && descendsFreely(ray);
    }

    /** The point is within its bounds, and has the activities and the objective that are claimed. */
    private boolean isFeasible(ExactAnswer answer) {
        RationalVector x = answer.point;
        for (int j = 0; j < variableCount; j++) {
            if (compare(x, j, lower(j)) < 0 || compare(x, j, upper(j)) > 0) {
                return false;
            }
        }
        BigDecimal objective = cost(x).add(times(lp.constant, x.denominator));
        int scale = Math.max(0, objective.scale());
        BigInteger denominator = x.denominator.multiply(BigInteger.TEN.pow(scale));
        return hasActivities(x)
                && answer.objective()
                        .equals(Fraction.of(objective.setScale(scale).unscaledValue(), denominator));
    }

    /** The rows' entries are A times the columns' entries. */
    private boolean hasActivities(RationalVector x) {
        BigDecimal[] excess = new BigDecimal[lp.rowCount];
        for (int i = 0; i < lp.rowCount; i++) {
            excess[i] = new BigDecimal(x.numerators[lp.columnCount + i]);
        }
        for (int j = 0; j < lp.columnCount; j++) {
            for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1] && x.signum(j) != 0; e++) {
                excess[lp.rowIndex[e]] = excess[lp.rowIndex[e]].subtract(times(lp.value[e], x.numerators[j]));
            }
        }
        for (BigDecimal entry : excess) {
            if (entry.signum() != 0) {
                return false;
            }
        }
        return true;
    }

    /** The columns' numerators are {@code weight * cost - A'y}, where y is the rows' numerators. */
    private boolean hasReducedCosts(RationalVector d, BigInteger weight) {
        for (int j = 0; j < lp.columnCount; j++) {
            BigDecimal excess = times(lp.cost[j], weight).subtract(new BigDecimal(d.numerators[j]));
            for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
                excess = excess.subtract(times(lp.value[e], d.numerators[lp.columnCount + lp.rowIndex[e]]));
            }
            if (excess.signum() != 0) {
                return false;
            }
        }
        return true;
    }

    /** A variable with a positive reduced cost is at its lower bound, and with a negative one at its upper bound. */
    private boolean isComplementary(RationalVector x, RationalVector d) {
        for (int j = 0; j < variableCount; j++) {
            if (d.signum(j) != 0 && compare(x, j, d.signum(j) > 0 ? lower(j) : upper(j)) != 0) {
                return false;
            }
        }
        return true;
    }

    /** {@code y'r - y'Ax} is positive for all x and r within their bounds. */
    private boolean hasPositiveMinimum(RationalVector d) {
        BigDecimal minimum = BigDecimal.ZERO;
        for (int j = 0; j < variableCount; j++) {
            double bound = d.signum(j) == 0 ? 0 : d.signum(j) > 0 ? lower(j) : upper(j);
            if (Double.isInfinite(bound)) {
                return false;
            }
            minimum = minimum.add(times(bound, d.numerators[j]));
        }
        return minimum.signum() > 0;
    }

    private boolean descendsFreely(RationalVector ray) {
        for (int j = 0; j < variableCount; j++) {
            if (ray.signum(j) != 0 && Double.isFinite(ray.signum(j) > 0 ? upper(j) : lower(j))) {
                return false;
            }
        }
        return cost(ray).signum() < 0;
    }

    private BigDecimal cost(RationalVector x) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int j = 0; j < lp.columnCount; j++) {
            sum = sum.add(times(lp.cost[j], x.numerators[j]));
        }
        return sum;
    }

    /** Returns the sign of an entry less a bound. */
    private int compare(RationalVector x, int variable, double bound) {
        if (Double.isInfinite(bound)) {
            return bound > 0 ? -1 : 1;
        }
        return new BigDecimal(x.numerators[variable])
                .subtract(times(bound, x.denominator))
                .signum();
    }

    private BigDecimal times(double number, BigInteger factor) {
        work.spendOnProduct(factor.bitLength(), 4 * Long.SIZE);
        return number == 0 || factor.signum() == 0
                ? BigDecimal.ZERO
                : work.decimal(number).multiply(new BigDecimal(factor));
    }

    private double lower(int variable) {
        return variable < lp.columnCount ? lp.columnLower[variable] : lp.rowLower[variable - lp.columnCount];
    }

    private double upper(int variable) {
        return variable < lp.columnCount ? lp.columnUpper[variable] : lp.rowUpper[variable - lp.columnCount];
    }
}

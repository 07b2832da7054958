package org.longstep.internal.exact;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.exact.linear.ExactFactor;
import org.longstep.internal.exact.linear.ExactWork;
import org.longstep.internal.exact.linear.IntegerMatrix;
import org.longstep.internal.exact.linear.PrimeField;
import org.longstep.internal.exact.linear.RationalVector;
import org.longstep.internal.lp.VariableStatus;

/**
 * A nonsingular basis of an {@link IntegerProgram} with its basic solution, which is computed when first asked for. It
 * never changes: a pivot makes another. A nonbasic variable is at a finite bound or, if {@code FREE}, at a zero that
 * lies strictly between its bounds. All vectors are by variable, in the program's scales.
 */
final class ExactBasis {
    private final IntegerProgram program;
    private final ExactWork work;
    private final byte[] status;
    private final int[] basic;
    private final ExactFactor factor;
    private @Nullable RationalVector values;
    private @Nullable RationalVector reducedCosts;

    private ExactBasis(IntegerProgram program, byte[] status, int[] basic, ExactFactor factor, ExactWork work) {
        this.program = program;
        this.status = status;
        this.basic = basic;
        this.factor = factor;
        this.work = work;
    }

    /** Takes any statuses: slacks fill in for dependent or missing members, and no variable stays at infinity. */
    static ExactBasis repaired(IntegerProgram program, byte[] claimed, ExactWork work) {
        byte[] status = new byte[program.variableCount];
        for (int j = 0; j < status.length; j++) {
            status[j] =
                    claimed[j] == VariableStatus.BASIC ? VariableStatus.BASIC : nonbasicStatus(program, j, claimed[j]);
        }
        int[] basic = members(status);
        ExactFactor factor = new ExactFactor(program.columns.select(basic), program.field, work);
        if (factor.isNonsingular()) {
            return new ExactBasis(program, status, basic, factor, work);
        }
        for (int position : factor.dependentColumns()) {
            status[basic[position]] = nonbasicStatus(program, basic[position], VariableStatus.FREE);
        }
        for (int row : factor.dependentRows()) {
            status[program.columnCount + row] = VariableStatus.BASIC;
        }
        return ofNonsingular(program, status, work);
    }

    /** Exchanges two variables across a nonzero pivot, or moves one variable to a bound if they are the same. */
    ExactBasis pivot(int entering, int leaving, int leavingSide) {
        work.countPivot();
        byte[] next = status.clone();
        next[entering] = VariableStatus.BASIC;
        next[leaving] = leavingSide > 0 ? VariableStatus.AT_UPPER : VariableStatus.AT_LOWER;
        if (entering != leaving) {
            return ofNonsingular(program, next, work);
        }
        ExactBasis flipped = new ExactBasis(program, next, basic, factor, work);
        flipped.reducedCosts = reducedCosts;
        return flipped;
    }

    private static ExactBasis ofNonsingular(IntegerProgram program, byte[] status, ExactWork work) {
        int[] basic = members(status);
        IntegerMatrix columns = program.columns.select(basic);
        // Only finitely many primes divide the determinant.
        for (PrimeField field = program.field; ; field = field.next()) {
            ExactFactor factor = new ExactFactor(columns, field, work);
            if (factor.isNonsingular()) {
                return new ExactBasis(program, status, basic, factor, work);
            }
        }
    }

    private static byte nonbasicStatus(IntegerProgram program, int variable, byte claimed) {
        boolean hasLower = program.hasBound(variable, -1);
        boolean hasUpper = program.hasBound(variable, 1);
        if ((claimed == VariableStatus.AT_LOWER && hasLower) || (claimed == VariableStatus.AT_UPPER && hasUpper)) {
            return claimed;
        }
        if (hasLower && program.bound(variable, -1).signum() >= 0) {
            return VariableStatus.AT_LOWER;
        }
        return hasUpper && program.bound(variable, 1).signum() <= 0 ? VariableStatus.AT_UPPER : VariableStatus.FREE;
    }

    private static int[] members(byte[] status) {
        int[] members = new int[status.length];
        int count = 0;
        for (int j = 0; j < status.length; j++) {
            if (status[j] == VariableStatus.BASIC) {
                members[count++] = j;
            }
        }
        return Arrays.copyOf(members, count);
    }

    byte[] statuses() {
        return status.clone();
    }

    boolean isBasic(int variable) {
        return status[variable] == VariableStatus.BASIC;
    }

    /** Returns whether a variable is nonbasic and has room in the direction of a sign, which zero has not. */
    boolean canMove(int variable, int sign) {
        return sign != 0
                && !isBasic(variable)
                && status[variable] != (sign > 0 ? VariableStatus.AT_UPPER : VariableStatus.AT_LOWER)
                && !program.isFixed(variable);
    }

    RationalVector values() {
        if (values == null) {
            BigInteger[] nonbasic = RationalVector.zeros(status.length);
            for (int j = 0; j < status.length; j++) {
                if (status[j] == VariableStatus.AT_LOWER || status[j] == VariableStatus.AT_UPPER) {
                    nonbasic[j] = program.bound(j, status[j] == VariableStatus.AT_UPPER ? 1 : -1);
                }
            }
            values = complete(nonbasic);
        }
        return values;
    }

    /** Returns the numerator, as in {@link #values}, of the room up to a finite bound; negative beyond it. */
    BigInteger room(int variable, int side) {
        RationalVector z = values();
        BigInteger bound = work.multiply(program.bound(variable, side), z.denominator);
        return side > 0 ? bound.subtract(z.numerators[variable]) : z.numerators[variable].subtract(bound);
    }

    /** Returns 1 for a variable above its upper bound, -1 below its lower one, and otherwise 0. */
    int violatedSide(int variable) {
        for (int side = -1; side <= 1 && isBasic(variable); side += 2) {
            if (program.hasBound(variable, side) && room(variable, side).signum() < 0) {
                return side;
            }
        }
        return 0;
    }

    /** Returns the reduced costs. That of a row's activity is the row's dual. */
    RationalVector reducedCosts() {
        if (reducedCosts == null) {
            reducedCosts = price(program.cost);
        }
        return reducedCosts;
    }

    /** Returns the costs less the one combination of the rows of M that equals them on the basis. */
    RationalVector price(BigInteger[] cost) {
        BigInteger[] basicCost = new BigInteger[basic.length];
        for (int k = 0; k < basic.length; k++) {
            basicCost[k] = cost[basic[k]];
        }
        RationalVector y = factor.solveTransposed(basicCost);
        BigInteger[] reduced = RationalVector.zeros(status.length);
        for (int j = 0; j < status.length; j++) {
            if (!isBasic(j)) {
                reduced[j] = work.multiply(cost[j], y.denominator).subtract(program.columns.dot(j, y.numerators, work));
            }
        }
        return new RationalVector(reduced, y.denominator);
    }

    /** Returns the combination of the rows of M with given basic entries; the other given entries must be zero. */
    RationalVector rowCombination(BigInteger[] basicEntries) {
        RationalVector difference = price(basicEntries);
        BigInteger[] row = new BigInteger[status.length];
        for (int j = 0; j < row.length; j++) {
            row[j] = work.multiply(basicEntries[j], difference.denominator).subtract(difference.numerators[j]);
        }
        return new RationalVector(row, difference.denominator);
    }

    /** Returns the z with {@code Mz = 0} and given nonbasic entries; the other given entries must be zero. */
    RationalVector complete(BigInteger[] nonbasicEntries) {
        BigInteger[] rightSide = new BigInteger[program.rowCount];
        for (int i = 0; i < rightSide.length; i++) {
            rightSide[i] = program.rows.dot(i, nonbasicEntries, work).negate();
        }
        RationalVector solution = factor.solve(rightSide);
        BigInteger[] z = new BigInteger[status.length];
        for (int j = 0; j < z.length; j++) {
            z[j] = work.multiply(nonbasicEntries[j], solution.denominator);
        }
        for (int k = 0; k < basic.length; k++) {
            z[basic[k]] = solution.numerators[k];
        }
        return new RationalVector(z, solution.denominator);
    }
}

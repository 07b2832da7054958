package org.longstep.internal.exact;

import java.math.BigInteger;
import org.longstep.internal.exact.linear.ExactWork;
import org.longstep.internal.exact.linear.RationalVector;
import org.longstep.internal.lp.VariableStatus;
import org.longstep.model.Fraction;
import org.longstep.model.Status;

/** Writes a basis and its proof as an {@link ExactAnswer}, in the units of the model. */
final class Verdicts {
    private final IntegerProgram program;
    private final ExactWork work;

    Verdicts(IntegerProgram program, ExactWork work) {
        this.program = program;
        this.work = work;
    }

    ExactAnswer optimal(ExactBasis basis) {
        RationalVector reduced = basis.reducedCosts();
        byte[] statuses = basis.statuses();
        for (int j = 0; j < statuses.length; j++) {
            // A fixed variable is at both bounds; the one to name is the one that binds.
            if (reduced.signum(j) != 0) {
                statuses[j] = reduced.signum(j) > 0 ? VariableStatus.AT_LOWER : VariableStatus.AT_UPPER;
            }
        }
        return withPoint(Status.OPTIMAL, statuses, basis.values(), reduced.dividedBy(program.costScale));
    }

    ExactAnswer unbounded(ExactBasis feasible, RationalVector ray) {
        RationalVector scaled = normalized(ray.numerators, 0, program.columnCount);
        return withPoint(Status.UNBOUNDED, feasible.statuses(), feasible.values(), scaled);
    }

    /** Takes a combination of the rows of M that {@link RayRecovery#separates}. */
    ExactAnswer infeasible(ExactBasis basis, RationalVector row) {
        BigInteger[] negated = new BigInteger[program.variableCount];
        for (int j = 0; j < negated.length; j++) {
            negated[j] = row.numerators[j].negate();
        }
        RationalVector proof = normalized(negated, program.columnCount, negated.length);
        return new ExactAnswer(
                Status.INFEASIBLE, program.columnCount, basis.statuses(), RationalVector.EMPTY, Fraction.ZERO, proof);
    }

    private ExactAnswer withPoint(Status status, byte[] statuses, RationalVector values, RationalVector proof) {
        RationalVector point = values.dividedBy(program.boundScale);
        BigInteger sum = work.multiply(program.constant, point.denominator);
        for (int j = 0; j < program.columnCount; j++) {
            sum = sum.add(work.multiply(program.cost[j], point.numerators[j]));
        }
        Fraction objective = Fraction.of(sum, point.denominator.multiply(program.costScale));
        return new ExactAnswer(status, program.columnCount, statuses, point, objective, proof);
    }

    /** Scales a ray so that its largest entry in a range has size 1, and so none of them overflows a double. */
    static RationalVector normalized(BigInteger[] ray, int from, int end) {
        BigInteger largest = BigInteger.ONE;
        for (int j = from; j < end; j++) {
            largest = largest.max(ray[j].abs());
        }
        return new RationalVector(ray, largest);
    }
}

package org.longstep.internal.solve.result;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.longstep.internal.exact.ExactAnswer;
import org.longstep.model.ExactSolution;
import org.longstep.model.Fraction;
import org.longstep.model.Status;

/** Turns the verdicts of exact arithmetic into what the caller sees. */
final class ExactResults {
    private ExactResults() {}

    /** {@code sign} is -1 if the caller maximises, else 1. */
    static ExactSolution inSense(ExactAnswer answer, double sign) {
        List<Fraction> objective = times(sign, answer.hasPoint() ? List.of(answer.objective()) : List.of());
        return new ExactSolution(
                objective.stream().findFirst(),
                answer.values(),
                answer.activities(),
                times(sign, answer.duals()),
                times(sign, answer.reducedCosts()),
                answer.status() == Status.INFEASIBLE ? answer.rowRay() : answer.columnRay());
    }

    /** Two doubles compare as their shortest decimals do, so bounds that cross do so exactly. Their ray is zero. */
    static ExactSolution ofCrossedBounds(int rowCount) {
        List<Fraction> none = List.of();
        return new ExactSolution(
                Optional.empty(), none, none, none, none, Collections.nCopies(rowCount, Fraction.ZERO));
    }

    static double[] nearest(List<Fraction> fractions) {
        return fractions.stream().mapToDouble(Fraction::doubleValue).toArray();
    }

    private static List<Fraction> times(double sign, List<Fraction> fractions) {
        return sign > 0 ? fractions : fractions.stream().map(Fraction::negate).toList();
    }
}

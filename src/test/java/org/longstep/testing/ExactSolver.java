package org.longstep.testing;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.longstep.model.Model;
import org.longstep.model.Sense;
import org.longstep.model.Status;

/**
 * Solves a small model in rational arithmetic, taking each double at its exact value. It shares nothing with the
 * library's methods: the model is rewritten over nonnegative variables and handed to {@link ExactDictionary}.
 */
public final class ExactSolver {
    /** OPTIMAL, INFEASIBLE or UNBOUNDED, and for the first the objective in the model's sense; otherwise NaN. */
    public record Result(Status status, double objective) {}

    /** A nonnegative variable that moves a column away from its origin. */
    private record Step(int column, int direction) {}

    private final List<Step> steps = new ArrayList<>();
    private final double[] origin;
    private final List<BigInteger[]> nonnegative = new ArrayList<>();

    private ExactSolver(Model model) {
        origin = new double[model.columnCount()];
        for (int j = 0; j < origin.length; j++) {
            boolean hasLower = Double.isFinite(model.columnLower(j));
            boolean hasUpper = Double.isFinite(model.columnUpper(j));
            if (hasLower || hasUpper) {
                origin[j] = hasLower ? model.columnLower(j) : model.columnUpper(j);
                steps.add(new Step(j, hasLower ? 1 : -1));
            } else {
                steps.add(new Step(j, 1));
                steps.add(new Step(j, -1));
            }
        }
        for (int j = 0; j < origin.length; j++) {
            if (Double.isFinite(model.columnLower(j))) {
                double[] unit = new double[origin.length];
                unit[j] = 1;
                require(unit, model.columnUpper(j), -1);
            }
        }
        for (int i = 0; i < model.rowCount(); i++) {
            double[] row = new double[origin.length];
            for (int j = 0; j < row.length; j++) {
                row[j] = model.matrix().get(i, j);
            }
            require(row, model.rowLower(i), 1);
            require(row, model.rowUpper(i), -1);
        }
    }

    /** Solves a model; some twenty rows and columns take a millisecond or two. */
    public static Result solve(Model model) {
        ExactSolver solver = new ExactSolver(model);
        int sign = model.sense() == Sense.MAXIMIZE ? -1 : 1;
        BigDecimal[] objective = solver.affine(model.costs(), -model.objectiveConstant(), sign);
        ExactDictionary dictionary = new ExactDictionary(integers(objective), solver.nonnegative);
        Status status = dictionary.minimize();
        if (status != Status.OPTIMAL) {
            return new Result(status, Double.NaN);
        }
        BigDecimal numerator = objective[0].multiply(new BigDecimal(dictionary.denominator()));
        for (int s = 1; s < objective.length; s++) {
            numerator = numerator.add(objective[s].multiply(new BigDecimal(dictionary.numerator(s))));
        }
        BigDecimal minimum = numerator.divide(new BigDecimal(dictionary.denominator()), MathContext.DECIMAL128);
        return new Result(status, sign * minimum.doubleValue());
    }

    private void require(double[] coefficients, double bound, int sign) {
        if (Double.isFinite(bound)) {
            nonnegative.add(integers(affine(coefficients, bound, sign)));
        }
    }

    /** Returns {@code sign * (coefficients'x - bound)} as a constant, then a coefficient for each step. */
    private BigDecimal[] affine(double[] coefficients, double bound, int sign) {
        BigDecimal[] terms = new BigDecimal[steps.size() + 1];
        terms[0] = new BigDecimal(-sign * bound);
        for (int j = 0; j < origin.length; j++) {
            terms[0] = terms[0].add(new BigDecimal(sign * coefficients[j]).multiply(new BigDecimal(origin[j])));
        }
        for (int s = 0; s < steps.size(); s++) {
            Step step = steps.get(s);
            terms[s + 1] = new BigDecimal(sign * step.direction() * coefficients[step.column()]);
        }
        return terms;
    }

    /** Returns the smallest positive multiple that is whole. */
    private static BigInteger[] integers(BigDecimal[] terms) {
        int scale = Arrays.stream(terms).mapToInt(BigDecimal::scale).max().orElse(0);
        List<BigInteger> whole = Arrays.stream(terms)
                .map(term -> term.setScale(scale).unscaledValue())
                .toList();
        BigInteger divisor =
                whole.stream().reduce(BigInteger.ZERO, BigInteger::gcd).max(BigInteger.ONE);
        return whole.stream().map(term -> term.divide(divisor)).toArray(BigInteger[]::new);
    }
}

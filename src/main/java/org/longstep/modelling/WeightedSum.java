package org.longstep.modelling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.ObjDoubleConsumer;
import org.longstep.model.Solution;

/** {@code constant + sum of weights[k] * parts[k]}. Parts are shared, so expressions form an acyclic graph. */
final class WeightedSum extends LinearExpression {
    private static final Comparator<WeightedSum> DEEPEST_FIRST = (a, b) -> Integer.compare(b.depth, a.depth);
    private static final int SPARE_DEPTH = 32;

    private final LinearExpression[] parts;
    private final double[] weights;
    private final double constant;
    private final int depth;
    /** The most parts that this sum, or one within it, has. */
    private final int width;

    /** Takes the arrays over. A part that is a mere multiple is absorbed, which keeps the usual sum flat. */
    private WeightedSum(LinearExpression[] parts, double[] weights, double constant) {
        int deepest = 0;
        int widest = parts.length;
        for (int k = 0; k < parts.length; k++) {
            if (parts[k] instanceof WeightedSum multiple && multiple.parts.length == 1 && multiple.constant == 0) {
                parts[k] = multiple.parts[0];
                weights[k] *= multiple.weights[0];
            }
            deepest = Math.max(
                    deepest, Objects.requireNonNull(parts[k], "a term is null").depth());
            if (parts[k] instanceof WeightedSum inner) {
                widest = Math.max(widest, inner.width);
            }
        }
        this.parts = parts;
        this.weights = weights;
        this.constant = constant;
        this.depth = deepest + 1;
        this.width = widest;
    }

    /**
     * Multiplies out a sum that has grown deeper than it is wide. A running sum so stays as short as its list of
     * variables, and a flat sum of n terms is not copied again for n steps, which keeps the work linear.
     */
    static WeightedSum of(LinearExpression[] parts, double[] weights, double constant) {
        WeightedSum sum = new WeightedSum(parts, weights, constant);
        if (sum.depth <= SPARE_DEPTH + sum.width) {
            return sum;
        }
        Map<Variable, Double> terms = new LinkedHashMap<>();
        double offset = sum.expand((variable, coefficient) -> terms.merge(variable, coefficient, Double::sum));
        return new WeightedSum(
                terms.keySet().toArray(new LinearExpression[0]),
                terms.values().stream().mapToDouble(Double::doubleValue).toArray(),
                offset);
    }

    static WeightedSum of(List<LinearExpression> terms) {
        double[] ones = new double[terms.size()];
        Arrays.fill(ones, 1);
        return of(terms.toArray(new LinearExpression[0]), ones, 0);
    }

    @Override
    public double value(Solution solution) {
        double[] total = {0};
        double offset = expand((variable, coefficient) -> total[0] += coefficient * variable.value(solution));
        return total[0] + offset;
    }

    /**
     * Visits each sum once, after all that contain it, when its whole factor is known. Recursion would overflow the
     * stack on a long chain, and take exponential time on a recurrence that uses each step twice.
     */
    @Override
    double expand(ObjDoubleConsumer<Variable> terms) {
        Queue<WeightedSum> waiting = new PriorityQueue<>(DEEPEST_FIRST);
        IdentityHashMap<WeightedSum, Double> factors = new IdentityHashMap<>(2);
        waiting.add(this);
        factors.put(this, 1.0);
        double offset = 0;
        while (!waiting.isEmpty()) {
            WeightedSum sum = waiting.remove();
            double factor = Objects.requireNonNull(factors.remove(sum));
            offset += factor * sum.constant;
            for (int k = 0; k < sum.parts.length; k++) {
                double weight = factor * sum.weights[k];
                if (sum.parts[k] instanceof WeightedSum inner) {
                    if (!factors.containsKey(inner)) {
                        waiting.add(inner);
                    }
                    factors.merge(inner, weight, Double::sum);
                } else {
                    terms.accept((Variable) sum.parts[k], weight);
                }
            }
        }
        return offset;
    }

    @Override
    int depth() {
        return depth;
    }

    @Override
    public String toString() {
        // A removed variable may have the place and the name of a later one.
        Map<Variable, Double> coefficients = new TreeMap<>(Comparator.<Variable>comparingInt(v -> v.line.place)
                .thenComparing(Variable::name)
                .thenComparingLong(v -> v.line.addedAt));
        double offset = expand((variable, coefficient) -> coefficients.merge(variable, coefficient, Double::sum));
        StringJoiner text = new StringJoiner(" + ");
        coefficients.forEach((variable, coefficient) -> text.add(coefficient + " " + variable));
        if (offset != 0 || coefficients.isEmpty()) {
            text.add(String.valueOf(offset));
        }
        return text.toString();
    }
}

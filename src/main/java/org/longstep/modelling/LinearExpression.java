package org.longstep.modelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjDoubleConsumer;
import org.longstep.model.Model;
import org.longstep.model.Solution;

/**
 * An immutable sum of multiples of variables, and a constant. {@code total = total.plus(x)} in a loop takes linear
 * time, also if each total over a few variables is used in a constraint. A number that is not finite is refused when
 * the expression is given to a {@link Formulation}.
 */
public abstract sealed class LinearExpression permits Variable, WeightedSum {
    LinearExpression() {}

    /** Returns an expression without variables. */
    public static LinearExpression constant(double value) {
        return WeightedSum.of(new LinearExpression[0], new double[0], value);
    }

    /** Returns the sum of the terms, which is zero if there are none. */
    public static LinearExpression sum(LinearExpression... terms) {
        return WeightedSum.of(Arrays.asList(terms));
    }

    /** Returns the sum of the terms. */
    public static LinearExpression sum(Iterable<? extends LinearExpression> terms) {
        return sum(terms, term -> term);
    }

    /** Returns the sum of a term for each item. */
    public static <T> LinearExpression sum(Iterable<T> items, Function<? super T, ? extends LinearExpression> term) {
        List<LinearExpression> terms = new ArrayList<>();
        for (T item : items) {
            terms.add(term.apply(item));
        }
        return WeightedSum.of(terms);
    }

    /** Returns the sum of a term for each index from 0 to {@code count - 1}. */
    public static LinearExpression sum(int count, IntFunction<? extends LinearExpression> term) {
        if (count < 0) {
            throw new IllegalArgumentException("a sum cannot have " + count + " terms");
        }
        List<LinearExpression> terms = new ArrayList<>(count);
        for (int k = 0; k < count; k++) {
            terms.add(term.apply(k));
        }
        return WeightedSum.of(terms);
    }

    /** Returns {@code this + other}. */
    public final LinearExpression plus(LinearExpression other) {
        return WeightedSum.of(new LinearExpression[] {this, other}, new double[] {1, 1}, 0);
    }

    /** Returns {@code this + number}. */
    public final LinearExpression plus(double number) {
        return WeightedSum.of(new LinearExpression[] {this}, new double[] {1}, number);
    }

    /** Returns {@code this - other}. */
    public final LinearExpression minus(LinearExpression other) {
        return WeightedSum.of(new LinearExpression[] {this, other}, new double[] {1, -1}, 0);
    }

    /** Returns {@code this - number}. */
    public final LinearExpression minus(double number) {
        return plus(-number);
    }

    /** Returns {@code factor * this}. */
    public final LinearExpression times(double factor) {
        return WeightedSum.of(new LinearExpression[] {this}, new double[] {factor}, 0);
    }

    /** Returns {@code this <= upper}. */
    public final Comparison atMost(double upper) {
        return between(-Model.INFINITY, upper);
    }

    /** Returns {@code this - other <= 0}. */
    public final Comparison atMost(LinearExpression other) {
        return minus(other).atMost(0);
    }

    /** Returns {@code this >= lower}. */
    public final Comparison atLeast(double lower) {
        return between(lower, Model.INFINITY);
    }

    /** Returns {@code this - other >= 0}. */
    public final Comparison atLeast(LinearExpression other) {
        return minus(other).atLeast(0);
    }

    /** Returns {@code this = value}. */
    public final Comparison equalTo(double value) {
        return between(value, value);
    }

    /** Returns {@code this - other = 0}. */
    public final Comparison equalTo(LinearExpression other) {
        return minus(other).equalTo(0);
    }

    /** Returns {@code lower <= this <= upper}. */
    public final Comparison between(double lower, double upper) {
        return new Comparison(this, lower, upper);
    }

    /**
     * Returns the value at a solution's point.
     *
     * @throws IllegalArgumentException if the solution's model has no column with the name of one of the variables
     * @throws IllegalStateException if the solution has no point
     */
    public abstract double value(Solution solution);

    /** Passes on each term and returns the constant. A variable may come more than once. */
    abstract double expand(ObjDoubleConsumer<Variable> terms);

    /** Returns a number above that of every expression within this one. */
    abstract int depth();
}

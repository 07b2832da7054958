package org.longstep.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.longstep.Solver;
import org.longstep.analysis.ViolationWeights.Sides;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Status;

/**
 * The least weighted sum of violations of row and column bounds that makes a model feasible, and one point that has it.
 * The model's objective plays no part. Instances are immutable.
 */
public final class FeasibilityRelaxation {
    private final Model model;
    private final Status status;
    private final boolean hasPoint;
    private final double[] values;
    private final List<Violation> violations;

    /**
     * A bound that the point misses.
     *
     * @param isRow whether it bounds a row's activity, or else a column
     * @param index the row or column in the caller's model
     * @param name the name of that row or column
     * @param isUpper whether it is the upper bound, or else the lower
     * @param bound the bound's value in the model
     * @param value the activity or the column's value, to which the bound must move
     * @param weight what each unit of the violation costs
     */
    public record Violation(
            boolean isRow, int index, String name, boolean isUpper, double bound, double value, double weight) {
        /** Returns by how much the bound is missed, which is positive. */
        public double amount() {
            return Math.abs(value - bound);
        }

        /** Returns a text such as {@code row wood <= 400.0 becomes 420.0}. */
        @Override
        public String toString() {
            return new InfeasibleSubset.Member(isRow, index, name, isUpper, bound) + " becomes " + value;
        }
    }

    private FeasibilityRelaxation(Model model, Sides[] weights, Options options) {
        this.model = model;
        ElasticModel elastic = new ElasticModel(model, weights);
        // An interior point would miss many bounds by a little.
        Solution solution = Solver.solve(elastic.toModel(), options.withCrossover(true));
        status = solution.status();
        hasPoint = solution.hasPoint();
        values = hasPoint ? elastic.variables(solution) : new double[0];
        violations = hasPoint ? findViolations(weights) : List.of();
    }

    /** Relaxes every bound, with the weight 1. */
    public static FeasibilityRelaxation of(Model model) {
        return of(model, new ViolationWeights());
    }

    /** Relaxes with these weights; see {@link #of(Model, ViolationWeights, Options)}. */
    public static FeasibilityRelaxation of(Model model, ViolationWeights weights) {
        return of(model, weights, Options.defaults());
    }

    /**
     * Relaxes by one solve with these options, whose objective is the total violation. Their limits and their deadline
     * end it as they end any solve.
     *
     * @throws IllegalArgumentException if a name or pattern among the weights fits no row or column
     */
    public static FeasibilityRelaxation of(Model model, ViolationWeights weights, Options options) {
        return new FeasibilityRelaxation(model, weights.byVariable(model), options);
    }

    /**
     * Returns {@link Status#OPTIMAL} if the total is proven least, and {@link Status#INFEASIBLE} if the hard bounds
     * conflict among themselves. After any other status there may be a point whose total is not the least.
     */
    public Status status() {
        return status;
    }

    /** Returns whether a point within the hard bounds was found. Without one, what follows throws. */
    public boolean hasPoint() {
        return hasPoint;
    }

    /** Returns the sum of each violation's amount times its weight. */
    public double total() {
        return violations().stream()
                .mapToDouble(violation -> violation.weight() * violation.amount())
                .sum();
    }

    /** Returns the bounds that are missed: those of rows, then those of columns, each in the model's order. */
    public List<Violation> violations() {
        requirePoint();
        return violations;
    }

    /** Returns the value of each column. */
    public double[] values() {
        requirePoint();
        return Arrays.copyOf(values, model.columnCount());
    }

    /**
     * Returns the model, with its objective and names, and with each violated bound moved just to the point. The point
     * is exactly feasible in it, so no solve can prove it infeasible. For that, a row's bound that the point misses
     * only within the solver's tolerance moves as well, even a hard one.
     */
    public Model toModel() {
        double[] columnLower = model.columnLowerBounds();
        double[] columnUpper = model.columnUpperBounds();
        double[] rowLower = model.rowLowerBounds();
        double[] rowUpper = model.rowUpperBounds();
        for (Violation violation : violations()) {
            double[] lower = violation.isRow() ? rowLower : columnLower;
            double[] upper = violation.isRow() ? rowUpper : columnUpper;
            (violation.isUpper() ? upper : lower)[violation.index()] = violation.value();
        }
        ExactActivities activities = new ExactActivities(model.matrix(), values());
        Arrays.setAll(rowLower, i -> activities.admitting(i, rowLower[i], false));
        Arrays.setAll(rowUpper, i -> activities.admitting(i, rowUpper[i], true));
        return model.withCostsAndBounds(model.costs(), columnLower, columnUpper, rowLower, rowUpper);
    }

    @Override
    public String toString() {
        return status.label() + (hasPoint ? ", total " + total() + " " + violations : "");
    }

    private List<Violation> findViolations(Sides[] weights) {
        List<Violation> found = new ArrayList<>();
        int n = model.columnCount();
        for (int i = 0; i < model.rowCount(); i++) {
            addViolations(found, true, i, values[n + i], weights[n + i]);
        }
        for (int j = 0; j < n; j++) {
            addViolations(found, false, j, values[j], weights[j]);
        }
        return List.copyOf(found);
    }

    private void addViolations(List<Violation> found, boolean isRow, int index, double value, Sides weights) {
        String name = isRow ? model.rowName(index) : model.columnName(index);
        double lower = isRow ? model.rowLower(index) : model.columnLower(index);
        double upper = isRow ? model.rowUpper(index) : model.columnUpper(index);
        if (value < lower) {
            found.add(new Violation(isRow, index, name, false, lower, value, weights.lower()));
        }
        if (value > upper) {
            found.add(new Violation(isRow, index, name, true, upper, value, weights.upper()));
        }
    }

    private void requirePoint() {
        if (!hasPoint) {
            throw new IllegalStateException("the relaxation has no point: the status is " + status.label());
        }
    }
}

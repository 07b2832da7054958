package org.longstep.control;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.longstep.Solver;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Sense;
import org.longstep.model.Solution;
import org.longstep.sparse.SparseMatrix;

/**
 * Production planning, from the thesis's section 5.1.4: meet a known demand in n equal periods at the least cost of
 * production and stock. The control is the rate of production z, and the state is the stock y. Immutable.
 *
 * <p>In both linear programs the first n - 1 columns are the stocks at the ends of periods 1 to n - 1, and the other n
 * are the rates of production.
 */
public final class PlanningProblem {
    /** The most periods whose triangle of entries fits an array. */
    private static final int MOST_CUMULATIVE_PERIODS = 65_000;

    private final double[] demand;
    private final int periods;
    private final double horizon;
    private final double step;
    private final double holdingCost;
    private final double productionCost;
    private final double capacity;
    private final double storage;
    private final double initialStock;
    private final double finalStock;

    private PlanningProblem(Builder builder) {
        demand = builder.demand;
        periods = demand.length;
        horizon = builder.horizon;
        step = horizon / periods;
        holdingCost = ArgumentChecks.given("holdingCost", builder.holdingCost);
        productionCost = ArgumentChecks.given("productionCost", builder.productionCost);
        capacity = builder.capacity;
        storage = builder.storage;
        initialStock = fitting("initialStock", builder.initialStock);
        finalStock = fitting("finalStock", builder.finalStock);
    }

    /** Starts a problem from its horizon T and the rate of demand in each period. */
    public static Builder builder(double horizon, double... demand) {
        return new Builder(horizon, demand);
    }

    /** Returns the sparse form (5.16), whose row j is {@code y[j] - y[j-1] - h z[j] = -h demand[j]}. */
    public Model model() {
        int[] starts = new int[2 * periods];
        int[] rows = new int[3 * periods - 2];
        double[] values = new double[rows.length];
        double[] rightSide = new double[periods];
        int count = 0;
        for (int j = 0; j < periods - 1; j++) {
            rows[count] = j;
            values[count++] = 1;
            rows[count] = j + 1;
            values[count++] = -1;
            starts[j + 1] = count;
        }
        for (int j = 0; j < periods; j++) {
            rows[count] = j;
            values[count++] = -step;
            starts[periods + j] = count;
            rightSide[j] = (j == 0 ? initialStock : 0) - step * demand[j];
        }
        return modelOf(SparseMatrix.ofColumns(periods, starts, rows, values), rightSide);
    }

    /**
     * Returns the cumulative form (5.18), whose row j is the sum of the sparse form's rows up to j. It has the same
     * optimum and about n² / 2 entries, and is meant for benchmarks.
     */
    public Model cumulativeModel() {
        if (periods > MOST_CUMULATIVE_PERIODS) {
            throw new IllegalStateException("the cumulative form cannot hold " + periods + " periods");
        }
        int[] starts = new int[2 * periods];
        int[] rows = new int[periods - 1 + (int) ((long) periods * (periods + 1) / 2)];
        double[] values = new double[rows.length];
        double[] rightSide = new double[periods];
        int count = 0;
        for (int j = 0; j < periods - 1; j++) {
            rows[count] = j;
            values[count++] = 1;
            starts[j + 1] = count;
        }
        for (int j = 0; j < periods; j++) {
            for (int i = j; i < periods; i++) {
                rows[count] = i;
                values[count++] = -step;
            }
            starts[periods + j] = count;
            rightSide[j] = (j == 0 ? initialStock : rightSide[j - 1]) - step * demand[j];
        }
        return modelOf(SparseMatrix.ofColumns(periods, starts, rows, values), rightSide);
    }

    /** Solves the sparse form with the default options. */
    public ControlSolution solve() {
        return solve(Options.defaults());
    }

    /** Solves the sparse form, within the options' deadline and limits. */
    public ControlSolution solve(Options options) {
        Solution solved = Solver.solve(model(), options);
        return new ControlSolution(
                solved.status(),
                solved.message(),
                solved.iterations(),
                solved.seconds(),
                "no plan within the capacity and the storage meets the demand and the final stock",
                horizon,
                periods,
                solved.hasPoint() ? simulate(solved.values()) : null);
    }

    private Model modelOf(SparseMatrix matrix, double[] rightSide) {
        rightSide[periods - 1] -= finalStock;
        return Model.of(
                        Sense.MINIMIZE,
                        matrix,
                        byColumn(holdingCost * step, productionCost * step),
                        byColumn(0, 0),
                        byColumn(storage, capacity),
                        rightSide,
                        rightSide)
                .withObjectiveConstant(holdingCost * step * finalStock);
    }

    private double[] byColumn(double forStocks, double forProduction) {
        double[] values = new double[2 * periods - 1];
        Arrays.fill(values, 0, periods - 1, forStocks);
        Arrays.fill(values, periods - 1, values.length, forProduction);
        return values;
    }

    private ControlSolution.Course simulate(double[] values) {
        double[][] production = new double[periods][1];
        double[][] stock = new double[periods + 1][1];
        stock[0][0] = initialStock;
        double cost = 0;
        for (int j = 0; j < periods; j++) {
            production[j][0] = values[periods - 1 + j];
            stock[j + 1][0] = stock[j][0] + step * (production[j][0] - demand[j]);
            cost += step * (holdingCost * stock[j + 1][0] + productionCost * production[j][0]);
        }
        return new ControlSolution.Course(production, stock, cost, Math.abs(stock[periods][0] - finalStock));
    }

    private double fitting(String name, double stock) {
        if (stock > storage) {
            throw new IllegalArgumentException(name + " = " + stock + " does not fit in storage = " + storage);
        }
        return stock;
    }

    /**
     * Collects a problem. Both costs are required. A refused call throws {@link IllegalArgumentException}, names the
     * argument, and leaves the builder as it was.
     */
    public static final class Builder {
        private final double horizon;
        private final double[] demand;
        private @Nullable Double holdingCost;
        private @Nullable Double productionCost;
        private double capacity = Model.INFINITY;
        private double storage = Model.INFINITY;
        private double initialStock;
        private double finalStock;

        private Builder(double horizon, double[] demand) {
            if (demand.length == 0) {
                throw new IllegalArgumentException("demand needs at least one period");
            }
            this.horizon = ArgumentChecks.positive("horizon", horizon);
            this.demand = ArgumentChecks.finite("demand", demand);
        }

        /** Sets k1, the cost of holding one unit for one unit of time. */
        public Builder holdingCost(double cost) {
            holdingCost = ArgumentChecks.finite("holdingCost", cost);
            return this;
        }

        /** Sets k2, the cost of making one unit. */
        public Builder productionCost(double cost) {
            productionCost = ArgumentChecks.finite("productionCost", cost);
            return this;
        }

        /** Sets v, the highest rate of production; unlimited by default. */
        public Builder capacity(double rate) {
            capacity = ArgumentChecks.atLeastZero("capacity", rate);
            return this;
        }

        /** Sets w, the largest stock; unlimited by default. */
        public Builder storage(double stock) {
            storage = ArgumentChecks.atLeastZero("storage", stock);
            return this;
        }

        /** Sets the stock at the start; zero by default. */
        public Builder initialStock(double stock) {
            initialStock = ArgumentChecks.atLeastZero("initialStock", ArgumentChecks.finite("initialStock", stock));
            return this;
        }

        /** Sets the stock required at the horizon; zero by default. */
        public Builder finalStock(double stock) {
            finalStock = ArgumentChecks.atLeastZero("finalStock", ArgumentChecks.finite("finalStock", stock));
            return this;
        }

        /** Returns the problem, or throws {@link IllegalArgumentException} naming what is missing or does not fit. */
        public PlanningProblem build() {
            return new PlanningProblem(this);
        }
    }
}

package org.longstep.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.longstep.model.Basis;
import org.longstep.model.BasisStatus;
import org.longstep.model.Deadline;
import org.longstep.model.Model;
import org.longstep.model.Sense;
import org.longstep.model.Solution;
import org.longstep.model.Status;

/**
 * Sensitivity of an optimum to each cost and each right-hand side. Within a cost's range the point stays optimal;
 * within a right-hand side's range the duals do. The ranges are those of the solution's basis, so at a degenerate
 * optimum the point or the duals may hold for longer.
 *
 * <p>Each range is computed when asked for, from one row or column of the tableau. Threads may share an instance.
 */
public final class Ranging {
    private final Model model;
    private final double sign;
    private final Tableau tableau;
    // By variable: the columns, then the rows' activities.
    private final BasisStatus[] statuses;
    private final double[] values;
    private final double[] lower;
    private final double[] upper;
    /** In the sense of minimising. A row's is its dual. */
    private final double[] reducedCosts;

    private Ranging(Solution solution, Basis basis) {
        model = solution.model();
        sign = model.sense() == Sense.MAXIMIZE ? -1 : 1;
        statuses =
                Stream.concat(basis.columns().stream(), basis.rows().stream()).toArray(BasisStatus[]::new);
        values = join(solution.values(), solution.activities());
        lower = join(model.columnLowerBounds(), model.rowLowerBounds());
        upper = join(model.columnUpperBounds(), model.rowUpperBounds());
        reducedCosts = join(solution.reducedCosts(), solution.duals());
        Arrays.setAll(reducedCosts, k -> sign * reducedCosts[k]);
        tableau = Tableau.of(solution);
    }

    /**
     * Factorises the basis of an optimal solution.
     *
     * @throws IllegalArgumentException if the solution's status is not {@link Status#OPTIMAL}, it has no basis, or it
     *     is an integer solve's
     */
    public static Ranging of(Solution solution) {
        LinearOnly.require(solution, "ranging");
        if (solution.status() != Status.OPTIMAL) {
            throw new IllegalArgumentException("ranging needs an optimal basis, but the solve ended with the status "
                    + solution.status().label());
        }
        if (solution.basis().isEmpty()) {
            throw new IllegalArgumentException("ranging needs a basis, and this optimum has none; allow the crossover");
        }
        return new Ranging(solution, solution.basis().get());
    }

    /** Returns the ranges of all costs and right-hand sides, or those finished before the thread was interrupted. */
    public Ranges all() {
        return all(Deadline.never());
    }

    /**
     * Computes the ranges of all costs and then of all right-hand sides, in the model's order, until the deadline
     * expires or the thread is interrupted.
     */
    public Ranges all(Deadline deadline) {
        return allUntil(() -> deadline.isExpired() || Thread.currentThread().isInterrupted());
    }

    /** Asks before each range whether to stop. */
    Ranges allUntil(BooleanSupplier stopped) {
        int columns = model.columnCount();
        List<Range> ranges = new ArrayList<>();
        for (int v = 0; v < statuses.length && !stopped.getAsBoolean(); v++) {
            ranges.add(v < columns ? cost(v) : rightHandSide(v - columns));
        }
        int costs = Math.min(columns, ranges.size());
        return new Ranges(
                ranges.subList(0, costs), ranges.subList(costs, ranges.size()), ranges.size() == statuses.length);
    }

    /** Returns the range of a column's cost. */
    public Range cost(String column) {
        return cost(model.columnIndex(column));
    }

    /** Returns the range of a column's cost. */
    public Range cost(int column) {
        Tableau.checked("column", column, model.columnCount());
        Shift shift = new Shift();
        if (statuses[column] == BasisStatus.BASIC) {
            tableau.visitRow(column, (variable, entry, error) -> keepDualFeasible(shift, variable, -sign * entry));
        } else {
            keepDualFeasible(shift, column, sign);
        }
        return shift.around(model.cost(column));
    }

    /** Returns the range of a row's right-hand side; see {@link #rightHandSide(int)}. */
    public Range rightHandSide(String row) {
        return rightHandSide(model.rowIndex(row));
    }

    /**
     * Returns the range of a row's right-hand side. Both bounds of an equality move together. For any other row it is
     * the bound that binds, or else the one nearer to the activity; {@link Range#current()} tells which.
     */
    public Range rightHandSide(int row) {
        int own = tableau.activityOf(row);
        boolean equality = lower[own] == upper[own];
        boolean atUpper = statuses[own] == BasisStatus.AT_UPPER;
        Shift shift = new Shift();
        if (atUpper || statuses[own] == BasisStatus.AT_LOWER || (equality && statuses[own] == BasisStatus.FREE)) {
            tableau.visitColumn(own, (variable, entry, error) -> keepFeasible(shift, variable, -entry));
            if (!equality) {
                shift.keepNonNegative(upper[own] - lower[own], atUpper ? 1 : -1);
            }
        } else {
            atUpper = upper[own] - values[own] <= values[own] - lower[own];
            double activity = Math.max(lower[own], Math.min(upper[own], values[own]));
            return new Range(
                    atUpper ? upper[own] : lower[own],
                    atUpper || equality ? activity : -Model.INFINITY,
                    atUpper && !equality ? Model.INFINITY : activity);
        }
        return shift.around(atUpper ? upper[own] : lower[own]);
    }

    private void keepDualFeasible(Shift shift, int variable, double rate) {
        if (lower[variable] == upper[variable]) {
            return;
        }
        if (statuses[variable] != BasisStatus.AT_UPPER) {
            shift.keepNonNegative(reducedCosts[variable], rate);
        }
        if (statuses[variable] != BasisStatus.AT_LOWER) {
            shift.keepNonNegative(-reducedCosts[variable], -rate);
        }
    }

    private void keepFeasible(Shift shift, int variable, double rate) {
        shift.keepNonNegative(values[variable] - lower[variable], rate);
        shift.keepNonNegative(upper[variable] - values[variable], -rate);
    }

    static double[] join(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    /** The shifts t of one number that every condition so far allows. Zero is always among them. */
    private static final class Shift {
        private double down = Model.INFINITY;
        private double up = Model.INFINITY;

        /** Requires {@code slack + rate t >= 0}. A negative slack is within the solver's tolerance of zero. */
        void keepNonNegative(double slack, double rate) {
            double room = Math.max(0, slack) / Math.abs(rate);
            if (rate > 0) {
                down = Math.min(down, room);
            } else {
                up = Math.min(up, room);
            }
        }

        Range around(double current) {
            return new Range(current, current - down, current + up);
        }
    }
}

package org.longstep;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.check.Numbers;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Seed;
import org.longstep.internal.solve.Controller;
import org.longstep.model.Basis;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Status;

/**
 * Solves linear programs. {@link #solve(Model)} does it once. An instance holds its own copy of a model, which may be
 * changed between solves, and each solve goes on from where the last one ended, also after a limit.
 *
 * <p>An instance serves one thread at a time, except for {@link #cancel}. A refused change throws {@link
 * IllegalArgumentException} and leaves it as it was. A change discards the last result.
 */
public final class Solver {
    private final Controller controller;
    /** Right in shape and names unless there is a draft, and in its numbers unless they were changed. */
    private Model model;

    private boolean numbersChanged;
    /** Changes of the matrix that the controller has yet to hear of. */
    private @Nullable Draft draft;

    /** Prepares to solve a model with the default options. */
    public Solver(Model model) {
        this(model, Options.defaults());
    }

    /** Prepares to solve a model. */
    public Solver(Model model, Options options) {
        this.model = Objects.requireNonNull(model, "model");
        controller = new Controller(model, Objects.requireNonNull(options, "options"));
    }

    /** Solves a model with the default options. */
    public static Solution solve(Model model) {
        return new Solver(model).solve();
    }

    /** Solves a model. */
    public static Solution solve(Model model, Options options) {
        return new Solver(model, options).solve();
    }

    /** Solves the model as it now stands. */
    public Solution solve() {
        run();
        return solution();
    }

    /**
     * Solves without making a {@link Solution}. After changes of costs and bounds alone this allocates nothing, once
     * the work arrays have grown to their size, unless the changes are so large that it solves from scratch; read the
     * result with {@link #objective} and the {@code read} methods.
     */
    public Status run() {
        shape();
        return controller.solve();
    }

    /** Stops the running solve, or else the next one, and never a later one. Any thread may call this. */
    public void cancel() {
        controller.cancel();
    }

    /** Returns the last solve's result. */
    public Solution solution() {
        controller.result();
        return controller.solution(model());
    }

    /** Returns the last solve's support changes and interior steps. */
    public long iterations() {
        return controller.iterations();
    }

    /** Returns whether the last solve has a verified feasible point. */
    public boolean hasPoint() {
        return controller.result().hasPoint();
    }

    /** Returns the objective of the last solve's point. */
    public double objective() {
        return controller.result().objective();
    }

    /** Returns the last solve's proven bound on the optimum; infinite if there is none. */
    public double bound() {
        return controller.result().bound();
    }

    /** Copies the last solve's column values to the front of an array. */
    public void readValues(double[] into) {
        controller.result().readValues(into);
    }

    /** Copies the last solve's row activities to the front of an array. */
    public void readActivities(double[] into) {
        controller.result().readActivities(into);
    }

    /** Copies the last solve's duals to the front of an array. */
    public void readDuals(double[] into) {
        controller.result().readDuals(into);
    }

    /** Copies the last solve's reduced costs to the front of an array. */
    public void readReducedCosts(double[] into) {
        controller.result().readReducedCosts(into);
    }

    /** Returns the model with all changes so far. */
    public Model model() {
        if (draft != null) {
            model = draft.toModel();
            controller.reshape(model, draft.origins());
            draft = null;
        } else if (numbersChanged) {
            model = withCurrentNumbers(controller.program());
        }
        numbersChanged = false;
        return model;
    }

    /** Returns the options. */
    public Options options() {
        return controller.options();
    }

    /** Sets the options of later solves. */
    public void setOptions(Options newOptions) {
        controller.setOptions(Objects.requireNonNull(newOptions, "options"));
    }

    /** Sets a column's cost. */
    public void setCost(int column, double cost) {
        Draft.checkIndex("column", column, columnCount());
        if (!Double.isFinite(cost)) {
            throw Numbers.badCost(columnName(column), cost);
        }
        if (draft != null) {
            draft.columns.get(column).cost = cost;
        } else {
            change(controller.program().cost, column, LinearProgram.sign(model.sense()) * cost);
        }
    }

    /** Sets a column's bounds. */
    public void setColumnBounds(int column, double lower, double upper) {
        Draft.checkIndex("column", column, columnCount());
        if (!Numbers.areBounds(lower, upper)) {
            throw Numbers.badBounds("column", columnName(column), lower, upper);
        }
        if (draft != null) {
            draft.columns.get(column).setBounds(lower, upper);
        } else {
            change(controller.program().columnLower, column, lower);
            change(controller.program().columnUpper, column, upper);
        }
    }

    /** Sets a row's bounds: its right-hand side. */
    public void setRowBounds(int row, double lower, double upper) {
        Draft.checkIndex("row", row, rowCount());
        if (!Numbers.areBounds(lower, upper)) {
            throw Numbers.badBounds("row", draft == null ? model.rowName(row) : draft.rows.get(row).name, lower, upper);
        }
        if (draft != null) {
            draft.rows.get(row).setBounds(lower, upper);
        } else {
            change(controller.program().rowLower, row, lower);
            change(controller.program().rowUpper, row, upper);
        }
    }

    /** Sets a coefficient. Like every change of the matrix, it keeps the basis but costs a new factorisation. */
    public void setCoefficient(int row, int column, double value) {
        Draft.checkIndex("row", row, rowCount());
        Draft.checkIndex("column", column, columnCount());
        Draft edited = draft();
        edited.setCoefficient(row, column, value);
        adopt(edited);
    }

    /** Adds a column with entries in the given rows, and returns its index. */
    public int addColumn(String name, double cost, double lower, double upper, int[] rows, double[] values) {
        Draft edited = draft();
        int column = edited.addColumn(name, cost, lower, upper, rows, values);
        adopt(edited);
        return column;
    }

    /** Adds a row with entries in the given columns, and returns its index. */
    public int addRow(String name, double lower, double upper, int[] columns, double[] values) {
        Draft edited = draft();
        int row = edited.addRow(name, lower, upper, columns, values);
        adopt(edited);
        return row;
    }

    /** Removes columns; later ones move down. */
    public void removeColumns(int... columns) {
        Draft edited = draft();
        edited.removeColumns(columns);
        adopt(edited);
    }

    /** Removes rows; later ones move down. */
    public void removeRows(int... rows) {
        Draft edited = draft();
        edited.removeRows(rows);
        adopt(edited);
    }

    /** Starts the next solve from a basis, which is repaired if it is singular or has a wrong count of members. */
    public void startFrom(Basis basis) {
        controller.startFrom(Seed.of(shape(), Objects.requireNonNull(basis, "basis"), null));
    }

    /** Starts the next solve from column values, which need not be feasible. */
    public void startFrom(double[] point) {
        controller.startFrom(Seed.of(shape(), null, Objects.requireNonNull(point, "point")));
    }

    /** Starts the next solve from a basis and column values. */
    public void startFrom(Basis basis, double[] point) {
        controller.startFrom(
                Seed.of(shape(), Objects.requireNonNull(basis, "basis"), Objects.requireNonNull(point, "point")));
    }

    /** Keeps the model and forgets all else, so that the next solve gives the same bits as a new solver's. */
    public void reset() {
        shape();
        controller.reset();
    }

    /** Returns a model with the current rows, columns and names. */
    private Model shape() {
        return draft == null ? model : model();
    }

    /** A number that stays what it was costs nothing: a stopped solve goes on as if it had not been set. */
    private void change(double[] numbers, int index, double value) {
        controller.withdrawResult();
        if (numbers[index] != value) {
            controller.beforeChange();
            numbers[index] = value;
            numbersChanged = true;
        }
    }

    private Draft draft() {
        return draft != null ? draft : new Draft(model());
    }

    private void adopt(Draft edited) {
        controller.withdrawResult();
        draft = edited;
    }

    private Model withCurrentNumbers(LinearProgram lp) {
        double[] costs = new double[lp.columnCount];
        List<String> columns = new ArrayList<>(lp.columnCount);
        List<String> rows = new ArrayList<>(lp.rowCount);
        for (int j = 0; j < lp.columnCount; j++) {
            costs[j] = LinearProgram.sign(model.sense()) * lp.cost[j] + 0.0;
            columns.add(model.columnName(j));
        }
        for (int i = 0; i < lp.rowCount; i++) {
            rows.add(model.rowName(i));
        }
        return Model.of(model.sense(), model.matrix(), costs, lp.columnLower, lp.columnUpper, lp.rowLower, lp.rowUpper)
                .withName(model.name())
                .withObjectiveConstant(model.objectiveConstant())
                .withNames(columns, rows);
    }

    private int columnCount() {
        return draft == null ? model.columnCount() : draft.columns.size();
    }

    private int rowCount() {
        return draft == null ? model.rowCount() : draft.rows.size();
    }

    private String columnName(int column) {
        return draft == null ? model.columnName(column) : draft.columns.get(column).name;
    }
}

package org.longstep;

import java.util.Objects;
import java.util.Optional;
import org.longstep.internal.check.Numbers;
import org.longstep.internal.edit.EditableProgram;
import org.longstep.internal.edit.Room;
import org.longstep.internal.lp.Seed;
import org.longstep.internal.solve.Controller;
import org.longstep.model.Basis;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Start;
import org.longstep.model.Status;

/**
 * Solves linear programs. {@link #solve(Model)} does it once. An instance holds its own copy of a model, which may be
 * changed between solves, and each solve goes on from where the last one ended, also after a limit.
 *
 * <p>It solves the relaxation of a model with integer marks, and {@link #model} keeps them for an {@link
 * IntegerSolver}.
 *
 * <p>An instance serves one thread at a time, except for {@link #cancel}. A refused change throws {@link
 * IllegalArgumentException} and leaves it as it was. A change discards the last result.
 */
public final class Solver {
    private final Controller controller;

    /** Prepares to solve a model with the default options. */
    public Solver(Model model) {
        this(model, Options.defaults());
    }

    /** Prepares to solve a model. */
    public Solver(Model model, Options options) {
        controller = new Controller(Objects.requireNonNull(model, "model"), Objects.requireNonNull(options, "options"));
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
     * Solves without making a {@link Solution}. After changes of costs and bounds this allocates nothing, and after
     * others little, once the work arrays have grown to their size, unless the changes are so large that it solves from
     * scratch; read the result with {@link #objective} and the {@code read} methods.
     */
    public Status run() {
        return controller.solve();
    }

    /** Stops the running solve, or else the next one, and never a later one. Any thread may call this. */
    public void cancel() {
        controller.cancel();
    }

    /**
     * Returns the start that leads the running solve, for a progress listener to ask. It is empty in a solve that goes
     * on from a basis, and between solves: see {@link Solution#start}.
     */
    public Optional<Start> leadingStart() {
        return controller.leadingStart();
    }

    /** Returns the last solve's result. */
    public Solution solution() {
        return controller.solution();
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
        return controller.program().model();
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
        EditableProgram program = controller.program();
        EditChecks.checkIndex("column", column, program.columns);
        if (!Double.isFinite(cost)) {
            throw Numbers.badCost(program.columnName(column), cost);
        }
        change(program.lp().cost, 0, program.columns.slotOf(column), program.sign() * cost);
    }

    /** Sets a column's bounds. */
    public void setColumnBounds(int column, double lower, double upper) {
        EditableProgram program = controller.program();
        EditChecks.checkIndex("column", column, program.columns);
        if (!Numbers.areBounds(lower, upper)) {
            throw Numbers.badBounds("column", program.columnName(column), lower, upper);
        }
        int slot = program.columns.slotOf(column);
        change(program.lp().columnLower, 0, slot, lower);
        change(program.lp().columnUpper, 0, slot, upper);
    }

    /** Sets a row's bounds: its right-hand side. */
    public void setRowBounds(int row, double lower, double upper) {
        EditableProgram program = controller.program();
        EditChecks.checkIndex("row", row, program.rows);
        if (!Numbers.areBounds(lower, upper)) {
            throw Numbers.badBounds("row", program.rowName(row), lower, upper);
        }
        int slot = program.rows.slotOf(row);
        change(program.lp().rowLower, program.lp().columnCount, slot, lower);
        change(program.lp().rowUpper, program.lp().columnCount, slot, upper);
    }

    /** Sets a coefficient. If its column is basic, the next solve begins with a factorisation. */
    public void setCoefficient(int row, int column, double value) {
        EditableProgram program = controller.program();
        EditChecks.checkIndex("row", row, program.rows);
        EditChecks.checkIndex("column", column, program.columns);
        if (!Double.isFinite(value)) {
            throw Numbers.badCoefficient(program.rowName(row), program.columnName(column), value);
        }
        controller.withdrawResult();
        if (!program.isKnownCoefficient(row, column, value)) {
            controller.beforeMatrixChange(Room.ENTRIES, 1);
            controller.program().setCoefficient(row, column, value);
        }
    }

    /** Adds a column with entries in the given rows, and returns its index. */
    public int addColumn(String name, double cost, double lower, double upper, int[] rows, double[] values) {
        if (!Double.isFinite(cost)) {
            throw Numbers.badCost(name, cost);
        }
        EditChecks.checkNewLine(controller.program(), true, name, lower, upper);
        EditChecks.checkEntries(controller.program(), true, name, rows, values);
        controller.beforeMatrixChange(Room.COLUMN, values.length);
        controller.program().addColumn(name, cost, lower, upper, rows, values);
        return controller.program().columns.count() - 1;
    }

    /** Adds a row with entries in the given columns, and returns its index. */
    public int addRow(String name, double lower, double upper, int[] columns, double[] values) {
        EditChecks.checkNewLine(controller.program(), false, name, lower, upper);
        EditChecks.checkEntries(controller.program(), false, name, columns, values);
        controller.beforeMatrixChange(Room.ROW, values.length);
        controller.program().addRow(name, lower, upper, columns, values);
        return controller.program().rows.count() - 1;
    }

    /** Removes columns; later ones move down. */
    public void removeColumns(int... columns) {
        int[] sorted = EditChecks.checkedRemoval("column", columns, controller.program().columns);
        controller.withdrawResult();
        for (int k = sorted.length - 1; k >= 0; k--) {
            controller.beforeMatrixChange(Room.ENTRIES, 0);
            controller.program().removeColumn(sorted[k]);
        }
    }

    /** Removes rows; later ones move down. */
    public void removeRows(int... rows) {
        int[] sorted = EditChecks.checkedRemoval("row", rows, controller.program().rows);
        controller.withdrawResult();
        for (int k = sorted.length - 1; k >= 0; k--) {
            controller.beforeMatrixChange(Room.ENTRIES, 0);
            controller.program().removeRow(sorted[k]);
        }
    }

    /** Starts the next solve from a basis, which is repaired if it is singular or has a wrong count of members. */
    public void startFrom(Basis basis) {
        controller.startFrom(Seed.of(model(), Objects.requireNonNull(basis, "basis"), null));
    }

    /** Starts the next solve from column values, which need not be feasible. */
    public void startFrom(double[] point) {
        controller.startFrom(Seed.of(model(), null, Objects.requireNonNull(point, "point")));
    }

    /** Starts the next solve from a basis and column values. */
    public void startFrom(Basis basis, double[] point) {
        controller.startFrom(
                Seed.of(model(), Objects.requireNonNull(basis, "basis"), Objects.requireNonNull(point, "point")));
    }

    /**
     * Saves the model with all changes so far, and the basis and edge weights that the next solve would start from. The
     * last result stays readable. The best time is after a solve: removals since then leave a basis that needs repair.
     */
    public Checkpoint checkpoint() {
        return new Checkpoint(controller.snapshot());
    }

    /**
     * Returns to a checkpoint, which may be another solver's. The options stay, and a pending cancellation is dropped.
     * The next solve gives the same bits whatever this solver has done before. It is cheapest if only costs and bounds
     * differ from the checkpoint's.
     */
    public void restore(Checkpoint checkpoint) {
        controller.restore(Objects.requireNonNull(checkpoint, "checkpoint").snapshot);
    }

    /** Keeps the model and forgets all else, so that the next solve gives the same bits as a new solver's. */
    public void reset() {
        controller.reset();
    }

    /** A number that stays what it was costs nothing: a stopped solve goes on as if it had not been set. */
    private void change(double[] numbers, int firstVariable, int slot, double value) {
        controller.withdrawResult();
        if (numbers[slot] != value) {
            controller.beforeChange();
            numbers[slot] = value;
            controller.program().noteNewNumbers(firstVariable + slot);
        }
    }
}

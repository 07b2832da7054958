package org.longstep;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.longstep.model.Deadline;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Status;

/**
 * One solver's part in the warm-up: a first solve, and re-solves after each kind of edit. The edits bear on the last
 * point, so that they cost pivots, and each is taken back, so that the model keeps its optimum.
 */
final class Rehearsal {
    private static final int ROUNDS = 12;

    private final Model model;
    private final Options options;
    private final Deadline end;
    private final Random random;
    private final Solver solver;
    private final double[] values;
    private final double[] duals;
    private final List<Status> statuses = new ArrayList<>();

    Rehearsal(Model model, Options options, Deadline end, Random random) {
        this.model = model;
        this.options = options;
        this.end = end;
        this.random = random;
        solver = new Solver(model, options);
        values = new double[model.columnCount() + 1];
        duals = new double[model.rowCount() + 1];
    }

    static boolean isOver(Deadline end) {
        return end.isExpired() || Thread.currentThread().isInterrupted();
    }

    /** Returns how each solve ended. */
    List<Status> perform() {
        solve();
        for (int round = 0; round < ROUNDS && !isOver(end); round++) {
            int row = random.nextInt(model.rowCount());
            int column = random.nextInt(model.columnCount());
            for (int k = 0; k < 8 && values[column] <= 0; k++) {
                column = random.nextInt(model.columnCount());
            }
            changeNumbers(row, column);
            changeMatrix(row, column);
            changeMany(row, round % 2 == 0);
        }
        return statuses;
    }

    private void changeNumbers(int row, int column) {
        solver.setCost(column, model.cost(column) + random.nextInt(17) - 8);
        solve();
        solver.setCost(column, model.cost(column));
        solve();
        solver.setColumnBounds(column, model.columnLower(column), 0.7 * values[column]);
        solve();
        solver.setColumnBounds(column, model.columnLower(column), model.columnUpper(column));
        solve();
        double shift = random.nextDouble(-1, 1);
        solver.setRowBounds(row, model.rowLower(row) + shift, model.rowUpper(row) + shift);
        solve();
        solver.setRowBounds(row, model.rowLower(row), model.rowUpper(row));
        solve();
    }

    /** Takes many pivots, primal or dual, and is stopped on the way. */
    private void changeMany(int first, boolean ofCosts) {
        int last = Math.min(first + 30, model.columnCount());
        for (int j = first; j < last; j++) {
            if (ofCosts) {
                solver.setCost(j, model.cost(j) * random.nextDouble(3));
            } else if (values[j] > model.columnLower(j)) {
                solver.setColumnBounds(j, model.columnLower(j), Math.max(model.columnLower(j), values[j] - 0.05));
            }
        }
        solver.setOptions(options.withIterationLimit(1));
        solve();
        solver.setOptions(options);
        solve();
        for (int j = first; j < last; j++) {
            solver.setCost(j, model.cost(j));
            solver.setColumnBounds(j, model.columnLower(j), model.columnUpper(j));
        }
        solve();
    }

    private void changeMatrix(int row, int column) {
        int other = (column + 1) % model.columnCount();
        double activity = values[column] + values[other];
        int cut = solver.addRow("cut", -Model.INFINITY, activity - 0.2, new int[] {column, other}, new double[] {1, 1});
        solve();
        int added = solver.addColumn("new", random.nextInt(9) - 4, 0, 2, new int[] {row, cut}, new double[] {1, -1});
        solve();
        solver.removeRows(cut);
        solve();
        solver.removeColumns(added);
        solve();
        double coefficient = model.matrix().get(row, column);
        solver.setCoefficient(row, column, coefficient + 0.25);
        solve();
        solver.setCoefficient(row, column, coefficient);
        solve();
    }

    /** Reads the result in both of the ways that callers do. */
    private void solve() {
        if (isOver(end)) {
            return;
        }
        Status status = random.nextBoolean() ? solver.run() : solver.solve().status();
        if (status == Status.OPTIMAL) {
            solver.readValues(values);
            solver.readDuals(duals);
        }
        statuses.add(status);
    }
}

package org.longstep.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.longstep.model.Model.INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.longstep.Solver;
import org.longstep.embedding.Draft.Line;
import org.longstep.model.Model;

/** Makes each random edit both to a solver and to a draft. Numbers are small integers, so that ties are exact. */
final class Editor {
    /** The first kinds of edit change only costs and bounds. */
    static final int COSTS_AND_BOUNDS = 4;

    static final int ALL = 10;

    private final Solver solver;
    private final Draft draft;
    private final Random random;
    private int added;

    Editor(Solver solver, Random random) {
        this.solver = solver;
        this.random = random;
        Model model = solver.model();
        draft = new Draft(model);
        for (int k = 0; k < 100; k++) {
            added = model.hasColumn("new" + k) || model.hasRow("new" + k) ? k + 1 : added;
        }
    }

    Model model() {
        return draft.build();
    }

    void edit(int kinds) {
        int kind = random.nextInt(kinds);
        if (draft.columns.isEmpty() || draft.rows.isEmpty()) {
            kind = 6 + random.nextInt(2);
        }
        int j = random.nextInt(Math.max(1, draft.columns.size()));
        int i = random.nextInt(Math.max(1, draft.rows.size()));
        switch (kind) {
            case 0, 1 -> {
                draft.columns.get(j).cost = number();
                solver.setCost(j, draft.columns.get(j).cost);
            }
            case 2 -> {
                Line column = moveBounds(draft.columns.get(j));
                solver.setColumnBounds(j, column.lower, column.upper);
            }
            case 3 -> {
                Line row = moveBounds(draft.rows.get(i));
                solver.setRowBounds(i, row.lower, row.upper);
            }
            case 4, 5 -> changeCoefficient(j, i, kind == 5);
            case 6 -> addColumn();
            case 7 -> addRow();
            case 8 -> solver.removeColumns(remove(draft.columns));
            default -> solver.removeRows(remove(draft.rows));
        }
    }

    /** Gives each column the cost of a random one. */
    void shuffleCosts() {
        double[] costs =
                draft.columns.stream().mapToDouble(column -> column.cost).toArray();
        for (int j = 0; j < costs.length; j++) {
            draft.columns.get(j).cost = costs[random.nextInt(costs.length)];
            solver.setCost(j, draft.columns.get(j).cost);
        }
    }

    private void changeCoefficient(int j, int anyRow, boolean existing) {
        Line column = draft.columns.get(j);
        int i = anyRow;
        for (int k = 0; existing && k < draft.rows.size() && !column.entries.containsKey(draft.rows.get(i)); k++) {
            i = (i + 1) % draft.rows.size();
        }
        double value = random.nextInt(3) == 0 ? 0 : number();
        column.entries.put(draft.rows.get(i), value);
        solver.setCoefficient(i, j, value);
    }

    private void addColumn() {
        Line column = moveBounds(new Line("new" + added++, number(), 0, 5));
        int[] rows = some(draft.rows, 4);
        double[] values = Arrays.stream(rows).mapToDouble(i -> number()).toArray();
        for (int k = 0; k < rows.length; k++) {
            column.entries.put(draft.rows.get(rows[k]), values[k]);
        }
        assertEquals(
                draft.columns.size(),
                solver.addColumn(column.name, column.cost, column.lower, column.upper, rows, values));
        draft.columns.add(column);
        Arrays.fill(rows, -1);
        Arrays.fill(values, Double.NaN);
    }

    private void addRow() {
        Line row = moveBounds(new Line("new" + added++, 0, -9, 9));
        int[] columns = some(draft.columns, 5);
        double[] values = Arrays.stream(columns).mapToDouble(j -> number()).toArray();
        for (int k = 0; k < columns.length; k++) {
            draft.columns.get(columns[k]).entries.put(row, values[k]);
        }
        assertEquals(draft.rows.size(), solver.addRow(row.name, row.lower, row.upper, columns, values));
        draft.rows.add(row);
        Arrays.fill(columns, -1);
        Arrays.fill(values, Double.NaN);
    }

    private int[] remove(List<Line> lines) {
        int[] indices = some(lines, 2);
        lines.removeAll(Arrays.stream(indices).mapToObj(lines::get).toList());
        return indices;
    }

    /** Distinct indices, in no order. */
    private int[] some(List<Line> lines, int most) {
        int count = Math.min(lines.size(), random.nextInt(most + 1));
        return random.ints(0, Math.max(1, lines.size())).distinct().limit(count).toArray();
    }

    /** Mostly widens or shifts, since a model that has become infeasible tends to stay so. */
    private Line moveBounds(Line line) {
        double centre = Double.isFinite(line.lower) ? line.lower : Double.isFinite(line.upper) ? line.upper : 0;
        switch (random.nextInt(8)) {
            case 0 -> line.lower = -INFINITY;
            case 1 -> line.upper = INFINITY;
            case 2 -> {
                line.lower = centre;
                line.upper = centre - (random.nextInt(20) == 0 ? 1 : 0);
            }
            case 3, 4 -> {
                int shift = random.nextInt(5) - 2;
                line.lower += shift;
                line.upper += shift;
            }
            default -> {
                line.lower = centre - random.nextInt(9);
                line.upper = centre + random.nextInt(12);
            }
        }
        return line;
    }

    private double number() {
        return random.nextInt(13) - 6;
    }
}

package org.longstep.embedding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.longstep.model.Model;
import org.longstep.model.ModelBuilder;
import org.longstep.model.Sense;

/** A model that can be edited in the plainest way, as the reference for what an edit should mean. */
public final class Draft {
    public final List<Line> columns = new ArrayList<>();
    public final List<Line> rows = new ArrayList<>();
    private final Model original;

    /** A row or a column. Only a column has a cost and entries, which are keyed by row. */
    public static final class Line {
        public final String name;
        public final Map<Line, Double> entries = new HashMap<>();
        public double cost;
        public double lower;
        public double upper;

        Line(String name, double cost, double lower, double upper) {
            this.name = name;
            this.cost = cost;
            this.lower = lower;
            this.upper = upper;
        }
    }

    public Draft(Model model) {
        original = model;
        for (int i = 0; i < model.rowCount(); i++) {
            rows.add(new Line(model.rowName(i), 0, model.rowLower(i), model.rowUpper(i)));
        }
        for (int j = 0; j < model.columnCount(); j++) {
            Line column = new Line(model.columnName(j), model.cost(j), model.columnLower(j), model.columnUpper(j));
            for (int k = model.matrix().columnStart(j); k < model.matrix().columnStart(j + 1); k++) {
                column.entries.put(
                        rows.get(model.matrix().rowIndex(k)), model.matrix().value(k));
            }
            columns.add(column);
        }
    }

    public Model build() {
        ModelBuilder builder = Model.builder().name(original.name()).objectiveConstant(original.objectiveConstant());
        if (original.sense() == Sense.MAXIMIZE) {
            builder.maximize();
        }
        columns.forEach(column -> builder.column(column.name, column.cost, column.lower, column.upper));
        for (Line row : rows) {
            builder.row(row.name, row.lower, row.upper);
            for (Line column : columns) {
                if (column.entries.containsKey(row)) {
                    builder.term(column.name, column.entries.get(row));
                }
            }
        }
        return builder.build();
    }

    /** Returns everything that defines a model, in a form that can be compared. */
    static List<Object> contents(Model model) {
        List<Object> all =
                new ArrayList<>(List.of(model.name(), model.sense(), model.objectiveConstant(), model.matrix()));
        Draft draft = new Draft(model);
        for (List<Line> lines : List.of(draft.rows, draft.columns)) {
            lines.forEach(line -> all.add(List.of(line.name, line.cost + 0.0, line.lower + 0.0, line.upper + 0.0)));
        }
        return all;
    }
}

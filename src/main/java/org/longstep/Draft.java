package org.longstep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.longstep.internal.check.Numbers;
import org.longstep.model.Model;
import org.longstep.sparse.SparseMatrix;

/**
 * A model whose shape is being edited, as lists of rows and columns, so that an edit costs what it touches. An
 * edit is checked in full before it changes anything.
 */
final class Draft {
    final List<Line> columns = new ArrayList<>();
    final List<Line> rows = new ArrayList<>();

    private final Model origin;
    private final Set<String> columnNames = new HashSet<>();
    private final Set<String> rowNames = new HashSet<>();

    /** A row, or a column with its entries. */
    static final class Line {
        final String name;
        double cost;
        private double lower;
        private double upper;
        /** The variable that it was before the edits, or -1. */
        private final int origin;

        private int length;
        private int[] entryRows = {};
        private double[] entryValues = {};

        Line(String name, double lower, double upper, int origin) {
            this.name = name;
            this.lower = lower;
            this.upper = upper;
            this.origin = origin;
        }

        void setBounds(double newLower, double newUpper) {
            lower = newLower;
            upper = newUpper;
        }

        private void append(int row, double coefficient) {
            if (length == entryRows.length) {
                entryRows = Arrays.copyOf(entryRows, 2 * length + 2);
                entryValues = Arrays.copyOf(entryValues, 2 * length + 2);
            }
            entryRows[length] = row;
            entryValues[length++] = coefficient;
        }
    }

    Draft(Model model) {
        origin = model;
        SparseMatrix matrix = model.matrix();
        for (int j = 0; j < model.columnCount(); j++) {
            Line column = new Line(model.columnName(j), model.columnLower(j), model.columnUpper(j), j);
            column.cost = model.cost(j);
            for (int e = matrix.columnStart(j); e < matrix.columnStart(j + 1); e++) {
                column.append(matrix.rowIndex(e), matrix.value(e));
            }
            columns.add(column);
            columnNames.add(column.name);
        }
        for (int i = 0; i < model.rowCount(); i++) {
            Line row = new Line(model.rowName(i), model.rowLower(i), model.rowUpper(i), model.columnCount() + i);
            rows.add(row);
            rowNames.add(row.name);
        }
    }

    void setCoefficient(int row, int column, double value) {
        Line line = columns.get(column);
        if (!Double.isFinite(value)) {
            throw Numbers.badCoefficient(rows.get(row).name, line.name, value);
        }
        for (int k = 0; k < line.length; k++) {
            if (line.entryRows[k] == row) {
                line.entryValues[k] = value;
                return;
            }
        }
        line.append(row, value);
    }

    int addColumn(String name, double cost, double lower, double upper, int[] inRows, double[] values) {
        if (!Double.isFinite(cost)) {
            throw Numbers.badCost(name, cost);
        }
        Line column = new Line(name, lower, upper, -1);
        checkNewLine(true, column, inRows, values);
        column.cost = cost;
        for (int k = 0; k < values.length; k++) {
            column.append(inRows[k], values[k]);
        }
        columns.add(column);
        columnNames.add(name);
        return columns.size() - 1;
    }

    int addRow(String name, double lower, double upper, int[] inColumns, double[] values) {
        Line row = new Line(name, lower, upper, -1);
        checkNewLine(false, row, inColumns, values);
        for (int k = 0; k < values.length; k++) {
            columns.get(inColumns[k]).append(rows.size(), values[k]);
        }
        rows.add(row);
        rowNames.add(name);
        return rows.size() - 1;
    }

    void removeColumns(int[] removed) {
        remove("column", columns, columnNames, removed);
    }

    void removeRows(int[] removed) {
        int[] newIndex = remove("row", rows, rowNames, removed);
        for (Line column : columns) {
            int kept = 0;
            for (int k = 0; k < column.length; k++) {
                if (newIndex[column.entryRows[k]] >= 0) {
                    column.entryValues[kept] = column.entryValues[k];
                    column.entryRows[kept++] = newIndex[column.entryRows[k]];
                }
            }
            column.length = kept;
        }
    }

    Model toModel() {
        int n = columns.size();
        int m = rows.size();
        double[] costs = new double[n];
        double[][] columnBounds = new double[2][n];
        double[][] rowBounds = new double[2][m];
        int[] starts = new int[n + 1];
        for (int j = 0; j < n; j++) {
            costs[j] = columns.get(j).cost;
            starts[j + 1] = starts[j] + columns.get(j).length;
        }
        int[] indices = new int[starts[n]];
        double[] values = new double[starts[n]];
        for (int j = 0; j < n; j++) {
            Line column = columns.get(j);
            System.arraycopy(column.entryRows, 0, indices, starts[j], column.length);
            System.arraycopy(column.entryValues, 0, values, starts[j], column.length);
        }
        List<String> namesOfColumns = namesAndBounds(columns, columnBounds);
        List<String> namesOfRows = namesAndBounds(rows, rowBounds);
        SparseMatrix matrix = SparseMatrix.ofColumns(m, starts, indices, values);
        return Model.of(origin.sense(), matrix, costs, columnBounds[0], columnBounds[1], rowBounds[0], rowBounds[1])
                .withName(origin.name())
                .withObjectiveConstant(origin.objectiveConstant())
                .withNames(namesOfColumns, namesOfRows);
    }

    /** Returns, for each column and then each row, the variable that it was, or -1 if it is new. */
    int[] origins() {
        int n = columns.size();
        int[] origins = new int[n + rows.size()];
        Arrays.setAll(origins, k -> k < n ? columns.get(k).origin : rows.get(k - n).origin);
        return origins;
    }

    static void checkIndex(String kind, int index, int count) {
        if (index < 0 || index >= count) {
            throw new IllegalArgumentException("there is no " + kind + " " + index + " among " + count);
        }
    }

    private void checkNewLine(boolean isColumn, Line line, int[] indices, double[] values) {
        String kind = isColumn ? "column" : "row";
        String crossKind = isColumn ? "row" : "column";
        List<Line> crossing = isColumn ? rows : columns;
        String subject = kind + " '" + line.name + "'";
        if (line.name.isEmpty()) {
            throw new IllegalArgumentException("a new " + kind + " needs a name");
        }
        if ((isColumn ? columnNames : rowNames).contains(line.name)) {
            throw new IllegalArgumentException("two " + kind + "s are named '" + line.name + "'");
        }
        if (!Numbers.areBounds(line.lower, line.upper)) {
            throw Numbers.badBounds(kind, line.name, line.lower, line.upper);
        }
        if (indices.length != values.length) {
            throw new IllegalArgumentException(
                    subject + " has " + indices.length + " indices for " + values.length + " values");
        }
        Set<Integer> seen = new HashSet<>();
        for (int k = 0; k < values.length; k++) {
            if (indices[k] < 0 || indices[k] >= crossing.size()) {
                throw new IllegalArgumentException(subject + " has an entry in " + crossKind + " " + indices[k]
                        + ", but there are " + crossing.size() + " " + crossKind + "s");
            }
            String other = crossing.get(indices[k]).name;
            if (!Double.isFinite(values[k])) {
                throw Numbers.badCoefficient(isColumn ? other : line.name, isColumn ? line.name : other, values[k]);
            }
            if (!seen.add(indices[k])) {
                throw new IllegalArgumentException(subject + " has two entries in " + crossKind + " '" + other + "'");
            }
        }
    }

    /** Returns each line's new index, or -1 for one that was removed. */
    private static int[] remove(String kind, List<Line> lines, Set<String> names, int[] removed) {
        int[] newIndex = new int[lines.size()];
        for (int index : removed) {
            checkIndex(kind, index, lines.size());
            newIndex[index] = -1;
        }
        int kept = 0;
        for (int k = 0; k < newIndex.length; k++) {
            if (newIndex[k] < 0) {
                names.remove(lines.get(k).name);
            } else {
                newIndex[k] = kept;
                lines.set(kept++, lines.get(k));
            }
        }
        lines.subList(kept, lines.size()).clear();
        return newIndex;
    }

    private static List<String> namesAndBounds(List<Line> lines, double[][] bounds) {
        List<String> names = new ArrayList<>(lines.size());
        for (Line line : lines) {
            bounds[0][names.size()] = line.lower;
            bounds[1][names.size()] = line.upper;
            names.add(line.name);
        }
        return names;
    }
}

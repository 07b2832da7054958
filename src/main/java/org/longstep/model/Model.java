package org.longstep.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.longstep.internal.check.Numbers;
import org.longstep.sparse.SparseMatrix;

/**
 * An immutable linear program: optimise {@code c'x + constant} with each row of {@code Ax} and each {@code x} between
 * two bounds. Any number of threads may share one. Arrays are copied on the way in and out.
 */
public final class Model {
    /** A bound that is absent. Every finite number, however large, is a real bound. */
    public static final double INFINITY = Double.POSITIVE_INFINITY;

    private final String name;
    private final Sense sense;
    private final double constant;
    private final Data data;
    private final Names columnNames;
    private final Names rowNames;

    private Model(String name, Sense sense, double constant, Data data, Names columnNames, Names rowNames) {
        this.name = Objects.requireNonNull(name, "name");
        this.sense = Objects.requireNonNull(sense, "sense");
        this.constant = constant;
        this.data = data;
        this.columnNames = columnNames;
        this.rowNames = rowNames;
    }

    /** Starts a model that is built by name. */
    public static ModelBuilder builder() {
        return new ModelBuilder();
    }

    /**
     * Makes a model in bulk. Its columns are named c0, c1, ... and its rows r0, r1, ... until {@link #withNames}.
     *
     * @throws IllegalArgumentException for a wrong length, a NaN or an infinite cost, naming the row or column
     */
    public static Model of(
            Sense sense,
            SparseMatrix matrix,
            double[] costs,
            double[] columnLower,
            double[] columnUpper,
            double[] rowLower,
            double[] rowUpper) {
        Names columns = Names.numbered("column", matrix.columnCount());
        int n = matrix.columnCount();
        int m = matrix.rowCount();
        Data data = new Data(
                matrix,
                copy(costs, "costs", n, "columns"),
                copy(columnLower, "lower bounds", n, "columns"),
                copy(columnUpper, "upper bounds", n, "columns"),
                copy(rowLower, "lower bounds", m, "rows"),
                copy(rowUpper, "upper bounds", m, "rows"),
                new BitSet(0));
        Model model = new Model("", sense, 0, data, columns, Names.numbered("row", matrix.rowCount()));
        model.checkNumbers();
        return model;
    }

    /**
     * Returns this model with other costs and bounds. It shares all that stays the same, and so is cheap.
     *
     * @throws IllegalArgumentException as {@link #of} does
     */
    public Model withCostsAndBounds(
            double[] costs, double[] columnLower, double[] columnUpper, double[] rowLower, double[] rowUpper) {
        Data newData = new Data(
                matrix(),
                copyUnlessEqual(costs, data.costs, "costs", "columns"),
                copyUnlessEqual(columnLower, data.columnLower, "lower bounds", "columns"),
                copyUnlessEqual(columnUpper, data.columnUpper, "upper bounds", "columns"),
                copyUnlessEqual(rowLower, data.rowLower, "lower bounds", "rows"),
                copyUnlessEqual(rowUpper, data.rowUpper, "upper bounds", "rows"),
                data.integers);
        Model model = new Model(name, sense, constant, newData, columnNames, rowNames);
        model.checkNumbers();
        return model;
    }

    /**
     * Returns this model with just these columns marked as integer. An {@code IntegerSolver} keeps them whole; a {@code
     * Solver} ignores the marks, and so solves the relaxation.
     *
     * @throws IllegalArgumentException if there is no such column
     */
    public Model withIntegers(int... columns) {
        BitSet integers = new BitSet();
        for (int j : columns) {
            if (j < 0 || j >= columnCount()) {
                throw new IllegalArgumentException("there is no column " + j + " among " + columnCount());
            }
            integers.set(j);
        }
        Data marked = new Data(
                matrix(), data.costs, data.columnLower, data.columnUpper, data.rowLower, data.rowUpper, integers);
        return new Model(name, sense, constant, marked, columnNames, rowNames);
    }

    /** Returns this model under another name. */
    public Model withName(String newName) {
        return new Model(newName, sense, constant, data, columnNames, rowNames);
    }

    /** Returns this model with other names for its columns and rows; each list's names must be distinct. */
    public Model withNames(List<String> columns, List<String> rows) {
        return new Model(name, sense, constant, data, columnNames.replacedBy(columns), rowNames.replacedBy(rows));
    }

    /** Returns this model with another constant in its objective. */
    public Model withObjectiveConstant(double newConstant) {
        if (!Double.isFinite(newConstant)) {
            throw new IllegalArgumentException("the objective's constant cannot be " + newConstant);
        }
        return new Model(name, sense, newConstant, data, columnNames, rowNames);
    }

    /** Returns the model's name, which may be empty. */
    public String name() {
        return name;
    }

    /** Returns whether the objective is minimised or maximised. */
    public Sense sense() {
        return sense;
    }

    /** Returns the objective's constant. */
    public double objectiveConstant() {
        return constant;
    }

    /** Returns the coefficients. */
    public SparseMatrix matrix() {
        return data.matrix;
    }

    /** Returns the number of rows. */
    public int rowCount() {
        return data.rowLower.length;
    }

    /** Returns the number of columns. */
    public int columnCount() {
        return data.costs.length;
    }

    /** Returns a column's cost. */
    public double cost(int column) {
        return data.costs[column];
    }

    /** Returns a column's lower bound. */
    public double columnLower(int column) {
        return data.columnLower[column];
    }

    /** Returns a column's upper bound. */
    public double columnUpper(int column) {
        return data.columnUpper[column];
    }

    /** Returns whether a column is marked as integer. */
    public boolean isInteger(int column) {
        return data.integers.get(Objects.checkIndex(column, columnCount()));
    }

    /** Returns the number of columns that are marked as integer. */
    public int integerCount() {
        return data.integers.cardinality();
    }

    /** Returns a row's lower bound. */
    public double rowLower(int row) {
        return data.rowLower[row];
    }

    /** Returns a row's upper bound. */
    public double rowUpper(int row) {
        return data.rowUpper[row];
    }

    /** Returns all costs. */
    public double[] costs() {
        return data.costs.clone();
    }

    /** Returns all columns' lower bounds. */
    public double[] columnLowerBounds() {
        return data.columnLower.clone();
    }

    /** Returns all columns' upper bounds. */
    public double[] columnUpperBounds() {
        return data.columnUpper.clone();
    }

    /** Returns all rows' lower bounds. */
    public double[] rowLowerBounds() {
        return data.rowLower.clone();
    }

    /** Returns all rows' upper bounds. */
    public double[] rowUpperBounds() {
        return data.rowUpper.clone();
    }

    /** Returns a column's name. */
    public String columnName(int column) {
        return columnNames.get(column);
    }

    /** Returns a row's name. */
    public String rowName(int row) {
        return rowNames.get(row);
    }

    /** Returns the index of the column with this name, or throws {@link IllegalArgumentException}. */
    public int columnIndex(String column) {
        return columnNames.indexOf(column);
    }

    /** Returns the index of the row with this name, or throws {@link IllegalArgumentException}. */
    public int rowIndex(String row) {
        return rowNames.indexOf(row);
    }

    /** Returns whether a column has this name. */
    public boolean hasColumn(String column) {
        return columnNames.find(column) >= 0;
    }

    /** Returns whether a row has this name. */
    public boolean hasRow(String row) {
        return rowNames.find(row) >= 0;
    }

    @Override
    public String toString() {
        return (name.isEmpty() ? "" : name + ": ") + rowCount() + " rows, " + columnCount() + " columns, "
                + matrix().nonzeroCount() + " nonzeros";
    }

    private void checkNumbers() {
        for (int j = 0; j < columnCount(); j++) {
            if (!Double.isFinite(cost(j))) {
                throw Numbers.badCost(columnName(j), cost(j));
            }
            if (!Numbers.areBounds(columnLower(j), columnUpper(j))) {
                throw Numbers.badBounds("column", columnName(j), columnLower(j), columnUpper(j));
            }
        }
        for (int i = 0; i < rowCount(); i++) {
            if (!Numbers.areBounds(rowLower(i), rowUpper(i))) {
                throw Numbers.badBounds("row", rowName(i), rowLower(i), rowUpper(i));
            }
        }
    }

    private static double[] copyUnlessEqual(double[] values, double[] own, String what, String owners) {
        return Arrays.equals(values, own) ? own : copy(values, what, own.length, owners);
    }

    private static double[] copy(double[] values, String what, int expected, String owners) {
        if (values.length != expected) {
            throw new IllegalArgumentException(values.length + " " + what + " for " + expected + " " + owners);
        }
        return values.clone();
    }

    /** The numbers, which renamed copies of a model share. */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared or handed out.
    private record Data(
            SparseMatrix matrix,
            double[] costs,
            double[] columnLower,
            double[] columnUpper,
            double[] rowLower,
            double[] rowUpper,
            BitSet integers) {}
}

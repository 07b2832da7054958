package org.longstep.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.longstep.internal.check.Numbers;
import org.longstep.sparse.SparseMatrix;

/**
 * Builds a {@link Model} by name. Rows and columns are numbered in the order in which they are added. A refused call
 * throws {@link IllegalArgumentException} and leaves the builder as it was.
 *
 * <pre>{@code
 * Model model = Model.builder().maximize()
 *         .column("chairs", 45).column("tables", 80)
 *         .atMost("wood", 400).term("chairs", 5).term("tables", 20)
 *         .build();
 * }</pre>
 */
public final class ModelBuilder {
    private static final int FIRST_CAPACITY = 16;

    private final Lines columns = new Lines("column");
    private final Lines rows = new Lines("row");
    private final BitSet integers = new BitSet();
    private String name = "";
    private Sense sense = Sense.MINIMIZE;
    private double constant;
    private double[] costs = new double[FIRST_CAPACITY];
    private int entryCount;
    private int[] entryRows = new int[FIRST_CAPACITY];
    private int[] entryColumns = new int[FIRST_CAPACITY];
    private double[] entryValues = new double[FIRST_CAPACITY];

    ModelBuilder() {}

    /** Names the model. */
    public ModelBuilder name(String modelName) {
        name = modelName;
        return this;
    }

    /** Minimises the objective, which is the default. */
    public ModelBuilder minimize() {
        sense = Sense.MINIMIZE;
        return this;
    }

    /** Maximises the objective. */
    public ModelBuilder maximize() {
        sense = Sense.MAXIMIZE;
        return this;
    }

    /** Sets the objective's constant. */
    public ModelBuilder objectiveConstant(double value) {
        constant = value;
        return this;
    }

    /** Adds a column that is at least zero. */
    public ModelBuilder column(String column, double cost) {
        return column(column, cost, 0, Model.INFINITY);
    }

    /** Adds a column. */
    public ModelBuilder column(String column, double cost, double lower, double upper) {
        if (!Double.isFinite(cost)) {
            throw Numbers.badCost(column, cost);
        }
        int index = columns.add(column, lower, upper);
        if (index == costs.length) {
            costs = Arrays.copyOf(costs, 2 * index);
        }
        costs[index] = cost;
        return this;
    }

    /** Adds a column that is {@linkplain Model#isInteger marked as integer}. A binary one has the bounds 0 and 1. */
    public ModelBuilder integerColumn(String column, double cost, double lower, double upper) {
        column(column, cost, lower, upper);
        integers.set(columns.names.size() - 1);
        return this;
    }

    /** Adds a row with two bounds. */
    public ModelBuilder row(String row, double lower, double upper) {
        rows.add(row, lower, upper);
        return this;
    }

    /** Adds a row with an upper bound. */
    public ModelBuilder atMost(String row, double upper) {
        return row(row, -Model.INFINITY, upper);
    }

    /** Adds a row with a lower bound. */
    public ModelBuilder atLeast(String row, double lower) {
        return row(row, lower, Model.INFINITY);
    }

    /** Adds an equality row. */
    public ModelBuilder equalTo(String row, double value) {
        return row(row, value, value);
    }

    /** Adds a term to the row that was added last. Terms in the same column are summed. */
    public ModelBuilder term(String column, double value) {
        if (rows.names.isEmpty()) {
            throw new IllegalArgumentException("add a row before the term in column '" + column + "'");
        }
        return coefficient(rows.names.size() - 1, columns.indexOf(column), value);
    }

    /** Adds to the coefficient in a row and a column. */
    public ModelBuilder coefficient(String row, String column, double value) {
        return coefficient(rows.indexOf(row), columns.indexOf(column), value);
    }

    /** Adds to the coefficient in a row and a column. */
    public ModelBuilder coefficient(int row, int column, double value) {
        String rowName = rows.nameOf(row);
        String columnName = columns.nameOf(column);
        if (!Double.isFinite(value)) {
            throw Numbers.badCoefficient(rowName, columnName, value);
        }
        if (entryCount == entryValues.length) {
            entryRows = Arrays.copyOf(entryRows, 2 * entryCount);
            entryColumns = Arrays.copyOf(entryColumns, 2 * entryCount);
            entryValues = Arrays.copyOf(entryValues, 2 * entryCount);
        }
        entryRows[entryCount] = row;
        entryColumns[entryCount] = column;
        entryValues[entryCount++] = value;
        return this;
    }

    /** Returns the model so far. The builder may go on. */
    public Model build() {
        int m = rows.names.size();
        int n = columns.names.size();
        SparseMatrix matrix = SparseMatrix.ofEntries(
                m,
                n,
                Arrays.copyOf(entryRows, entryCount),
                Arrays.copyOf(entryColumns, entryCount),
                Arrays.copyOf(entryValues, entryCount));
        return Model.of(
                        sense,
                        matrix,
                        Arrays.copyOf(costs, n),
                        Arrays.copyOf(columns.lower, n),
                        Arrays.copyOf(columns.upper, n),
                        Arrays.copyOf(rows.lower, m),
                        Arrays.copyOf(rows.upper, m))
                .withName(name)
                .withNames(columns.names, rows.names)
                .withObjectiveConstant(constant)
                .withIntegers(integers.stream().toArray());
    }

    /** The rows, or the columns, so far. */
    private static final class Lines {
        private final String kind;
        private final List<String> names = new ArrayList<>();
        private final Map<String, Integer> indices = new HashMap<>();
        private double[] lower = new double[FIRST_CAPACITY];
        private double[] upper = new double[FIRST_CAPACITY];

        Lines(String kind) {
            this.kind = kind;
        }

        int add(String name, double low, double up) {
            int index = names.size();
            if (name.isEmpty()) {
                throw new IllegalArgumentException(kind + " " + index + " has an empty name");
            }
            if (!Numbers.areBounds(low, up)) {
                throw Numbers.badBounds(kind, name, low, up);
            }
            if (indices.putIfAbsent(name, index) != null) {
                throw new IllegalArgumentException("two " + kind + "s are named '" + name + "'");
            }
            if (index == lower.length) {
                lower = Arrays.copyOf(lower, 2 * index);
                upper = Arrays.copyOf(upper, 2 * index);
            }
            names.add(name);
            lower[index] = low;
            upper[index] = up;
            return index;
        }

        int indexOf(String name) {
            Integer index = indices.get(name);
            if (index == null) {
                throw new IllegalArgumentException("there is no " + kind + " named '" + name + "'");
            }
            return index;
        }

        String nameOf(int index) {
            if (index < 0 || index >= names.size()) {
                throw new IllegalArgumentException("there is no " + kind + " " + index + " among " + names.size());
            }
            return names.get(index);
        }
    }
}

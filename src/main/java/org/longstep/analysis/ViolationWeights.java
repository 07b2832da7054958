package org.longstep.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.longstep.internal.format.text.NamePatterns;
import org.longstep.model.Model;

/**
 * What a unit of violation of each bound costs in a {@link FeasibilityRelaxation}. A weight is zero or more, or {@link
 * #HARD}; any other throws {@link IllegalArgumentException}. Each setter changes and returns this object.
 *
 * <p>A name that the model lacks may be a pattern, in which {@code *} stands for any run of characters and {@code ?}
 * for one. A weight given by name counts before one given by a pattern, and that before the weight of all rows or all
 * columns. Of two patterns, the one set last counts.
 */
public final class ViolationWeights {
    /** The weight of a bound that must hold. */
    public static final double HARD = Double.POSITIVE_INFINITY;

    private final Map<String, Sides> namedRows = new LinkedHashMap<>();
    private final Map<String, Sides> namedColumns = new LinkedHashMap<>();
    private Sides otherRows = new Sides(1, 1);
    private Sides otherColumns = new Sides(1, 1);

    /** The weights of a lower and an upper bound. */
    record Sides(double lower, double upper) {}

    /** Starts with the weight 1 on every bound. */
    public ViolationWeights() {}

    /** Sets the weight of the bounds of all rows that are not named. */
    public ViolationWeights rows(double weight) {
        otherRows = sides("the rows", weight, weight);
        return this;
    }

    /** Sets the weight of the bounds of all columns that are not named. */
    public ViolationWeights columns(double weight) {
        otherColumns = sides("the columns", weight, weight);
        return this;
    }

    /** Sets the weight of both bounds of a row. */
    public ViolationWeights row(String name, double weight) {
        return row(name, weight, weight);
    }

    /** Sets the weights of a row's lower and upper bound. */
    public ViolationWeights row(String name, double lowerWeight, double upperWeight) {
        putLast(namedRows, name, sides("row '" + name + "'", lowerWeight, upperWeight));
        return this;
    }

    /** Sets the weight of both bounds of a column. */
    public ViolationWeights column(String name, double weight) {
        return column(name, weight, weight);
    }

    /** Sets the weights of a column's lower and upper bound. */
    public ViolationWeights column(String name, double lowerWeight, double upperWeight) {
        putLast(namedColumns, name, sides("column '" + name + "'", lowerWeight, upperWeight));
        return this;
    }

    /** Returns the weights of the columns, then of the rows. Refuses a name or pattern that fits none. */
    Sides[] byVariable(Model model) {
        int n = model.columnCount();
        Sides[] weights = new Sides[n + model.rowCount()];
        Arrays.fill(weights, 0, n, otherColumns);
        Arrays.fill(weights, n, weights.length, otherRows);
        for (boolean byPattern : new boolean[] {true, false}) {
            setNamed(weights, model, false, byPattern);
            setNamed(weights, model, true, byPattern);
        }
        return weights;
    }

    private void setNamed(Sides[] weights, Model model, boolean rows, boolean byPattern) {
        (rows ? namedRows : namedColumns).forEach((name, sides) -> {
            if (NamePatterns.isPattern(model, name) == byPattern) {
                for (int index : NamePatterns.find(model, rows, name)) {
                    weights[(rows ? model.columnCount() : 0) + index] = sides;
                }
            }
        });
    }

    private static void putLast(Map<String, Sides> named, String name, Sides sides) {
        named.remove(name);
        named.put(name, sides);
    }

    private static Sides sides(String owner, double lower, double upper) {
        if (!(lower >= 0 && upper >= 0)) {
            throw new IllegalArgumentException(owner + " cannot have the weight " + (lower >= 0 ? upper : lower));
        }
        return new Sides(lower, upper);
    }
}

package org.longstep.batch;

import java.util.Objects;

/**
 * A new value for a cost or a bound.
 *
 * @param kind which number
 * @param name of the column or row, or a {@linkplain Edit pattern}
 * @param value replaces the model's own
 */
public record Change(Kind kind, String name, double value) implements Edit {
    /** Refuses nulls; the name and value are checked against the model when the scenario is solved. */
    public Change {
        Objects.requireNonNull(kind, "kind");
        Objects.requireNonNull(name, "name");
    }

    /** Returns the edit that replaces a coefficient. */
    public static CoefficientChange coefficient(String row, String column, double value) {
        return new CoefficientChange(row, column, value);
    }

    /** The numbers that have one name. */
    public enum Kind {
        /** A column's cost. */
        COST,
        /** A column's lower bound. */
        LOWER,
        /** A column's upper bound. */
        UPPER,
        /** A row's right-hand side: the base model's only finite bound, or both bounds of an equality. */
        RHS,
        /** A row's lower bound. */
        ROW_LOWER,
        /** A row's upper bound. */
        ROW_UPPER;

        boolean isOfRow() {
            return this == RHS || this == ROW_LOWER || this == ROW_UPPER;
        }
    }
}

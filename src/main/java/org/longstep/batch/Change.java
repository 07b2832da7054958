package org.longstep.batch;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A new value for a number of a model, or for each number that a pattern selects. A name that is neither a row's nor a
 * column's may be a pattern, in which {@code *} stands for any run of characters and {@code ?} for one.
 *
 * <p>A percentage applies only to bounds that are finite in the base model. A percentage or a pattern applies only to
 * coefficients that are not zero there. A change that applies to nothing is its scenario's error.
 *
 * @param kind which number
 * @param name of the column or row; for a coefficient, of its row
 * @param value replaces the model's own, unless it is a percentage
 * @param column of a coefficient, and otherwise null
 * @param isPercentage whether the base model's number grows by {@code value} per cent of itself
 */
public record Change(
        Kind kind, String name, double value, @Nullable String column, boolean isPercentage) implements Serializable {
    /** Refuses missing parts; the names and value are checked against the model when the scenario is solved. */
    public Change {
        Objects.requireNonNull(kind, "kind");
        Objects.requireNonNull(name, "name");
        if ((kind == Kind.COEFFICIENT) != (column != null)) {
            throw new IllegalArgumentException(
                    "a coefficient has a row and a column, and every other change one name; see Change.coefficient");
        }
    }

    /** Replaces a cost or a bound. */
    public Change(Kind kind, String name, double value) {
        this(kind, name, value, null, false);
    }

    /** Replaces a coefficient. */
    public static Change coefficient(String row, String column, double value) {
        return new Change(Kind.COEFFICIENT, row, value, column, false);
    }

    /** Returns this change with its value read as a percentage: 10 makes 400 into 440, and -400 into -440. */
    public Change asPercentage() {
        return new Change(kind, name, value, column, true);
    }

    /** The numbers that a scenario can change. */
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
        ROW_UPPER,
        /** The entry of the matrix in a row and a column. */
        COEFFICIENT;

        boolean isOfRow() {
            return this == RHS || this == ROW_LOWER || this == ROW_UPPER;
        }
    }
}

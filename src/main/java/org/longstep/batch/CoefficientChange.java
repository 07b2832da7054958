package org.longstep.batch;

import java.util.Objects;

/**
 * A new value for an entry of the matrix. A pattern selects only the entries that are not zero in the base model.
 *
 * @param row its name, or a {@linkplain Edit pattern}
 * @param column its name, or a pattern
 * @param value replaces the model's own
 */
public record CoefficientChange(String row, String column, double value) implements Edit {
    /** Refuses nulls. */
    public CoefficientChange {
        Objects.requireNonNull(row, "row");
        Objects.requireNonNull(column, "column");
    }
}

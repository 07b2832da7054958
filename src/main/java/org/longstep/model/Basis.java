package org.longstep.model;

import java.util.List;

/**
 * A basis, which the thesis calls a support. A solver repairs one that is singular or has a wrong count of members.
 *
 * @param columns the status of each column
 * @param rows the status of each row's activity
 */
public record Basis(List<BasisStatus> columns, List<BasisStatus> rows) {
    /** Copies both lists. */
    public Basis {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
    }
}

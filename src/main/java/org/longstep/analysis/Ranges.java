package org.longstep.analysis;

import java.util.List;

/**
 * The ranges that {@link Ranging#all} finished. A list's index is the model's. If the work was stopped, a list ends
 * early: it holds the ranges of the first columns or rows.
 *
 * @param costs the range of each column's cost
 * @param rightHandSides the range of each row's right-hand side
 * @param isComplete whether every column and row has its range
 */
public record Ranges(List<Range> costs, List<Range> rightHandSides, boolean isComplete) {
    /** Copies the lists. */
    public Ranges {
        costs = List.copyOf(costs);
        rightHandSides = List.copyOf(rightHandSides);
    }
}

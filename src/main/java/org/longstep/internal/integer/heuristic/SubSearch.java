package org.longstep.internal.integer.heuristic;

import org.longstep.internal.integer.state.Search;

/** Searches a smaller program by branch and cut, for the heuristics that fix columns. */
public interface SubSearch {
    /**
     * Searches within the present bounds of a search's domain, until a value of the budget's work; returns whether it
     * ended.
     */
    boolean searchWithinBounds(Search search, long workEnd);
}

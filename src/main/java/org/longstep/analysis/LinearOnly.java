package org.longstep.analysis;

import org.longstep.model.Solution;

/** Keeps the result of an integer search from the analyses, whose findings would be about another problem. */
final class LinearOnly {
    private LinearOnly() {}

    static void require(Solution solution, String analysis) {
        if (solution.nodes().isPresent()) {
            throw new IllegalArgumentException(analysis + " is for linear programs, and cannot be used with an integer"
                    + " solve; to analyse the relaxation, solve it with a Solver");
        }
    }
}

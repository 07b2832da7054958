package org.longstep.internal.engine;

import java.util.Arrays;

/** The support J_B: which variable stands at each position of the basis. */
final class Support {
    static final int OUTSIDE = -1;

    final int[] variableAt;
    final int[] positionOf;

    Support(ScaledProblem problem) {
        variableAt = new int[problem.rowCount];
        positionOf = new int[problem.variableCount];
        for (int i = 0; i < problem.rowCount; i++) {
            variableAt[i] = problem.columnCount + i;
        }
        reindex();
    }

    boolean contains(int variable) {
        return positionOf[variable] != OUTSIDE;
    }

    void exchange(int position, int entering) {
        positionOf[variableAt[position]] = OUTSIDE;
        variableAt[position] = entering;
        positionOf[entering] = position;
    }

    /** Follows any change of {@link #variableAt}. */
    void reindex() {
        Arrays.fill(positionOf, OUTSIDE);
        reorder();
    }

    /** Follows a permutation of {@link #variableAt}. */
    void reorder() {
        for (int p = 0; p < variableAt.length; p++) {
            positionOf[variableAt[p]] = p;
        }
    }
}

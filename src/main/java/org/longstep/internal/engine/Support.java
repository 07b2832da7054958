package org.longstep.internal.engine;

import java.util.Arrays;
import org.longstep.internal.lu.BasisFactor;

/** The support J_B: which variable stands at each position of the basis. It starts as the logicals. */
final class Support {
    static final int OUTSIDE = -1;

    final int[] variableAt;
    final int[] positionOf;

    private final int firstLogical;

    Support(ScaledProblem problem) {
        firstLogical = problem.columnCount;
        variableAt = new int[problem.rowCount];
        positionOf = new int[problem.variableCount];
        for (int i = 0; i < problem.rowCount; i++) {
            variableAt[i] = firstLogical + i;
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

    /** Takes other members. If they are too few, the next factorisation covers the other rows with logicals. */
    void replaceAll(int[] members, int count) {
        System.arraycopy(members, 0, variableAt, 0, count);
        // A repeated logical makes the basis singular, and its repair finds the rows left uncovered.
        Arrays.fill(variableAt, count, variableAt.length, firstLogical);
        reindex();
    }

    /** Factorises, which reorders the positions; returns what {@link BasisFactor#factorize} does. */
    int factorize(BasisFactor factor, boolean isGuess) {
        int replaced = isGuess ? factor.factorizeGuess(variableAt) : factor.factorize(variableAt);
        if (replaced == 0) {
            indexMembers();
        } else {
            reindex();
        }
        return replaced;
    }

    private void reindex() {
        Arrays.fill(positionOf, OUTSIDE);
        indexMembers();
    }

    private void indexMembers() {
        for (int p = 0; p < variableAt.length; p++) {
            positionOf[variableAt[p]] = p;
        }
    }
}

package org.longstep.internal.engine.state;

import java.util.Arrays;
import org.longstep.internal.check.Savepoint;
import org.longstep.internal.lu.BasisFactor;

/** The support J_B: which variable stands at each position of the basis. It starts as the logicals. */
public final class Support {
    static final int OUTSIDE = -1;

    public final int[] variableAt;
    public final int[] positionOf;

    private final int[] beforeFactorization;
    private final int firstLogical;

    public Support(ScaledProblem problem) {
        firstLogical = problem.columnCount;
        variableAt = new int[problem.rowCount];
        beforeFactorization = new int[problem.rowCount];
        positionOf = new int[problem.variableCount];
        for (int i = 0; i < variableAt.length; i++) {
            variableAt[i] = firstLogical + i;
        }
        reindex();
    }

    /** Returns bits that look random, and are the same for a variable on every run. */
    public static long hash(int variable) {
        long bits = (variable + 1L) * 0x9E3779B97F4A7C15L;
        return (bits ^ bits >>> 29) * 0xBF58476D1CE4E5B9L;
    }

    public boolean contains(int variable) {
        return positionOf[variable] != OUTSIDE;
    }

    void exchange(int position, int entering) {
        positionOf[variableAt[position]] = OUTSIDE;
        variableAt[position] = entering;
        positionOf[entering] = position;
    }

    /** Takes other basic variables. If they are too few, the next factorisation covers the other rows with logicals. */
    void replaceAll(int[] basics, int count) {
        System.arraycopy(basics, 0, variableAt, 0, count);
        // A repeated logical makes the basis singular, and its repair finds the rows left uncovered.
        Arrays.fill(variableAt, count, variableAt.length, firstLogical);
        reindex();
    }

    /**
     * Factorises, which reorders the positions unless it is cut off; returns what {@link BasisFactor#factorize} does.
     */
    int factorize(BasisFactor factor, boolean isGuess) {
        System.arraycopy(variableAt, 0, beforeFactorization, 0, variableAt.length);
        int replaced = isGuess ? factor.factorizeGuess(variableAt) : factor.factorize(variableAt);
        if (replaced == BasisFactor.INTERRUPTED) {
            System.arraycopy(beforeFactorization, 0, variableAt, 0, variableAt.length);
        } else if (replaced == 0) {
            indexBasics();
        } else {
            reindex();
        }
        return replaced;
    }

    void passThrough(Savepoint savepoint) {
        savepoint.pass(variableAt);
        savepoint.pass(positionOf);
    }

    private void reindex() {
        Arrays.fill(positionOf, OUTSIDE);
        indexBasics();
    }

    private void indexBasics() {
        for (int p = 0; p < variableAt.length; p++) {
            positionOf[variableAt[p]] = p;
        }
    }
}

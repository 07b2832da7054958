package org.longstep.internal.engine.state;

/**
 * What the engine's operations cost, in entries visited, and the choices that follow. Choices go by these counts and
 * never by the clock, so that every run takes the same pivots. The factors are fitted to public test sets.
 */
public final class EngineCosts {
    /** A listed pass over the dual direction beats a full one while it visits under this share of the variables. */
    static final double LISTED_DIRECTION_SHARE = 0.15;
    /** Dual pricing keeps a short list while an iteration changes under this share of the positions. */
    public static final double SPARSE_CHANGES = 0.04;
    /** Steepest edge gives way to Devex when its solve costs this many times the rest of an iteration. */
    static final double COSTLY_WEIGHTS = 4;
    /** A step of x is a pass over the variables, so it waits until iterations have cost this many such passes. */
    static final double POINT_STEP_PERIOD = 8;

    /** So many primal steps of length zero in a row cost more than perturbing the bounds and cleaning up after it. */
    public static final int DEGENERATE_STEPS = 20;

    /** Each changed row costs a solve now and a product in every later one. More than these cost a factorisation. */
    static final int ROW_UPDATES_PER_FACTORIZATION = 6;

    /** The part of a pivot that no vector's length explains. */
    static final int PER_PIVOT = 1500;

    /** A dense kernel handles this many entries in the time of one indexed entry. */
    private static final int DENSE_SPEEDUP = 10;
    /** The same for the dual direction's passes, which read three arrays. */
    private static final int DENSE_DIRECTION_SPEEDUP = 8;

    private static final int SHORTEST_DENSE_ROW = 32;
    private static final double DENSE_ROW_SHARE = 0.2;

    private EngineCosts() {}

    /** Returns a cost in the budget's units, which the interior method also counts in. */
    public static long asWork(long cost) {
        return 2 * cost / 3;
    }

    /** Returns whether a vector with so many nonzeros is applied sooner by a dense kernel than by its list. */
    static boolean isDense(int nonzeros, int size) {
        return nonzeros * DENSE_SPEEDUP > size;
    }

    /** Returns whether a row of A is multiplied sooner in full storage. */
    static boolean isDenseRow(int nonzeros, int columnCount) {
        return nonzeros >= Math.max(SHORTEST_DENSE_ROW, DENSE_ROW_SHARE * columnCount);
    }

    /** Returns the cost of a full pass over the dual direction. */
    static int fullDirectionPass(int variableCount) {
        return variableCount / DENSE_DIRECTION_SPEEDUP;
    }

    /** Returns the work of making and using a listed dual direction. */
    static long listedDirection(long entries) {
        return asWork(10 * entries);
    }

    /** Returns the work of making a full dual direction, and of the passes over it. */
    static long fullDirection(int rows, long sparseEntries, int denseEntries, int variableCount) {
        return asWork(10L * rows + 3 * sparseEntries / 2 + denseEntries / 4 + 2L * variableCount);
    }

    /** Returns the cost of an iteration without the weights' solve: a fixed part, and each vector made and used. */
    static double iteration(int column, int inverseRow, int flipSum, int directionPass) {
        return 50 + 2 * column + 2 * inverseRow + flipSum + directionPass;
    }

    /** Returns the cost of recomputing κ and the reduced costs: two products with A, and passes over the vectors. */
    public static long recomputation(ScaledProblem problem) {
        return 2L * problem.matrix.start[problem.columnCount]
                + 15L * problem.variableCount
                + 20L * problem.rowCount
                + 2000;
    }

    /**
     * Returns how far steps may go beyond their slice of work to reach a factorisation, which is a better place to
     * pause.
     */
    public static long longestOverrun(ScaledProblem problem) {
        return 20_000_000 + asWork(30 * recomputation(problem));
    }

    /** Returns how many primal steps of length zero in a row count as stalling; degenerate vertices grow with m. */
    public static int stallingSteps(int rowCount) {
        return 500 + rowCount / 4;
    }

    /** Returns the length of dual pricing's list, which balances scanning it against rebuilding it. */
    public static int pricingListLength(int rowCount) {
        return 16 + (int) (1.5 * Math.sqrt(rowCount));
    }
}

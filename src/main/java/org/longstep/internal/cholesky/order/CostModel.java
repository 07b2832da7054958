package org.longstep.internal.cholesky.order;

/**
 * What the numeric phase costs, in units of about a nanosecond with SIMD on a 3 GHz processor. The figures steer
 * choices between equivalent ways; none bears on correctness.
 */
public final class CostModel {
    /** An interior solve seldom takes more than so many factorisations. */
    public static final int FACTORIZATIONS = 30;

    /** One multiply-add in the product kernel. */
    public static final double MULTIPLY_ADD = 0.06;

    // In an iteration: for each entry of L, and for each of the factorisation's operations.
    private static final double ENTRY = 10;
    private static final double OPERATION = 0.035;

    private CostModel() {}

    /** Returns the cost of one factorisation and its solves, before supernodes are known. */
    public static double iteration(EliminationTree tree) {
        return 40.0 * tree.size + ENTRY * tree.entries() + 0.5 * tree.leafOperations() + OPERATION * tree.operations();
    }

    /** Returns the least that a column with so many entries adds to {@link #iteration}. */
    static double column(double entries) {
        return entries * (ENTRY + OPERATION * entries);
    }

    /** The same for the columns of so many nodes that are all neighbours. */
    static double clique(double nodes) {
        return nodes * nodes * (ENTRY / 2 + OPERATION * nodes / 3);
    }

    /** Returns the part of {@link #iteration} that no order avoids. */
    static double leastIteration(Graph graph) {
        return 50.0 * graph.size + 5.0 * graph.adjacencies();
    }

    /**
     * Returns how many adjacencies a remainder of so many nodes can have if its factor is to cost no more than this.
     */
    static long mostAdjacencies(double cost, int nodes) {
        // Each edge is an entry of L, and the operations are least if all columns have equally many.
        return (long) (2 * Math.min(cost / ENTRY, Math.sqrt(Math.max(0, cost) / OPERATION * nodes)));
    }

    /** Returns a supernode's part in one factorisation and its solves, from its columns and the rows below them. */
    public static double supernode(double width, double below) {
        double entries = width * (below + (width + 1) / 2);
        double multiplyAdds = width * (below * (below + width) + width * width / 3) / 2;
        return 120 + 12 * below + 0.25 * below * below + 10 * entries + MULTIPLY_ADD * multiplyAdds;
    }
}

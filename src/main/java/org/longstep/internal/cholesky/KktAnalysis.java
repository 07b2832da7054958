package org.longstep.internal.cholesky;

import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The order of elimination for {@code K = [-C A'; A R]}, and what a {@link KktFactor} will cost with it. It depends on
 * A's pattern and the weak marks alone, and is immutable. Work is counted in units of about a nanosecond.
 */
public final class KktAnalysis {
    private static final long LONGEST_ARRAY = Integer.MAX_VALUE - 8;

    final Graph graph;
    final int columnCount;
    final Supernodes supernodes;

    private final KktOrder order;
    private final boolean dissected;
    private final long operations;
    private final long factorEntries;
    private final long work;
    final Panels.Size size;
    final long terms;

    private KktAnalysis(Graph graph, int columnCount, OrderSearch.Candidate chosen, long work) {
        this.graph = graph;
        this.columnCount = columnCount;
        this.work = work;
        order = chosen.kind();
        dissected = chosen.dissected();
        operations = (long) chosen.tree().operations();
        factorEntries = chosen.tree().entries();
        supernodes = new Supernodes(chosen.tree());
        size = Panels.Size.of(supernodes);
        terms = Assembly.termCount(graph, supernodes);
    }

    /**
     * Analyses A, given in compressed columns with no entry twice and the rows in any order.
     *
     * @param weakColumn marks the entries of C that are only a regularisation
     * @param weakRow the same for R
     * @param expired is told the work so far, some thousand times a second
     * @param workLimit a cap on {@link #work}; it decides whether there is a result, and never which
     * @return null on expiry, or if the work passes its cap
     */
    public static @Nullable KktAnalysis of(
            int rowCount,
            int[] columnStart,
            int[] rowIndex,
            boolean[] weakColumn,
            boolean[] weakRow,
            LongPredicate expired,
            long workLimit) {
        int columnCount = columnStart.length - 1;
        if (weakColumn.length != columnCount || weakRow.length != rowCount) {
            throw new IllegalArgumentException("there are weak marks for " + weakRow.length + " rows and "
                    + weakColumn.length + " columns, and the matrix has " + rowCount + " and " + columnCount);
        }
        WorkMeter meter = new WorkMeter(expired, workLimit);
        if (!meter.spend(fixedWork(rowCount + columnCount, columnStart[columnCount]))) {
            return null;
        }
        Graph graph = Graph.augmented(rowCount, columnStart, rowIndex);
        boolean[] weak = new boolean[graph.size];
        System.arraycopy(weakColumn, 0, weak, 0, columnCount);
        System.arraycopy(weakRow, 0, weak, columnCount, rowCount);
        OrderSearch.Candidate chosen = OrderSearch.choose(graph, columnCount, weak, meter);
        return chosen == null ? null : new KktAnalysis(graph, columnCount, chosen, meter.work());
    }

    /** Returns a lower bound on the {@link #work} of an analysis, in constant time. */
    public static long leastWork(int rowCount, int columnCount, int entries) {
        return fixedWork(rowCount + columnCount, entries) + EliminationTree.work(rowCount + columnCount, 2L * entries);
    }

    /** The graph and the supernodes. */
    private static long fixedWork(int nodes, int entries) {
        return 40L * nodes + 8L * entries;
    }

    /** Returns which nodes go first. */
    public KktOrder order() {
        return order;
    }

    /** Returns whether the rest are ordered by nested dissection, and not by minimum degree alone. */
    public boolean isDissected() {
        return dissected;
    }

    /** Returns the floating-point operations of a factorisation: the sum of the squares of the sizes of L's columns. */
    public long operations() {
        return operations;
    }

    /** Returns the structural entries of L, with the diagonal and the columns that go first. */
    public long factorEntries() {
        return factorEntries;
    }

    /** Returns a bound on what a factor for one thread allocates, or {@code Long.MAX_VALUE} if no array can hold it. */
    public long bytesNeeded() {
        if (size.values() > LONGEST_ARRAY || terms > LONGEST_ARRAY) {
            return Long.MAX_VALUE;
        }
        long scratch = 10L * Panels.WIDEST * Panels.WIDEST + 4096;
        return 8 * size.values()
                + 4 * size.rows()
                + 8 * size.updates()
                + 16 * terms
                + 48L * size.panels()
                + 16L * graph.links()
                + 64L * graph.size
                + scratch;
    }

    /** Returns the counted work that this analysis took. */
    public long work() {
        return work;
    }

    /** Returns the expected work of constructing a factor. */
    public long setUpWork() {
        return 30L * graph.size + 10L * graph.links() + 5 * terms + 10 * size.rows() + size.values();
    }

    /** Returns the expected work of one factorisation on one thread, with SIMD. */
    public long factorizationWork() {
        return 5L * graph.size + terms + 20 * size.rows() + 4 * size.values() + operations / 45;
    }

    /** Returns the expected work of one solve. */
    public long solveWork() {
        return 3L * graph.size + graph.links() + 2 * size.rows() + size.values() / 2;
    }
}

package org.longstep.internal.cholesky;

import org.longstep.internal.cholesky.order.Graph;
import org.longstep.internal.cholesky.order.KktOrder;
import org.longstep.internal.cholesky.order.OrderSearch;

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
    final Assembly.Size assembly;

    KktAnalysis(Graph graph, int columnCount, OrderSearch.Candidate chosen, long work) {
        this.graph = graph;
        this.columnCount = columnCount;
        this.work = work;
        order = chosen.kind();
        dissected = chosen.dissected();
        operations = (long) chosen.tree().operations();
        factorEntries = chosen.tree().entries();
        supernodes = new Supernodes(chosen.tree());
        size = Panels.Size.of(supernodes);
        assembly = Assembly.Size.of(graph, supernodes);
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
        if (size.values() > LONGEST_ARRAY || assembly.terms() > LONGEST_ARRAY) {
            return Long.MAX_VALUE;
        }
        long scratch = 10L * Panels.WIDEST * Panels.WIDEST + 4096;
        return 8 * size.values()
                + 4 * size.rows()
                + 8 * size.updates()
                + 16 * assembly.terms()
                + 8 * assembly.visitedEntries()
                + 64L * size.panels()
                + 16L * graph.adjacencies()
                + 20L * graph.size
                + 44L * supernodes.nodeAt.length
                + scratch;
    }

    /** Returns the counted work of making this analysis. */
    public long work() {
        return work;
    }

    /** Returns the expected work of constructing a factor. */
    public long setUpWork() {
        return 30L * graph.size + 10L * graph.adjacencies() + 5 * assembly.terms() + 10 * size.rows() + size.values();
    }

    /** Returns the expected work of one factorisation on one thread, with SIMD. */
    public long factorizationWork() {
        return 5L * graph.size
                + assembly.terms()
                + 4 * assembly.visitedEntries()
                + assembly.visitedProducts()
                + 20 * size.rows()
                + 4 * size.values()
                + operations / 45;
    }

    /** Returns the expected work of one solve. */
    public long solveWork() {
        return 3L * graph.size + graph.adjacencies() + 2 * size.rows() + size.values() / 2;
    }
}

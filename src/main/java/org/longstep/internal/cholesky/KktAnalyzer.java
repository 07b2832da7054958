package org.longstep.internal.cholesky;

import java.util.Objects;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.cholesky.order.EliminationTree;
import org.longstep.internal.cholesky.order.Graph;
import org.longstep.internal.cholesky.order.OrderSearch;
import org.longstep.internal.cholesky.order.WorkMeter;

/** Makes the {@link KktAnalysis} of a pattern, in as many calls as the caps on their work require. */
public final class KktAnalyzer {
    private final int rowCount;
    private final int columnCount;
    private final int[] columnStart;
    private final int[] rowIndex;
    private final boolean[] weak;
    private final long mostBytes;
    private final int factorizations;
    private final WorkMeter meter = new WorkMeter();
    private @Nullable OrderSearch search;

    /**
     * Takes A in compressed columns, with no entry twice and the rows in any order.
     *
     * @param weakColumn marks the entries of C that are only a regularisation
     * @param weakRow the same for R
     * @param mostBytes what the ordering may allocate beyond a few copies of A's pattern
     * @param factorizations how many are expected, which a better order has to repay its search in
     */
    public KktAnalyzer(
            int rowCount,
            int[] columnStart,
            int[] rowIndex,
            boolean[] weakColumn,
            boolean[] weakRow,
            long mostBytes,
            int factorizations) {
        this.factorizations = factorizations;
        this.mostBytes = mostBytes;
        this.rowCount = rowCount;
        this.columnStart = columnStart;
        this.rowIndex = rowIndex;
        columnCount = columnStart.length - 1;
        if (weakColumn.length != columnCount || weakRow.length != rowCount) {
            throw new IllegalArgumentException("there are weak marks for " + weakRow.length + " rows and "
                    + weakColumn.length + " columns, and the matrix has " + rowCount + " and " + columnCount);
        }
        weak = new boolean[columnCount + rowCount];
        System.arraycopy(weakColumn, 0, weak, 0, columnCount);
        System.arraycopy(weakRow, 0, weak, columnCount, rowCount);
    }

    /** Returns a lower bound on the work of an analysis, in constant time. */
    public static long leastWork(int rowCount, int columnCount, int entries) {
        return fixedWork(rowCount + columnCount, entries) + EliminationTree.work(rowCount + columnCount, 2L * entries);
    }

    /**
     * Goes on with the analysis where it paused.
     *
     * @param pausesAfter is told the work since it was last asked, some thousand times a second and at the end
     * @param workLimit a cap on this call's work; it decides when there is a result, and never which
     * @return false if it paused
     */
    public boolean advance(LongPredicate pausesAfter, long workLimit) {
        meter.resume(pausesAfter, workLimit);
        if (search == null) {
            meter.spend(fixedWork(weak.length, columnStart[columnCount]));
            Graph graph = Graph.augmented(rowCount, columnStart, rowIndex);
            search = new OrderSearch(graph, columnCount, weak, mostBytes, factorizations, meter);
        }
        boolean finished = search.advance();
        meter.poll();
        return finished;
    }

    /** Returns the finished analysis, or null if no order could be made within the memory allowed. */
    public @Nullable KktAnalysis result() {
        OrderSearch.Candidate chosen = Objects.requireNonNull(search).best();
        return chosen == null ? null : new KktAnalysis(search.graph, columnCount, chosen, meter.work());
    }

    /** The graph and the supernodes. */
    private static long fixedWork(int nodes, int entries) {
        return 40L * nodes + 8L * entries;
    }
}

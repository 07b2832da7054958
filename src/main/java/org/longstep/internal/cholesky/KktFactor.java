package org.longstep.internal.cholesky;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.longstep.internal.cholesky.order.CostModel;
import org.longstep.internal.cholesky.order.EliminationTree;
import org.longstep.internal.cholesky.order.Graph;
import org.longstep.internal.kernel.KernelChoice;
import org.longstep.internal.kernel.Kernels;

/**
 * The factorisation {@code P K P' = L D L'} of {@code K = [-C A'; A R]}, for one A and changing diagonals, and its
 * solves. It allocates nothing after its construction, and is used from one thread. Refinement is the caller's.
 */
public final class KktFactor {
    private final int columnCount;
    private final int rowCount;
    private final int[] positionOf;
    private final KernelChoice choice;
    private final Leaves leaves;
    private final Panels panels;
    private final Pivots pivots;
    private final LeftLooking leftLooking;
    private final PanelSolves solves;
    private final double[] x;
    private boolean factorized;

    /**
     * Allocates about {@link KktAnalysis#bytesNeeded} bytes.
     *
     * @param values A's entries, in the order of the analysis's row indices; they are copied
     * @param expired asked every millisecond or so, on the calling thread alone
     * @param team {@link ThreadTeam#NONE}, or threads to share the larger factorisations
     */
    public KktFactor(
            KktAnalysis analysis, double[] values, KernelChoice choice, BooleanSupplier expired, ThreadTeam team) {
        Graph graph = analysis.graph;
        requireLength("values", values, graph.adjacencies() / 2);
        if (analysis.bytesNeeded() == Long.MAX_VALUE) {
            throw new IllegalArgumentException(
                    "a factor of " + analysis.factorEntries() + " entries is too large for an array");
        }
        this.choice = choice;
        columnCount = analysis.columnCount;
        rowCount = graph.size - columnCount;
        Supernodes supernodes = analysis.supernodes;
        positionOf = EliminationTree.inverse(supernodes.nodeAt);
        double[] adjacencyValue = adjacencyValues(graph, columnCount, values);
        leaves = new Leaves(graph, adjacencyValue, supernodes, positionOf);
        panels = new Panels(graph, supernodes, positionOf);
        Assembly assembly = new Assembly(graph, adjacencyValue, supernodes, positionOf, leaves, panels);
        pivots = new Pivots(supernodes.nodeAt, columnCount);
        double[] factor = new double[panels.valueStart[panels.count]];
        choice.expectProducts(analysis.operations() / 2 * CostModel.FACTORIZATIONS);
        leftLooking = new LeftLooking(panels, assembly, pivots, factor, choice, expired, team);
        solves = new PanelSolves(panels, factor, pivots);
        x = new double[graph.size];
    }

    /** Returns the entry of A on each adjacency of the augmented graph. */
    private static double[] adjacencyValues(Graph graph, int columnCount, double[] values) {
        double[] adjacencyValue = Arrays.copyOf(values, graph.adjacencies());
        int[] next = graph.start.clone();
        for (int e = 0; e < graph.start[columnCount]; e++) {
            adjacencyValue[next[graph.neighbour[e]]++] = values[e];
        }
        return adjacencyValue;
    }

    /**
     * Factorises K for these diagonals, whose entries must be positive.
     *
     * @return false on expiry, which leaves nothing to solve with until {@link #resume} has finished it
     */
    public boolean factorize(double[] c, double[] r) {
        requireLength("c", c, columnCount);
        requireLength("r", r, rowCount);
        factorized = false;
        pivots.load(c, r, positionOf, leaves.count);
        leftLooking.begin();
        return resume();
    }

    /** Goes on with a factorisation where it expired; returns false if it expires again. */
    public boolean resume() {
        factorized = leftLooking.advance();
        return factorized;
    }

    /** Returns how many pivots of the last factorisation had the wrong sign or were lost to rounding. */
    public int replacedPivots() {
        return leftLooking.replacedPivots();
    }

    /** Overwrites f in {@code columns} and g in {@code rows} by x and y with {@code -C x + A'y = f, A x + R y = g}. */
    public void solve(double[] columns, double[] rows) {
        load(columns, rows);
        Kernels kernels = choice.forWork(2L * panels.valueStart[panels.count]);
        leaves.forward(pivots.inverse, x);
        for (int p = 0; p < panels.count; p++) {
            solves.forward(p, x, kernels);
        }
        for (int p = panels.count - 1; p >= 0; p--) {
            solves.backward(p, x, kernels);
        }
        leaves.backward(pivots.inverse, x);
        store(columns, rows);
    }

    private void load(double[] columns, double[] rows) {
        if (!factorized) {
            throw new IllegalStateException("there is no finished factorisation to solve with");
        }
        requireLength("columns", columns, columnCount);
        requireLength("rows", rows, rowCount);
        for (int j = 0; j < columnCount; j++) {
            x[positionOf[j]] = columns[j];
        }
        for (int i = 0; i < rowCount; i++) {
            x[positionOf[columnCount + i]] = rows[i];
        }
    }

    private void store(double[] columns, double[] rows) {
        for (int j = 0; j < columnCount; j++) {
            columns[j] = x[positionOf[j]];
        }
        for (int i = 0; i < rowCount; i++) {
            rows[i] = x[positionOf[columnCount + i]];
        }
    }

    private static void requireLength(String name, double[] array, int needed) {
        if (array.length < needed) {
            throw new IllegalArgumentException(name + " has " + array.length + " entries, and needs " + needed);
        }
    }
}

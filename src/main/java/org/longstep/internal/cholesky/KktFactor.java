package org.longstep.internal.cholesky;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.longstep.internal.cholesky.order.CostModel;
import org.longstep.internal.cholesky.order.Graph;
import org.longstep.internal.kernel.KernelChoice;

/**
 * The factorisation {@code P K P' = L D L'} of {@code K = [-C A'; A R]}, for one A and changing diagonals, and its
 * solves. Vectors are by node: the columns, and then the rows. It allocates no array after its construction, and is
 * used from one thread. Refinement is the caller's.
 */
public final class KktFactor {
    private final int nodeCount;
    private final int[] nodeAt;
    private final KernelChoice choice;
    private final ThreadTeam team;
    private final int lanes;
    private final Leaves leaves;
    /** By lane: its first leaf. */
    private final int[] firstLeaf;

    private final Panels panels;
    private final Pivots pivots;
    private final LeftLooking leftLooking;
    private final LaneSums sums;
    private final TreeSolves solves;
    /** By position: the solve in progress. */
    private final double[] x;

    private boolean factorized;

    /**
     * Allocates about {@link KktAnalysis#bytesNeeded} bytes.
     *
     * @param values A's entries, in the order of the analysis's row indices; they are copied
     * @param expired asked every millisecond or so, on the calling thread alone
     * @param team {@link ThreadTeam#NONE}, or threads to share the larger factorisations and solves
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
        this.team = team;
        lanes = team.lanesFor(analysis.solveWork() / 4);
        nodeCount = graph.size;
        Supernodes supernodes = analysis.supernodes;
        nodeAt = supernodes.nodeAt;
        int[] positionOf = supernodes.positionOfEachNode();
        double[] adjacencyValue = adjacencyValues(graph, analysis.columnCount, values);
        leaves = new Leaves(graph, adjacencyValue, supernodes.leafNode, positionOf, analysis.columnCount);
        firstLeaf = leaves.cut(lanes);
        panels = new Panels(graph, supernodes, positionOf);
        Assembly assembly = new Assembly(graph, adjacencyValue, supernodes, positionOf, leaves, panels);
        pivots = new Pivots(nodeAt, analysis.columnCount);
        double[] factor = new double[panels.valueStart[panels.count]];
        choice.expectProducts(analysis.operations() / 2 * CostModel.FACTORIZATIONS);
        leftLooking = new LeftLooking(panels, assembly, pivots, factor, choice, expired, team);
        x = new double[nodeAt.length];
        sums = new LaneSums(lanes, x.length);
        solves = new TreeSolves(panels, new PanelSolves(panels, factor, pivots), team, sums, lanes);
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
     * Factorises K for the diagonals C and R, whose entries must be positive.
     *
     * @return false on expiry, which leaves nothing to solve with until {@link #resume} has finished it
     */
    public boolean factorize(double[] diagonal) {
        requireLength("diagonal", diagonal, nodeCount);
        factorized = false;
        team.run(lanes, lane -> {
            leaves.loadPivots(firstLeaf[lane], firstLeaf[lane + 1], diagonal);
            pivots.load(firstPosition(lane), firstPosition(lane + 1), diagonal);
        });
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

    /** Overwrites f and g by x and y with {@code -C x + A'y = f, A x + R y = g}. */
    public void solve(double[] byNode) {
        if (!factorized) {
            throw new IllegalStateException("there is no finished factorisation to solve with");
        }
        requireLength("vector", byNode, nodeCount);
        team.run(lanes, lane -> leaves.forward(firstLeaf[lane], firstLeaf[lane + 1], byNode, sums.of(lane)));
        team.run(lanes, lane -> load(firstPosition(lane), firstPosition(lane + 1), byNode));
        solves.solve(x, choice.forWork(2L * panels.valueStart[panels.count]));
        team.run(lanes, lane -> {
            leaves.backward(firstLeaf[lane], firstLeaf[lane + 1], byNode, x);
            store(firstPosition(lane), firstPosition(lane + 1), byNode);
        });
    }

    private int firstPosition(int lane) {
        return ThreadTeam.cut(0, x.length, lane, lanes);
    }

    private void load(int from, int to, double[] byNode) {
        for (int position = from; position < to; position++) {
            x[position] = byNode[nodeAt[position]];
        }
        sums.moveTo(x, from, to);
    }

    private void store(int from, int to, double[] byNode) {
        for (int position = from; position < to; position++) {
            byNode[nodeAt[position]] = x[position];
        }
    }

    private static void requireLength(String name, double[] array, int needed) {
        if (array.length < needed) {
            throw new IllegalArgumentException(name + " has " + array.length + " entries, and needs " + needed);
        }
    }
}

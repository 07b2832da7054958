package org.longstep.internal.cholesky;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.longstep.internal.cholesky.order.CostModel;
import org.longstep.internal.cholesky.order.EliminationTree;
import org.longstep.internal.cholesky.order.Graph;
import org.longstep.internal.cholesky.order.KktOrder;
import org.longstep.internal.cholesky.order.WholeOrders;
import org.longstep.internal.cholesky.order.WorkMeter;
import org.longstep.internal.kernel.KernelChoice;

class KktAnalysisTest {
    private final Random random = new Random(1);
    private final WorkMeter meter = new WorkMeter();

    @Test
    void theCountsAreThoseOfEliminatingTheGraph() {
        for (int trial = 0; trial < 100; trial++) {
            int m = random.nextInt(80);
            RandomSystem system =
                    new RandomSystem(m, RandomSystem.sparse(m, random.nextInt(80), 1 + trial % 7, random), random);
            KktAnalysis analysis = system.analysis();
            int[] counts = columnCounts(analysis.graph, wholeOrder(analysis));
            assertEquals(Arrays.stream(counts).sum(), analysis.factorEntries());
            assertEquals(Arrays.stream(counts).map(count -> count * count).sum(), analysis.operations());
        }
    }

    @Test
    void theShapeDecidesWhichNodesGoFirst() {
        double[][] wide = RandomSystem.sparse(30, 600, 4, random);
        double[][] tall = new double[30][600];
        for (int i = 0; i < 30; i++) {
            for (int j = 0; j < 600; j++) {
                tall[i][j] = wide[j][i];
            }
        }
        assertEquals(
                KktOrder.COLUMNS_FIRST,
                new RandomSystem(30, wide, random).analysis().order());
        assertEquals(
                KktOrder.ROWS_FIRST,
                new RandomSystem(600, tall, random).analysis().order());
        double[][] both = new double[630][630];
        for (int j = 0; j < 630; j++) {
            System.arraycopy(j < 30 ? tall[j] : wide[j - 30], 0, both[j], j < 30 ? 0 : 600, j < 30 ? 600 : 30);
        }
        assertEquals(
                KktOrder.AUGMENTED,
                new RandomSystem(630, both, random).analysis().order());
    }

    @Test
    void aWeakNodeWaitsForANeighbour() {
        for (int trial = 0; trial < 20; trial++) {
            RandomSystem system = new RandomSystem(200, RandomSystem.sparse(200, 300, 5, random), random);
            Arrays.fill(system.weakRow, true);
            for (int j = 0; j < trial; j++) {
                system.weakColumn[j] = true;
            }
            KktAnalysis analysis = system.analysis();
            Graph graph = analysis.graph;
            int[] positionOf = EliminationTree.inverse(wholeOrder(analysis));
            boolean[] weak = Arrays.copyOf(system.weakColumn, graph.size);
            Arrays.fill(weak, system.n, graph.size, true);
            for (int v = 0; v < graph.size; v++) {
                int position = positionOf[v];
                int[] neighbours = Arrays.copyOfRange(graph.neighbour, graph.start[v], graph.start[v + 1]);
                if (weak[v] && Arrays.stream(neighbours).anyMatch(u -> !weak[u])) {
                    assertTrue(Arrays.stream(neighbours).anyMatch(u -> positionOf[u] < position));
                }
            }
        }
    }

    @Test
    void minimumDegreeMakesNoFillOnATreeAndKeepsToItsStages() {
        double[][] edges = new double[499][500];
        for (int j = 0; j < edges.length; j++) {
            edges[j][j + 1] = 1;
            edges[j][random.nextInt(j + 1)] = 1;
        }
        Graph tree = new RandomSystem(500, edges, random).analysis().graph;
        int[] order = minimumDegree(tree, new int[tree.size]);
        assertEquals(2 * tree.size - 1, Arrays.stream(columnCounts(tree, order)).sum());

        int[] stage = random.ints(tree.size, 0, 4).toArray();
        order = minimumDegree(tree, stage);
        assertArrayEquals(
                IntStream.range(0, tree.size).toArray(),
                Arrays.stream(order).sorted().toArray());
        assertArrayEquals(
                Arrays.stream(stage).sorted().toArray(),
                Arrays.stream(order).map(v -> stage[v]).toArray());
    }

    @Test
    void minimumDegreeGivesUpOnlyOnAnOrderThatCostsTooMuch() {
        for (int trial = 0; trial < 30; trial++) {
            int m = 50 + random.nextInt(100);
            Graph graph = new RandomSystem(m, RandomSystem.sparse(m, 200, 4 + trial, random), random).analysis().graph;
            boolean[] waiting = new boolean[graph.size];
            int[] stage = new int[graph.size];
            int[] order = minimumDegree(graph, stage);
            double cost = CostModel.iteration(new EliminationTree(graph, order, meter));
            assertArrayEquals(order, WholeOrders.minimumDegree(graph, waiting, stage, cost));
            assertNull(WholeOrders.minimumDegree(graph, waiting, stage, cost / 10));
        }
    }

    @Test
    void dissectionIsKeptForTheSystemsThatRepayIt() {
        assertFalse(RandomSystem.grid(7, random).analysis().isDissected());
        RandomSystem system = RandomSystem.grid(30, random);
        KktAnalysis analysis = system.analysis();
        Graph graph = analysis.graph;
        assertTrue(analysis.isDissected());
        double plain = new EliminationTree(graph, minimumDegree(graph, new int[graph.size]), meter).operations();
        assertTrue(analysis.operations() < 0.9 * plain);
        KktFactor factor = new KktFactor(analysis, system.values, KernelChoice.scalar(), () -> false, ThreadTeam.NONE);
        assertTrue(factor.factorize(system.diagonal()));
        assertEquals(0, system.residual(factor, 0), 1e-11);
    }

    @Test
    void dissectionOrdersGraphsOfAnyShape() {
        for (int trial = 0; trial < 30; trial++) {
            int m = 1 + random.nextInt(500);
            Graph graph = new RandomSystem(m, RandomSystem.sparse(m, 400, 1 + trial, random), random).analysis().graph;
            int[] order = minimumDegree(graph, WholeOrders.stages(graph, trial));
            assertArrayEquals(
                    IntStream.range(0, graph.size).toArray(),
                    Arrays.stream(order).sorted().toArray());
        }
    }

    @Test
    void theCapOnWorkDecidesOnlyWhetherThereIsAResult() {
        RandomSystem system = RandomSystem.grid(20, random);
        KktAnalysis analysis = system.analysis();
        assertTrue(KktAnalyzer.leastWork(system.m, system.n, system.values.length) <= analysis.work());
        assertArrayEquals(
                analysis.supernodes.nodeAt, Objects.requireNonNull(system.analysis(analysis.work())).supernodes.nodeAt);
        for (long cap = analysis.work() / 2; cap > 0; cap = cap * 2 / 3) {
            assertNull(system.analysis(cap));
        }
    }

    @Test
    void anAnalysisThatWasCutOffGoesOnToTheSameOrder() {
        RandomSystem system = RandomSystem.grid(30, random);
        KktAnalysis whole = system.analysis();
        KktAnalyzer analyzer = system.analyzer();

        int pauses = 0;
        while (!analyzer.advance(work -> true, Long.MAX_VALUE)) {
            pauses++;
        }
        assertTrue(pauses > 100 && whole.isDissected(), pauses + " pauses");
        assertArrayEquals(whole.supernodes.nodeAt, analyzer.result().supernodes.nodeAt);
        assertEquals(whole.work(), analyzer.result().work());
    }

    @Test
    void noOrderIsMadeWhoseGraphWouldNotFit() {
        KktAnalyzer analyzer = RandomSystem.grid(12, random).analyzer(10_000);
        assertTrue(analyzer.advance(work -> false, Long.MAX_VALUE));
        assertNull(analyzer.result());
    }

    @Test
    void aFactorAllocatesWhatWasForetoldAndThenNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        for (RandomSystem system : List.of(
                RandomSystem.grid(14, random),
                new RandomSystem(100, RandomSystem.sparse(100, 4000, 40, random), random))) {
            KktAnalysis analysis = system.analysis();
            KernelChoice choice = KernelChoice.scalar();
            double[] diagonal = system.diagonal();
            double[] vector = new double[system.n + system.m];
            long[] bytes = new long[3];
            // The first round also loads classes.
            for (int round = 0; round < 2; round++) {
                bytes[0] = threads.getCurrentThreadAllocatedBytes();
                KktFactor factor = new KktFactor(analysis, system.values, choice, () -> false, ThreadTeam.NONE);
                bytes[1] = threads.getCurrentThreadAllocatedBytes();
                factor.factorize(diagonal);
                factor.solve(vector);
                bytes[2] = threads.getCurrentThreadAllocatedBytes();
            }
            assertTrue(bytes[1] - bytes[0] <= analysis.bytesNeeded());
            assertTrue(bytes[1] - bytes[0] >= 0.7 * analysis.bytesNeeded());
            // The JIT may resolve a few strings on this thread.
            assertEquals(0, bytes[2] - bytes[1], 1000);
        }
    }

    @Test
    void aBadPatternIsNamed() {
        assertEquals("entry 1 is in row 2 of 2", refusal(new int[] {0, 2}, 2));
        assertEquals("column 0 has row 1 twice", refusal(new int[] {1, 1}, 2));
        assertEquals(
                "there are weak marks for 3 rows and 1 columns, and the matrix has 2 and 1",
                refusal(new int[] {0, 1}, 3));
    }

    private static int[] wholeOrder(KktAnalysis analysis) {
        return IntStream.concat(Arrays.stream(analysis.supernodes.leafNode), Arrays.stream(analysis.supernodes.nodeAt))
                .toArray();
    }

    private static String refusal(int[] rowIndex, int rowMarks) {
        return assertThrows(
                        IllegalArgumentException.class,
                        () -> new KktAnalyzer(
                                        2,
                                        new int[] {0, 2},
                                        rowIndex,
                                        new boolean[1],
                                        new boolean[rowMarks],
                                        Long.MAX_VALUE,
                                        1)
                                .advance(work -> false, Long.MAX_VALUE))
                .getMessage();
    }

    private int[] minimumDegree(Graph graph, int[] stage) {
        int[] order = WholeOrders.minimumDegree(graph, new boolean[graph.size], stage, Double.POSITIVE_INFINITY);
        assertNotNull(order);
        return order;
    }

    /** Eliminates the nodes one by one, and returns the size of each column with its diagonal. */
    private static int[] columnCounts(Graph graph, int[] order) {
        BitSet[] next = new BitSet[graph.size];
        for (int v = 0; v < graph.size; v++) {
            next[v] = new BitSet();
            Arrays.stream(graph.neighbour, graph.start[v], graph.start[v + 1]).forEach(next[v]::set);
        }
        int[] counts = new int[graph.size];
        for (int v : order) {
            counts[v] = 1 + next[v].cardinality();
            next[v].stream().forEach(u -> {
                next[u].or(next[v]);
                next[u].clear(u);
                next[u].clear(v);
            });
        }
        return counts;
    }
}

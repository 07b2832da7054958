package org.longstep.internal.cholesky;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.longstep.internal.kernel.KernelChoice;

class KktFactorTest {
    private final Random random = new Random(1);

    /** Lends a different number of threads at each call, from all down to none. */
    private static final class Threads implements ThreadTeam {
        private final int limit;
        private int calls;

        Threads(int limit) {
            this.limit = limit;
        }

        @Override
        public int limit() {
            return limit;
        }

        @Override
        public void run(int lanes, IntConsumer job) {
            int onCaller = lanes == 1 ? 1 : 1 + calls++ % lanes;
            List<CompletableFuture<Void>> others = new ArrayList<>();
            for (int k = onCaller; k < lanes; k++) {
                int lane = k;
                others.add(CompletableFuture.runAsync(() -> job.accept(lane), task -> new Thread(task).start()));
            }
            try {
                ThreadTeam.NONE.run(onCaller, job);
            } finally {
                others.forEach(CompletableFuture::join);
            }
        }
    }

    @Test
    void solvesSystemsOfEveryShape() {
        for (int trial = 0; trial < 400; trial++) {
            int most = trial % 10 == 0 ? 400 : 40;
            int m = random.nextInt(most);
            int n = random.nextInt(most);
            RandomSystem system =
                    system(m, RandomSystem.sparse(m, n, 1 + random.nextInt(trial % 3 == 0 ? 30 : 5), random));
            // The marks only steer the order, so any will do.
            for (int k = 0; k < m + n; k++) {
                (k < m ? system.weakRow : system.weakColumn)[k < m ? k : k - m] = random.nextInt(4) < trial % 5;
            }
            KktFactor factor = factorized(system);
            assertEquals(0, system.residual(factor, 0), 1e-10, "trial " + trial);
            assertEquals(0, factor.replacedPivots());
        }
    }

    @Test
    void solvesWithoutRowsOrColumns() {
        for (int[] shape : new int[][] {{0, 0}, {0, 3}, {3, 0}, {3, 3}}) {
            RandomSystem system = system(shape[0], new double[shape[1]][shape[0]]);
            assertEquals(0, system.residual(factorized(system), 0), 1e-15);
        }
    }

    @Test
    void denseRowsAndColumnsMakeLittleFill() {
        int m = 900;
        double[][] columns = new double[1200][m];
        for (int j = 0; j < columns.length; j++) {
            for (int i = 0; i < m; i++) {
                columns[j][i] = j < 3 || i < 3 || i == j % m || i == (j + 1) % m ? random.nextGaussian() : 0;
            }
        }
        RandomSystem system = system(m, columns);
        assertTrue(system.analysis().factorEntries() < 4 * system.values.length);
        assertEquals(0, system.residual(factorized(system), 0), 1e-9);
    }

    @Test
    void solvesWithADenseMatrix() {
        for (int[] shape : new int[][] {{330, 400}, {400, 101}, {50, 700}}) {
            RandomSystem system = system(shape[0], RandomSystem.sparse(shape[0], shape[1], 5 * shape[0], random));
            assertEquals(0, system.residual(factorized(system), 0), 1e-9);
        }
    }

    @Test
    void dependentRowsDoNotSpoilTheSolution() {
        for (int trial = 0; trial < 20; trial++) {
            int m = 60;
            double[][] columns = RandomSystem.sparse(m, 300, 6, random);
            for (double[] column : columns) {
                column[0] = column[10];
                column[1] = column[11] - 2 * column[12];
            }
            RandomSystem system = system(m, columns);
            Arrays.fill(system.weakRow, true);
            Arrays.fill(system.r, 1e-30);
            assertEquals(0, system.residual(factorized(system), 0), 1e-10);
        }
    }

    @Test
    void rowsThatOnlyADenseColumnTellsApartAreKept() {
        int m = 400;
        double[][] columns = new double[m][m];
        for (int j = 0; j < m - 1; j++) {
            columns[j][j] = 1;
            columns[j][j + 1] = -1;
        }
        Arrays.setAll(columns[m - 1], i -> 1 + random.nextDouble());
        RandomSystem system = system(m, columns);
        Arrays.fill(system.weakRow, true);
        Arrays.fill(system.r, 1e-30);
        Arrays.fill(system.c, 1);
        assertEquals(0, system.residual(factorized(system), 3), 1e-10);
    }

    @Test
    void refinementCopesWithTheDiagonalsOfALateIteration() {
        for (int trial = 0; trial < 30; trial++) {
            int m = 80;
            double[][] columns = RandomSystem.sparse(m, 200, 4, random);
            RandomSystem system = system(m, withDominantDiagonal(columns, m));
            for (int j = 0; j < system.n; j++) {
                system.weakColumn[j] = j < trial % 10;
                system.c[j] *= system.weakColumn[j] ? 1e-10 : j < m ? 1e-7 : Math.pow(10, 7 + random.nextInt(9));
            }
            Arrays.fill(system.weakRow, true);
            Arrays.fill(system.r, 1e-10);
            assertEquals(0, system.residual(factorized(system), 3), 1e-9, "trial " + trial);
        }
    }

    @Test
    void neitherTheKernelsNorWhoTakesALaneChangeTheBits() {
        for (RandomSystem system :
                List.of(RandomSystem.grid(11, random), system(700, RandomSystem.sparse(700, 1200, 6, random)))) {
            double[] b = system.rightHandSide();
            for (int limit = 1; limit <= 4; limit++) {
                double[] expected = system.solve(factorized(system, new Threads(limit)), b);
                Threads threads = new Threads(limit);
                KktFactor factor = system.factor(limit % 3 == 1 ? KernelChoice.simd() : KernelChoice.scalar(), threads);
                for (int call = 0; call < limit; call++) {
                    assertTrue(factor.factorize(system.diagonal()));
                    assertArrayEquals(expected, system.solve(factor, b));
                }
                assertEquals(limit > 1, threads.calls > 0);
            }
        }
    }

    @Test
    void lanesSolveBushyAndDenseTreesWhicheverThreadsTakeThem() {
        for (RandomSystem system :
                List.of(RandomSystem.grid(20, random), system(1500, RandomSystem.sparse(1500, 3000, 9, random)))) {
            double[] b = system.rightHandSide();
            for (int limit : new int[] {2, 5, 16}) {
                KktFactor factor = factorized(system, new Threads(limit));
                assertEquals(0, system.residual(factor, 0), 1e-10);
                assertArrayEquals(system.solve(factor, b), system.solve(factor, b));
            }
        }
    }

    @Test
    void leavesWithTooManyProductsToListAreVisited() {
        RandomSystem system = system(250, RandomSystem.sparse(250, 50_000, 24, random));
        assertTrue(system.analysis().assembly.visitedProducts() > 0);
        assertEquals(0, system.residual(factorized(system), 0), 1e-9);
    }

    @Test
    void expiryStopsAFactorisationAndTheNextIsWhole() {
        RandomSystem system = system(700, RandomSystem.sparse(700, 1200, 6, random));
        for (ThreadTeam team : List.of(ThreadTeam.NONE, new Threads(3))) {
            int[] pollsLeft = {1};
            Thread caller = Thread.currentThread();
            KktFactor factor = new KktFactor(
                    system.analysis(),
                    system.values,
                    KernelChoice.scalar(),
                    () -> {
                        assertEquals(caller, Thread.currentThread());
                        return pollsLeft[0]-- <= 0;
                    },
                    team);
            // Other threads may finish the whole job before the caller has asked twice.
            pollsLeft[0] = team.limit() == 1 ? 2 : 0;
            assertFalse(factor.factorize(system.diagonal()));
            assertThrows(IllegalStateException.class, () -> factor.solve(new double[1900]));
            pollsLeft[0] = Integer.MAX_VALUE;
            assertTrue(factor.factorize(system.diagonal()));
            assertEquals(0, system.residual(factor, 0), 1e-10);
        }
    }

    @Test
    void aFactorisationThatIsStoppedAgainAndAgainGivesTheSameBits() {
        RandomSystem system = system(700, RandomSystem.sparse(700, 1200, 6, random));
        double[] b = system.rightHandSide();
        for (ThreadTeam team : List.of(ThreadTeam.NONE, new Threads(3))) {
            double[] expected = system.solve(factorized(system, team), b);
            int[] polls = {0};
            KktFactor factor = new KktFactor(
                    system.analysis(), system.values, KernelChoice.scalar(), () -> polls[0]++ % 2 == 0, team);
            int stops = 0;
            for (boolean done = factor.factorize(system.diagonal()); !done; done = factor.resume()) {
                stops++;
            }
            assertTrue(stops > (team.limit() == 1 ? 5 : 0), stops + " stops");
            assertArrayEquals(expected, system.solve(factor, b));
        }
    }

    @Test
    void badDiagonalsAreNamed() {
        RandomSystem system = system(5, RandomSystem.sparse(5, 8, 3, random));
        KktFactor factor = factorized(system);
        assertEquals(
                "diagonal has 4 entries, and needs 13",
                assertThrows(IllegalArgumentException.class, () -> factor.factorize(new double[4]))
                        .getMessage());
        system.c[2] = Double.NaN;
        assertEquals(
                "diagonal[2] is NaN, and must be positive",
                assertThrows(IllegalArgumentException.class, () -> factor.factorize(system.diagonal()))
                        .getMessage());
    }

    private static double[][] withDominantDiagonal(double[][] columns, int m) {
        for (int j = 0; j < m; j++) {
            columns[j][j] = 5;
        }
        return columns;
    }

    private RandomSystem system(int m, double[][] columns) {
        return new RandomSystem(m, columns, random);
    }

    private static KktFactor factorized(RandomSystem system) {
        return factorized(system, ThreadTeam.NONE);
    }

    private static KktFactor factorized(RandomSystem system, ThreadTeam team) {
        KktFactor factor = system.factor(KernelChoice.scalar(), team);
        assertTrue(factor.factorize(system.diagonal()));
        return factor;
    }
}

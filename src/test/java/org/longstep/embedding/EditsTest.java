package org.longstep.embedding;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longstep.model.Refusals.assertRefused;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.longstep.Checkpoint;
import org.longstep.Solver;
import org.longstep.model.KernelMode;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Status;
import org.longstep.testing.Certificates;
import org.longstep.testing.Family;
import org.longstep.testing.RandomModels;

class EditsTest {
    @Test
    void aPointThatStaysIsCheckedAgainstTheNewMatrixAndCosts() {
        Solver solver = new Solver(Model.builder()
                .column("x", -1)
                .atMost("tight", 2)
                .term("x", 1)
                .atMost("loose", 100)
                .term("x", 3)
                .build());
        for (int k = 1; k <= 4; k++) {
            solver.setCoefficient(1, 0, k);
            assertEquals(2 * k, solver.solve().activity(1));
            solver.setCost(0, -k - 1);
            Solution solution = solver.solve();
            assertEquals(-2 * k - 2, solution.objective());
            assertEquals(-k - 1, solution.dual(0));
        }
    }

    @Test
    void anyEditsAgreeWithTheExactAnswer() {
        Trials.run(16, (family, seed, random) -> editAndSolve(RandomModels.of(family, seed), seed, random, Editor.ALL));
    }

    @Test
    void editsOfCostsAndBoundsAgreeWithTheExactAnswer() {
        Trials.run(
                16,
                (family, seed, random) ->
                        editAndSolve(RandomModels.of(family, seed), seed, random, Editor.COSTS_AND_BOUNDS));
    }

    @Test
    void editsOfLargerModelsAgreeWithAFreshSolve() {
        Trials.run(4, (family, seed, random) -> {
            int kinds = random.nextBoolean() ? Editor.ALL : Editor.COSTS_AND_BOUNDS;
            editAndSolve(RandomModels.of(family, seed, 40, 70), seed, random, kinds);
        });
    }

    @Test
    void aLongLifeOfEditsReusesAndOutgrowsItsSpareRoom() {
        Trials.run(
                1,
                (family, seed, random) ->
                        editAndSolve(RandomModels.of(family, seed, 20, 30), 300, seed, random, Editor.ALL));
    }

    @Test
    void removalsOneByOneOrTogetherLeaveTheSameModel() {
        Random random = new Random(1);
        Model model = RandomModels.of(Family.BOXED, 1, 700, 900);
        Solver single = new Solver(model);
        single.run();
        List<Integer> left =
                new ArrayList<>(IntStream.range(0, model.rowCount()).boxed().toList());
        int[] removed = new int[600];
        for (int k = 0; k < removed.length; k++) {
            int row = random.nextInt(left.size());
            single.removeRows(row);
            removed[k] = left.remove(row);
        }
        Solver together = new Solver(model);
        together.removeRows(removed);
        assertEquals(Draft.contents(together.model()), Draft.contents(single.model()));
        assertEquals(model.rowName(left.get(50)), single.model().rowName(50));
        Certificates.assertObjective(
                together.solve().objective(), single.solve().objective());
    }

    /** Each order has a row of its own, and several columns that share it. */
    @Test
    void removingAnOrderCostsAboutAsManyPivotsAsAddingIt() {
        Model model = RandomModels.of(Family.BOXED, 3, 100, 300);
        Solver solver = new Solver(model);
        solver.run();
        Random random = new Random(1);
        long adding = 0;
        long removing = 0;
        for (int order = 0; order < 40; order++) {
            int row = solver.addRow("order", 2, 2, new int[0], new double[0]);
            int[] columns = new int[4];
            for (int k = 0; k < columns.length; k++) {
                int[] rows = {random.nextInt(row), row};
                columns[k] = solver.addColumn("way" + k, random.nextDouble(), 0, 9, rows, new double[] {1, 1});
            }
            adding += solver.solve().iterations();
            solver.removeColumns(columns);
            solver.removeRows(row);
            removing += solver.solve().iterations();
        }
        assertTrue(removing <= 1.5 * adding, removing + " against " + adding);
    }

    @Test
    void aCoefficientOfQuiteAnotherSizeBringsNewScaleFactors() {
        Model model = RandomModels.of(Family.BOXED, 1, 60, 90);
        for (int power = 8; power <= 14; power++) {
            Solver solver = new Solver(model);
            solver.run();
            int column = solver.addColumn("w", -100, 0, 5, new int[] {0}, new double[] {Math.pow(10, power)});
            solver.run();
            solver.setCoefficient(0, column, 3);
            Checkpoint freshlyScaled = solver.checkpoint();
            long iterations = solver.solve().iterations();
            solver.restore(freshlyScaled);
            assertTrue(iterations <= 5 + 2 * solver.solve().iterations(), iterations + " at 1e" + power);
        }
    }

    @Test
    void aCoefficientSetToWhatItWasLetsAStoppedSolveGoOn() {
        Model model = RandomModels.of(Family.BOXED, 2, 50, 100);
        Solver solver = new Solver(model, Options.defaults().withIterationLimit(3));
        long iterations = 0;
        for (Status status = Status.ITERATION_LIMIT; status != Status.OPTIMAL; iterations += solver.iterations()) {
            solver.setCoefficient(4, 7, model.matrix().get(4, 7));
            solver.removeRows();
            status = solver.run();
        }
        assertEquals(Solver.solve(model).iterations(), iterations);
    }

    @Test
    void addingAndRemovingLinesAllocatesLittleOnceSteady() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Model model = RandomModels.of(Family.BOXED, 1, 50, 100);
        Solver solver = new Solver(model, Options.defaults().withKernels(KernelMode.SCALAR));
        double optimum = solver.solve().objective();
        double[] ones = {1, 1};
        long before = 0;
        int rounds = 200;
        for (int round = -rounds; round < rounds; round++) {
            before = round == 0 ? threads.getCurrentThreadAllocatedBytes() : before;
            int k = Math.floorMod(round, 49);
            int row = solver.addRow("order", 1, 1, new int[0], new double[0]);
            int column = solver.addColumn("line", 1, 0, 2, new int[] {k, row}, ones);
            assertTrue(solver.run().isVerdict());
            solver.removeColumns(column);
            solver.removeRows(row);
            assertEquals(Status.OPTIMAL, solver.run());
            assertEquals(optimum, solver.objective(), 1e-7);
        }
        long bytes = (threads.getCurrentThreadAllocatedBytes() - before) / rounds;
        assertTrue(bytes < 1000, bytes + " bytes a round");
    }

    private static void editAndSolve(Model start, int seed, Random random, int kinds) {
        editAndSolve(start, 10, seed, random, kinds);
    }

    /** Edits also come before the first solve, after one that was cut short, and after a change of options. */
    private static void editAndSolve(Model start, int rounds, int seed, Random random, int kinds) {
        Options options = Trials.options(seed);
        Solver solver = new Solver(start, options);
        Editor editor = new Editor(solver, random);
        for (int round = 0; round < rounds; round++) {
            for (int edits = random.nextInt(4); edits > 0; edits--) {
                editor.edit(kinds);
            }
            Model model = editor.model();
            boolean cutShort = random.nextInt(5) == 0;
            if (random.nextInt(10) == 0) {
                options = Trials.options(random.nextInt(8));
            }
            solver.setOptions(cutShort ? options.withIterationLimit(random.nextInt(3)) : options);
            Solution solution = solver.solve();
            assertEquals(Draft.contents(model), Draft.contents(solution.model()));
            assertTrue(cutShort || solution.status().isVerdict(), solution.status() + " " + solution.message());
            Claims.assertAllTrue(Claims.truth(model), solution);
            if (solution.status() == Status.OPTIMAL) {
                Certificates.assertOptimalBasis(
                        model,
                        solution.values(),
                        solution.duals(),
                        solution.basis().orElseThrow());
            }
        }
    }

    @Test
    void aModelCanBeBuiltFromNothingAndEmptiedAgain() {
        Solver solver = new Solver(Model.builder().objectiveConstant(2).build());
        assertEquals(2, solver.solve().objective());
        solver.addColumn("x", -1, 0, Model.INFINITY, new int[0], new double[0]);
        assertEquals(Status.UNBOUNDED, solver.run());
        solver.addRow("cap", 0, 6, new int[] {0}, new double[] {2});
        assertEquals(-1, solver.solve().objective());
        solver.removeColumns(0);
        solver.setRowBounds(0, 1, 6);
        assertEquals(Status.INFEASIBLE, solver.run());
        solver.removeRows(0);
        assertEquals(2, solver.solve().objective());
    }

    @Test
    void readingIntoArraysMatchesTheSolutionWhichLaterEditsLeaveAlone() {
        Trials.run(4, List.of(Family.BOXED, Family.MIXED), (family, seed, random) -> {
            Model model = RandomModels.of(family, seed, 10, 15);
            Solver solver = new Solver(model);
            assertEquals(Status.OPTIMAL, solver.run());
            double[][] read = {new double[15], new double[10], new double[10], new double[15], {solver.objective()}};
            solver.readValues(read[0]);
            solver.readActivities(read[1]);
            solver.readDuals(read[2]);
            solver.readReducedCosts(read[3]);
            Solution kept = solver.solution();
            Editor editor = new Editor(solver, random);
            for (int k = 0; k < 10; k++) {
                editor.edit(Editor.ALL);
                solver.run();
            }
            assertArrayEquals(read, new double[][] {
                kept.values(), kept.activities(), kept.duals(), kept.reducedCosts(), {kept.objective()}
            });
            assertEquals(Draft.contents(model), Draft.contents(kept.model()));
        });
    }

    @Test
    void aRefusedEditNamesItsCauseAndChangesNothing() {
        Model model = RandomModels.of(Family.BOXED, 1, 4, 5);
        Solver solver = new Solver(model);
        double objective = solver.solve().objective();
        int[] first = {0};
        double[] one = {1};
        assertRefused(() -> solver.setCost(2, Double.NaN), "'c2'", "NaN");
        assertRefused(() -> solver.setCost(5, 1), "column 5");
        assertRefused(() -> solver.setColumnBounds(2, Model.INFINITY, Model.INFINITY), "'c2'");
        assertRefused(() -> solver.setRowBounds(1, 0, Double.NaN), "'r1'", "NaN");
        assertRefused(() -> solver.setRowBounds(-1, 0, 1), "row -1");
        assertRefused(() -> solver.setCoefficient(1, 2, Model.INFINITY), "'r1'", "'c2'");
        assertRefused(() -> solver.addColumn("c0", 0, 0, 1, first, one), "'c0'");
        assertRefused(() -> solver.addColumn("", 0, 0, 1, first, one), "name");
        assertRefused(() -> solver.addColumn("x", 0, 0, 1, new int[] {4}, one), "row 4");
        assertRefused(() -> solver.addColumn("x", 0, 0, 1, new int[2], new double[] {1, 1}), "'x'");
        assertRefused(() -> solver.addColumn("x", 0, 0, 1, first, new double[2]), "'x'");
        assertRefused(() -> solver.addRow("r0", 0, 1, first, one), "'r0'");
        assertRefused(() -> solver.addRow("y", 0, 1, first, new double[] {Double.NaN}), "'y'", "NaN");
        assertRefused(() -> solver.removeColumns(0, 5), "column 5");
        assertRefused(() -> solver.removeRows(0, 4), "row 4");
        assertRefused(() -> solver.startFrom(new double[4]), "4", "5");
        assertRefused(() -> solver.startFrom(new double[] {0, Double.NaN, 0, 0, 0}), "'c1'");
        assertRefused(() -> solver.readValues(new double[4]), "4", "5");
        assertEquals(Draft.contents(model), Draft.contents(solver.model()));
        Certificates.assertObjective(objective, solver.solve().objective());
        assertEquals(0, solver.iterations());
    }

    @Test
    void aSteadyReSolveAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Model model = RandomModels.of(Family.BOXED, 1, 50, 100);
        for (int seed = 0; seed < 8; seed++) {
            // The Vector API allocates until the JIT has compiled it.
            Solver solver = new Solver(model, Trials.options(seed).withKernels(KernelMode.SCALAR));
            Random random = new Random(seed);
            double[] values = new double[model.columnCount()];
            double[] duals = new double[model.rowCount()];
            long before = 0;
            long pivots = 0;
            int rounds = 400;
            for (int round = -rounds; round < rounds; round++) {
                before = round == 0 ? threads.getCurrentThreadAllocatedBytes() : before;
                int j = random.nextInt(model.columnCount());
                int i = random.nextInt(model.rowCount());
                solver.setCost(j, model.cost(j) + 5 * random.nextGaussian());
                solver.setColumnBounds(j, model.columnLower(j) - random.nextDouble(), model.columnUpper(j));
                solver.setRowBounds(i, model.rowLower(i), model.rowUpper(i) + random.nextDouble());
                assertEquals(Status.OPTIMAL, solver.run());
                solver.readValues(values);
                solver.readDuals(duals);
                pivots += solver.iterations();
            }
            long bytes = (threads.getCurrentThreadAllocatedBytes() - before) / rounds;
            assertTrue(bytes < 100, bytes + " bytes a solve, seed " + seed);
            assertTrue(pivots > rounds / 2);
        }
    }
}

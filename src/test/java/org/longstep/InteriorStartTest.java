package org.longstep;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.longstep.analysis.Ranging;
import org.longstep.model.KernelMode;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Phase;
import org.longstep.model.Progress;
import org.longstep.model.Solution;
import org.longstep.model.Start;
import org.longstep.model.Status;
import org.longstep.testing.Certificates;
import org.longstep.testing.ExactSolver;
import org.longstep.testing.Family;
import org.longstep.testing.RandomModels;
import org.longstep.testing.StructuredModels;

class InteriorStartTest {
    private static final Options INTERIOR = Options.defaults().withStart(Start.INTERIOR);
    private static final Options ALONE = INTERIOR.withPresolve(false);

    private static final Model COVERING = StructuredModels.covering(400, 1200);

    @ParameterizedTest
    @EnumSource(Family.class)
    void everyKindOfModelEndsAtAVerifiedVertex(Family family) {
        for (int seed = 0; seed < 60; seed++) {
            Model model = RandomModels.of(family, seed);
            ExactSolver.Result exact = ExactSolver.solve(model);
            for (Options options : List.of(INTERIOR, ALONE)) {
                assertDoesNotThrow(() -> assertVertex(exact, Solver.solve(model, options)), "seed " + seed);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"BOXED", "MIXED", "DEGENERATE", "FREE", "RANK_DEFICIENT"})
    void theMethodItselfConverges(Family family) {
        int converged = 0;
        for (int seed = 0; seed < 20; seed++) {
            Solution solution = Solver.solve(RandomModels.of(family, seed, 40, 60), ALONE);
            Certificates.assertProven(solution);
            converged += solution.interior().orElseThrow().converged() ? 1 : 0;
        }
        assertTrue(converged >= 18, converged + " of 20");
    }

    @Test
    void aRayEndsTheMethodAndGoesToTheCrossover() {
        int[] all = IntStream.range(0, COVERING.columnCount()).toArray();
        Solver infeasible = new Solver(COVERING, ALONE);
        infeasible.addRow("budget", -Model.INFINITY, 20, all, COVERING.costs());
        Solver unbounded = new Solver(COVERING, ALONE);
        unbounded.setCost(0, -1);
        for (Solver solver : List.of(infeasible, unbounded)) {
            Solution solution = solver.solve();
            Certificates.assertProven(solution);
            assertEquals(solver == infeasible ? Status.INFEASIBLE : Status.UNBOUNDED, solution.status());
            assertFalse(solution.interior().orElseThrow().converged());
            assertEquals(Optional.of(Start.INTERIOR), solution.start());
        }
    }

    @Test
    void anExactSolveIgnoresTheCrossoverOption() {
        Options exact = ALONE.withExact(true).withIterationLimit(40);
        for (int seed = 0; seed < 10; seed++) {
            Model model = RandomModels.of(Family.FREE, seed, 40, 60);
            assertEquals(
                    Solver.solve(model, exact).interior(),
                    Solver.solve(model, exact.withCrossover(false)).interior());
        }
    }

    @Test
    void theAnswerServesRangingAndWarmSolves() {
        Solver solver = new Solver(COVERING, INTERIOR.withTimings(true));
        Solution first = solver.solve();
        assertEquals(Optional.of(Start.INTERIOR), first.start());
        assertTrue(first.timings().get(Phase.INTERIOR) > 0 && first.timings().get(Phase.CROSSOVER) > 0);
        assertEquals(COVERING.cost(0), Ranging.of(first).cost(0).current());

        Solution second = solver.solve();
        assertEquals(0, second.iterations());
        assertEquals(Optional.empty(), second.start());
    }

    @Test
    void simdAndScalarGiveTheSameBits() {
        assertSame(
                Solver.solve(COVERING, INTERIOR.withKernels(KernelMode.SCALAR)),
                Solver.solve(COVERING, INTERIOR.withKernels(KernelMode.SIMD)));
    }

    @Test
    void autoTakesTheInteriorStartOnlyWhereItPays() {
        assertEquals(Optional.of(Start.INTERIOR), Solver.solve(COVERING).start());
        Solution small = Solver.solve(RandomModels.of(Family.BOXED, 1));
        assertEquals(Optional.of(Start.CRASH), small.start());
        assertEquals(Optional.empty(), small.interior());
    }

    @Test
    void eachNumberOfThreadsRepeatsItsBitsAndTheyEndWithTheSolve() {
        for (Model model : List.of(COVERING, StructuredModels.covering(60, 12_000))) {
            for (Options options : List.of(INTERIOR, Options.defaults())) {
                for (int threads : new int[] {2, 5}) {
                    Solution first = Solver.solve(model, options.withSolveThreads(threads));
                    Certificates.assertProven(first);
                    assertSame(first, Solver.solve(model, options.withSolveThreads(threads)));
                }
            }
        }
        assertFalse(Thread.getAllStackTraces().keySet().stream()
                .map(Thread::getName)
                .anyMatch(name -> name.startsWith("longstep-interior")));
        assertThrows(IllegalArgumentException.class, () -> Options.defaults().withSolveThreads(0));
    }

    @Test
    void aSolveInShortSlicesGoesOnThroughTheMethodAndTheCrossover() {
        Solution whole = Solver.solve(COVERING, INTERIOR);
        Solver solver = new Solver(COVERING, INTERIOR.withIterationLimit(2));
        Solution slice = solver.solve();
        assertEquals(Status.ITERATION_LIMIT, slice.status());
        assertEquals(Optional.empty(), slice.basis(), "an interior point has none");
        long iterations = slice.iterations();
        while (solver.run() == Status.ITERATION_LIMIT && iterations < 2 * whole.iterations()) {
            iterations += solver.iterations();
        }
        assertEquals(Status.OPTIMAL, solver.solution().status());
        Certificates.assertObjective(whole.objective(), solver.objective());
    }

    @Test
    void itReportsProgressAndCanBeCancelled() {
        List<Progress> reports = new ArrayList<>();
        Solver solver = new Solver(COVERING);
        solver.setOptions(INTERIOR.withProgressListener(0, progress -> {
            reports.add(progress);
            if (progress.iterations() == 3) {
                solver.cancel();
            }
        }));
        assertEquals(Status.CANCELLED, solver.run());
        assertEquals(
                List.of(0L, 1L, 2L, 3L),
                reports.stream().map(Progress::iterations).toList());
    }

    @Test
    void progressNamesTheStartThatLeads() {
        List<Optional<Start>> named = new ArrayList<>();
        Solver solver = new Solver(COVERING);
        solver.setOptions(Options.defaults().withProgressListener(0, progress -> named.add(solver.leadingStart())));
        solver.run();
        assertEquals(Optional.empty(), solver.leadingStart());
        assertEquals(
                List.of(Optional.of(Start.CRASH), Optional.of(Start.INTERIOR)),
                named.stream().distinct().toList());

        named.clear();
        for (int j = 0; j < 100; j++) {
            solver.setCost(j, 0);
        }
        solver.run();
        assertEquals(Optional.empty(), named.get(0));
    }

    @Test
    void aGapThatTheInteriorPointProvesSkipsTheCrossover() {
        Solution whole = Solver.solve(COVERING, INTERIOR);
        Solution early = Solver.solve(COVERING, INTERIOR.withRelativeGap(0.01));
        assertEquals(Status.WITHIN_GAP, early.status());
        assertEquals(early.interior().orElseThrow().iterations(), early.iterations());
        Certificates.assertFeasible(COVERING, early.values());
        assertTrue(early.bound().orElseThrow() <= whole.objective() && whole.objective() <= early.objective());
    }

    @Test
    void aPointThatWasWantedFirstIsKeptThroughTheInteriorStart() {
        Options first = Options.defaults().withFeasibleFirst(true);
        Solution whole = Solver.solve(COVERING, first);
        assertEquals(Optional.of(Start.INTERIOR), whole.start());
        long limit = 1;
        while (Solver.solve(COVERING, first.withIterationLimit(limit))
                .interior()
                .isEmpty()) {
            limit += 5;
        }
        Solution stopped = Solver.solve(COVERING, first.withIterationLimit(limit));
        assertEquals(Status.ITERATION_LIMIT, stopped.status());
        Certificates.assertFeasible(COVERING, stopped.values());
    }

    @Test
    void aPointBetweenVerticesIsPushedToOne() {
        for (int seed = 0; seed < 40; seed++) {
            Model model = RandomModels.of(Family.BOXED, seed);
            double[] middle = new double[model.columnCount()];
            Arrays.setAll(middle, j -> (model.columnLower(j) + model.columnUpper(j)) / 2);
            Solver solver = new Solver(model);
            solver.startFrom(middle);
            assertVertex(ExactSolver.solve(model), solver.solve());
        }
    }

    private static void assertVertex(ExactSolver.Result exact, Solution solution) {
        Certificates.assertAgrees(exact, solution);
        if (solution.status() == Status.OPTIMAL) {
            Certificates.assertOptimalBasis(
                    solution.model(),
                    solution.values(),
                    solution.duals(),
                    solution.basis().orElseThrow());
        }
    }

    private static void assertSame(Solution one, Solution other) {
        assertEquals(one.iterations(), other.iterations());
        assertEquals(one.start(), other.start());
        assertArrayEquals(one.values(), other.values());
        assertArrayEquals(one.duals(), other.duals());
    }
}

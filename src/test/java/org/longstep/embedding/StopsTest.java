package org.longstep.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.longstep.Solver;
import org.longstep.model.Fraction;
import org.longstep.model.Method;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Start;
import org.longstep.model.Status;
import org.longstep.testing.Cancelling;
import org.longstep.testing.Family;
import org.longstep.testing.RandomModels;
import org.longstep.testing.StructuredModels;

/** What a stop, a cancellation or a change of options leaves for the next solve. */
class StopsTest {
    private static final Options PLAIN = Options.defaults();
    private static final Options INTERIOR = PLAIN.withStart(Start.INTERIOR);
    private static final Model COVERING = StructuredModels.covering(400, 1200);

    @Test
    void slicesTakeTheSamePivotsAsAWholeSolve() {
        Trials.run(24, (family, seed, random) -> {
            Options options = Trials.options(seed).withStart(Start.values()[seed % 3]);
            assertSlicesMakeTheWhole(RandomModels.of(family, seed, 30, 45), options, 1 + random.nextInt(3));
        });
        for (Start start : Start.values()) {
            assertSlicesMakeTheWhole(COVERING, PLAIN.withStart(start), 7);
        }
    }

    @Test
    void thePublishedMethodsGoOnWhereTheyStoppedToo() {
        long[] totals = {0, 0};
        Trials.run(8, (family, seed, random) -> {
            Model model = RandomModels.of(family, seed, 20, 30);
            Options options = PLAIN.withMethod(Method.values()[1 + seed % 4]);
            Solution whole = Solver.solve(model, options);
            Solver solver = new Solver(model, options.withIterationLimit(2));
            totals[0] += whole.iterations();
            do {
                solver.run();
                totals[1] += solver.iterations();
            } while (solver.solution().status() == Status.ITERATION_LIMIT && totals[1] < 100_000);
            assertEquals(whole.status(), solver.solution().status());
        });
        // A repeated solve can bring a factorisation forward, whose rounding may then break a tie the other way.
        assertTrue(totals[1] < 1.1 * totals[0], totals[1] + " against " + totals[0]);
    }

    /** A solve that spent its whole time on showing one iterate again would never get further. */
    @Test
    void aResumedSolveTakesAnIterationBeforeItReportsAgain() {
        Solver solver = new Solver(RandomModels.of(Family.BOXED, 1, 60, 120));
        solver.setOptions(
                PLAIN.withFeasibleFirst(true).withGap(1e-9).withProgressListener(0, progress -> solver.cancel()));
        solver.run();
        while (solver.run() == Status.CANCELLED) {
            assertTrue(solver.iterations() > 0);
        }
        assertTrue(solver.solution().status().isVerdict());
    }

    @Test
    void anEditAfterAnEarlyStopDoesNotCostTheInteriorStart() {
        Solver solver = new Solver(COVERING, PLAIN.withIterationLimit(1));
        solver.run();
        solver.setCost(0, 2);
        solver.setOptions(PLAIN);
        long fresh = Solver.solve(solver.model()).iterations();
        assertTrue(solver.solve().iterations() < 2 * fresh);
    }

    @Test
    void aListenerMaySetOptionsButNotEdit() {
        Solver solver = new Solver(COVERING);
        solver.setOptions(PLAIN.withProgressListener(0, progress -> solver.setOptions(PLAIN.withPresolve(false))));
        assertEquals(Status.OPTIMAL, solver.run());
        assertFalse(solver.options().presolve());

        solver.reset();
        solver.setOptions(PLAIN.withProgressListener(0, progress -> solver.setCost(0, 2)));
        assertThrows(IllegalStateException.class, solver::run);
        assertEquals(1, solver.model().cost(0));
    }

    @Test
    void theSlicesOfARecoveryTakeNoMorePivots() {
        Trials.run(8, (family, seed, random) -> {
            for (Cancelling kind : Cancelling.values()) {
                assertSlicesMakeTheWhole(kind.of(RandomModels.of(family, seed), seed), PLAIN, 1);
            }
        });
    }

    @Test
    void cancellationsAtEveryReportChangeNothingEither() {
        for (Start start : List.of(Start.AUTO, Start.INTERIOR)) {
            Solver solver = new Solver(COVERING);
            int[] reports = {0};
            solver.setOptions(PLAIN.withStart(start).withProgressListener(0, progress -> {
                if (++reports[0] % 2 == 0) {
                    solver.cancel();
                }
            }));
            int cancelled = 0;
            while (solver.run() == Status.CANCELLED) {
                cancelled++;
            }
            assertTrue(cancelled > 1);
            Claims.assertSameBits(Solver.solve(COVERING, PLAIN.withStart(start)), solver.solution());
        }
    }

    @Test
    void anExactSolveInSlicesEnds() {
        Trials.run(4, (family, seed, random) -> {
            Model model = Cancelling.NEARLY_PARALLEL.of(RandomModels.of(family, seed), seed);
            Solver solver = new Solver(model, PLAIN.withExact(true).withIterationLimit(1));
            for (int slice = 0; slice < 1000 && !solver.run().isVerdict(); slice++) {
                assertEquals(Optional.empty(), solver.solution().exact());
            }
            Solution whole = Solver.solve(model, PLAIN.withExact(true));
            assertEquals(whole.status(), solver.solution().status());
            assertEquals(
                    whole.exact().orElseThrow().objective().isPresent(),
                    solver.solution().exact().orElseThrow().objective().isPresent());
        });
    }

    @Test
    void aGapStopInTheInteriorMethodHasNoBasisAndIsNoStart() {
        Solver solver = new Solver(COVERING, INTERIOR.withRelativeGap(0.01));
        Solution first = solver.solve();
        assertEquals(Status.WITHIN_GAP, first.status());
        assertEquals(Optional.empty(), first.basis());

        solver.setCost(0, COVERING.cost(0));
        assertEquals(0, solver.solve().iterations());
        solver.setCost(0, 2);
        assertEquals(
                Solver.solve(solver.model(), solver.options()).iterations(),
                solver.solve().iterations());
    }

    @Test
    void aLaterStopKeepsWhatAnEarlierOneHad() {
        Solution earlier = Solver.solve(COVERING, INTERIOR.withIterationLimit(0));
        for (int limit = 1; limit < 30; limit++) {
            Solution later = Solver.solve(COVERING, INTERIOR.withIterationLimit(limit));
            Claims.assertNothingLost(earlier, later);
            earlier = later;
        }
        assertTrue(earlier.hasPoint() && earlier.bound().isPresent());
        Claims.assertNonsingular(COVERING, earlier.basis().orElseThrow());
    }

    @Test
    void aCancellationIsUsedUpByTheNextSolveOrByAReset() {
        Solver solver = new Solver(RandomModels.of(Family.BOXED, 1, 20, 30), PLAIN.withPresolve(false));
        solver.run();
        solver.cancel();
        solver.run();
        solver.startFrom(new double[30]);
        assertEquals(Status.OPTIMAL, solver.run());

        solver.cancel();
        solver.reset();
        assertEquals(Status.OPTIMAL, solver.run());
    }

    @Test
    void aStopBeforeTheEndOfPresolveCostsNoPivot() {
        Model model = StructuredModels.pipes(40, 40);
        Solver solver = new Solver(model);
        solver.cancel();
        assertEquals(Status.CANCELLED, solver.run());
        assertEquals(Solver.solve(model).iterations(), solver.solve().iterations());
    }

    @Test
    void aWarmStartThatGoesBadlyGivesWayToAColdSolve() {
        Solver solver = new Solver(StructuredModels.timetable(16));
        solver.run();
        Random random = new Random(1);
        for (int j = 0; j < 16 * 16 * 16; j++) {
            solver.setCost(j, 1 + random.nextInt(100));
        }
        Solution cold = Solver.solve(solver.model());
        Solution warm = solver.solve();
        Claims.assertSameBits(cold, warm);
        assertEquals(cold.start(), warm.start());
        assertTrue(warm.iterations() < 5 * cold.iterations(), warm + " against " + cold);

        solver.setCost(0, 101);
        assertEquals(Optional.empty(), solver.solve().start(), "a small change stays warm");
    }

    @Test
    void aPointIsDroppedUnderAToleranceThatItDoesNotMeet() {
        Solver solver = new Solver(Model.builder()
                .column("x", 1, 0, 1)
                .column("y", 0, 0, 1)
                .atLeast("need", 2 + 4e-9)
                .term("x", 1)
                .term("y", 1)
                .build());
        assertTrue(solver.solve().hasPoint());
        solver.setOptions(PLAIN.withFeasibilityTolerance(1e-10).withTimeLimit(0));
        assertFalse(solver.solve().hasPoint());
    }

    @Test
    void twoThreadsUnderAnIterationLimitGiveTheSameAnswerEveryTime() {
        Options two = PLAIN.withSolveThreads(2);
        long whole = Solver.solve(COVERING, two).iterations();
        for (long limit : new long[] {whole / 4, whole / 2, whole - 1, 2 * whole}) {
            Solution first = Solver.solve(COVERING, two.withIterationLimit(limit));
            assertTrue(first.iterations() <= limit);
            for (int repeat = 0; repeat < 3; repeat++) {
                Solution again = Solver.solve(COVERING, two.withIterationLimit(limit));
                Claims.assertSameBits(first, again);
                assertEquals(first.iterations(), again.iterations());
            }
        }
        Solver solver = new Solver(COVERING, two.withIterationLimit(7));
        long total = 0;
        while (solver.run() == Status.ITERATION_LIMIT) {
            total += solver.iterations();
        }
        assertEquals(Status.OPTIMAL, solver.solution().status());
        assertTrue(total <= 1.5 * whole, total + " against " + whole);
    }

    @Test
    void progressReportsChangeNoVerdict() {
        Trials.run(10, (family, seed, random) -> {
            for (Cancelling kind : Cancelling.values()) {
                Model model = RandomModels.inexactlyScaled(kind.of(RandomModels.of(family, seed), seed), seed);
                Solution silent = Solver.solve(model);
                if (silent.status().isVerdict()) {
                    Claims.assertSameBits(silent, Solver.solve(model, PLAIN.withProgressListener(0, progress -> {})));
                }
            }
        });
    }

    @Test
    void crossedBoundsHaveAnExactAnswer() {
        Model model =
                Model.builder().column("x", 1, 2, 1).atMost("r", 1).term("x", 1).build();
        Solution solution = Solver.solve(model, PLAIN.withExact(true));
        assertEquals(Status.INFEASIBLE, solution.status());
        assertEquals(List.of(Fraction.ZERO), solution.exact().orElseThrow().ray());
    }

    private static void assertSlicesMakeTheWhole(Model model, Options options, int length) {
        Solution whole = Solver.solve(model, options);
        Solver solver = new Solver(model, options.withIterationLimit(length));
        long total = 0;
        while (solver.run() == Status.ITERATION_LIMIT && total <= whole.iterations()) {
            total += solver.iterations();
        }
        Solution last = solver.solution();
        assertEquals(whole.status(), last.status());
        // A stop ends the search for a better proof of a verdict that is already in hand.
        assertTrue(total + last.iterations() <= whole.iterations());
        if (whole.status() == Status.OPTIMAL) {
            assertEquals(whole.iterations(), total + last.iterations());
            Claims.assertSameBits(whole, last);
        }
    }
}

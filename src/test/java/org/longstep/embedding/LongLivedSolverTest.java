package org.longstep.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.longstep.Solver;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Start;
import org.longstep.model.Status;
import org.longstep.testing.Certificates;
import org.longstep.testing.ExactSolver.Result;
import org.longstep.testing.Family;
import org.longstep.testing.RandomModels;
import org.longstep.testing.StructuredModels;

/** Random lives of a solver: edits, limits, gaps, cancellations and changes of options, judged by fresh solves. */
class LongLivedSolverTest {
    @Test
    void everyCallLeavesASolverThatIsAsGoodAsANewOne() {
        Trials.run(6, (family, seed, random) -> new Life(RandomModels.of(family, seed, 20, 30), random).live(30));
        List<Model> structured = List.of(
                StructuredModels.covering(300, 900), StructuredModels.pipes(30, 30), StructuredModels.timetable(14));
        Trials.run(
                6,
                List.of(Family.MIXED),
                (family, seed, random) -> new Life(structured.get(seed % 3), random).live(10));
    }

    /** A solver, and a twin that gets the same calls and must give the same bits. */
    private static final class Life {
        private final Random random;
        private final List<Solver> twins;
        private final List<Editor> editors = new ArrayList<>();
        private Options options = Options.defaults();
        private Model model;
        private Result truth;
        /** The last solve, if nothing has happened since that may cost its point or its bound. */
        private Solution last;

        Life(Model first, Random random) {
            this.random = random;
            twins = List.of(new Solver(first), new Solver(first));
            long seed = random.nextLong();
            twins.forEach(solver -> editors.add(new Editor(solver, new Random(seed))));
            model = first;
            truth = Claims.truth(model);
        }

        void live(int calls) {
            List<Integer> kinds = new ArrayList<>();
            for (int call = 0; call < calls; call++) {
                kinds.add(call % 10);
            }
            Collections.shuffle(kinds, random);
            for (int kind : kinds) {
                switch (kind) {
                    case 0 -> edit();
                    case 1 -> changeAllCosts();
                    case 2 -> changeOptions();
                    case 3 -> stopTwice();
                    case 4 -> solve(options.withRelativeGap(0.05));
                    case 5 -> cancel();
                    case 6 -> restart();
                    case 7 -> tightenTolerance();
                    case 8 -> repeatUnderLimits();
                    default -> assertTrue(solve(options).status().isVerdict(), "an old cancellation stopped a solve");
                }
            }
            Certificates.assertAgrees(truth, solve(options));
        }

        private Solution solve(Options used) {
            twins.forEach(solver -> solver.setOptions(used));
            Solution solution = twins.get(0).solve();
            Claims.assertSameBits(solution, twins.get(1).solve());
            Claims.assertAllTrue(truth, solution);
            assertTrue(solution.iterations() <= used.iterationLimit());
            assertFalse(
                    solution.quality().primalViolation() > 1.01 * used.feasibilityTolerance(),
                    "the point misses the tolerance");
            if (last != null && truth.status() == Status.OPTIMAL) {
                Claims.assertNothingLost(last, solution);
            }
            last = solution;
            return solution;
        }

        private void edit() {
            int kinds = random.nextBoolean() ? Editor.ALL : Editor.COSTS_AND_BOUNDS;
            editors.forEach(editor -> editor.edit(kinds));
            noteEdit();
        }

        /** However little its basis is now worth, the solver must not take many times a new one's iterations. */
        private void changeAllCosts() {
            solve(options);
            editors.forEach(Editor::shuffleCosts);
            noteEdit();
            long cold = Solver.solve(model, options).iterations();
            assertTrue(solve(options).iterations() <= 5 * cold + 1000, "a warm solve is far slower than a cold one");
        }

        private void noteEdit() {
            model = editors.get(0).model();
            truth = Claims.truth(model);
            last = null;
        }

        private void changeOptions() {
            options = Trials.options(random.nextInt(8))
                    .withFeasibleFirst(random.nextInt(4) == 0)
                    .withStart(Start.values()[random.nextInt(3)])
                    .withSolveThreads(1 + random.nextInt(2));
        }

        /** A new solver's interior start, stopped later, must have all that it has when it is stopped sooner. */
        private void stopTwice() {
            solve(options.withSolveThreads(2).withIterationLimit(random.nextInt(1 << random.nextInt(12))));
            Options interior = options.withStart(Start.INTERIOR).withPresolve(false);
            Solution sooner = Solver.solve(model, interior.withIterationLimit(4 + random.nextInt(6)));
            if (truth.status() == Status.OPTIMAL) {
                Claims.assertNothingLost(sooner, Solver.solve(model, interior.withIterationLimit(20)));
            }
        }

        /** On two threads, limits near a solve's own count give the same bits every time. */
        private void repeatUnderLimits() {
            Options two = Options.defaults().withSolveThreads(2);
            long whole = Solver.solve(model, two).iterations();
            for (long limit = whole * 9 / 10; limit < whole * 3 / 2; limit += 1 + whole / 8) {
                Options limited = two.withIterationLimit(limit);
                Claims.assertSameBits(Solver.solve(model, limited), Solver.solve(model, limited));
            }
        }

        private void cancel() {
            twins.forEach(Solver::cancel);
            solve(options);
        }

        /** After a reset, a cancellation before or during the first solve must leave no trace. */
        private void restart() {
            boolean cancelsFirst = random.nextBoolean();
            twins.forEach(Solver::cancel);
            twins.forEach(Solver::reset);
            last = null;
            if (cancelsFirst) {
                cancel();
            }
            Options used = random.nextBoolean() ? options : options.withRelativeGap(0.05);
            Solution solution = solve(used);
            assertNotEquals(Status.CANCELLED, solution.status(), "a cancellation outlived a reset");
            assertEquals(Solver.solve(model, used).iterations(), solution.iterations(), "a stop made the solve dearer");
        }

        /** Moves a row to just beyond what its columns can reach, which only the loose tolerance lets pass. */
        private void tightenTolerance() {
            Options loose = options.withFeasibilityTolerance(1e-5);
            for (Solver solver : twins) {
                int column = solver.addColumn("short", 0, 0, 1, new int[0], new double[0]);
                int row = solver.addRow("missed", 1 + 5e-8, 2, new int[] {column}, new double[] {1});
                solver.setOptions(loose);
                solver.run();
                solver.setOptions(loose.withFeasibilityTolerance(1e-9).withIterationLimit(0));
                solver.cancel();
                assertFalse(solver.solve().hasPoint(), "a point is kept under a tolerance that it does not meet");
                solver.removeRows(row);
                solver.removeColumns(column);
            }
            last = null;
        }
    }
}

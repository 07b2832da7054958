package org.longstep.internal.solve.start;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.longstep.Solver;
import org.longstep.internal.engine.Engine;
import org.longstep.internal.lp.Accuracy;
import org.longstep.internal.lp.Claim;
import org.longstep.internal.lp.Iterate;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.Scaling;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lp.Standing;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Progress;
import org.longstep.model.Solution;
import org.longstep.model.Start;
import org.longstep.model.Status;
import org.longstep.testing.Certificates;
import org.longstep.testing.Family;
import org.longstep.testing.RandomModels;
import org.longstep.testing.StructuredModels;

class SiftingTest {
    private static final Options CRASH = Options.defaults().withStart(Start.CRASH);
    private static final Model TRANSPORT = StructuredModels.transport(300, Model.INFINITY);
    private static final Model COVERING = StructuredModels.covering(150, 12_000);

    @Test
    void theWholeEngineFinishesFromItsResult() {
        assertEquals(0, new Trial(TRANSPORT).lastPivots);
        for (Model model : List.of(TRANSPORT, StructuredModels.transport(200, 0.5))) {
            Trial trial = new Trial(model);
            assertEquals(Standing.FINISHED, trial.sifted);
            Certificates.assertObjective(
                    Solver.solve(model, CRASH).objective(),
                    Certificates.objective(model, trial.claim.iterate().values));
        }
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void anyKindOfModelEndsWithTheRightKindOfClaim(Family family) {
        for (int seed = 0; seed < 10; seed++) {
            Model model = RandomModels.of(family, seed, 6, 400);
            Solution right = Solver.solve(model, CRASH);
            Claim claim = new Trial(model).claim;
            assertEquals(right.status() == Status.INFEASIBLE, claim instanceof Claim.Infeasibility, "seed " + seed);
            if (right.status() == Status.OPTIMAL) {
                Certificates.assertObjective(right.objective(), Certificates.objective(model, claim.iterate().values));
            }
        }
    }

    @Test
    void slowRoundsTurnToTheInteriorMethod() {
        Trial trial = new Trial(COVERING);
        assertEquals(Standing.FINISHED, trial.sifted);
        assertTrue(trial.sifting.interiorRun().converged());
        Certificates.assertOptimal(COVERING, trial.claim.iterate().values, trial.claim.iterate().duals);
    }

    @Test
    void aSolveThatSiftsTakesTheSameStepsHoweverItIsCut() {
        for (Model model : List.of(TRANSPORT, COVERING)) {
            Solution whole = Solver.solve(model);
            Certificates.assertProven(whole);
            assertNotEquals(Solver.solve(model, CRASH).iterations(), whole.iterations());
            Solver solver = new Solver(model, Options.defaults().withIterationLimit(37));
            long iterations = 0;
            do {
                solver.run();
                iterations += solver.iterations();
            } while (solver.solution().status() == Status.ITERATION_LIMIT);
            assertEquals(whole.iterations(), iterations);
            assertArrayEquals(whole.values(), solver.solution().values());
        }
    }

    @Test
    void anEditOrOtherOptionsAfterAStopStillEndAtTheOptimum() {
        long iterations = Solver.solve(TRANSPORT).iterations();
        Options usual = Options.defaults();
        for (Options options :
                List.of(usual, usual.withPresolve(false), usual.withFeasibleFirst(true), usual.withSolveThreads(2))) {
            Solver solver = new Solver(TRANSPORT, options.withIterationLimit(iterations * 3 / 4));
            assertEquals(Status.ITERATION_LIMIT, solver.run());
            solver.setCost(0, -1);
            solver.setOptions(options);
            Certificates.assertProven(solver.solve());
        }
    }

    @Test
    void aStopKeepsThePointOfTheLastRound() {
        long iterations = Solver.solve(TRANSPORT).iterations();
        Solution stopped = Solver.solve(TRANSPORT, Options.defaults().withIterationLimit(iterations - 1));
        assertEquals(Status.ITERATION_LIMIT, stopped.status());
        Certificates.assertFeasible(TRANSPORT, stopped.values());
    }

    @Test
    void progressGoesOnWhileItSiftsAndChangesNothing() {
        Solution quiet = Solver.solve(COVERING);
        List<Progress> reports = new ArrayList<>();
        Solution heard = Solver.solve(COVERING, Options.defaults().withProgressListener(0, reports::add));
        assertArrayEquals(quiet.values(), heard.values());
        long inside = reports.stream()
                .filter(report -> report.point().stream().filter(x -> x > 0).count() > COVERING.rowCount())
                .count();
        assertTrue(inside > 0, "no report showed an interior point");
    }

    @Test
    void aPartWithTheRestingColumnsHasTheWholeObjective() {
        Model model = RandomModels.of(Family.BOXED, 1, 6, 400);
        LinearProgram lp = LinearProgram.of(model);
        SolveContext context = new SolveContext(Options.defaults());
        WorkingSet working =
                new WorkingSet(lp, Scaling.of(lp), pausedEngine(lp, context).seed(), context);
        LinearProgram part = working.restrict().lp();
        Iterate whole = working.expand(new Iterate(part.rowCount, part.columnCount));
        assertNotEquals(0, working.restingObjective());
        Certificates.assertObjective(
                Certificates.objective(model, whole.values),
                LinearProgram.sign(model.sense()) * working.restingObjective());
    }

    @Test
    void anEmptyColumnThatIsWantedJoins() {
        Solver editor = new Solver(StructuredModels.transport(120, Model.INFINITY));
        editor.addColumn("empty", -1, 0, Model.INFINITY, new int[0], new double[0]);
        LinearProgram lp = LinearProgram.of(editor.model());
        SolveContext context = new SolveContext(Options.defaults());
        WorkingSet working =
                new WorkingSet(lp, Scaling.of(lp), pausedEngine(lp, context).seed(), context);
        assertTrue(working.priceByDuals(new double[lp.rowCount]));
        assertFalse(working.priceByDuals(new double[lp.rowCount]));
    }

    @Test
    void itGivesUpAtTheSamePlaceHoweverItIsCut() {
        int failures = 0;
        for (int seed = 0; seed < 10; seed++) {
            LinearProgram lp = LinearProgram.of(StructuredModels.covering(60 + seed, 300));
            List<List<Object>> ends = new ArrayList<>();
            for (long limit : new long[] {Long.MAX_VALUE, 1}) {
                SolveContext context = new SolveContext(Options.defaults());
                Sifting sifting = siftingOf(lp, context);
                long iterations = 0;
                Standing standing;
                do {
                    context.budget.start(limit);
                    standing = sifting.advance(Monitor.NONE);
                    iterations += context.budget.iterations();
                } while (standing == Standing.STOPPED || standing == Standing.PAUSED);
                ends.add(List.of(standing, iterations));
                failures += standing == Standing.FAILED ? 1 : 0;
            }
            assertEquals(ends.get(0), ends.get(1), "seed " + seed);
        }
        assertTrue(failures > 0);
    }

    @Test
    void noRoundBeginsAfterACancellation() {
        SolveContext context = new SolveContext(Options.defaults());
        Sifting sifting = siftingOf(LinearProgram.of(COVERING), context);
        long workLeft = sifting.workLeft();
        context.budget.signal.cancel();
        assertEquals(Standing.STOPPED, sifting.advance(Monitor.NONE));
        assertEquals(workLeft, sifting.workLeft());
    }

    @Test
    void aLackOfMemoryEndsSiftingAloneAndIsReported() {
        Consumer<Progress> fillsHeap = report -> {
            if (StackWalker.getInstance()
                    .walk(frames ->
                            frames.anyMatch(frame -> frame.getClassName().equals(Sifting.class.getName())))) {
                throw new OutOfMemoryError("simulated");
            }
        };
        Solution solution = Solver.solve(COVERING, Options.defaults().withProgressListener(0, fillsHeap));
        Certificates.assertProven(solution);
        assertTrue(solution.ranShortOfMemory());
    }

    @Test
    void aShortlistKeepsTheLeastKeysOfEachRow() {
        Shortlist shortlist = new Shortlist(LinearProgram.of(StructuredModels.transport(3, 1)), 1);
        double[] keys = {5, 1, 6, 7, 2, 9, 3, 8, 4};
        for (int j = 0; j < keys.length; j++) {
            shortlist.offer(j, keys[j]);
        }
        BitSet chosen = new BitSet();
        shortlist.addTo(chosen);
        assertEquals("{1, 4, 6, 8}", chosen.toString());
    }

    /** Returns an engine that has taken a few of the crash's pivots. */
    private static Engine pausedEngine(LinearProgram lp, SolveContext context) {
        Engine whole = new Engine(lp, Scaling.of(lp), context);
        whole.begin(Accuracy.NORMAL, false);
        context.budget.start(lp.rowCount / 2);
        whole.advance(Monitor.NONE);
        context.budget.start(Long.MAX_VALUE);
        return whole;
    }

    private static Sifting siftingOf(LinearProgram lp, SolveContext context) {
        return new Sifting(lp, Scaling.of(lp), MemoryPlan.wholeHeap(), pausedEngine(lp, context), context);
    }

    /** Sifts after a few of the crash's pivots, and finishes on the whole program. */
    private static final class Trial {
        final Sifting sifting;
        final Standing sifted;
        final long lastPivots;
        final Claim claim;

        Trial(Model model) {
            LinearProgram lp = LinearProgram.of(model);
            SolveContext context = new SolveContext(Options.defaults());
            Engine whole = pausedEngine(lp, context);
            sifting = new Sifting(lp, Scaling.of(lp), MemoryPlan.wholeHeap(), whole, context);
            sifted = sifting.advance(Monitor.NONE);
            if (sifted == Standing.FINISHED) {
                sifting.handOver(whole);
            }
            whole.begin(Accuracy.NORMAL, false);
            context.budget.start(Long.MAX_VALUE);
            assertEquals(Standing.FINISHED, whole.advance(Monitor.NONE));
            lastPivots = context.budget.iterations();
            claim = whole.claim();
        }
    }
}

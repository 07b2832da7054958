package org.longstep.embedding;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.longstep.Checkpoint;
import org.longstep.Solver;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Start;
import org.longstep.model.Status;
import org.longstep.testing.Family;
import org.longstep.testing.RandomModels;

class CheckpointTest {
    @Test
    void whatCameBetweenHasNoEffectOnTheBitsAfterARestore() {
        Trials.run(24, (family, seed, random) -> {
            Options options = Trials.options(seed);
            int kinds = random.nextBoolean() ? Editor.ALL : Editor.COSTS_AND_BOUNDS;
            Solver used = new Solver(RandomModels.of(family, seed, 20, 30), options);
            editAndSolve(used, kinds, random);
            Checkpoint checkpoint = used.checkpoint();
            used.setOptions(options.withIterationLimit(random.nextInt(20)));
            editAndSolve(used, kinds, random);
            for (int round = 0; round < seed % 4; round++) {
                used.restore(checkpoint);
                used.setOptions(round == 1 ? options.withFeasibleFirst(true) : options.withIterationLimit(2 + round));
                editAndSolve(used, kinds, random);
            }
            used.setOptions(options);
            used.restore(checkpoint);
            assertEquals(Draft.contents(checkpoint.model()), Draft.contents(used.model()));
            Solver other = new Solver(Model.builder().maximize().build(), options);
            other.restore(checkpoint);

            Solution one = editAndSolve(used, kinds, new Random(seed));
            Solution two = editAndSolve(other, kinds, new Random(seed));
            Claims.assertAllTrue(Claims.truth(one.model()), one);
            assertEquals(two.status(), one.status());
            assertEquals(two.iterations(), one.iterations());
            if (one.hasPoint()) {
                assertArrayEquals(two.values(), one.values());
            }
        });
    }

    @Test
    void aCheckpointKeepsTheResultAndItsOptimumCostsNoPivot() {
        Solver solver = new Solver(RandomModels.of(Family.BOXED, 1, 50, 100));
        solver.run();
        solver.addColumn("new", -5, 0, 1, new int[] {3}, new double[] {1});
        double optimum = solver.solve().objective();
        Checkpoint checkpoint = solver.checkpoint();
        assertEquals(optimum, solver.objective());
        solver.removeRows(0, 1, 2);
        solver.run();
        solver.restore(checkpoint);
        assertThrows(IllegalStateException.class, solver::objective);
        assertEquals(optimum, solver.solve().objective(), 1e-9);
        assertEquals(0, solver.iterations());
    }

    @Test
    void checkpointsBetweenStoppedSolvesCostNoIteration() {
        Model model = RandomModels.of(Family.BOXED, 1, 50, 100);
        for (Start start : Start.values()) {
            Options options = Options.defaults().withStart(start);
            Solver solver = new Solver(model, options.withIterationLimit(3));
            long whole = Solver.solve(model, options).iterations();
            long iterations = 0;
            for (boolean isDone = false; !isDone && iterations <= whole; solver.checkpoint()) {
                isDone = solver.run() == Status.OPTIMAL;
                iterations += solver.iterations();
            }
            assertEquals(whole, iterations);
        }
    }

    @Test
    void aStopWithinTheFirstFactorisationAfterARestoreChangesNoBit() {
        Solver solver = new Solver(RandomModels.of(Family.BOXED, 1, 50, 100));
        solver.run();
        Checkpoint checkpoint = solver.checkpoint();
        Solution[] answers = new Solution[2];
        for (int stops = 0; stops < answers.length; stops++) {
            Solver other = new Solver(checkpoint.model());
            other.restore(checkpoint);
            other.setCost(3, -40);
            if (stops > 0) {
                other.cancel();
                assertEquals(Status.CANCELLED, other.run());
            }
            answers[stops] = other.solve();
        }
        assertEquals(answers[0].iterations(), answers[1].iterations());
        assertArrayEquals(answers[0].values(), answers[1].values());
    }

    @Test
    void aRestoreDropsAPendingCancellation() {
        Solver solver = new Solver(RandomModels.of(Family.BOXED, 1, 50, 100));
        Checkpoint checkpoint = solver.checkpoint();
        solver.cancel();
        solver.restore(checkpoint);
        assertEquals(Status.OPTIMAL, solver.run());
    }

    private static Solution editAndSolve(Solver solver, int kinds, Random random) {
        Editor editor = new Editor(solver, random);
        for (int round = 0; round < 3; round++) {
            editor.edit(kinds);
            solver.run();
        }
        return solver.solution();
    }
}

package org.longstep.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.longstep.Solver;
import org.longstep.model.KernelMode;
import org.longstep.model.Model;
import org.longstep.model.Solution;
import org.longstep.model.Status;
import org.longstep.testing.Certificates;
import org.longstep.testing.ExactSolver.Result;
import org.longstep.testing.Family;
import org.longstep.testing.RandomModels;

class ThreadsTest {
    private static final int THREADS = 8;

    private final ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    private final AtomicInteger cancelled = new AtomicInteger();

    @AfterEach
    void stopThreads() {
        pool.shutdownNow();
    }

    @Test
    void cancellationsAtRandomMomentsGiveOnlyRightAnswers() {
        List<Family> families = List.of(Family.MIXED, Family.REDUCIBLE, Family.INFEASIBLE, Family.UNBOUNDED);
        Trials.run(1, families, (family, seed, random) -> {
            Model shared = RandomModels.of(family, seed, 100, 180);
            Result truth = Claims.truth(shared);
            List<Solver> solvers = new ArrayList<>();
            List<Future<?>> jobs = new ArrayList<>();
            for (int thread = 0; thread < THREADS; thread++) {
                Solver solver = new Solver(shared, Trials.options(thread));
                solvers.add(solver);
                jobs.add(pool.submit(() -> solveOverAndOver(solver, truth)));
            }
            while (!jobs.stream().allMatch(Future::isDone)) {
                LockSupport.parkNanos(random.nextInt(400_000));
                solvers.get(random.nextInt(THREADS)).cancel();
            }
            for (Future<?> job : jobs) {
                job.get();
            }
        });
        assertTrue(cancelled.get() > 0);
    }

    private void solveOverAndOver(Solver solver, Result truth) {
        for (int round = 0; round < 5; round++) {
            solver.reset();
            Solution solution = solver.solve();
            for (; solution.status() == Status.CANCELLED; solution = solver.solve()) {
                Claims.assertAllTrue(truth, solution);
                cancelled.incrementAndGet();
            }
            Certificates.assertAgrees(truth, solution);
        }
    }

    /** Short time limits land inside presolve and factorisation, where an iteration limit cannot. */
    @Test
    void timeLimitsAtRandomMomentsGiveOnlyRightAnswers() {
        Trials.run(2, (family, seed, random) -> {
            Model model = RandomModels.of(family, seed, 80, 130);
            Result truth = Claims.truth(model);
            Solver solver = new Solver(model);
            stopAtRandom(solver, truth, random);
            Editor editor = new Editor(solver, random);
            editor.edit(Editor.ALL);
            stopAtRandom(solver, Claims.truth(editor.model()), random);
        });
    }

    private static void stopAtRandom(Solver solver, Result truth, Random random) {
        int switches = random.nextInt(8);
        Status status = Status.TIME_LIMIT;
        for (double seconds = 1e-6; status == Status.TIME_LIMIT; seconds *= 1 + random.nextDouble()) {
            solver.setOptions(Trials.options(switches).withTimeLimit(seconds));
            status = solver.run();
            Claims.assertAllTrue(truth, solver.solution());
        }
        assertEquals(truth.status(), status);
    }

    @Test
    void everyThreadGetsTheSameBits() throws Exception {
        Callable<Long> job = () -> Fingerprint.of(KernelMode.AUTO);
        long alone = job.call();
        for (Future<Long> result : pool.invokeAll(Collections.nCopies(THREADS, job))) {
            assertEquals(alone, result.get());
        }
    }
}

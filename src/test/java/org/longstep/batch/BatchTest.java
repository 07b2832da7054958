package org.longstep.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.longstep.io.ModelFile;
import org.longstep.model.Deadline;
import org.longstep.model.HeapTooSmallException;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.testing.Family;
import org.longstep.testing.RandomModels;

class BatchTest {
    private final Batch batch = new Batch(Options.defaults(), 4);

    @Test
    void takesNoMoreInputThanIsInFlight() {
        AtomicInteger taken = new AtomicInteger();
        List<Double> objectives = new ArrayList<>();
        Stream<Job> jobs =
                Stream.generate(() -> Job.of(atLeast(taken.incrementAndGet()))).limit(500);
        batch.solve((Iterable<Job>) jobs::iterator, (job, result) -> {
            assertTrue(taken.get() <= objectives.size() + 4);
            objectives.add(result.solution().orElseThrow().objective());
        });
        assertEquals(
                IntStream.rangeClosed(1, 500).asDoubleStream().boxed().toList(),
                objectives.stream().sorted().toList());
    }

    @Test
    void eachFailureIsItsJobsResult() {
        Map<String, String> results = new TreeMap<>();
        List<Job> jobs = List.of(
                Job.of(Path.of("absent.mps")),
                new Made("bug", () -> {
                    throw new IllegalStateException("no data");
                }),
                new Made("huge", () -> {
                    throw new OutOfMemoryError();
                }),
                Job.of(atLeast(2).withName("fine")));
        batch.solve(jobs, (job, result) -> results.put(job.name(), result.toString()));
        assertEquals("error: absent.mps: cannot read it: no such file or folder", results.get("absent.mps"));
        assertEquals("error: bug: java.lang.IllegalStateException: no data", results.get("bug"));
        assertTrue(results.get("huge").startsWith("error: huge: the model does not fit in the Java heap"));
        assertEquals("optimal 2.0", results.get("fine"));
    }

    @Test
    void aJobThatRanOutOfMemoryInCompanyIsTriedAlone() {
        AtomicInteger loading = new AtomicInteger();
        List<Job> jobs = new ArrayList<>();
        for (int k = 0; k < 200; k++) {
            AtomicInteger tries = new AtomicInteger(k % 3);
            jobs.add(new Made("m" + k, () -> {
                boolean company = loading.incrementAndGet() > 1;
                Thread.yield();
                loading.decrementAndGet();
                if (tries.getAndIncrement() == 0 || company) {
                    throw new IOException("too large", new OutOfMemoryError());
                }
                return atLeast(1);
            }));
        }
        List<String> statuses = new ArrayList<>();
        batch.solve(jobs, (job, result) -> statuses.add(result.status()));
        assertEquals(Collections.nCopies(200, "optimal"), statuses);
    }

    @Test
    void theConsumerGetsASecondTryThoughTheSolveTookOne() {
        AtomicInteger loads = new AtomicInteger();
        AtomicInteger preparations = new AtomicInteger();
        Job job = new Made("m", () -> {
            if (loads.getAndIncrement() == 0) {
                throw new OutOfMemoryError();
            }
            return atLeast(1);
        });
        List<String> statuses = new ArrayList<>();
        batch.solve(
                List.of(job),
                (same, result) -> {
                    if (preparations.getAndIncrement() == 0) {
                        throw new OutOfMemoryError();
                    }
                    return result.status();
                },
                (same, status) -> statuses.add(status));
        assertEquals(List.of("optimal"), statuses);
    }

    @Test
    void aFailingConsumerEndsTheBatchAndIsNotCalledAgain() {
        RuntimeException full = new IllegalStateException("disk full");
        AtomicInteger calls = new AtomicInteger();
        assertSame(
                full,
                assertThrows(
                        IllegalStateException.class,
                        () -> batch.solve(endless(), (job, result) -> {
                            calls.incrementAndGet();
                            throw full;
                        })));
        assertEquals(1, calls.get());
    }

    @Test
    void cancellingOrInterruptingEndsAnEndlessBatch() {
        AtomicInteger calls = new AtomicInteger();
        batch.solve(endless(), (job, result) -> {
            calls.incrementAndGet();
            batch.cancel();
        });
        assertTrue(calls.get() <= 4);

        Thread caller = Thread.currentThread();
        new Batch(Options.defaults(), 2).solve(endless(), (job, result) -> caller.interrupt());
        assertTrue(Thread.interrupted());
    }

    @Test
    void theCallersDeadlineCutsShortWhatIsInFlightAndTakesNoMore() {
        Deadline deadline = Deadline.never();
        Job cancelling = new Made("second", () -> {
            deadline.cancel();
            return RandomModels.of(Family.BOXED, 1, 20, 30);
        });
        List<String> results = new ArrayList<>();
        new Batch(Options.defaults().withDeadline(deadline), 1)
                .solve(
                        List.of(Job.of(atLeast(1)), cancelling, Job.of(atLeast(3))),
                        (job, result) -> results.add(result.status() + " " + result.isCutShort()));
        assertEquals(List.of("optimal false", "cancelled true"), results);

        Batch late = new Batch(Options.defaults().withDeadline(Deadline.after(0)), 2);
        late.solve(endless(), (job, result) -> fail("a job was taken"));
        late.solveScenarios(atLeast(1), List.of(Scenario.of("base")), (scenario, result) -> fail("one was taken"));
    }

    @Test
    void cancellingABatchOrAScenarioSolverLeavesTheCallersDeadlineAlone() {
        Deadline deadline = Deadline.never();
        Options options = Options.defaults().withDeadline(deadline);
        new Batch(options).cancel();
        new ScenarioSolver(atLeast(1), options, null).cancel();
        assertFalse(deadline.isExpired());
    }

    @Test
    void aFactorThatFoundTheHeapFullIsTriedAloneAndOneThatCanNeverFitIsNot() {
        HeapTooSmallException crowded = new HeapTooSmallException(1);
        crowded.initCause(new OutOfMemoryError());
        String error = "error: m: " + crowded.getMessage();
        assertEquals("optimal 1.0 in 2", afterFailing(1, crowded));
        assertEquals(error + " in 2", afterFailing(2, crowded));
        assertEquals(error + " in 1", afterFailing(1, new HeapTooSmallException(1)));
    }

    @Test
    void aJobIsNotReadAgainAfterACancellation() {
        AtomicInteger tries = new AtomicInteger();
        Job job = new Made("m", () -> {
            tries.incrementAndGet();
            batch.cancel();
            throw new OutOfMemoryError();
        });
        batch.solve(List.of(job), (same, result) -> fail("a lack of memory in company is no result"));
        assertEquals(1, tries.get());
    }

    /** Returns the result of a job that fails so many times, and the number of its tries. */
    private String afterFailing(int times, RuntimeException failure) {
        AtomicInteger tries = new AtomicInteger();
        Job job = new Made("m", () -> {
            if (tries.incrementAndGet() <= times) {
                throw failure;
            }
            return atLeast(1);
        });
        StringBuilder results = new StringBuilder();
        batch.solve(List.of(job), (same, result) -> results.append(result));
        return results + " in " + tries;
    }

    private static Iterable<Job> endless() {
        return Stream.generate(() -> Job.of(atLeast(1)))::iterator;
    }

    private static Model atLeast(int least) {
        return Model.builder()
                .column("x", 1)
                .atLeast("need", least)
                .term("x", 1)
                .build();
    }

    private interface Maker {
        Model make() throws IOException;
    }

    private record Made(String name, Maker maker) implements Job {
        @Override
        public ModelFile load() throws IOException {
            return new ModelFile(maker.make(), List.of());
        }
    }
}

package org.longstep.batch;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.longstep.io.ModelFile;
import org.longstep.model.Model;
import org.longstep.model.Options;

@Timeout(60)
class InputOrderTest {
    private static final Model MODEL = Model.builder().column("x", 1).build();
    private static final int COUNT = 400;
    private static final List<String> NAMES =
            IntStream.range(0, COUNT).mapToObj(Integer::toString).toList();

    private final List<String> delivered = new ArrayList<>();

    @Test
    void resultsWaitForASlowFirstJobAndOnlySoManyAreTakenMeanwhile() {
        CountDownLatch others = new CountDownLatch(64);
        AtomicInteger loaded = new AtomicInteger();
        List<Integer> loadedAtDelivery = new ArrayList<>();
        new Batch(Options.defaults(), 2)
                .inInputOrder()
                .solve(
                        jobs(k -> {
                            loaded.incrementAndGet();
                            awaitOrCount(k == 0, others);
                        }),
                        (job, result) -> {
                            loadedAtDelivery.add(loaded.get());
                            delivered.add(job.name());
                        });
        assertEquals(NAMES, delivered);
        assertEquals(65, loadedAtDelivery.get(0));
    }

    @Test
    void aLackOfMemoryInTheSolveOrTheConsumerKeepsTheOrder() {
        Set<Integer> failedLoads = Collections.synchronizedSet(new HashSet<>());
        Set<String> failedCalls = new HashSet<>();
        new Batch(Options.defaults(), 4)
                .inInputOrder()
                .solve(
                        jobs(k -> {
                            if (k % 7 == 0 && failedLoads.add(k)) {
                                throw new OutOfMemoryError();
                            }
                        }),
                        (job, result) -> {
                            if (job.name().equals("101") && failedCalls.add(job.name())) {
                                throw new OutOfMemoryError();
                            }
                            assertEquals("optimal", result.status());
                            delivered.add(job.name());
                        });
        assertEquals(NAMES, delivered);
    }

    @Test
    void aCancellationThatDropsTheFirstJobStillDeliversTheFinishedOnes() {
        Batch batch = new Batch(Options.defaults(), 2);
        CountDownLatch others = new CountDownLatch(10);
        batch.inInputOrder()
                .solve(
                        jobs(k -> {
                            awaitOrCount(k == 0, others);
                            if (k == 0) {
                                batch.cancel();
                                throw new OutOfMemoryError();
                            }
                        }),
                        (job, result) -> delivered.add(job.name()));
        assertTrue(delivered.size() >= 10 && delivered.size() <= 64, delivered.toString());
        assertEquals(NAMES.subList(1, delivered.size() + 1), delivered);
    }

    private static void awaitOrCount(boolean awaits, CountDownLatch latch) {
        if (awaits) {
            assertDoesNotThrow(() -> latch.await());
        } else {
            latch.countDown();
        }
    }

    private static List<Numbered> jobs(IntConsumer onLoad) {
        return IntStream.range(0, COUNT).mapToObj(k -> new Numbered(k, onLoad)).toList();
    }

    private record Numbered(int number, IntConsumer onLoad) implements Job {
        @Override
        public String name() {
            return Integer.toString(number);
        }

        @Override
        public ModelFile load() {
            onLoad.accept(number);
            return new ModelFile(MODEL, List.of());
        }
    }
}

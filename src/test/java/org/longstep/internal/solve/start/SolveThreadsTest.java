package org.longstep.internal.solve.start;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;

class SolveThreadsTest {
    @Test
    void eachLaneRunsOnceAndTheFirstOnTheCaller() {
        SolveThreads team = new SolveThreads(4);
        Thread caller = Thread.currentThread();
        for (int job = 0; job < 300; job++) {
            if (job % 50 == 0) {
                team.close();
                team.use(1 + job / 50);
            }
            AtomicIntegerArray runs = new AtomicIntegerArray(1 + job % 7);
            team.run(runs.length(), lane -> {
                assertTrue(lane > 0 || Thread.currentThread().equals(caller));
                runs.incrementAndGet(lane);
            });
            for (int lane = 0; lane < runs.length(); lane++) {
                assertEquals(1, runs.get(lane));
            }
        }
        team.close();
    }

    @Test
    void whatALaneThrowsReachesTheCallerAndSpoilsNoLaterJob() {
        SolveThreads team = new SolveThreads(3);
        team.use(3);
        assertThrows(
                IllegalStateException.class,
                () -> team.run(3, lane -> {
                    if (lane == 2) {
                        throw new IllegalStateException();
                    }
                }));
        assertDoesNotThrow(() -> team.run(3, lane -> {}));
        team.close();
    }
}

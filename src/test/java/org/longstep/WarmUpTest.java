package org.longstep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longstep.model.Refusals.assertRefused;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.longstep.model.Deadline;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Status;

class WarmUpTest {
    @Test
    void aRehearsalBeginsAndEndsAtAnOptimumAndMeetsOtherEndsBetween() {
        Set<Status> seen = EnumSet.noneOf(Status.class);
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            Model model = RehearsalModels.generate(8 + seed * seed, random);
            List<Status> statuses = new Rehearsal(model, Options.defaults(), Deadline.never(), random).perform();
            assertEquals(Status.OPTIMAL, statuses.get(0));
            assertEquals(Status.OPTIMAL, statuses.get(statuses.size() - 1));
            seen.addAll(statuses);
        }
        assertTrue(seen.containsAll(List.of(Status.INFEASIBLE, Status.ITERATION_LIMIT)), seen.toString());
    }

    @Test
    void itEndsAtOnceWithoutTimeOrWhenCancelledOrInterrupted() {
        assertEquals(0, WarmUp.run(0));
        Deadline cancelled = Deadline.never();
        cancelled.cancel();
        assertEquals(0, WarmUp.run(Model.INFINITY, Options.defaults().withDeadline(cancelled)));
        Thread.currentThread().interrupt();
        long solves = WarmUp.run(Model.INFINITY);
        assertTrue(Thread.interrupted());
        assertEquals(0, solves);
        assertRefused(() -> WarmUp.run(Double.NaN), "warm-up", "NaN");
    }

    /** The time doubles until it suffices, so a slow machine passes too. */
    @Test
    void itSolvesWithoutCallingListeners() {
        int[] calls = {0};
        Options options = Options.defaults().withIterationListener(iteration -> calls[0]++);
        double seconds = 0.05;
        while (WarmUp.run(seconds, options) < 200) {
            seconds *= 2;
            assertTrue(seconds < 600);
        }
        assertEquals(0, calls[0]);
    }
}

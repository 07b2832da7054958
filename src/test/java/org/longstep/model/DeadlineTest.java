package org.longstep.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.longstep.Solver;
import org.longstep.testing.Family;
import org.longstep.testing.RandomModels;

class DeadlineTest {
    private static final Model MODEL = RandomModels.of(Family.BOXED, 1, 60, 120);

    @Test
    void aPartEndsWithTheWholeAndNotTheOtherWayRound() {
        Deadline whole = Deadline.never();
        whole.within(Double.POSITIVE_INFINITY).cancel();
        assertTrue(whole.within(0).isExpired());
        assertFalse(whole.isExpired());
        assertEquals(Double.POSITIVE_INFINITY, whole.secondsLeft());

        Deadline part = whole.within(1e6);
        whole.cancel();
        assertTrue(part.isCancelled() && part.isExpired());
        assertEquals(0, Deadline.after(0).within(1e6).secondsLeft());
    }

    @Test
    void itStopsEverySolveThatSharesIt() {
        Deadline deadline = Deadline.never();
        Options options = Options.defaults().withDeadline(deadline);
        assertEquals(Status.OPTIMAL, Solver.solve(MODEL, options).status());
        deadline.cancel();
        Solver solver = new Solver(MODEL, options);
        assertEquals(Status.CANCELLED, solver.run());
        assertEquals(Status.CANCELLED, solver.run());
        solver.setOptions(options.withDeadline(Deadline.after(0)));
        assertEquals(Status.TIME_LIMIT, solver.run());
        solver.setOptions(options.withDeadline(Deadline.never()));
        assertEquals(Status.OPTIMAL, solver.run());
    }

    @Test
    void aTimeThatIsNoneIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> Deadline.after(-1));
        assertThrows(IllegalArgumentException.class, () -> Deadline.never().within(Double.NaN));
    }
}

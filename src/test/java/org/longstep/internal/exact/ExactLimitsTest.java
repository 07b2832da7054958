package org.longstep.internal.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.StopReason;
import org.longstep.model.Status;
import org.longstep.testing.ClaimDraft;
import org.longstep.testing.Family;
import org.longstep.testing.RandomModels;

class ExactLimitsTest {
    private final LinearProgram lp = LinearProgram.of(RandomModels.of(Family.BOXED, 1, 20, 25));
    private final Budget budget = new Budget();

    @Test
    void workRunsOutAtTheSamePlaceEachTime() {
        int stops = 0;
        for (long limit = 0; run(FloatingSolvers.none(), limit).status() != Status.OPTIMAL; limit = 2 * limit + 1) {
            long pivots = budget.iterations();
            budget.start(Long.MAX_VALUE);
            assertNoVerdict(StopReason.INACCURACY, run(FloatingSolvers.none(), limit));
            assertEquals(pivots, budget.iterations());
            budget.start(Long.MAX_VALUE);
            stops++;
        }
        assertTrue(stops > 10);
    }

    @Test
    void theFloatingSolverGetsOnlyTheWorkThatIsLeft() {
        List<Long> limits = new ArrayList<>();
        FloatingSolver wasteful = (shifted, basis, limit) -> {
            limits.add(limit);
            for (long k = 0; k < limit; k++) {
                budget.countIteration();
            }
            return FloatingSolvers.none().solve(shifted, basis, limit);
        };
        assertNoVerdict(StopReason.INACCURACY, run(wasteful, 200_000));
        assertEquals(1, limits.size());
        assertTrue(limits.get(0) < 500, limits.toString());
    }

    @Test
    void pivotsCountAsIterations() {
        budget.start(3);
        assertNoVerdict(StopReason.ITERATION_LIMIT, run(FloatingSolvers.none(), Long.MAX_VALUE));
        assertEquals(3, budget.iterations());
    }

    @Test
    void noTimeGivesNoVerdict() {
        budget.signal.start(0, null);
        assertNoVerdict(StopReason.TIME_LIMIT, run(FloatingSolvers::solve, Long.MAX_VALUE));
    }

    @Test
    void cancellingDuringRefinementGivesNoVerdict() {
        FloatingSolver cancelling = (shifted, basis, limit) -> {
            budget.signal.cancel();
            return FloatingSolvers.solve(shifted, basis, limit);
        };
        assertNoVerdict(StopReason.CANCELLED, run(cancelling, Long.MAX_VALUE));
    }

    private ExactAnswer run(FloatingSolver floating, long workLimit) {
        ClaimDraft start = ClaimDraft.slackBasis(lp.rowCount, lp.columnCount);
        return ExactSolve.run(lp, start.claim(), floating, budget, workLimit);
    }

    private void assertNoVerdict(StopReason expected, ExactAnswer answer) {
        assertEquals(expected, budget.stopReason());
        assertEquals(Status.IMPRECISE, answer.status());
        assertFalse(answer.hasPoint());
        assertEquals(List.of(), answer.values());
    }
}

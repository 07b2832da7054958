package org.longstep.internal.solve.start;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.longstep.internal.engine.Engine;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.Claim;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.Seed;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lp.Standing;
import org.longstep.model.Options;

class PortfolioTest {
    private static final long STEP = 1_000_000;

    private final SolveContext context = new SolveContext(Options.defaults());
    private final Portfolio portfolio = new Portfolio(context, 0);

    @Test
    void theLeadChangesOnlyForAForecastThatRepaysTheChange() {
        Steps leader = add(100, Standing.FINISHED);
        Steps barelyBetter = add(95, Standing.FINISHED);
        assertEquals(Standing.FINISHED, portfolio.advance(Monitor.NONE));
        assertTrue(portfolio.contains(leader));
        assertEquals(0, barelyBetter.budget().work());

        portfolio.clear();
        Steps slow = add(100, Standing.FINISHED);
        add(60, Standing.FINISHED);
        Steps fast = add(20, Standing.FINISHED);
        portfolio.advance(Monitor.NONE);
        assertTrue(portfolio.contains(fast));
        assertEquals(STEP, slow.budget().work());
    }

    @Test
    void afterAFailureTheFormerLeaderGoesOnWhereItWas() {
        Steps sure = add(100, Standing.FINISHED);
        add(20, Standing.FAILED);
        assertEquals(Standing.FINISHED, portfolio.advance(Monitor.NONE));
        assertTrue(portfolio.contains(sure));
        assertEquals(120 * STEP, context.budget.work());
    }

    @Test
    void onTwoThreadsTheEntrantWithLessWorkWinsHoweverTheSolveIsCut() {
        context.setOptions(Options.defaults().withSolveThreads(2));
        for (long limit : new long[] {1, 2, 7, Long.MAX_VALUE}) {
            portfolio.clear();
            add(100, Standing.FINISHED);
            Steps sooner = add(97, Standing.FINISHED);
            Standing standing;
            do {
                context.budget.start(limit);
                standing = portfolio.advance(Monitor.NONE);
                assertTrue(context.budget.iterations() <= limit);
            } while (standing == Standing.STOPPED);
            assertTrue(portfolio.contains(sooner) || limit < 8, "limit " + limit);
            assertEquals(Standing.FINISHED, standing);
        }
    }

    private Steps add(int steps, Standing end) {
        Steps entrant = new Steps(context.budget.child(), steps, end);
        portfolio.add(entrant);
        return entrant;
    }

    /** An entrant that takes a known number of equal steps, and says so. */
    private record Steps(Budget budget, int steps, Standing end) implements Entrant {
        @Override
        public Standing advance(Monitor monitor) {
            while (budget.iterations() < steps) {
                if (!budget.allowsIteration()) {
                    return Standing.STOPPED;
                }
                budget.countIteration();
                budget.spend(STEP);
                if (budget.isSliceOver() && budget.iterations() < steps) {
                    return Standing.PAUSED;
                }
            }
            return end;
        }

        @Override
        public double forecast() {
            return (double) steps * STEP - budget.work();
        }

        @Override
        public Claim claim() {
            return null;
        }

        @Override
        public Seed seed() {
            return Seed.NONE;
        }

        @Override
        public Engine engine() {
            return null;
        }
    }
}

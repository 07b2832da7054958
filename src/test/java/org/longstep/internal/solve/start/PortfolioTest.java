package org.longstep.internal.solve.start;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.longstep.internal.engine.Engine;
import org.longstep.internal.lp.Accuracy;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.Claim;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.Scaling;
import org.longstep.internal.lp.Seed;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lp.Standing;
import org.longstep.model.Options;
import org.longstep.testing.StructuredModels;

class PortfolioTest {
    private static final long STEP = 1_000_000;

    private final SolveContext context = new SolveContext(Options.defaults());
    private final Portfolio portfolio = new Portfolio(context);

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
    void aLeaderThatHasDoneLittleIsShelvedForALongRun() {
        Steps first = add(100_000, Standing.FINISHED);
        add(6000, Standing.FINISHED);
        assertEquals(Standing.FINISHED, portfolio.advance(Monitor.NONE));
        assertTrue(first.isShelved);
    }

    @Test
    void forAShortRunALeaderIsShelvedOnlyIfItsMemoryIsNeeded() {
        for (boolean needsAllMemory : new boolean[] {true, false}) {
            portfolio.clear();
            Steps first = add(100, Standing.FINISHED);
            add(20, Standing.FINISHED).needsAllMemory = needsAllMemory;
            portfolio.advance(Monitor.NONE);
            assertEquals(needsAllMemory, first.isShelved);
        }
    }

    @Test
    void anEngineIsShelvedOnlyIfItBeganFromItsCrash() {
        LinearProgram lp = LinearProgram.of(StructuredModels.covering(20, 60));
        EngineEntrant crash = EngineEntrant.fromCrash(lp, Scaling.of(lp), context);
        context.budget.start(5);
        crash.begin(Accuracy.NORMAL, false).advance(Monitor.NONE);
        EngineEntrant seeded = EngineEntrant.from(crash.seed(), lp, context);
        context.budget.start(5);
        seeded.begin(Accuracy.NORMAL, false).advance(Monitor.NONE);
        EngineEntrant kept = EngineEntrant.of(seeded.engine(), lp, context);
        crash.shelve();
        seeded.shelve();
        kept.shelve();
        assertNull(crash.engine());
        assertNotNull(seeded.seed().basis);
        assertNotNull(kept.seed().basis);
    }

    @Test
    void theLeadChangesAtTheSamePlaceHoweverTheRunIsCut() {
        for (long limit : new long[] {Long.MAX_VALUE, 3}) {
            portfolio.clear();
            Steps slow = add(100, Standing.FINISHED);
            slow.stepsPerPause = 5;
            add(20, Standing.FINISHED);
            do {
                context.budget.start(limit);
            } while (portfolio.advance(Monitor.NONE) == Standing.STOPPED);
            assertEquals(5, slow.budget().iterations());
        }
    }

    private Steps add(int steps, Standing end) {
        Steps entrant = new Steps(context.budget.child(), steps, end);
        portfolio.add(entrant);
        return entrant;
    }

    /** An entrant that takes a known number of equal steps. */
    private static final class Steps implements Entrant {
        private final Budget budget;
        private final int steps;
        private final Standing end;
        int stepsPerPause = 1;
        boolean needsAllMemory;
        boolean isShelved;

        Steps(Budget budget, int steps, Standing end) {
            this.budget = budget;
            this.steps = steps;
            this.end = end;
        }

        @Override
        public Budget budget() {
            return budget;
        }

        @Override
        public boolean needsAllMemory() {
            return needsAllMemory;
        }

        @Override
        public void shelve() {
            isShelved = true;
        }

        @Override
        public Standing advance(Monitor monitor) {
            while (budget.iterations() < steps) {
                if (!budget.allowsIteration()) {
                    return Standing.STOPPED;
                }
                budget.countIteration();
                budget.spend(STEP);
                if (budget.sliceLeft() <= -stepsPerPause * STEP && budget.iterations() < steps) {
                    return Standing.PAUSED;
                }
            }
            return end;
        }

        @Override
        public double forecast() {
            return (double) (steps - budget.iterations()) * STEP;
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

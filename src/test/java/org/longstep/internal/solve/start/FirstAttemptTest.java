package org.longstep.internal.solve.start;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.longstep.embedding.Trials;
import org.longstep.internal.lp.Accuracy;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.ProgramChange;
import org.longstep.internal.lp.Seed;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lp.Standing;
import org.longstep.internal.solve.result.Judge;
import org.longstep.internal.verify.Grade;
import org.longstep.model.Options;
import org.longstep.model.Start;
import org.longstep.testing.Family;
import org.longstep.testing.RandomModels;

/** Recovery can hide a broken step, so these claims go to the verifier with none. */
class FirstAttemptTest {
    @ParameterizedTest
    @EnumSource(Start.class)
    void ordinaryModelsPassAtTheFirstAttempt(Start start) {
        List<Family> ordinary = List.of(
                Family.BOXED,
                Family.MIXED,
                Family.DEGENERATE,
                Family.FREE,
                Family.RANK_DEFICIENT,
                Family.REDUCIBLE,
                Family.INFEASIBLE,
                Family.UNBOUNDED);
        Trials.run(16, ordinary, (family, seed, random) -> {
            LinearProgram lp = LinearProgram.of(RandomModels.of(family, seed, 30, 45));
            Options options = Trials.options(seed).withStart(start);
            ColdRun run = new ColdRun(lp, new SolveContext(options)).begin(0, true);
            assertEquals(Standing.FINISHED, run.advance(Monitor.NONE));
            assertNotEquals(Grade.FAILS, new Judge(lp, new SolveContext(options)).grade(run.claim()));
        });
    }

    @Test
    void aWarmEnginePassesAtTheFirstAttemptAfterEachChange() {
        Trials.run(8, List.of(Family.BOXED), (family, seed, random) -> {
            LinearProgram lp = LinearProgram.of(RandomModels.of(family, seed, 30, 45));
            Options options = Trials.options(seed);
            EngineEntrant engine = EngineEntrant.from(Seed.NONE, lp, new SolveContext(options));
            for (int change = 0; change < 20; change++) {
                engine.begin(Accuracy.NORMAL, options.feasibleFirst());
                assertEquals(Standing.FINISHED, engine.advance(Monitor.NONE));
                assertNotEquals(Grade.FAILS, new Judge(lp, new SolveContext(options)).grade(engine.claim()));
                engine.giveUpRun();
                int repriced = random.nextInt(lp.columnCount);
                lp.cost[repriced] = random.nextInt(19) - 9;
                int j = random.nextInt(lp.columnCount);
                lp.columnUpper[j] = lp.columnLower[j] + random.nextInt(9);
                ProgramChange changed = new ProgramChange();
                changed.newNumbers.set(repriced);
                changed.newNumbers.set(j);
                engine.follow(changed);
            }
        });
    }
}

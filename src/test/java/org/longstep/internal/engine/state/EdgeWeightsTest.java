package org.longstep.internal.engine.state;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.longstep.embedding.Trials;
import org.longstep.internal.engine.Engine;
import org.longstep.internal.engine.EngineParts;
import org.longstep.internal.lp.Accuracy;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.ProgramChange;
import org.longstep.internal.lp.Scaling;
import org.longstep.internal.lp.Seed;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lp.Standing;
import org.longstep.internal.lp.VariableStatus;
import org.longstep.lu.SparseLu;
import org.longstep.model.Options;
import org.longstep.testing.ClaimDraft;
import org.longstep.testing.Family;
import org.longstep.testing.RandomModels;

class EdgeWeightsTest {
    private int checked;

    /** The slack basis starts with exact weights. New costs then bring primal steps, which update them too. */
    @Test
    void afterEveryPivotEachWeightIsTheSquaredNormOfItsRowOfTheInverse() {
        Trials.run(5, List.of(Family.BOXED, Family.MIXED, Family.DEGENERATE), (family, seed, random) -> {
            LinearProgram lp = LinearProgram.of(RandomModels.of(family, seed, 20, 30));
            SolveContext context = new SolveContext(Options.defaults());
            Engine engine = new Engine(lp, Scaling.none(lp), context);
            engine.startFrom(new Seed(ClaimDraft.slackBasis(lp.rowCount, lp.columnCount).basis, null, null));
            for (int solve = 0; solve < 2; solve++) {
                engine.begin(Accuracy.NORMAL, false);
                do {
                    context.budget.start(1);
                } while (engine.advance(Monitor.NONE) == Standing.STOPPED && hasExactWeights(lp, engine.seed()));
                engine.giveUpRun();
                Arrays.setAll(lp.cost, j -> lp.cost[j] + random.nextGaussian());
                ProgramChange change = new ProgramChange();
                change.newNumbers.set(0, lp.columnCount);
                engine.follow(change);
            }
        });
        assertTrue(checked > 300, checked + " bases");
    }

    private boolean hasExactWeights(LinearProgram lp, Seed state) {
        int[] basic = IntStream.range(0, state.basis.length)
                .filter(j -> state.basis[j] == VariableStatus.BASIC)
                .toArray();
        SparseLu lu = EngineParts.factorize(Scaling.none(lp).scaledMatrix(lp), basic);
        for (int p = 0; p < basic.length; p++) {
            double[] unit = new double[basic.length];
            unit[p] = 1;
            double exact =
                    Arrays.stream(lu.solveTransposed(unit)).map(y -> y * y).sum();
            assertEquals(exact, state.weights[basic[p]], 1e-4 + 1e-5 * exact);
        }
        checked++;
        return true;
    }
}

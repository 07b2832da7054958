package org.longstep.internal.presolve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.VariableStatus;
import org.longstep.internal.presolve.Presolved.Outcome;
import org.longstep.internal.verify.CheckedDuals;
import org.longstep.internal.verify.Grade;
import org.longstep.model.Basis;
import org.longstep.model.BasisStatus;
import org.longstep.model.Model;
import org.longstep.model.Solution;
import org.longstep.model.Status;
import org.longstep.testing.Certificates;
import org.longstep.testing.ClaimDraft;
import org.longstep.testing.Family;
import org.longstep.testing.RandomModels;

class PresolvePropertyTest {
    private static final Set<Rule> ALL = EnumSet.allOf(Rule.class);
    private static final int SEEDS = Integer.getInteger("longstep.seeds", 200);

    @ParameterizedTest
    @EnumSource(Rule.class)
    void eachRuleAloneKeepsTheAnswer(Rule rule) {
        int reduced = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            for (Family family : EnumSet.of(Family.REDUCIBLE, Family.DEGENERATE, Family.ARBITRARY)) {
                Model model = RandomModels.of(family, seed);
                reduced += check(model, model, EnumSet.of(rule), family + " " + seed) == Outcome.REDUCED ? 1 : 0;
            }
        }
        assertTrue(reduced > SEEDS / 10, "the rule applied to only " + reduced + " models");
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void allRulesTogetherKeepTheAnswer(Family family) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Model model = model(family, seed);
            check(model, model, ALL, "seed " + seed);
        }
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void roundingInTheDataBreaksNoTie(Family family) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Model model = model(family, seed);
            check(RandomModels.inexactlyScaled(model, seed), model, ALL, "seed " + seed);
        }
    }

    @Test
    void anyMixOfRulesKeepsTheAnswer() {
        for (int seed = 0; seed < 5 * SEEDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Set<Rule> rules = EnumSet.allOf(Rule.class);
            rules.removeIf(rule -> random.nextBoolean());
            Model model = model(Family.REDUCIBLE, seed);
            check(model, model, rules, rules + " " + seed);
        }
    }

    @Test
    void aFeasiblePointThatIsNoVertexKeepsItsFeasibilityAndObjective() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Model model = RandomModels.of(Family.REDUCIBLE, seed, 40, 60);
            Presolved presolved = RoundTrip.presolve(model, ALL);
            Model reduced = RoundTrip.modelOf(presolved.reduced());
            ClaimDraft answer = ClaimDraft.of(RoundTrip.solveUnreduced(reduced));
            Arrays.fill(presolved.reduced().cost, 0);
            Solution other = RoundTrip.solveUnreduced(RoundTrip.modelOf(presolved.reduced()));
            Arrays.setAll(answer.values, j -> (answer.values[j] + other.value(j)) / 2);

            double[] values = answer.undoneBy(presolved, model).values;
            Certificates.assertFeasible(model, values);
            Certificates.assertObjective(
                    LinearProgram.sign(model.sense()) * Certificates.objective(reduced, answer.values),
                    Certificates.objective(model, values));
        }
    }

    @Test
    void dualsWithoutABasisKeepTheirBound() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Model model = RandomModels.of(Family.REDUCIBLE, seed, 40, 60);
            Presolved presolved = RoundTrip.presolve(model, ALL);
            Solution reduced = RoundTrip.solveUnreduced(RoundTrip.modelOf(presolved.reduced()));
            ClaimDraft answer = ClaimDraft.of(reduced);
            answer.status = Status.TIME_LIMIT;
            Arrays.fill(answer.basis, VariableStatus.BASIC);
            CheckedDuals duals = new CheckedDuals(LinearProgram.of(model));
            assertNotEquals(Grade.FAILS, duals.take(answer.undoneBy(presolved, model).duals));
            Certificates.assertObjective(reduced.objective(), duals.bound());
        }
    }

    @Test
    void anArbitraryAnswerComesBackFiniteSquareAndRepeatably() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Model model = RandomModels.of(Family.REDUCIBLE, seed, 40, 60);
            Presolved presolved = RoundTrip.presolve(model, ALL);
            LinearProgram lp = presolved.reduced();
            SplittableRandom random = new SplittableRandom(seed);
            ClaimDraft junk = new ClaimDraft(lp.rowCount, lp.columnCount);
            Arrays.setAll(junk.values, j -> random.nextDouble(-9, 9));
            Arrays.setAll(junk.duals, i -> random.nextDouble(-9, 9));
            for (int j = 0; j < lp.columnCount; j++) {
                junk.basis[j] = (byte) random.nextInt(VariableStatus.AT_LOWER, VariableStatus.FREE + 1);
            }

            ClaimDraft answer = junk.undoneBy(presolved, model);
            Basis basis = answer.toBasis();
            assertEquals(
                    model.rowCount(),
                    Collections.frequency(basis.columns(), BasisStatus.BASIC)
                            + Collections.frequency(basis.rows(), BasisStatus.BASIC));
            assertTrue(Arrays.stream(answer.values).allMatch(Double::isFinite));
            assertTrue(Arrays.stream(answer.duals).allMatch(Double::isFinite));
            assertArrayEquals(answer.values, junk.undoneBy(presolved, model).values);
        }
    }

    /** Every fourth model is large enough for long chains of reductions. */
    private static Model model(Family family, int seed) {
        return seed % 4 == 0 ? RandomModels.of(family, seed, 30, 40) : RandomModels.of(family, seed);
    }

    private static Outcome check(Model model, Model equivalent, Set<Rule> rules, String label) {
        Solution plain = RoundTrip.solveUnreduced(equivalent);
        double objective = plain.status() == Status.OPTIMAL ? plain.objective() : Double.NaN;
        return assertDoesNotThrow(() -> RoundTrip.check(model, rules, plain.status(), objective), label)
                .outcome();
    }
}

package org.longstep;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Status;
import org.longstep.model.UpdateRule;
import org.longstep.testing.Certificates;
import org.longstep.testing.ExactSolver;
import org.longstep.testing.Family;
import org.longstep.testing.RandomModels;

/** The solver against exact arithmetic. {@code -Dlongstep.seeds=N} runs more models of each family. */
class ExactAgreementTest {
    private static final int SEEDS = Integer.getInteger("longstep.seeds", 300);

    @ParameterizedTest
    @EnumSource(Family.class)
    void smallModelsGetTheExactVerdictWithProof(Family family) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Model model = RandomModels.of(family, seed);
            checkEverySetting(model, ExactSolver.solve(model), seed);
        }
    }

    /** These are too large for the exact solver, but the proof of one answer settles what the others must be. */
    @ParameterizedTest
    @EnumSource(Family.class)
    void largerModelsGetOneProvenVerdict(Family family) {
        for (int seed = 0; seed < SEEDS / 20; seed++) {
            Model model = RandomModels.of(family, seed, 80, 110);
            Solution first = Solver.solve(model);
            double objective = first.status() == Status.OPTIMAL ? first.objective() : Double.NaN;
            checkEverySetting(model, new ExactSolver.Result(first.status(), objective), seed);
        }
    }

    private static void checkEverySetting(Model model, ExactSolver.Result expected, int seed) {
        for (UpdateRule update : UpdateRule.values()) {
            for (boolean presolve : new boolean[] {true, false}) {
                Options options = Options.defaults().withUpdate(update).withPresolve(presolve);
                assertDoesNotThrow(
                        () -> check(Solver.solve(model, options), expected),
                        "seed " + seed + ", " + update + ", presolve " + presolve);
            }
        }
    }

    private static void check(Solution solution, ExactSolver.Result expected) {
        Certificates.assertAgrees(expected, solution);
        if (solution.status() == Status.OPTIMAL) {
            Certificates.assertOptimalBasis(
                    solution.model(),
                    solution.values(),
                    solution.duals(),
                    solution.basis().orElseThrow());
        }
    }
}

package org.longstep.internal.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.longstep.Solver;
import org.longstep.model.Iteration;
import org.longstep.model.Method;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Status;
import org.longstep.model.StepRule;
import org.longstep.model.UpdateRule;
import org.longstep.testing.Certificates;
import org.longstep.testing.ExactSolver;
import org.longstep.testing.Family;
import org.longstep.testing.RandomModels;

class ReferenceMethodTest {
    private static final int SEEDS = Integer.getInteger("longstep.seeds", 60);
    /** Far more than any of these models needs, so that cycling fails a test and does not hang it. */
    private static final Options BASE = Options.defaults().withIterationLimit(100_000);

    private static final List<Options> METHODS = List.of(
            BASE.withMethod(Method.MDHPM_PUBLISHED),
            BASE.withMethod(Method.MADH),
            BASE.withMethod(Method.ADAPTIVE),
            BASE.withMethod(Method.PRIMAL_SIMPLEX));

    @ParameterizedTest
    @EnumSource(Family.class)
    void everyVariantAgreesWithExactArithmetic(Family family) {
        List<Options> variants = new ArrayList<>(METHODS);
        variants.add(METHODS.get(0).withStep(StepRule.SHORT).withEta(0.01));
        variants.add(METHODS.get(1).withStep(StepRule.LONG).withUpdate(UpdateRule.PRODUCT_FORM));
        variants.add(METHODS.get(2).withStep(StepRule.LONG));
        List<String> faults = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            Model model = RandomModels.of(family, seed);
            ExactSolver.Result exact = ExactSolver.solve(model);
            for (Options options : variants) {
                try {
                    Certificates.assertAgrees(exact, Solver.solve(model, options));
                } catch (AssertionError fault) {
                    faults.add("seed " + seed + ", variant " + variants.indexOf(options) + ": " + fault.getMessage());
                }
            }
        }
        assertEquals(List.of(), faults);
    }

    /** Large and degenerate enough for every safeguard to take over. */
    @ParameterizedTest
    @EnumSource(names = {"DEGENERATE", "RANK_DEFICIENT", "MIXED", "INFEASIBLE", "UNBOUNDED"})
    void stallingEnds(Family family) {
        for (int seed = 0; seed < 1 + SEEDS / 30; seed++) {
            Model model = RandomModels.of(family, seed, 120, 160);
            for (Options options : METHODS) {
                Certificates.assertProven(Solver.solve(model, options));
            }
        }
    }

    /** Beale's example, on which Dantzig's rule can cycle. */
    @Test
    void solvesBealesExample() {
        Model model = Model.builder()
                .column("a", -0.75)
                .column("b", 150)
                .column("c", -0.02, 0, 1)
                .column("d", 6)
                .atMost("r", 0)
                .term("a", 0.25)
                .term("b", -60)
                .term("c", -0.04)
                .term("d", 9)
                .atMost("s", 0)
                .term("a", 0.5)
                .term("b", -90)
                .term("c", -0.02)
                .term("d", 3)
                .build();
        for (Options options : METHODS) {
            assertEquals(-0.05, Solver.solve(model, options).objective(), 1e-12);
        }
    }

    @Test
    void phaseOneIsRepeatedWhenACapHoldsItBack() {
        Model model = Model.builder()
                .column("t", 1)
                .atLeast("one", 1)
                .term("t", 1)
                .atLeast("two", 2)
                .term("t", 1)
                .build();
        for (Options options : METHODS) {
            Trace trace = new Trace(model, options, null);
            assertEquals(2, trace.iterations.get(0).objective(), 1e-9, "the first round stops at t = 1");
            assertEquals(2, trace.solution.objective(), 1e-12);
        }
    }

    /** (3.21) and proposition 3.2: z rises by θ(β + μ), and β never rises, until a safeguard may. */
    @Test
    void mdhpmKeepsItsInvariants() {
        int checked = 0;
        for (int seed = 0; seed < 40; seed++) {
            Model model = RandomModels.of(Family.BOXED, seed, 15, 25);
            List<Iteration> steps = new Trace(model, METHODS.get(0), null).iterations;
            for (int k = 1; k < Math.min(50, steps.size()); k++) {
                Iteration before = steps.get(k - 1);
                Iteration step = steps.get(k);
                if (before.feasible() && Double.isFinite(before.suboptimality())) {
                    double gain = step.primalStep() * (step.suboptimality() + step.hybridGain());
                    assertEquals(gain, Math.abs(step.objective() - before.objective()), 1e-7 * (1 + gain));
                    assertTrue(step.suboptimality() <= before.suboptimality() + 1e-7, step::toString);
                    assertTrue(step.eta() >= before.eta());
                    checked++;
                }
            }
        }
        assertTrue(checked > 100);
    }

    @Test
    void aFeasibleStartSkipsPhaseOneAndAnOptimalOneEverything() {
        Model model = RandomModels.of(Family.BOXED, 3, 20, 30);
        for (Options options : METHODS) {
            Solution best = Solver.solve(model, options);
            List<Iteration> steps = new ArrayList<>();
            Solver solver = new Solver(model, options.withIterationListener(steps::add));
            solver.startFrom(best.values());
            Certificates.assertObjective(best.objective(), solver.solve().objective());
            assertTrue(steps.stream().allMatch(Iteration::feasible));
            solver.startFrom(best.basis().orElseThrow(), best.values());
            assertEquals(0, solver.solve().iterations());
        }
    }

    @Test
    void aGapIsProvenAndLimitsHold() {
        Model model = RandomModels.of(Family.BOXED, 1, 40, 60);
        for (Options options : METHODS) {
            Solution best = Solver.solve(model, options);
            Solution near = Solver.solve(model, options.withGap(1e6));
            assertTrue(near.status().isVerdict() && near.iterations() <= best.iterations());
            double bound = near.bound().orElseThrow();
            assertTrue((bound - best.objective()) * (near.objective() - best.objective()) <= 1e-7);

            Solution cut = Solver.solve(model, options.withIterationLimit(3));
            assertEquals(Status.ITERATION_LIMIT, cut.status());
            assertEquals(3, cut.iterations());
            assertFalse(Solver.solve(model, options.withTimeLimit(0)).status().isVerdict());
        }
    }
}

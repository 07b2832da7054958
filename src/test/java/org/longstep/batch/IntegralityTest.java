package org.longstep.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longstep.model.Refusals.assertRefused;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.longstep.model.Deadline;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Status;
import org.longstep.testing.IntegerModels;

class IntegralityTest {
    private static final Model BASE = IntegerModels.knapsack(3);

    @Test
    void scenariosAreRightAndDependOnNeitherOrderNorThread() {
        Random random = new Random(1);
        List<Scenario> scenarios = new ArrayList<>();
        for (int k = 0; k < 30; k++) {
            scenarios.add(Scenario.of(
                    "s" + k,
                    new Change(Change.Kind.RHS, "a", random.nextInt(40) - 4.5),
                    new Change(Change.Kind.COST, "x" + k % 5, random.nextInt(20)),
                    k % 2 == 0
                            ? Change.coefficient("b", "x1", 1 + random.nextInt(9))
                            : new Change(Change.Kind.UPPER, "x2", 1.5)));
        }
        Map<String, String> alone = solve(scenarios, 1);
        Collections.shuffle(scenarios, random);
        assertEquals(30, alone.size());
        assertEquals(alone, solve(scenarios, 3));
    }

    @Test
    void aFileIsRelaxedWithAWarningOrEnforcedWithout() {
        Result relaxed = solveFile(Integrality.RELAXED);
        assertTrue(relaxed.readWarnings().get(0).contains("--integer"));
        assertEquals(-21.5, relaxed.solution().orElseThrow().objective(), 1e-9);
        for (Integrality integrality : List.of(Integrality.ENFORCED, Integrality.ENFORCED_WITH_DUALS)) {
            Result whole = solveFile(integrality);
            Solution solution = whole.solution().orElseThrow();
            assertEquals(List.of(), whole.readWarnings());
            assertTrue(solution.nodes().isPresent() && solution.objective() > -21.5);
            assertEquals(integrality == Integrality.ENFORCED_WITH_DUALS, solution.hasDuals());
        }
    }

    @Test
    void aLimitIsTheModelsOwnAndACancellationCutsItShort() {
        Model hard = IntegerModels.marketSplit();
        Options limited = Options.defaults().withIterationLimit(500);
        Result atLimit = new ScenarioSolver(hard, limited, null, Integrality.ENFORCED).solve(Scenario.of("s"));
        assertEquals("iteration-limit", atLimit.status());
        assertFalse(atLimit.isCutShort());

        Deadline deadline = Deadline.never();
        Options cancelling =
                Options.defaults().withDeadline(deadline).withProgressListener(0, progress -> deadline.cancel());
        Result cut =
                new ScenarioSolver(hard, cancelling, null, Integrality.ENFORCED_WITH_DUALS).solve(Scenario.of("s"));
        assertEquals("cancelled", cut.status());
        assertTrue(cut.isCutShort());
    }

    @Test
    void optionsThatASearchRefusesAreRefusedAtOnce() {
        Options exact = Options.defaults().withExact(true);
        assertRefused(() -> new Batch(exact).withIntegrality(Integrality.ENFORCED), "exact");
        assertRefused(() -> new ScenarioSolver(BASE, exact, null, Integrality.ENFORCED), "exact");
    }

    private static Result solveFile(Integrality integrality) {
        List<Result> results = new ArrayList<>();
        Job job = Job.of(Path.of("src/test/resources/cases/marker-integer-relaxed.mps"));
        new Batch(Options.defaults())
                .withIntegrality(integrality)
                .inInputOrder()
                .solve(List.of(job), (same, result) -> results.add(result));
        return results.get(0);
    }

    private static Map<String, String> solve(List<Scenario> scenarios, int threads) {
        Map<String, String> answers = new TreeMap<>();
        new Batch(Options.defaults(), threads)
                .withIntegrality(Integrality.ENFORCED)
                .solveScenarios(BASE, scenarios, (scenario, result) -> {
                    Solution solution = result.solution().orElseThrow();
                    double optimum = IntegerModels.enumerate(scenario.applyTo(BASE));
                    assertEquals(Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE, solution.status());
                    assertEquals(optimum, solution.hasPoint() ? solution.objective() : -Model.INFINITY);
                    answers.put(
                            scenario.name(),
                            solution + " " + solution.iterations()
                                    + (solution.hasPoint() ? Arrays.toString(solution.values()) : ""));
                });
        return answers;
    }
}

package org.longstep.batch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.longstep.Solver;
import org.longstep.batch.Change.Kind;
import org.longstep.internal.flags.SolverFlags;
import org.longstep.io.SolutionWriter;
import org.longstep.model.Model;
import org.longstep.model.ModelBuilder;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Status;
import org.longstep.sparse.SparseMatrix;

class ScenarioSolverTest {
    private static final int ROWS = 25;
    private static final int COLUMNS = 40;
    private static final Model SMALL = Model.builder()
            .column("x", 1)
            .atLeast("least", 1)
            .term("x", 1)
            .atMost("most", 9)
            .term("x", 1)
            .row("range", 0, 20)
            .term("x", 1)
            .column("y", 1)
            .equalTo("equal", 2)
            .term("y", 1)
            .build();

    @ParameterizedTest
    @ValueSource(strings = {"", "--feasible-first", "--method=mdhpm-published"})
    void noBitDependsOnThreadsOrOrder(String flags) {
        Random random = new Random(3);
        Model base = degenerateModel(random);
        List<Scenario> scenarios = scenarios(random);
        for (int k = 0; k < 100; k++) {
            scenarios.add(Scenario.of(
                    "matrix" + k,
                    Change.coefficient("r" + random.nextInt(ROWS), "x" + random.nextInt(COLUMNS), random.nextInt(4)),
                    Change.coefficient("r" + random.nextInt(ROWS), "*", random.nextInt(-50, 50))
                            .asPercentage(),
                    new Change(Kind.COST, "x1?", random.nextInt(-50, 50)).asPercentage()));
        }
        Map<String, String> inOrder = bits(base, scenarios, new Batch(SolverFlags.read(flags), 1));
        Collections.shuffle(scenarios, random);
        assertEquals(inOrder, bits(base, scenarios, new Batch(SolverFlags.read(flags), 3)));
    }

    @Test
    void aCancelledSolverStaysCancelled() {
        ScenarioSolver solver = new ScenarioSolver(degenerateModel(new Random(5)), Options.defaults(), null);
        assertEquals("optimal", solver.solve(Scenario.of("before")).status());
        solver.cancel();
        assertEquals("cancelled", solver.solve(Scenario.of("next")).status());
        assertEquals("cancelled", solver.solve(Scenario.of("later")).status());
    }

    @Test
    void warmAnswersAgreeWithFreshSolvesInFewerIterations() {
        Random random = new Random(4);
        Model base = degenerateModel(random);
        long[] warmAndCold = new long[2];
        new Batch(Options.defaults(), 1).solveScenarios(base, scenarios(random), (scenario, result) -> {
            Solution fresh = Solver.solve(changed(base, scenario));
            Solution warm = result.solution().orElseThrow();
            assertEquals(fresh.status(), warm.status());
            if (fresh.status() == Status.OPTIMAL) {
                assertEquals(fresh.objective(), warm.objective(), 1e-7);
            }
            warmAndCold[0] += warm.iterations();
            warmAndCold[1] += fresh.iterations();
        });
        assertTrue(2 * warmAndCold[0] < warmAndCold[1], Arrays.toString(warmAndCold));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            RHS       | least | 4   | optimal 6.0
            RHS       | most  | 0   | infeasible
            RHS       | equal | 5   | optimal 6.0
            RHS       | equal | 1   | optimal 2.0
            ROW_LOWER | range | 7   | optimal 9.0
            COST      | x     | -1  | optimal -7.0
            UPPER     | x     | -1  | infeasible
            RHS       | range | 1   | error: scenario 's': row 'range' has two bounds, so use row-lower or row-upper
            UPPER     | most  | 1   | error: scenario 's': 'most' is a row, not a column
            RHS       | x     | 1   | error: scenario 's': there is no row named 'x'
            COST      | x     | NaN | error: scenario 's':
            LOWER     | x     | NaN | error: scenario 's':
            """)
    void aChangeMeansWhatItSaysAndLeavesNoTrace(Kind kind, String name, double value, String expected) {
        ScenarioSolver solver = new ScenarioSolver(SMALL, Options.defaults(), null);
        Result result = solver.solve(Scenario.of("s", new Change(Kind.UPPER, "y", 50), new Change(kind, name, value)));
        assertTrue(result.toString().startsWith(expected), result.toString());
        Solution after = solver.solve(Scenario.of("none")).solution().orElseThrow();
        assertEquals(3, after.objective());
        assertEquals(Model.INFINITY, after.model().columnUpper(1));
    }

    @Test
    void percentagesAndPatternsReferToTheBaseModelAndSkipWhatItLacks() {
        Model changed = Scenario.of(
                        "s",
                        new Change(Kind.COST, "x", 7),
                        new Change(Kind.COST, "*", 10).asPercentage(),
                        new Change(Kind.ROW_UPPER, "*", -90).asPercentage(),
                        new Change(Kind.RHS, "e*", 10).asPercentage(),
                        new Change(Kind.UPPER, "?", 8),
                        Change.coefficient("*st", "*", 3),
                        Change.coefficient("most", "x", -200).asPercentage(),
                        Change.coefficient("range", "y", 5),
                        Change.coefficient("range", "x", 0))
                .applyTo(SMALL);
        assertArrayEquals(new double[] {1.1, 1.1}, changed.costs());
        assertArrayEquals(new double[] {8, 8}, changed.columnUpperBounds());
        assertArrayEquals(new double[] {1, -Model.INFINITY, 0, 2.2}, changed.rowLowerBounds());
        assertArrayEquals(new double[] {Model.INFINITY, 0.9, 2, 2.2}, changed.rowUpperBounds());
        assertEquals(SparseMatrix.ofDense(new double[][] {{3, 0}, {-1, 0}, {0, 5}, {0, 1}}), changed.matrix());
    }

    @Test
    void aChangeThatAppliesToNothingIsAnError() {
        ScenarioSolver solver = new ScenarioSolver(SMALL, Options.defaults(), null);
        Map.<Edit, String>of(
                        new Change(Kind.COST, "z*", 1),
                        "no column matches the pattern 'z*'",
                        new Change(Kind.RHS, "*", 1),
                        "row 'range' has two bounds",
                        new Change(Kind.UPPER, "*", 5).asPercentage(),
                        "'*' has no such bound",
                        new Change(Kind.LOWER, "x", Model.INFINITY).asPercentage(),
                        "a percentage cannot be",
                        Change.coefficient("equal", "x", 5).asPercentage(),
                        "row 'equal' has no coefficient",
                        Change.coefficient("e*", "x", 5),
                        "row 'e*' has no coefficient",
                        Change.coefficient("x", "equal", 5),
                        "there is no row named 'x'")
                .forEach((change, cause) -> {
                    Scenario scenario = Scenario.of("s", Change.coefficient("least", "x", 4), change);
                    String result = solver.solve(scenario).toString();
                    assertTrue(result.startsWith("error: scenario 's': " + cause), result);
                    assertThrows(IllegalArgumentException.class, () -> scenario.applyTo(SMALL));
                    assertEquals(
                            "optimal 3.0", solver.solve(Scenario.of("none")).toString());
                });
    }

    @Test
    void aLentSolutionSaysWhatACopiedOneDoesUntilItsSolverMovesOn() {
        Random random = new Random(6);
        Model base = degenerateModel(random);
        List<Scenario> scenarios = scenarios(random);
        Batch batch = new Batch(Options.defaults(), 2).inInputOrder();
        List<String> copied = new ArrayList<>();
        List<String> lent = new ArrayList<>();
        batch.solveScenarios(base, scenarios, (scenario, result) -> copied.add(described(result)));
        batch.solveScenarios(
                base, scenarios, (scenario, result) -> described(result), (scenario, text) -> lent.add(text));
        assertEquals(copied, lent);

        List<Result> kept = new ArrayList<>();
        new Batch(Options.defaults(), 1)
                .solveScenarios(
                        SMALL,
                        Collections.nCopies(3, Scenario.of("s")),
                        (scenario, result) -> result,
                        (scenario, result) -> kept.add(result));
        assertEquals("optimal 3.0", kept.get(1).toString());
        assertThrows(IllegalStateException.class, kept.get(1).solution().orElseThrow()::values);
    }

    private static String described(Result result) {
        Solution solution = result.solution().orElseThrow();
        StringBuilder json = new StringBuilder();
        assertDoesNotThrow(() -> SolutionWriter.writeJson(solution, "", List.of(), true, Map.of(), json));
        return json.toString().replaceFirst("\"seconds\":[^,]*", "") + solution + solution.basis();
    }

    private static Map<String, String> bits(Model base, List<Scenario> scenarios, Batch batch) {
        Map<String, String> bits = new TreeMap<>();
        batch.solveScenarios(base, scenarios, (scenario, result) -> {
            Solution solution = result.solution().orElseThrow();
            bits.put(
                    scenario.name(),
                    result + " " + solution.iterations()
                            + (solution.hasPoint() ? Arrays.toString(solution.values()) : "")
                            + (solution.hasDuals() ? Arrays.toString(solution.duals()) : ""));
        });
        assertEquals(scenarios.size(), bits.size());
        return bits;
    }

    /** Small whole numbers give many ties, so that a different path would end at a different optimum. */
    private static Model degenerateModel(Random random) {
        ModelBuilder builder = Model.builder();
        for (int j = 0; j < COLUMNS; j++) {
            builder.column("x" + j, 1 + random.nextInt(2));
        }
        for (int i = 0; i < ROWS; i++) {
            builder.atLeast("r" + i, 1 + random.nextInt(3));
            for (int j : random.ints(0, COLUMNS).distinct().limit(5).toArray()) {
                builder.term("x" + j, 1 + random.nextInt(2));
            }
        }
        return builder.build();
    }

    private static List<Scenario> scenarios(Random random) {
        List<Scenario> scenarios = new ArrayList<>();
        for (int k = 0; k < 300; k++) {
            List<Change> changes = new ArrayList<>();
            for (int count = random.nextInt(5); count > 0; count--) {
                Kind kind = Kind.values()[random.nextInt(Kind.values().length)];
                String name = kind.isOfRow() ? "r" + random.nextInt(ROWS) : "x" + random.nextInt(COLUMNS);
                changes.add(new Change(kind, name, random.nextInt(6) - 1));
            }
            scenarios.add(Scenario.of("s" + k, changes));
        }
        return scenarios;
    }

    private static Model changed(Model base, Scenario scenario) {
        Map<Kind, double[]> numbers = Map.of(
                Kind.COST, base.costs(),
                Kind.LOWER, base.columnLowerBounds(),
                Kind.UPPER, base.columnUpperBounds(),
                Kind.ROW_LOWER, base.rowLowerBounds(),
                Kind.ROW_UPPER, base.rowUpperBounds());
        for (Change change : scenario.changes()) {
            Kind kind = change.kind() == Kind.RHS ? Kind.ROW_LOWER : change.kind();
            numbers.get(kind)[Integer.parseInt(change.name().substring(1))] = change.value();
        }
        return Model.of(
                base.sense(),
                base.matrix(),
                numbers.get(Kind.COST),
                numbers.get(Kind.LOWER),
                numbers.get(Kind.UPPER),
                numbers.get(Kind.ROW_LOWER),
                numbers.get(Kind.ROW_UPPER));
    }
}

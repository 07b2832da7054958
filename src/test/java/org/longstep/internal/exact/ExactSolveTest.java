package org.longstep.internal.exact;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.longstep.Solver;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.VariableStatus;
import org.longstep.io.ModelReader;
import org.longstep.model.Fraction;
import org.longstep.model.Model;
import org.longstep.model.ModelBuilder;
import org.longstep.model.Sense;
import org.longstep.model.Status;
import org.longstep.testing.ClaimDraft;
import org.longstep.testing.ExactSolver;
import org.longstep.testing.Family;
import org.longstep.testing.RandomModels;

/** The exact solve against the tests' own exact solver, from good, bad and no starts. */
class ExactSolveTest {
    private static final int SEEDS = Integer.getInteger("longstep.seeds", 100);
    private static final Path CASES = Path.of("src", "test", "resources", "exact");
    private static final double INFINITY = Model.INFINITY;

    @ParameterizedTest
    @EnumSource(Family.class)
    void everyStartGivesTheExactVerdict(Family family) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Model model = RandomModels.of(family, seed);
            ExactAnswer answer = solveFromEveryStart(model, seed);
            // The other solver takes a double at its binary value.
            if (numbersAreTheirDecimals(model)) {
                ExactSolver.Result expected = ExactSolver.solve(model);
                assertEquals(expected.status(), answer.status(), "seed " + seed);
                if (expected.status() == Status.OPTIMAL) {
                    assertEquals(expected.objective(), objective(model, answer).doubleValue(), 0, "seed " + seed);
                }
            } else {
                assertEquals(Family.BADLY_SCALED, family);
            }
        }
    }

    /** Rounding breaks every tie by 1e-16, so a floating-point basis is seldom the exact one. */
    @ParameterizedTest
    @EnumSource(Family.class)
    void roundedModelsGetOneVerdict(Family family) {
        for (int seed = 0; seed < SEEDS / 4; seed++) {
            solveFromEveryStart(RandomModels.inexactlyScaled(RandomModels.of(family, seed), seed), seed);
        }
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void largerModelsGetOneVerdict(Family family) {
        solveFromEveryStart(RandomModels.of(family, 1, 40, 50), 1);
    }

    static Stream<String> cases() throws IOException {
        return Files.readAllLines(CASES.resolve("expected.tsv")).stream().skip(1);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void modelsThatMisleadTolerancesGetTheRightAnswer(String line) throws IOException {
        String[] fields = line.split("\t", -1);
        Model model = ModelReader.read(CASES.resolve(fields[0])).model();
        ExactAnswer answer = solveFromEveryStart(model, 0);
        assertEquals(fields[1], answer.status().label());
        if (answer.status() == Status.OPTIMAL) {
            assertEquals(fields[2], objective(model, answer).toString());
        }
    }

    @Test
    void anOptimumHasAllItsParts() {
        Model model = Model.builder()
                .objectiveConstant(0.1)
                .column("x", 0.1)
                .column("y", 1)
                .atLeast("need", 0.2)
                .term("x", 0.3)
                .term("y", 1)
                .atMost("cap", 9)
                .term("x", 1)
                .build();
        ExactAnswer answer = solveFromEveryStart(model, 0);
        assertEquals("1/6", answer.objective().toString());
        assertEquals("[2/3, 0]", answer.values().toString());
        assertEquals("[1/5, 2/3]", answer.activities().toString());
        assertEquals("[1/3, 0]", answer.duals().toString());
        assertEquals("[0, 2/3]", answer.reducedCosts().toString());
        assertArrayEquals(
                new byte[] {VariableStatus.BASIC, VariableStatus.AT_LOWER, VariableStatus.AT_LOWER, VariableStatus.BASIC
                },
                answer.basis());
        assertEquals(List.of(), answer.rowRay());
    }

    @Test
    void raysHaveTheSignsOfTheFloatingOnes() {
        ModelBuilder tooLittle = Model.builder().column("x", 0, 0, 1).atLeast("need", 1);
        ExactAnswer infeasible =
                solveFromEveryStart(tooLittle.term("x", Math.nextDown(1.0)).build(), 0);
        assertEquals("[1]", infeasible.rowRay().toString());
        assertThrows(IllegalStateException.class, infeasible::objective);

        ModelBuilder endless = Model.builder().column("x", 1e-30, -INFINITY, 0).column("y", 0);
        ExactAnswer unbounded = solveFromEveryStart(
                endless.equalTo("tie", 0).term("x", 1).term("y", 3).build(), 0);
        assertEquals("[-1, 1/3]", unbounded.columnRay().toString());
        assertEquals("[0, 0]", unbounded.values().toString());
    }

    @Test
    void numbersMaySpanTheRangeOfDoubles() {
        Model model = Model.builder()
                .column("x", 1e300)
                .column("y", Double.MIN_VALUE)
                .equalTo("first", 1e19)
                .term("x", 1e-300)
                .term("y", 1e19)
                .equalTo("second", 0)
                .term("x", 1e19)
                .term("y", -1e-300)
                .build();
        BigInteger ratio = BigInteger.TEN.pow(319);
        assertEquals(
                Fraction.of(ratio, ratio.pow(2).add(BigInteger.ONE)),
                solveFromEveryStart(model, 0).values().get(0));
    }

    @Test
    void modelsMayLackRowsOrColumns() {
        assertEquals(
                Fraction.ZERO, solveFromEveryStart(Model.builder().build(), 0).objective());
        Model noRows = Model.builder().column("x", -0.1, -1, 0.3).build();
        assertEquals(Fraction.of(-3, 100), solveFromEveryStart(noRows, 0).objective());
        Model noColumns = Model.builder().atLeast("need", 1e-300).build();
        assertEquals(Status.INFEASIBLE, solveFromEveryStart(noColumns, 0).status());
    }

    @Test
    void refinementSparesExactPivots() {
        Model model = RandomModels.of(Family.BOXED, 1, 40, 50);
        Budget budget = new Budget();
        ExactAnswer answer = ExactSolve.run(
                LinearProgram.of(model),
                ClaimDraft.slackBasis(40, 50).claim(),
                FloatingSolvers::solve,
                budget,
                Long.MAX_VALUE);
        assertEquals(Status.OPTIMAL, answer.status());
        assertEquals(0, budget.iterations());
    }

    @Test
    void crossedBoundsAreRefused() {
        LinearProgram lp = LinearProgram.of(Model.builder().column("x", 0, 2, 1).build());
        assertThrows(IllegalArgumentException.class, () -> run(lp, new ClaimDraft(0, 1), FloatingSolvers.none()));
    }

    /** Returns one answer, having asserted that all are the same verdict. */
    private static ExactAnswer solveFromEveryStart(Model model, int seed) {
        LinearProgram lp = LinearProgram.of(model);
        SplittableRandom random = new SplittableRandom(seed);
        ExactAnswer first = run(lp, ClaimDraft.of(Solver.solve(model)), FloatingSolvers::solve);
        assertTrue(first.status().isVerdict(), "seed " + seed);
        for (ExactAnswer other : List.of(
                run(lp, ClaimDraft.slackBasis(lp.rowCount, lp.columnCount), FloatingSolvers.none()),
                run(lp, nonsense(lp, random), FloatingSolvers::solve),
                run(
                        lp,
                        nonsense(lp, random),
                        (shifted, basis, limit) -> nonsense(shifted, random).claim()))) {
            assertEquals(first.status(), other.status(), "seed " + seed);
            if (first.status() == Status.OPTIMAL) {
                assertEquals(first.objective(), other.objective(), "seed " + seed);
            }
        }
        return first;
    }

    private static ExactAnswer run(LinearProgram lp, ClaimDraft start, FloatingSolver floating) {
        return ExactSolve.run(lp, start.claim(), floating, new Budget(), Long.MAX_VALUE);
    }

    private static ClaimDraft nonsense(LinearProgram lp, SplittableRandom random) {
        double[] entries = {0, 0, 1, -1, 0.3, -1e300, Double.NaN, INFINITY};
        int kinds = random.nextInt(1, entries.length + 1);
        ClaimDraft answer = new ClaimDraft(lp.rowCount, lp.columnCount);
        answer.status = Status.values()[random.nextInt(4)];
        for (int j = 0; j < answer.basis.length; j++) {
            answer.basis[j] = random.nextBoolean() ? VariableStatus.BASIC : (byte) random.nextInt(4);
        }
        Arrays.setAll(answer.rowRay, i -> entries[random.nextInt(kinds)]);
        Arrays.setAll(answer.columnRay, j -> entries[random.nextInt(kinds)]);
        return answer;
    }

    private static Fraction objective(Model model, ExactAnswer answer) {
        return model.sense() == Sense.MAXIMIZE ? answer.objective().negate() : answer.objective();
    }

    private static boolean numbersAreTheirDecimals(Model model) {
        LinearProgram lp = LinearProgram.of(model);
        return Stream.of(lp.value, lp.cost, lp.columnLower, lp.columnUpper, lp.rowLower, lp.rowUpper)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .allMatch(number -> new BigDecimal(number).stripTrailingZeros().precision() <= 15);
    }
}

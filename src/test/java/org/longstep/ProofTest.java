package org.longstep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.longstep.io.ModelReader;
import org.longstep.model.Method;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Proof;
import org.longstep.model.Solution;
import org.longstep.model.Start;
import org.longstep.model.Status;
import org.longstep.testing.Disguises;
import org.longstep.testing.IllConditioned;

/** The theorems of docs/verdicts.md, on models where small numbers meet infinite bounds. */
class ProofTest {
    private static final Options DEFAULTS = Options.defaults();
    private static final double GAP = 1e-4;
    private static final double INFINITY = Model.INFINITY;

    @ParameterizedTest
    @EnumSource(IllConditioned.class)
    void aModelAndItsDualHaveOneOptimumInAllUnits(IllConditioned kind) {
        for (int seed = 0; seed < 6; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Model model = kind.of(seed % 2 == 0 ? 20 : 50, random);
            double optimum = Solver.solve(model, DEFAULTS.withExact(true)).objective();
            for (int sign : new int[] {1, -1}) {
                Model plain = sign > 0 ? model : Disguises.dualOf(model);
                for (Model disguised : List.of(
                        plain,
                        Disguises.inOtherUnits(plain, 3, random),
                        Disguises.inOtherUnits(plain, 6, random),
                        Disguises.asComputed(plain, random))) {
                    Solution solution = Solver.solve(disguised);
                    assertEquals(Status.OPTIMAL, solution.status(), "seed " + seed);
                    assertEquals(sign * optimum, solution.objective(), 1e-5 * (1 + Math.abs(optimum)), "seed " + seed);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(IllConditioned.class)
    void noWayOfSolvingGivesAFalseVerdictOrBound(IllConditioned kind) {
        for (int seed = 0; seed < 3; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Model model = Disguises.inOtherUnits(kind.of(20, random), 3, random);
            double optimum = Solver.solve(model, DEFAULTS.withExact(true)).objective();
            for (Options options : List.of(
                    DEFAULTS.withPresolve(false),
                    DEFAULTS.withStart(Start.INTERIOR),
                    DEFAULTS.withStart(Start.INTERIOR).withRelativeGap(GAP),
                    DEFAULTS.withStart(Start.INTERIOR).withRelativeGap(GAP).withFeasibilityTolerance(1e-4),
                    DEFAULTS.withMethod(Method.ADAPTIVE).withRelativeGap(GAP),
                    DEFAULTS.withSolveThreads(2))) {
                assertTrueTo(optimum, Solver.solve(model, options));
            }
            for (Method method : Method.values()) {
                Solver solver = new Solver(model, DEFAULTS.withMethod(method).withIterationLimit(7));
                for (int slice = 0; slice < 20; slice++) {
                    assertTrueTo(optimum, solver.solve());
                }
            }
        }
    }

    @Test
    void theSolutionNamesItsProof() {
        Model feasible = conflict(0.1, 0.3, 0.25);
        assertEquals(Optional.of(Proof.DUAL_BOUND), Solver.solve(feasible).proof());
        assertEquals(
                Optional.of(Proof.EXACT_ARITHMETIC),
                Solver.solve(feasible, DEFAULTS.withExact(true)).proof());
        assertEquals(
                Optional.empty(),
                Solver.solve(feasible, DEFAULTS.withTimeLimit(0)).proof());
        Model crossed = Model.builder().column("x", 1, 2, 1).build();
        assertEquals(Optional.of(Proof.CROSSED_BOUNDS), Solver.solve(crossed).proof());
    }

    @Test
    void rowsThatAreDependentAsDecimalsHaveAnExactRay() {
        Solution solution = Solver.solve(conflict(0.1, 0.3, 4));
        assertEquals(Status.INFEASIBLE, solution.status());
        assertEquals(Optional.of(Proof.EXACT_RAY), solution.proof());
        assertEquals("", solution.message());
    }

    @Test
    void computedDataGetAVerdictThatSaysItHoldsToRounding() {
        Model model = conflict(0.1, 0.1 * 3, 4);
        assertNotEquals(
                Status.INFEASIBLE, Solver.solve(model, DEFAULTS.withExact(true)).status());
        Solution infeasible = Solver.solve(model);
        Solution unbounded = Solver.solve(Disguises.dualOf(model));
        assertEquals(Status.INFEASIBLE, infeasible.status());
        assertEquals(Status.UNBOUNDED, unbounded.status());
        for (Solution solution : List.of(infeasible, unbounded)) {
            assertEquals(Optional.of(Proof.ROUNDED_RAY), solution.proof());
            assertTrue(solution.message().contains("holds to rounding"), solution.message());
        }
    }

    @Test
    void aPointWithinTheToleranceWinsOverASlightConflict() {
        assertEquals(Status.OPTIMAL, Solver.solve(conflict(0.1, 0.3, 3 + 1e-12)).status());
    }

    @Test
    void aRoundedRayMustGainMoreThanTheTolerance() {
        Model model = Model.builder()
                .column("x", 1)
                .column("y", 0)
                .atLeast("apart", 1e-8)
                .term("x", 1000)
                .term("y", -1000)
                .atMost("together", 0)
                .term("x", 1000)
                .term("y", -1000.000000000001)
                .build();
        assertEquals(Status.OPTIMAL, Solver.solve(model).status());
    }

    @Test
    void aPublishedMethodThatCyclesGivesWayToTheNextRemedy() throws IOException {
        Model model = ModelReader.read(Path.of("src/test/resources/cycling-with-gap.mps"))
                .model();
        Options options = DEFAULTS.withMethod(Method.MDHPM_PUBLISHED).withRelativeGap(1e-2);
        assertEquals(
                Status.WITHIN_GAP,
                Solver.solve(model, options.withIterationLimit(100_000)).status());
    }

    /** The second row is three times the first, if {@code tripled} is three times {@code entry}. */
    private static Model conflict(double entry, double tripled, double least) {
        return Model.builder()
                .column("x", 0, -INFINITY, INFINITY)
                .column("y", 0, -INFINITY, INFINITY)
                .atMost("first", 1)
                .term("x", entry)
                .term("y", 1)
                .atLeast("second", least)
                .term("x", tripled)
                .term("y", 3)
                .build();
    }

    private static void assertTrueTo(double optimum, Solution solution) {
        assertFalse(
                solution.status() == Status.INFEASIBLE || solution.status() == Status.UNBOUNDED, solution::toString);
        if (solution.status() == Status.WITHIN_GAP) {
            double gap = solution.objective() - solution.bound().orElseThrow();
            assertTrue(gap <= GAP * Math.max(1, Math.abs(solution.objective())), solution::toString);
        }
        assertTrue(solution.bound().orElse(-INFINITY) <= optimum + 1e-9 * (1 + Math.abs(optimum)), solution::toString);
    }
}

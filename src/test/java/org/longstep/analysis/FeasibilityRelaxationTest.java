package org.longstep.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longstep.analysis.ViolationWeights.HARD;
import static org.longstep.model.Model.INFINITY;
import static org.longstep.model.Refusals.assertRefused;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.longstep.Solver;
import org.longstep.analysis.FeasibilityRelaxation.Violation;
import org.longstep.embedding.Trials;
import org.longstep.model.Deadline;
import org.longstep.model.Model;
import org.longstep.model.ModelBuilder;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Status;
import org.longstep.testing.Certificates;
import org.longstep.testing.ExactSolver;
import org.longstep.testing.Family;
import org.longstep.testing.RandomModels;

class FeasibilityRelaxationTest {
    private static final double[] WEIGHTS = {0, 0.5, 1, 1, 3, 8, HARD, HARD};
    private static final Model CROSSED = Model.builder().column("x", 1, 5, 2).build();

    private int violated;
    private int conflicts;

    @Test
    void theTotalIsTheExactSolversOnATextbookElasticModel() {
        Trials.run(40, (family, seed, random) -> {
            Model model = disturbed(RandomModels.of(family, seed, 2 + seed % 6, 2 + seed % 5), random);
            ViolationWeights weights = new ViolationWeights();
            ExactSolver.Result exact = ExactSolver.solve(textbook(model, weights, random));
            FeasibilityRelaxation relaxation = FeasibilityRelaxation.of(model, weights, Trials.options(seed));
            assertEquals(exact.status(), relaxation.status());
            if (exact.status() == Status.INFEASIBLE) {
                conflicts++;
                return;
            }
            violated += exact.objective() > 0 ? 1 : 0;
            Certificates.assertObjective(exact.objective(), relaxation.total());
            Certificates.assertFeasible(relaxation.toModel(), relaxation.values());
            assertTrue(Solver.solve(relaxation.toModel()).hasPoint());
        });
        assertTrue(violated > 100 && conflicts > 5, violated + " violated, " + conflicts + " in conflict");
    }

    @Test
    void theRelaxedModelOfInexactNumbersIsExactlyFeasible() {
        Trials.run(60, List.of(Family.INFEASIBLE, Family.DEGENERATE), (family, seed, random) -> {
            Model model = RandomModels.inexactlyScaled(disturbed(RandomModels.of(family, seed), random), seed);
            Model relaxed = FeasibilityRelaxation.of(model).toModel();
            assertTrue(Solver.solve(relaxed, Options.defaults().withExact(true)).hasPoint());
            Solution solution = Solver.solve(relaxed);
            assertTrue(solution.hasPoint() && solution.status().isVerdict(), solution.toString());
        });
    }

    @Test
    void aNameOverridesAPatternAndALaterPatternAnEarlier() {
        Model model = Model.builder()
                .column("a1", 0, 1, 0)
                .column("a2", 0, 1, 0)
                .column("b1", 0, 1, 0)
                .column("c", 0, 1, 0)
                .build();
        ViolationWeights weights = new ViolationWeights()
                .column("?1", 9)
                .column("a2", 2)
                .column("a*", 3)
                .column("?1", 4)
                .columns(5);
        assertEquals(
                List.of(4.0, 2.0, 4.0, 5.0),
                FeasibilityRelaxation.of(model, weights).violations().stream()
                        .map(Violation::weight)
                        .toList());
        assertRefused(() -> FeasibilityRelaxation.of(model, weights.row("*", 1)), "no row matches", "'*'");
    }

    @Test
    void aDeadlineEndsTheRelaxation() {
        Model model = RandomModels.of(Family.INFEASIBLE, 1, 20, 25);
        Deadline deadline = Deadline.after(0);
        Options options = Options.defaults().withDeadline(deadline);
        assertEquals(
                Status.TIME_LIMIT,
                FeasibilityRelaxation.of(model, new ViolationWeights(), options).status());
        deadline.cancel();
        assertEquals(
                Status.CANCELLED,
                FeasibilityRelaxation.of(model, new ViolationWeights(), options).status());
    }

    @Test
    void roundingErrorIsNoViolation() {
        Trials.run(60, List.of(Family.DEGENERATE, Family.RANK_DEFICIENT, Family.MIXED), (family, seed, random) -> {
            Model model = RandomModels.inexactlyScaled(RandomModels.of(family, seed), seed);
            assertEquals(List.of(), FeasibilityRelaxation.of(model).violations());
        });
    }

    @Test
    void aViolationInTinyUnitsIsListed() {
        Model model = Model.builder()
                .column("x", 0, 0, 1)
                .atLeast("tiny", 3e-10)
                .term("x", 1e-10)
                .build();
        assertEquals(2e-10, FeasibilityRelaxation.of(model).violations().get(0).amount(), 1e-20);
    }

    @Test
    void ofCrossedBoundsTheLighterGivesWay() {
        assertEquals(
                List.of(new Violation(false, 0, "x", true, 2, 5, 1)),
                FeasibilityRelaxation.of(CROSSED, new ViolationWeights().column("x", 4, 1))
                        .violations());
        assertEquals(
                List.of(new Violation(false, 0, "x", false, 5, 2, 4)),
                FeasibilityRelaxation.of(
                                CROSSED,
                                new ViolationWeights().column("x", 4, HARD).columns(9))
                        .violations());
        FeasibilityRelaxation none = FeasibilityRelaxation.of(CROSSED, new ViolationWeights().columns(HARD));
        assertEquals(Status.INFEASIBLE, none.status());
        assertFalse(none.hasPoint());
        assertThrows(IllegalStateException.class, none::total);
    }

    @Test
    void aLimitIsReported() {
        Model model = RandomModels.of(Family.INFEASIBLE, 1, 40, 40);
        Options options = Options.defaults().withIterationLimit(1);
        assertEquals(
                Status.ITERATION_LIMIT,
                FeasibilityRelaxation.of(model, new ViolationWeights(), options).status());
    }

    @Test
    void badWeightsAreRefused() {
        assertRefused(() -> new ViolationWeights().row("wood", 1, -2), "row 'wood'", "-2");
        assertRefused(() -> new ViolationWeights().columns(Double.NaN), "columns", "NaN");
        assertRefused(() -> FeasibilityRelaxation.of(CROSSED, new ViolationWeights().row("x", 1)), "row", "'x'");
    }

    /** Gives some rows and columns new bounds, which often cross. */
    private static Model disturbed(Model model, Random random) {
        Solver editor = new Solver(model);
        for (int k = random.nextInt(3); k > 0; k--) {
            editor.setRowBounds(random.nextInt(model.rowCount()), random.nextInt(-9, 9), random.nextInt(-9, 9));
            editor.setColumnBounds(random.nextInt(model.columnCount()), random.nextInt(-9, 9), random.nextInt(-9, 9));
        }
        return editor.model();
    }

    /** Draws weights, and writes each bound as a row of its own over free columns, with a column for its violation. */
    private static Model textbook(Model model, ViolationWeights weights, Random random) {
        ModelBuilder builder = Model.builder();
        int n = model.columnCount();
        for (int j = 0; j < n; j++) {
            builder.column("x" + j, 0, -INFINITY, INFINITY);
        }
        double[] lower = Ranging.join(model.columnLowerBounds(), model.rowLowerBounds());
        double[] upper = Ranging.join(model.columnUpperBounds(), model.rowUpperBounds());
        for (int v = 0; v < lower.length; v++) {
            double[] drawn = {WEIGHTS[random.nextInt(WEIGHTS.length)], WEIGHTS[random.nextInt(WEIGHTS.length)]};
            if (v < n) {
                weights.column(model.columnName(v), drawn[0], drawn[1]);
            } else {
                weights.row(model.rowName(v - n), drawn[0], drawn[1]);
            }
            for (int side = 0; side < 2; side++) {
                String name = "bound" + v + "_" + side;
                if (drawn[side] != HARD) {
                    builder.column(name, drawn[side]);
                }
                builder.row(name, side == 0 ? lower[v] : -INFINITY, side == 0 ? INFINITY : upper[v]);
                for (int j = 0; j < n; j++) {
                    builder.term("x" + j, v >= n ? model.matrix().get(v - n, j) : v == j ? 1 : 0);
                }
                if (drawn[side] != HARD) {
                    builder.term(name, side == 0 ? 1 : -1);
                }
            }
        }
        return builder.build();
    }
}

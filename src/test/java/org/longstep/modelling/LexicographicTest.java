package org.longstep.modelling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longstep.model.Model.INFINITY;
import static org.longstep.model.Refusals.assertRefused;
import static org.longstep.modelling.Objective.maximize;
import static org.longstep.modelling.Objective.minimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.longstep.Solver;
import org.longstep.embedding.Trials;
import org.longstep.model.Deadline;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Sense;
import org.longstep.model.Solution;
import org.longstep.model.Status;
import org.longstep.testing.Certificates;
import org.longstep.testing.ExactSolver;
import org.longstep.testing.Family;
import org.longstep.testing.RandomModels;

class LexicographicTest {
    private static final Model LARGE = RandomModels.of(Family.BOXED, 3, 60, 90);

    private final Formulation square = new Formulation();
    private final Variable x = square.variable("x", 0, 10);
    private final Variable y = square.variable("y", 0, 10);
    private int completed;

    @Test
    void everyStageIsTheExactSolvers() {
        Trials.run(40, (family, seed, random) -> {
            Model model = RandomModels.of(family, seed);
            Model reference = model;
            List<Objective> objectives = new ArrayList<>();
            List<ExactSolver.Result> exact = new ArrayList<>();
            for (int k = 0; k < 3; k++) {
                Sense sense = k == 0 ? model.sense() : Sense.values()[random.nextInt(2)];
                double[] costs = k == 0 ? model.costs() : drawCosts(model, random);
                double absolute = random.nextInt(3) == 0 ? 1.5 : 0;
                double relative = random.nextInt(3) == 0 ? 0.125 : 0;
                objectives.add((sense == Sense.MINIMIZE ? minimize(costs) : maximize(costs))
                        .withAbsoluteTolerance(absolute)
                        .withRelativeTolerance(relative));
                if (exact.stream().allMatch(stage -> stage.status() == Status.OPTIMAL)) {
                    exact.add(ExactSolver.solve(withCosts(reference, sense, costs)));
                    double optimum = exact.get(k).objective();
                    double allowance = Math.max(absolute, relative * Math.abs(optimum));
                    reference = Double.isNaN(optimum) ? reference : held(reference, sense, costs, optimum, allowance);
                }
            }
            Lexicographic result = Lexicographic.solve(model, objectives, Trials.options(seed));
            assertEquals(exact.get(exact.size() - 1).status(), result.status());
            assertEquals(exact.size(), result.stages().size());
            for (int k = 0; k < exact.size(); k++) {
                Certificates.assertAgrees(exact.get(k), result.stages().get(k));
            }
            completed += result.status() == Status.OPTIMAL ? 1 : 0;
        });
        assertTrue(completed > 150, "only " + completed + " ran all stages");
    }

    @Test
    void aCancelledDeadlineKeepsTheStagesBeforeIt() {
        List<Objective> objectives = List.of(
                minimize(LARGE.costs()).withRelativeTolerance(0.5), maximize(LARGE.costs()), minimize(LARGE.costs()));
        Lexicographic whole =
                Lexicographic.solve(LARGE, objectives, Options.defaults().withIterationListener(step -> {}));
        Solution first = whole.stages().get(0);
        Deadline deadline = Deadline.never();
        AtomicLong left = new AtomicLong(first.iterations());
        Lexicographic cut = Lexicographic.solve(
                LARGE, objectives, Options.defaults().withDeadline(deadline).withIterationListener(step -> {
                    if (left.getAndDecrement() == 0) {
                        deadline.cancel();
                    }
                }));
        assertEquals(
                List.of(Status.OPTIMAL, Status.CANCELLED),
                cut.stages().stream().map(Solution::status).toList());
        assertEquals(first.objective(), cut.stages().get(0).objective());
        assertTrue(cut.solution().hasPoint());
        assertEquals(
                Status.TIME_LIMIT,
                Lexicographic.solve(LARGE, objectives, Options.defaults().withDeadline(Deadline.after(0)))
                        .status());
    }

    @Test
    void theLargerToleranceCountsAndTheRelativeOneIncludesTheConstant() {
        square.constraint("objective_0", x.plus(y).atMost(10));
        Objective first = maximize(x.plus(30)).withRelativeTolerance(0.1);
        Solution relative =
                square.solveInOrder(first.withAbsoluteTolerance(1), maximize(y)).solution();
        assertEquals(4, y.value(relative), 1e-9);
        assertEquals(36, first.value(relative), 1e-9);
        assertEquals(
                7,
                square.solveInOrder(first.withAbsoluteTolerance(7), maximize(y))
                        .solution()
                        .objective(),
                1e-9);
    }

    @Test
    void withoutAToleranceLaterStagesStayExactlyOnTheOptimalFace() {
        Variable z = square.variable("z", 0, 10);
        Constraint sum = square.constraint("sum", x.plus(y).atMost(7));
        Solution last = square.solveInOrder(maximize(x.plus(y).minus(z.times(1e-3))), maximize(z.minus(x)))
                .solution();
        assertArrayEquals(new double[] {0, 7, 0}, last.values());
        assertEquals(7, last.model().rowLower(sum.index()));
        assertEquals(10, last.model().columnUpper(x.index()));
    }

    @Test
    void aCostTooSmallToFixItsColumnIsStillHeld() {
        Variable wide = square.variable("wide", 0, 1e12);
        Objective first = minimize(x.plus(wide.times(1e-9)));
        assertEquals(0, first.value(square.solveInOrder(first, maximize(wide)).solution()), 1e-7);
    }

    @Test
    void aStageStartsWhereTheLastEnded() {
        Objective objective = minimize(LARGE.costs());
        List<Solution> stages = Lexicographic.solve(LARGE, List.of(objective.withAbsoluteTolerance(1), objective))
                .stages();
        assertTrue(stages.get(0).iterations() > 20);
        assertEquals(0, stages.get(1).iterations());
    }

    @Test
    void limitsCoverAllStagesAndKeepTheLastPoint() {
        Objective first = minimize(LARGE.costs()).withRelativeTolerance(0.5);
        List<Objective> objectives = List.of(first, minimize(drawCosts(LARGE, new Random(1))), first);
        Solution alone = Lexicographic.solve(LARGE, objectives).stages().get(0);
        long limit = alone.iterations() + 2;
        Lexicographic cut =
                Lexicographic.solve(LARGE, objectives, Options.defaults().withIterationLimit(limit));
        assertEquals(Status.ITERATION_LIMIT, cut.status());
        assertEquals(2, cut.stages().size());
        assertEquals(
                limit, cut.stages().stream().mapToLong(Solution::iterations).sum());
        Certificates.assertFeasible(LARGE, cut.solution().values());
        assertTrue(first.value(cut.solution()) <= alone.objective() + 0.5 * Math.abs(alone.objective()) + 1e-7);

        Lexicographic late =
                Lexicographic.solve(LARGE, objectives, Options.defaults().withTimeLimit(0));
        assertEquals(Status.TIME_LIMIT, late.status());
        assertFalse(late.solution().hasPoint());
    }

    @Test
    void objectivesThatDoNotFitAreRefused() {
        assertRefused(square::solveInOrder, "at least one");
        assertRefused(() -> square.solveInOrder(minimize(x), minimize(new double[3])), "objective 1", "3 costs for 2");
        assertRefused(() -> square.solveInOrder(minimize(new double[] {1, Double.NaN})), "'y'", "NaN");
        assertRefused(() -> square.solveInOrder(minimize(new Formulation().variable("x"))), "another formulation");
        assertRefused(() -> Lexicographic.solve(LARGE, List.of(minimize(x))), "'x'");
        assertRefused(() -> minimize(x).withRelativeTolerance(-1), "relative", "-1");
    }

    private static double[] drawCosts(Model model, Random random) {
        return random.ints(model.columnCount(), -2, 3).asDoubleStream().toArray();
    }

    /** The bound is rounded outward, since the nearest double may cut the exact optimum off. */
    private static Model held(Model model, Sense sense, double[] costs, double optimum, double allowance) {
        double slack = allowance + 2 * Math.ulp(optimum);
        Solver editor = new Solver(model);
        editor.addRow(
                "held" + model.rowCount(),
                sense == Sense.MINIMIZE ? -INFINITY : optimum - slack,
                sense == Sense.MINIMIZE ? optimum + slack : INFINITY,
                IntStream.range(0, costs.length).toArray(),
                costs);
        return editor.model();
    }

    private static Model withCosts(Model model, Sense sense, double[] costs) {
        return Model.of(
                sense,
                model.matrix(),
                costs,
                model.columnLowerBounds(),
                model.columnUpperBounds(),
                model.rowLowerBounds(),
                model.rowUpperBounds());
    }
}

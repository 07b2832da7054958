package org.longstep.internal.solve.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longstep.model.Model.INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.longstep.Solver;
import org.longstep.embedding.Trials;
import org.longstep.internal.lp.Iterate;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.verify.Grade;
import org.longstep.internal.verify.Verifier;
import org.longstep.model.Model;
import org.longstep.model.ModelBuilder;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Status;
import org.longstep.testing.Certificates;
import org.longstep.testing.ClaimDraft;
import org.longstep.testing.ExactSolver;
import org.longstep.testing.RandomModels;

class JudgeTest {
    private static final Options OPTIONS = Options.defaults();
    private static final double[] POISONS = {Double.NaN, INFINITY, -INFINITY, 1e300, -1e300, 0};
    private static final List<Status> VERDICTS = List.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);

    /** The minimum is at (24, 14), with duals (-1, -4). */
    private static final Model WORKSHOP = Model.builder()
            .column("chairs", -45)
            .column("tables", -80)
            .atMost("wood", 400)
            .term("chairs", 5)
            .term("tables", 20)
            .atMost("hours", 450)
            .term("chairs", 10)
            .term("tables", 15)
            .build();

    private int refusals;

    @Test
    void eachConditionOfOptimalityIsChecked() {
        assertEquals(Grade.HOLDS_RELATIVELY, optimal(24, 14, -1, -4));
        assertEquals(Grade.FAILS, optimal(24.001, 14, -1, -4), "outside the rows");
        assertEquals(Grade.FAILS, optimal(23.999, 14, -1, -4), "feasible but short of the bound");
        assertEquals(Grade.FAILS, optimal(24, 14, 1, 4), "duals of the wrong sign");
        assertEquals(Grade.FAILS, optimal(24, 14, -1.001, -4), "a priced column off its bound");
        assertEquals(Grade.FAILS, optimal(45, 0, 0, -4.5), "a vertex from which tables pay");
        assertEquals(Grade.FAILS, optimal(Double.NaN, 14, -1, -4));
        assertEquals(Grade.FAILS, optimal(24, 14, Double.NaN, -4));
    }

    @Test
    void aPointWithoutAVerdictCannotHideItsViolationFarOut() {
        LinearProgram lp = LinearProgram.of(Model.builder()
                .column("x", 0)
                .column("y", 0)
                .atLeast("lead", 1)
                .term("x", 1)
                .term("y", -1)
                .build());
        Incumbent best = new Incumbent(lp, new Judge(lp, new SolveContext(OPTIONS)));
        Iterate offered = new Iterate(1, 2);
        offered.values[0] = 1e20;
        offered.values[1] = 1e20;
        assertFalse(best.improve(offered, OPTIONS));
        offered.values[1] = 1e19;
        assertTrue(best.improve(offered, OPTIONS));
    }

    /** With a repeated row, duals can be of any size and cancel. The minimum is 0, not 5. */
    @Test
    void aLargeDualElsewhereDoesNotMakeASmallPriceNoise() {
        Model model = Model.builder()
                .column("dear", 1e6)
                .column("cheap", 10)
                .column("cheaper", 10 - 5e-7)
                .atLeast("need", 1)
                .term("dear", 1)
                .atLeast("other", 100)
                .term("cheap", 100)
                .term("cheaper", 100)
                .build();
        ClaimDraft claim = new ClaimDraft(2, 3);
        claim.status = Status.OPTIMAL;
        claim.values[0] = 1;
        claim.values[1] = 1;
        claim.duals[0] = 1e6;
        claim.duals[1] = 0.1;
        assertEquals(Grade.FAILS, judge(model).grade(claim.claim()));
    }

    @Test
    void hugeDualsDoNotHideACost() {
        ModelBuilder twice = Model.builder().column("x", 1, 0, 9).column("y", 0, 0, 9);
        twice.equalTo("a", 0).term("x", 1).term("y", -1);
        twice.equalTo("b", 0).term("x", 1).term("y", -1);
        for (double dual : new double[] {1, 1e6, 1e9, 1e12, 1e20}) {
            ClaimDraft answer = new ClaimDraft(2, 2);
            Arrays.fill(answer.values, 5);
            answer.duals[0] = dual;
            answer.duals[1] = -dual;
            assertEquals(Grade.FAILS, check(twice.build(), Status.OPTIMAL, answer), "duals of " + dual);
        }
    }

    @Test
    void aRayMustSeparateStrictlyAndAgainstTheTrueBounds() {
        assertEquals(Grade.HOLDS_RELATIVELY, infeasible(0.9));
        assertEquals(Grade.FAILS, infeasible(1));
        assertEquals(Grade.FAILS, infeasible(INFINITY));
    }

    @Test
    void anUnboundedRayMustImproveFromAFeasiblePointAndMeetNoBound() {
        assertEquals(Grade.HOLDS_RELATIVELY, unbounded(1, 1, 1));
        assertEquals(Grade.FAILS, unbounded(0, 1, 1), "an infeasible start");
        assertEquals(Grade.FAILS, unbounded(1, 1, 1.0001), "it leaves the row");
        assertEquals(Grade.FAILS, unbounded(1, 1, 0), "it gains nothing");
        assertEquals(Grade.FAILS, unbounded(1, 0, 0), "no ray");
    }

    @Test
    void whateverPassesAfterCorruptionIsStillTrue() {
        Trials.run(15, (family, seed, random) -> {
            Model model = RandomModels.of(family, seed);
            ExactSolver.Result truth = ExactSolver.solve(model);
            Solution solution = Solver.solve(model);
            double sign = LinearProgram.sign(model.sense());
            Judge judge = judge(model);
            Verifier verifier = judge.verifier;
            for (int round = 0; round < 40; round++) {
                ClaimDraft answer = ClaimDraft.of(solution);
                for (int faults = 1 + random.nextInt(2); faults > 0; faults--) {
                    corrupt(answer, random);
                }
                if (judge.grade(answer.claim()) == Grade.FAILS) {
                    refusals++;
                } else {
                    assertEquals(truth.status(), answer.status);
                    if (answer.status != Status.INFEASIBLE) {
                        Certificates.assertFeasible(model, verifier.point.values);
                    }
                    if (answer.status == Status.OPTIMAL) {
                        double objective = sign * verifier.point.objective();
                        assertEquals(truth.objective(), objective, 1e-6 * (1 + Math.abs(truth.objective())));
                    }
                }
                Grade duals = verifier.duals.take(answer.duals);
                if (duals == Grade.HOLDS_RELATIVELY && truth.status() != Status.INFEASIBLE) {
                    double least = truth.status() == Status.OPTIMAL ? sign * truth.objective() + 1e-6 : -INFINITY;
                    assertTrue(verifier.duals.bound() <= least, verifier.duals.bound() + " is no bound on " + least);
                }
            }
            assertTrue(judge.grade(ClaimDraft.of(solution).claim()) != Grade.FAILS);
        });
        assertTrue(refusals > 1500, refusals + " refusals");
    }

    private static void corrupt(ClaimDraft answer, Random random) {
        double[][] parts = {answer.values, answer.duals, answer.rowRay, answer.columnRay};
        double[] part = parts[random.nextInt(parts.length)];
        int k = random.nextInt(part.length);
        switch (random.nextInt(5)) {
            case 0 -> part[k] = POISONS[random.nextInt(POISONS.length)];
            case 1 -> part[k] += random.nextGaussian() * Math.pow(10, random.nextInt(6) - 3);
            case 2 -> Arrays.setAll(part, i -> -part[i]);
            case 3 -> Arrays.setAll(part, i -> random.nextInt(5) - 2);
            default -> answer.status = VERDICTS.get(random.nextInt(VERDICTS.size()));
        }
    }

    private static Grade optimal(double... numbers) {
        ClaimDraft answer = new ClaimDraft(2, 2);
        System.arraycopy(numbers, 0, answer.values, 0, 2);
        System.arraycopy(numbers, 2, answer.duals, 0, 2);
        return check(WORKSHOP, Status.OPTIMAL, answer);
    }

    private static Grade infeasible(double upper) {
        Model model = Model.builder()
                .column("x", 0, 0, upper)
                .atLeast("r", 1)
                .term("x", 1)
                .build();
        ClaimDraft answer = new ClaimDraft(1, 1);
        answer.rowRay[0] = 1;
        return check(model, Status.INFEASIBLE, answer);
    }

    private static Grade unbounded(double start, double... ray) {
        Model model = Model.builder()
                .column("x", 0)
                .column("y", -1)
                .atLeast("r", 1)
                .term("x", 1)
                .term("y", -1)
                .build();
        ClaimDraft answer = new ClaimDraft(1, 2);
        answer.values[0] = start;
        System.arraycopy(ray, 0, answer.columnRay, 0, 2);
        return check(model, Status.UNBOUNDED, answer);
    }

    private static Grade check(Model model, Status claim, ClaimDraft answer) {
        answer.status = claim;
        return judge(model).grade(answer.claim());
    }

    private static Judge judge(Model model) {
        return new Judge(LinearProgram.of(model), new SolveContext(OPTIONS));
    }
}

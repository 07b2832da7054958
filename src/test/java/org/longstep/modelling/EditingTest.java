package org.longstep.modelling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longstep.model.Refusals.assertRefused;
import static org.longstep.modelling.LinearExpression.constant;
import static org.longstep.modelling.LinearExpression.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.longstep.Solver;
import org.longstep.embedding.Trials;
import org.longstep.model.Deadline;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Status;
import org.longstep.testing.Certificates;

class EditingTest {
    private static final Options PLAIN = Options.defaults().withPresolve(false);

    private final Formulation lp = new Formulation();

    @Test
    void aListenerMayNotSolveItsOwnFormulation() {
        Formulation formulation = new Formulation();
        Variable x = formulation.variable("x");
        formulation.constraint("most", x.atMost(4));
        formulation.maximize(x);
        Options nested = Options.defaults().withIterationListener(iteration -> formulation.resolve());
        assertThrows(IllegalStateException.class, () -> formulation.resolve(nested));
        assertEquals(4, formulation.resolve().objective());
    }

    @Test
    void reSolvesAgreeWithSolvingAfreshWhateverStopsComeBetween() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            Twin twin = new Twin(random, 5, 8);
            Options options = Trials.options(seed);
            for (int step = 0; step < 25; step++) {
                for (int k = random.nextInt(6); k > 0; k--) {
                    twin.edit();
                }
                if (random.nextBoolean()) {
                    Solution stopped = twin.lp.resolve(stopping(options, random));
                    twin.assertIsModel(stopped.model());
                    if (stopped.hasPoint()) {
                        Certificates.assertFeasible(stopped.model(), stopped.values());
                    }
                    continue;
                }
                Solution warm = twin.lp.resolve(options);
                twin.assertIsModel(warm.model());
                twin.assertIsModel(twin.lp.toModel());
                Certificates.assertProven(warm);
                Solution fresh = Solver.solve(twin.lp.toModel());
                assertEquals(fresh.status(), warm.status(), "seed " + seed);
                if (warm.status() == Status.OPTIMAL) {
                    Certificates.assertObjective(fresh.objective(), warm.objective());
                    twin.remember(warm);
                }
            }
            twin.assertEarlierSolutionsStillRead();
        }
    }

    private static Options stopping(Options options, Random random) {
        Deadline cancelled = Deadline.never();
        cancelled.cancel();
        return List.of(
                        options.withIterationLimit(random.nextInt(3)),
                        options.withTimeLimit(0),
                        options.withGap(5),
                        options.withDeadline(Deadline.after(0)),
                        options.withDeadline(cancelled))
                .get(random.nextInt(5));
    }

    @Test
    void editsThatLeaveTheOptimumCostNoPivot() {
        List<Variable> x = packing();
        assertTrue(lp.solve(PLAIN).iterations() > 5);
        Constraint slack = lp.constraint("slack", sum(x).atMost(1000));
        Variable idle = lp.variable("idle");
        lp.setCoefficient(slack, idle, 1);
        lp.setCost(idle, -1);
        assertEquals(0, lp.resolve(PLAIN).iterations());
        lp.remove(slack);
        lp.remove(idle);
        Solution before = lp.resolve(PLAIN);
        assertEquals(0, before.iterations());
        lp.minimize(sum(x.size(), j -> x.get(j).times(-before.model().cost(j))).plus(7));
        Solution turned = lp.resolve(PLAIN);
        assertEquals(0, turned.iterations());
        assertEquals(7 - before.objective(), turned.objective(), 1e-7);
        assertTrue(lp.solve(PLAIN).iterations() > 5);
    }

    @Test
    void aStoppedSolveGoesOnWhereItWasAfterEditsThatCancelOut() {
        List<Variable> x = packing();
        Solution whole = lp.solve(PLAIN);
        Deadline deadline = Deadline.after(0);
        assertEquals(Status.TIME_LIMIT, lp.solve(PLAIN.withDeadline(deadline)).status());
        deadline.cancel();
        assertEquals(Status.CANCELLED, lp.resolve(PLAIN.withDeadline(deadline)).status());
        long iterations = 0;
        Solution slice;
        do {
            lp.remove(lp.constraint("passing", x.get(0).atMost(0)));
            slice = lp.resolve(PLAIN.withIterationLimit(2));
            iterations += slice.iterations();
        } while (slice.status() == Status.ITERATION_LIMIT && iterations <= whole.iterations());
        assertEquals(whole.iterations(), iterations);
        assertArrayEquals(whole.values(), slice.values());
    }

    @Test
    void aSolveThatThrowsLosesNoEdit() {
        List<Variable> x = packing();
        lp.resolve(PLAIN.withIterationLimit(1));
        lp.remove(x.get(0));
        Options failing = PLAIN.withIterationListener(iteration -> {
            throw new ArithmeticException();
        });
        assertThrows(ArithmeticException.class, () -> lp.resolve(failing));
        lp.remove(x.get(1));
        Certificates.assertObjective(
                Solver.solve(lp.toModel()).objective(), lp.resolve().objective());
    }

    @Test
    void aHandleNeverStandsForItsNamesake() {
        Variable old = lp.variable("x");
        Constraint oldCap = lp.constraint("cap", old.atMost(1));
        lp.maximize(old);
        Solution first = lp.resolve();
        lp.remove(old);
        lp.remove(oldCap);
        Variable x = lp.variable("x");
        Constraint cap = lp.constraint("cap", x.atMost(2));
        lp.setCost(x, 3);
        Solution second = lp.resolve();
        assertEquals(1, old.value(first), 1e-9);
        assertEquals(1, oldCap.dual(first), 1e-9);
        assertEquals(3, cap.dual(second), 1e-9);
        assertEquals(2, x.value(Solver.solve(lp.toModel().withName("copy"))), 1e-9);
        assertRefused(() -> old.value(Solver.solve(lp.toModel().withName("copy"))), "'x'", "removed");
        assertRefused(() -> old.value(second), "'x'", "removed");
        assertRefused(() -> oldCap.activity(second), "'cap'", "removed");
        assertRefused(() -> x.value(first), "'x'", "added after");
        assertRefused(() -> cap.dual(first), "'cap'", "added after");

        assertRefused(() -> lp.remove(old), "'x'", "removed");
        assertRefused(() -> lp.setCoefficient(oldCap, x, 1), "'cap'", "removed");
        assertRefused(() -> lp.constraint("c", x.atMost(old)), "'c'", "'x'", "removed");
        assertRefused(() -> lp.setCost(new Formulation().variable("x"), 1), "'x'", "another");
        assertRefused(() -> lp.setCost(x, Double.NaN), "'x'", "NaN");
        assertRefused(() -> lp.setCoefficient(cap, x, Model.INFINITY), "'cap'", "'x'");
        assertRefused(() -> lp.setBounds(cap, 5, Double.NaN), "'cap'", "NaN");
        assertThrows(IllegalStateException.class, old::index);
        assertEquals(6, lp.resolve().objective(), 1e-9);
    }

    /** Quadratic work would take many minutes here. */
    @Test
    void manyEditsAndRunningSumsTakeLinearWork() {
        int n = 150_000;
        Variable[] few = {lp.variable("a"), lp.variable("b"), lp.variable("c")};
        Constraint dense = lp.constraint("dense", few[0].atMost(1));
        LinearExpression total = constant(0);
        List<Runnable> removals = new ArrayList<>();
        for (int k = 0; k < n; k++) {
            total = total.plus(few[k % 3]).plus(1);
            Variable v = lp.variable("v" + k);
            Constraint row = lp.constraint("c" + k, total.atMost(v));
            lp.setCoefficient(dense, v, 2);
            removals.add(() -> lp.remove(v));
            removals.add(() -> lp.remove(row));
        }
        Constraint last = lp.constraint("last", total.atMost(n + 5));
        removals.forEach(Runnable::run);
        Model model = lp.toModel();
        assertEquals(4, model.matrix().nonzeroCount());
        assertEquals(n / 3.0, model.matrix().get(last.index(), few[2].index()));
        assertEquals(5, model.rowUpper(last.index()));
    }

    private List<Variable> packing() {
        Random random = new Random(1);
        List<Variable> x = new ArrayList<>();
        for (int j = 0; j < 40; j++) {
            x.add(lp.variable("x" + j, 0, 1));
        }
        for (int i = 0; i < 20; i++) {
            lp.constraint("r" + i, sum(x, v -> v.times(random.nextDouble())).atMost(5));
        }
        lp.maximize(sum(x, v -> v.times(1 + random.nextDouble())));
        return x;
    }
}

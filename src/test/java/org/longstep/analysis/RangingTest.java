package org.longstep.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longstep.model.Model.INFINITY;
import static org.longstep.model.Refusals.assertRefused;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.longstep.Solver;
import org.longstep.embedding.Draft;
import org.longstep.embedding.Trials;
import org.longstep.model.Deadline;
import org.longstep.model.Method;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Status;
import org.longstep.testing.ExactSolver;
import org.longstep.testing.Family;
import org.longstep.testing.RandomModels;

class RangingTest {
    private static final Model WORKSHOP = Model.builder()
            .maximize()
            .column("chairs", 45)
            .column("tables", 80)
            .column("stools", 10)
            .atMost("wood", 400)
            .term("chairs", 5)
            .term("tables", 20)
            .term("stools", 5)
            .atMost("hours", 450)
            .term("chairs", 10)
            .term("tables", 15)
            .term("stools", 5)
            .atLeast("orders", 10)
            .term("chairs", 1)
            .build();

    private int endsPassed;

    @Test
    void aSmallModelHasTheRangesThatAlgebraGives() {
        Ranging ranging = Ranging.of(Solver.solve(WORKSHOP));
        assertRange(ranging.cost("chairs"), 45, 20, 160 / 3.0);
        assertRange(ranging.cost("tables"), 80, 67.5, 180);
        assertRange(ranging.cost("stools"), 10, -INFINITY, 25);
        assertRange(ranging.rightHandSide("wood"), 400, 225, 1550 / 3.0);
        assertRange(ranging.rightHandSide("hours"), 450, 362.5, 800);
        assertRange(ranging.rightHandSide("orders"), 10, -INFINITY, 24);
    }

    @Test
    void allRangesAreTheSingleOnesAndAStopKeepsThoseBeforeIt() {
        Ranging ranging = Ranging.of(Solver.solve(WORKSHOP));
        List<Range> costs = List.of(ranging.cost(0), ranging.cost(1), ranging.cost(2));
        List<Range> sides = List.of(ranging.rightHandSide(0), ranging.rightHandSide(1), ranging.rightHandSide(2));
        assertEquals(new Ranges(costs, sides, true), ranging.all());
        for (int allowed = 0; allowed <= 6; allowed++) {
            AtomicInteger left = new AtomicInteger(allowed);
            assertEquals(
                    new Ranges(
                            costs.subList(0, Math.min(3, allowed)),
                            sides.subList(0, Math.max(0, allowed - 3)),
                            allowed == 6),
                    ranging.allUntil(() -> left.getAndDecrement() == 0));
        }
    }

    @Test
    void aDeadlineOrAnInterruptionStopsTheRanges() {
        Ranging ranging = Ranging.of(Solver.solve(WORKSHOP));
        Ranges none = new Ranges(List.of(), List.of(), false);
        assertEquals(none, ranging.all(Deadline.after(0)));
        Thread.currentThread().interrupt();
        Ranges interrupted = ranging.all();
        assertTrue(Thread.interrupted());
        assertEquals(none, interrupted);
    }

    @Test
    void badRequestsAreRefused() {
        Ranging ranging = Ranging.of(Solver.solve(WORKSHOP));
        assertRefused(() -> ranging.cost("wood"), "'wood'");
        assertThrows(IndexOutOfBoundsException.class, () -> ranging.cost(3));
        assertThrows(IndexOutOfBoundsException.class, () -> ranging.rightHandSide(-1));
        assertRefused(
                () -> Ranging.of(Solver.solve(Model.builder().column("x", -1).build())), "unbounded");
    }

    @Test
    void theOptimumMovesAsPredictedJustInsideEachRange() {
        List<Family> families = List.of(Family.values()).subList(0, Family.INFEASIBLE.ordinal());
        Trials.run(6, families, (family, seed, random) -> {
            Options options = Trials.options(seed).withMethod(Method.values()[seed % 2 == 0 ? 0 : random.nextInt(5)]);
            check(RandomModels.of(family, seed), options, false);
        });
    }

    /** Only without degeneracy must a change of basis show in the objective. */
    @Test
    void andNotJustOutside() {
        Trials.run(
                12,
                List.of(Family.BOXED, Family.MIXED),
                (family, seed, random) ->
                        check(withoutTies(RandomModels.of(family, seed, 5, 7), random), Trials.options(seed), true));
        assertTrue(endsPassed > 100, endsPassed + " ends");
    }

    @Test
    void roundingErrorDoesNotCloseARange() {
        Trials.run(20, List.of(Family.DEGENERATE, Family.RANK_DEFICIENT), (family, seed, random) -> {
            Model model = RandomModels.of(family, seed);
            Solution plain = Solver.solve(model);
            Solver solver = new Solver(RandomModels.inexactlyScaled(model, seed));
            solver.startFrom(plain.basis().orElseThrow());
            Solution scaled = solver.solve();
            if (scaled.basis().equals(plain.basis())) {
                for (int j = 0; j < model.columnCount(); j++) {
                    assertEquals(
                            shape(Ranging.of(plain).cost(j)),
                            shape(Ranging.of(scaled).cost(j)));
                    endsPassed++;
                }
            }
        });
        assertTrue(endsPassed > 50);
    }

    private static List<Boolean> shape(Range range) {
        return List.of(
                range.lower() == -INFINITY,
                range.current() - range.lower() < 1e-9,
                range.upper() - range.current() < 1e-9,
                range.upper() == INFINITY);
    }

    private void check(Model model, Options options, boolean outsideToo) {
        Solution solution = Solver.solve(model, options);
        if (outsideToo && solution.status() == Status.UNBOUNDED) {
            return;
        }
        Ranging ranging = Ranging.of(solution);
        for (int j = 0; j < model.columnCount(); j++) {
            int column = j;
            assertEquals(model.cost(j), ranging.cost(j).current());
            checkEnds(solution, ranging.cost(j), solution.value(j), outsideToo, cost -> {
                Draft draft = new Draft(model);
                draft.columns.get(column).cost = cost;
                return draft.build();
            });
        }
        for (int i = 0; i < model.rowCount(); i++) {
            int index = i;
            Range range = ranging.rightHandSide(i);
            if (Double.isFinite(range.current())) {
                checkEnds(solution, range, solution.dual(i), outsideToo, side -> {
                    Draft draft = new Draft(model);
                    Draft.Line row = draft.rows.get(index);
                    row.lower = row.lower == range.current() ? side : row.lower;
                    row.upper = row.upper == range.current() ? side : row.upper;
                    return draft.build();
                });
            }
        }
    }

    private void checkEnds(Solution solution, Range range, double slope, boolean outsideToo, DoubleFunction<Model> at) {
        assertTrue(range.lower() <= range.current() && range.current() <= range.upper(), range.toString());
        for (int side = -1; side <= 1; side += 2) {
            double room = side < 0 ? range.current() - range.lower() : range.upper() - range.current();
            double inside = room < 1e-7 ? 0 : side * Math.min(1000, 0.999 * room);
            assertTrue(isPredicted(solution, slope * inside, at.apply(range.current() + inside), 1e-7), "in " + range);
            if (outsideToo && room < INFINITY) {
                double outside = side * (1.01 * room + 0.01);
                assertTrue(
                        !isPredicted(solution, slope * outside, at.apply(range.current() + outside), 1e-12),
                        "beyond " + range);
                endsPassed++;
            }
        }
    }

    private static boolean isPredicted(Solution solution, double change, Model moved, double tolerance) {
        double predicted = solution.objective() + change;
        return Math.abs(ExactSolver.solve(moved).objective() - predicted)
                <= tolerance * (1 + Math.abs(solution.objective()) + Math.abs(change));
    }

    /** Widens every bound and moves every cost at random; the first row becomes an equation if it binds. */
    private static Model withoutTies(Model model, Random random) {
        Draft draft = new Draft(model);
        for (Draft.Line column : draft.columns) {
            column.cost += random.nextGaussian();
            column.lower -= random.nextDouble();
            column.upper += random.nextDouble();
        }
        for (Draft.Line row : draft.rows) {
            row.lower -= random.nextDouble();
            row.upper += random.nextDouble();
        }
        Solution solution = Solver.solve(draft.build());
        if (solution.hasDuals() && solution.dual(0) != 0) {
            draft.rows.get(0).lower = solution.activity(0);
            draft.rows.get(0).upper = solution.activity(0);
        }
        return draft.build();
    }

    private static void assertRange(Range range, double... expected) {
        assertArrayEquals(expected, new double[] {range.current(), range.lower(), range.upper()}, 1e-10);
    }
}

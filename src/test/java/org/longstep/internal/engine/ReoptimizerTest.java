package org.longstep.internal.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.longstep.Solver;
import org.longstep.internal.check.Savepoint;
import org.longstep.internal.engine.state.Termination;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Seed;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lu.WorkVector;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Sense;
import org.longstep.model.Solution;
import org.longstep.model.Status;
import org.longstep.model.UpdateRule;
import org.longstep.sparse.SparseMatrix;

class ReoptimizerTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final int COLUMNS = 40;
    private static final int ROWS = 25;

    private final Random random = new Random(7);

    @Test
    void endsAsAFreshSolveDoesAfterEachChangeOfBounds() {
        int cutOffs = 0;
        int conflicts = 0;
        for (int trial = 0; trial < 40; trial++) {
            Model model = covering();
            LinearProgram lp = LinearProgram.of(model);
            Reoptimizer solver = new Reoptimizer(lp, Seed.NONE, new SolveContext(Options.defaults()));
            assertEquals(Termination.DONE, solver.solve(INFINITY, Long.MAX_VALUE));
            double cutOff = solver.objective() * 1.3;
            for (int change = 0; change < 60; change++) {
                int lower = random.nextInt(2);
                solver.setBounds(random.nextInt(COLUMNS), lower, lower + random.nextInt(2));
                Solution fresh = Solver.solve(
                        model.withCostsAndBounds(lp.cost, lp.columnLower, lp.columnUpper, lp.rowLower, lp.rowUpper));
                Termination end = solver.solve(change % 2 == 0 ? cutOff : INFINITY, Long.MAX_VALUE);
                if (end == Termination.CUT_OFF) {
                    cutOffs++;
                    assertTrue(solver.objective() > cutOff);
                    assertTrue(!fresh.hasPoint() || fresh.objective() > solver.objective() * (1 - 1e-4));
                } else if (end == Termination.INFEASIBLE) {
                    conflicts++;
                    assertEquals(Status.INFEASIBLE, fresh.status());
                    WorkVector ray = new WorkVector(ROWS);
                    solver.readRay(ray);
                    assertTrue(ray.count > 0 && Arrays.stream(ray.values).allMatch(weight -> weight >= 0));
                } else {
                    assertEquals(fresh.objective(), solver.objective(), 1e-7 * fresh.objective());
                }
            }
        }
        assertTrue(cutOffs > 50 && conflicts > 50, cutOffs + " " + conflicts);
    }

    @Test
    void aRowOfTheInverseGivesTheTableauRow() {
        Model model = covering();
        Reoptimizer solver = new Reoptimizer(LinearProgram.of(model), Seed.NONE, new SolveContext(Options.defaults()));
        solver.solve(INFINITY, Long.MAX_VALUE);
        int[] basics = IntStream.range(0, COLUMNS).filter(solver::isBasic).toArray();
        assertTrue(basics.length > 3);
        WorkVector weights = new WorkVector(ROWS);
        for (int basic : basics) {
            solver.readInverseRow(basic, weights);
            for (int j : basics) {
                double entry = 0;
                for (int i = 0; i < ROWS; i++) {
                    entry += weights.values[i] * model.matrix().get(i, j);
                }
                assertEquals(j == basic ? 1 : 0, entry, 1e-9);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(UpdateRule.class)
    void aRestoredBasisNeedsNoPivot(UpdateRule rule) {
        SolveContext context = new SolveContext(Options.defaults().withUpdate(rule));
        Reoptimizer solver = new Reoptimizer(LinearProgram.of(covering()), Seed.NONE, context);
        solver.solve(INFINITY, Long.MAX_VALUE);
        double[] optimum = new double[COLUMNS];
        double[] again = new double[COLUMNS];
        solver.readValues(optimum);
        Savepoint savepoint = new Savepoint();
        solver.save(savepoint);
        for (int j = 0; j < COLUMNS; j++) {
            solver.setBounds(j, optimum[j] < 0.5 ? 1 : 0, optimum[j] < 0.5 ? 1 : 0);
            solver.solve(INFINITY, 1 + j % 5);
            solver.setBounds(j, 0, 1);
            solver.restore(savepoint);
            long iterations = context.budget.iterations();
            assertEquals(Termination.DONE, solver.solve(INFINITY, Long.MAX_VALUE));
            assertEquals(iterations, context.budget.iterations());
            solver.readValues(again);
            assertArrayEquals(optimum, again, 1e-9);
        }
    }

    /** Rows and columns of many sizes, so that scaling matters. */
    private Model covering() {
        double[][] a = new double[ROWS][COLUMNS];
        double[] needs = new double[ROWS];
        for (int i = 0; i < ROWS; i++) {
            double unit = Math.pow(10, random.nextInt(4));
            Arrays.setAll(a[i], j -> random.nextInt(5) == 0 ? unit * (1 + random.nextInt(9)) * (1 + j % 7) : 0);
            needs[i] = 0.3 * Arrays.stream(a[i]).sum();
        }
        double[] ones = new double[COLUMNS];
        double[] none = new double[ROWS];
        Arrays.fill(ones, 1);
        Arrays.fill(none, INFINITY);
        double[] costs = random.doubles(COLUMNS, 100, 900).toArray();
        return Model.of(Sense.MINIMIZE, SparseMatrix.ofDense(a), costs, new double[COLUMNS], ones, needs, none);
    }
}

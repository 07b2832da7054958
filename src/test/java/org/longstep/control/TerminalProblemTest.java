package org.longstep.control;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longstep.model.Refusals.assertRefused;

import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.Matrices;
import no.uib.cipr.matrix.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.longstep.Solver;
import org.longstep.embedding.ChildJvm;
import org.longstep.model.Deadline;
import org.longstep.model.Method;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Status;

class TerminalProblemTest {
    private static final double INF = Model.INFINITY;
    private static final Matrix INTEGRATOR = matrix(v(0, 1), v(0, 0));
    private static final Matrix PUSH = matrix(v(0), v(1));

    @Test
    void example513HasTheThesisProgramAndControl() {
        Model model = example().build().model(4);
        assertArrayEquals(v(0.5, 0.5, 0.5, 0.5), model.costs(), 1e-15);
        assertArrayEquals(v(-0.125, -0.375, -0.625, -0.875), model.matrix().values(), 1e-15);
        assertEquals(0.5, model.rowLower(0));
        ControlSolution best = example().build().solve(4);
        assertArrayEquals(v(0, 0.5, 1, 1.5, 2), best.times());
        assertEquals(-0.2, best.control()[2][0], 1e-12);
        assertArrayEquals(v(0.5, 1), best.trajectory()[2], 1e-12);
        assertArrayEquals(v(1.3, 0.4), best.trajectory()[4], 1e-12);
    }

    @Test
    void aDeadlineOrAnInterruptionStopsEvenTheBuildingOfTheProgram() {
        // Building this program to its end would overflow, and throw.
        TerminalProblem problem = TerminalProblem.builder(matrix(v(1)), matrix(v(1)))
                .horizon(800)
                .maximize(1)
                .inputBounds(v(-1), v(1))
                .build();
        assertRefused(() -> problem.solve(10_000), "overflows");
        Deadline deadline = Deadline.after(0);
        Options options = Options.defaults().withDeadline(deadline);
        ControlSolution late = problem.solve(10_000, options);
        assertEquals(Status.TIME_LIMIT, late.status());
        assertFalse(late.hasControl());
        deadline.cancel();
        assertEquals(Status.CANCELLED, problem.solve(10_000, options).status());
        Thread.currentThread().interrupt();
        Status interrupted = problem.solve(10_000).status();
        assertTrue(Thread.interrupted());
        assertEquals(Status.CANCELLED, interrupted);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void example513AtAThousandSteps(Method method) {
        ControlSolution best = example().build().solve(1000, Options.defaults().withMethod(method));
        assertEquals(Status.OPTIMAL, best.status());
        assertEquals(0.44948898, best.cost(), 5e-9);
        assertTrue(best.terminalResidual() < 1e-10);
    }

    @Test
    void example513TendsToItsLimit() {
        assertEquals(Math.sqrt(6) - 2, example().build().solve(20_000).cost(), 1e-8);
    }

    @Test
    void coarserGridsChangeNeitherTheOptimumNorTheLimits() {
        TerminalProblem problem = TerminalProblem.builder(matrix(v(0, 1), v(-1, 0)), matrix(v(0.2, 0), v(0, 1)))
                .horizon(9)
                .maximize(1, 0)
                .terminalRange(matrix(v(0, 1)), v(3), v(4))
                .inputBounds(v(-1, 0), v(2, 1))
                .build();
        ControlSolution refined = problem.solve(1237);
        assertEquals(Solver.solve(problem.model(1237)).objective(), refined.cost(), 1e-9);
        ControlSolution cut = problem.solve(1237, Options.defaults().withIterationLimit(refined.iterations() - 1));
        assertEquals(Status.ITERATION_LIMIT, cut.status());
        assertEquals(refined.iterations() - 1, cut.iterations());
    }

    @Test
    void exponentialsMatchClosedForms() {
        Matrix rotation = MatrixExponential.of(matrix(v(0, 50), v(-50, 0)));
        assertArrayEquals(v(Math.cos(50), Math.sin(50)), Matrices.getArray(rotation)[0], 1e-13);
        Matrix jordan = MatrixExponential.of(matrix(v(-3, 1), v(0, -3)));
        assertArrayEquals(v(Math.exp(-3), Math.exp(-3)), Matrices.getArray(jordan)[0], 1e-15);
        Matrix stiff = MatrixExponential.of(matrix(v(-1e12, 0), v(0, -1)));
        assertEquals(0, stiff.get(0, 0), 1e-15);
        assertEquals(Math.exp(-1), stiff.get(1, 1), 1e-14);
        assertEquals(1, MatrixExponential.of(matrix(v(0))).get(0, 0));
    }

    /** x1' = −x1 + u1 and x2' = 2 u2: each input is best held constant, so three steps are exact. */
    @Test
    void severalInputsAndARange() {
        ControlSolution best = TerminalProblem.builder(matrix(v(-1, 0), v(0, 0)), matrix(v(1, 0), v(0, 2)))
                .initialState(5, 1)
                .horizon(3)
                .minimize(1, -1)
                .terminalRange(matrix(v(0, 1)), v(-INF), v(4))
                .inputBounds(v(-2, 0), v(1, 1))
                .build()
                .solve(3);
        assertEquals(-2 + 7 * Math.exp(-3) - 4, best.cost(), 1e-12);
        assertEquals(-2, best.control()[1][0]);
        assertEquals(0, best.terminalResidual(), 1e-12);
    }

    /** x'' = −x + u gains 2 in each half period, by u = sign sin(T − t). */
    @Test
    void noTerminalConstraint() {
        ControlSolution best = TerminalProblem.builder(matrix(v(0, 1), v(-1, 0)), PUSH)
                .horizon(3 * Math.PI)
                .maximize(1, 0)
                .inputBounds(v(-1), v(1))
                .build()
                .solve(30);
        assertEquals(6, best.cost(), 1e-12);
    }

    @Test
    void anUnreachableTargetSaysSoInAnyUnits() {
        for (double unit : v(1, 1e-12)) {
            ControlSolution none = TerminalProblem.builder(INTEGRATOR, matrix(v(0), v(unit)))
                    .horizon(2)
                    .maximize(0, 1)
                    .terminalEquals(matrix(v(1, 0)), 2.01 * unit)
                    .inputBounds(v(-1), v(1))
                    .build()
                    .solve(50);
            assertEquals(Status.INFEASIBLE, none.status());
            assertFalse(none.hasControl());
            String message =
                    assertThrows(IllegalStateException.class, none::cost).getMessage();
            assertTrue(message.contains("unreachable"), message);
        }
    }

    /** The input moves the state only along (1, 3), so rounding must not let it move 3 x1 − x2. */
    @Test
    void anUncontrollableDirectionStaysSo() {
        TerminalProblem.Builder twins = TerminalProblem.builder(matrix(v(-0.3, 0), v(0, -0.3)), matrix(v(0.1), v(0.3)))
                .horizon(1)
                .maximize(1, 0);
        ControlSolution free = twins.terminalEquals(matrix(v(3, -1)), 0)
                .inputBounds(v(-1), v(1))
                .build()
                .solve(1000);
        assertEquals((1 - Math.exp(-0.3)) / 3, free.cost(), 1e-12);
        twins.terminalEquals(matrix(v(3, -1)), 1).inputBounds(v(-INF), v(INF));
        assertEquals(Status.INFEASIBLE, twins.build().solve(1000).status());
    }

    @Test
    void anUnboundedCostSaysSo() {
        ControlSolution endless = example().inputBounds(v(-INF), v(INF)).build().solve(10);
        assertEquals(Status.UNBOUNDED, endless.status());
        assertTrue(endless.message().contains("without end"));
    }

    @Test
    void badDataIsNamed() {
        assertRefused(() -> TerminalProblem.builder(PUSH, PUSH), "A is 2 by 1", "square");
        assertRefused(() -> TerminalProblem.builder(INTEGRATOR, matrix(v(1))), "B is 1 by 1", "2 rows");
        assertRefused(() -> TerminalProblem.builder(INTEGRATOR, matrix(v(0), v(Double.NaN))), "B[1][0]");
        assertRefused(() -> example().initialState(1), "x0 has length 1", "needs 2");
        assertRefused(() -> example().horizon(0), "horizon");
        assertRefused(() -> example().terminalEquals(matrix(v(1, 2, 3)), 1), "H is 1 by 3");
        assertRefused(() -> example().terminalEquals(matrix(v(1, 2)), 1, 2), "g has length 2");
        assertRefused(() -> example().inputBounds(v(2), v(1)), "uLower[0]");
        assertRefused(() -> TerminalProblem.builder(INTEGRATOR, PUSH).build(), "horizon is missing");
        assertRefused(() -> example().build().solve(0), "steps");
        TerminalProblem explosive = TerminalProblem.builder(matrix(v(1000)), matrix(v(1)))
                .horizon(1)
                .maximize(1)
                .inputBounds(v(0), v(1))
                .build();
        assertRefused(() -> explosive.solve(10), "overflows");
    }

    @Test
    void mtjLogsNothing() throws Exception {
        assertEquals("4", ChildJvm.run(ChildJvm.classPath(name -> true), Discretise.class.getName()));
    }

    /** Uses MTJ for the first time in its JVM. */
    static final class Discretise {
        public static void main(String[] args) {
            System.out.println(example().build().model(4).columnCount());
        }
    }

    private static TerminalProblem.Builder example() {
        return TerminalProblem.builder(INTEGRATOR, PUSH)
                .horizon(2)
                .maximize(0, 1)
                .terminalEquals(matrix(v(1, -2)), 0.5)
                .inputBounds(v(-1), v(1));
    }

    private static Matrix matrix(double[]... rows) {
        return new DenseMatrix(rows);
    }

    private static double[] v(double... values) {
        return values;
    }
}

package org.longstep.internal.reference;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.longstep.model.Method;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Sense;
import org.longstep.model.Status;
import org.longstep.model.StepRule;
import org.longstep.sparse.SparseMatrix;

/** The thesis's examples, iteration by iteration, with its misprints corrected as docs/thesis.md lists them. */
class WorkedExamplesTest {
    private static final double INF = Model.INFINITY;
    private static final boolean PHASE_ONE = false;
    private static final boolean FEASIBLE = true;
    private static final Options SIMPLEX = Options.defaults().withMethod(Method.PRIMAL_SIMPLEX);
    private static final Options MADH = Options.defaults().withMethod(Method.MADH);
    private static final Options MDHPM = Options.defaults().withMethod(Method.MDHPM_PUBLISHED);

    /** Examples 2.1 and 4.2. */
    private static final Model BOXED =
            standard(rows(v(1, -1, 3, 2), v(-7, 1, 2, 3)), v(1, 1), v(4, -6, -2, 2), v(-1, -2, -3, -4), v(1, 2, 3, 4));

    private static final Model EXAMPLE_3_1 = standard(
            rows(v(1, -12, 3, 0), v(-2, 2, 0, 1)), v(63, 40), v(-6, 3, 0, 0), v(-24, -10, -1, -8), v(-18, -2, 10, 28));
    private static final Model SECTION_3_9 = standard(
            rows(v(3, -1, 1, 1, 0), v(-1, -4, 1, 0, 1)), v(1, 2), v(1, -3, 1, 0, 0), new double[5], v(1, 4, 5, 5, 19));

    @Test
    void example21() {
        new Trace(BOXED, SIMPLEX, v(1, 0.8, -2.4, 4), 2, 3)
                .next(FEASIBLE, 0.5, 25)
                .change(3, 1)
                .next(FEASIBLE, 3.0 / 17, 460.0 / 17)
                .change(2, 4)
                .ends(Status.OPTIMAL, 460.0 / 17, 6.0 / 17, -2, -3, 65.0 / 17);
    }

    @Test
    void example22MovesOneVariableToItsOtherBound() {
        Model model = standard(
                rows(v(2, 1, 1, 0), v(1, 1, 0, 1)), v(10, 8), v(4, 3, 0, 0), v(0, -INF, -INF, 5), v(10, 4, INF, INF));
        new Trace(model, SIMPLEX, v(0, 3, 7, 5), 2, 3)
                .next(FEASIBLE, 10, 19)
                .change(1, 1)
                .ends(Status.OPTIMAL, 19, 10, -7, -3, 5);
    }

    @Test
    void example23IsUnbounded() {
        Model model = standard(
                rows(v(5, -2, 0, 4), v(5, -3, 3, 0)),
                v(4, 9),
                v(-2, 1, 5, 0),
                v(-INF, -INF, 0, 2),
                v(-5, INF, 13, INF));
        Trace trace = new Trace(model, SIMPLEX, v(-5, 0, 34.0 / 3, 29.0 / 4), 3, 4);
        trace.next(FEASIBLE, 1, 77)
                .change(3, 1)
                .next(FEASIBLE, INF, 77)
                .change(0, 2)
                .ends(Status.UNBOUNDED, 77, -6, 0, 13, 8.5);
        double[] ray = trace.solution.unboundedRay().orElseThrow();
        assertArrayEquals(v(0.6 * ray[1], ray[1], 0, -0.25 * ray[1]), ray, 1e-12);
    }

    @Test
    void example31() {
        new Trace(EXAMPLE_3_1, MADH, v(-21, -6, 4, 10), 3, 4)
                .next(FEASIBLE, 6.0 / 13, 1566.0 / 13)
                .estimate(30, 27 - 30)
                .change(3, 2)
                .sigma(0.75)
                .next(FEASIBLE, 1, 519.0 / 4)
                .estimate(483.0 / 52, 0)
                .change(0, 0)
                .ends(Status.OPTIMAL, 519.0 / 4, -24, -19.0 / 4, 10, 1.5);
    }

    @Test
    void example32() {
        Model model = standard(
                rows(
                        v(0, 0, -1, -2, 1, 0, 0),
                        v(-2, 0, 0, 3, 0, 1, 0),
                        v(-1, 0, 2, 0, 0, 0, -1),
                        v(0, 6, 0, 4, 0, 0, 0),
                        v(1, 0, 2, 3, 0, 0, 0)),
                v(0, 0, 1.0 / 3, 21, 24),
                v(1.0 / 3, -0.5, -1.0 / 6, 1.0 / 6, 0, 0, 0),
                v(-2, -0.5, 0, 6, 0, -33, 0),
                v(9, 1, 4, 10, 19, 10, 35));
        new Trace(model, MADH, v(8.0 / 3, -0.5, 5.0 / 3, 6, 41.0 / 3, -38.0 / 3, 1.0 / 3), 5, 6, 7, 2, 1)
                .next(FEASIBLE, 0.1, 139.0 / 72)
                .estimate(25.0 / 18, 25.0 / 36 - 25.0 / 18)
                .change(7, 4)
                .sigma(1.0 / 6)
                .next(FEASIBLE, 0, 139.0 / 72)
                .estimate(19.0 / 72, 1.0 / 36 - 19.0 / 72)
                .change(2, 3)
                .sigma(3.0 / 16)
                .ends(Status.OPTIMAL, 139.0 / 72, 17.0 / 6, -0.5, 19.0 / 12, 6, 163.0 / 12, -37.0 / 3, 0);
    }

    @Test
    void section39() {
        new Trace(SECTION_3_9, MDHPM, v(0, 0, 0, 1, 2), 4, 5)
                .next(FEASIBLE, 0.125, 0.75)
                .estimate(6, 0)
                .alpha(-7)
                .change(4, 3)
                .sigma(1)
                .eta(1)
                .next(FEASIBLE, 1.0 / 16, 1)
                .estimate(0.25, 15.0 / 4)
                .change(0, 0)
                .ends(Status.OPTIMAL, 1, 0, 0, 1, 0, 1);
    }

    @Test
    void remark310TakesTheShortStep() {
        Trace trace = new Trace(SECTION_3_9, MDHPM.withStep(StepRule.SHORT), v(0, 0, 0, 1, 2), 4, 5);
        trace.next(FEASIBLE, 0.125, 0.75).change(4, 1).sigma(1.0 / 3);
        assertEquals(35.0 / 12, trace.iterations.get(1).suboptimality(), 1e-12);
        assertEquals(1, trace.solution.objective(), 1e-12);
    }

    @Test
    void section39StopsAtEpsilon() {
        Trace trace = new Trace(SECTION_3_9, MDHPM.withGap(0.3), v(0, 0, 0, 1, 2), 4, 5);
        trace.next(FEASIBLE, 0.125, 0.75).change(4, 3).ends(Status.WITHIN_GAP, 0.75, 0.125, 0, 0.625, 0, 1.5);
        assertEquals(1, trace.solution.bound().orElseThrow(), 1e-12);
        new Trace(SECTION_3_9, MDHPM.withGap(5.5), v(0, 0, 0, 1, 2), 4, 5)
                .next(FEASIBLE, 0.125, 0.75)
                .change(0, 0)
                .ends(Status.WITHIN_GAP, 0.75, 0.125, 0, 0.625, 0, 1.5);
    }

    /** The general form, from no start: procedure 4.1 finds the thesis's support {1, 2, 5, 6, 7}. */
    @Test
    void example41() {
        Model model = Model.of(
                        Sense.MAXIMIZE,
                        rows(v(0, 0, 1, 2), v(2, 0, 0, -3), v(-1, 0, 2, 0), v(0, 6, 0, 4), v(1, 0, 2, 3)),
                        v(1.0 / 3, -0.5, -1.0 / 6, 1.0 / 6),
                        v(-2, -0.5, 0, 6),
                        v(9, 1, 4, 10),
                        v(0, -33, 1.0 / 3, 21, 24),
                        v(19, 10, INF, 21, 24))
                .withObjectiveConstant(10);
        Trace trace = new Trace(model, MDHPM, null)
                .next(PHASE_ONE, 0, -6)
                .estimate(28, 0)
                .alpha(-8.0 / 3)
                .change(2, 4)
                .sigma(4.5)
                .next(PHASE_ONE, 19.0 / 48, 1.0 / 3)
                .estimate(16, 0)
                .alpha(-29.0 / 3)
                .sigma(1);
        int entering = trace.current().entering() + 1;
        assertTrue(entering == 2 || entering == 3, "a tie");
        trace.change(7, entering);
        if (entering == 2) {
            // The thesis names 2 but goes on with the numbers of 3. From 2, one change of support is still to make.
            trace.next(FEASIBLE, 0, 859.0 / 72).change(2, 3);
        }
        trace.ends(Status.OPTIMAL, 859.0 / 72, 17.0 / 6, -0.5, 19.0 / 12, 6);
    }

    @Test
    void example42() {
        new Trace(BOXED, MDHPM, v(-37.0 / 6, -145.0 / 6, -3, -4), 1, 2)
                .next(PHASE_ONE, 31.0 / 70, -173.0 / 35)
                .estimate(172.0 / 3, 0)
                .alpha(-6.5)
                .change(1, 4)
                .sigma(4.4)
                .next(PHASE_ONE, 68.0 / 117, -3)
                .estimate(117.0 / 35, 0)
                .alpha(-1.4)
                .change(2, 3)
                .sigma(1)
                .next(FEASIBLE, 23.0 / 340, 460.0 / 17)
                .estimate(40, 360)
                .alpha(-2.2)
                .change(3, 1)
                .sigma(100.0 / 17)
                .ends(Status.OPTIMAL, 460.0 / 17, 6.0 / 17, -2, -3, 65.0 / 17);
    }

    @Test
    void example513() {
        Model model = standard(
                rows(v(-0.125, -0.375, -0.625, -0.875)),
                v(0.5),
                v(0.5, 0.5, 0.5, 0.5),
                v(-1, -1, -1, -1),
                v(1, 1, 1, 1));
        new Trace(model, MDHPM, v(0.5, 0.5, -0.5, -0.5), 3)
                .next(FEASIBLE, 1, 0.4)
                .estimate(0.4, 0)
                .change(0, 0)
                .ends(Status.OPTIMAL, 0.4, 1, 1, -0.2, -1);
    }

    /** Remarks 3.1 and 3.9. */
    @Test
    void bothLimitsAreTheAdaptiveMethod() {
        Options adaptive = Options.defaults().withMethod(Method.ADAPTIVE);
        for (Options options :
                new Options[] {adaptive, MADH.withEta(0), MDHPM.withEta(INF).withStep(StepRule.SHORT)}) {
            new Trace(EXAMPLE_3_1, options, v(-21, -6, 4, 10), 3, 4)
                    .next(FEASIBLE, 6.0 / 17, 108 + 30 * 6.0 / 17)
                    .estimate(30, 0)
                    .alpha(-11)
                    .change(3, 2)
                    .sigma(0.75)
                    .next(FEASIBLE, 1, 519.0 / 4)
                    .ends(Status.OPTIMAL, 519.0 / 4, -24, -19.0 / 4, 10, 1.5);
        }
    }

    /** Step 17(b), which no example reaches: x_3 blocks only because x_1 overshoots. */
    @Test
    void procedure31RaisesEtaWhenAlphaIsPositive() {
        // x_3 = 1/10 − x_1 + x_2, d = (4, 1, −3), θ = 1/30, α = −29/10 + 3, and then η = 4 / (1 − 2/15).
        Model model = standard(rows(v(1, -1, 1)), v(0.1), v(4, 0.5, 0), v(0, 0, 0), v(1, 1, 9));
        new Trace(model, MDHPM, v(0, 0, 0.1), 3)
                .next(FEASIBLE, 1.0 / 30, 0.55)
                .estimate(4.5, 12)
                .alpha(0.1)
                .change(0, 0)
                .eta(1)
                .next(FEASIBLE, 1, 4.5)
                .estimate(3.95, 0)
                .eta(60.0 / 13)
                .ends(Status.OPTIMAL, 4.5, 1, 1, 0.1);
    }

    private static Model standard(SparseMatrix matrix, double[] b, double[] c, double[] lower, double[] upper) {
        return Model.of(Sense.MAXIMIZE, matrix, c, lower, upper, b, b);
    }

    private static SparseMatrix rows(double[]... rows) {
        return SparseMatrix.ofDense(rows);
    }

    private static double[] v(double... values) {
        return values;
    }
}

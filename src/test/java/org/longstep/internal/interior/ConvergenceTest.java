package org.longstep.internal.interior;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longstep.internal.cholesky.ThreadTeam;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Scaling;
import org.longstep.model.Model;

class ConvergenceTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e9, Double.POSITIVE_INFINITY})
    void aPointOnARayGoesToTheCrossoverOnlyIfItIsFinite(double lastDual) {
        LinearProgram lp = LinearProgram.of(
                Model.builder().column("x", 0, 1, Model.INFINITY).build());
        BarrierProblem problem = new BarrierProblem(lp, Scaling.none(lp));
        Blocks blocks = new Blocks(problem, ThreadTeam.NONE);
        Residuals residuals = new Residuals(problem, blocks, new Products(problem, blocks));
        Convergence convergence = new Convergence(problem, true);
        PrimalDual point = new PrimalDual(problem);
        point.w[0] = 1;
        boolean isBest = false;
        for (double dual : new double[] {1e6, 1e7, 1e8, lastDual}) {
            point.z[0] = dual;
            residuals.measure(point);
            isBest = convergence.note(residuals);
        }
        assertTrue(convergence.hasStalled());
        assertEquals(Double.isFinite(lastDual), isBest);
        assertEquals(Double.isFinite(lastDual), convergence.isUseful());
    }
}

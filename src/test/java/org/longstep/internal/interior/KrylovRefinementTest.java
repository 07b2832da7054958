package org.longstep.internal.interior;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.longstep.embedding.Trials;
import org.longstep.internal.cholesky.KktFactor;
import org.longstep.internal.cholesky.ThreadTeam;
import org.longstep.internal.kernel.KernelChoice;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Scaling;
import org.longstep.testing.Family;
import org.longstep.testing.RandomModels;

class KrylovRefinementTest {
    private static final double ALLOWED = 1e-9;

    /** The factor is made at a point that is a little off, so its directions miss the equations. */
    @Test
    void aFullStepAlongARefinedDirectionLeavesFarSmallerResiduals() {
        Trials.run(8, List.of(Family.BOXED, Family.MIXED, Family.DEGENERATE), (family, seed, random) -> {
            LinearProgram lp = LinearProgram.of(RandomModels.of(family, seed, 20, 40));
            InteriorPlanner planner = new InteriorPlanner(lp, Scaling.of(lp), Long.MAX_VALUE);
            planner.advance(new Budget(), Long.MAX_VALUE);
            InteriorPlan plan = Objects.requireNonNull(planner.result());
            BarrierProblem problem = plan.problem;
            Blocks blocks = new Blocks(problem, ThreadTeam.NONE);
            Products products = new Products(problem, blocks);
            Residuals residuals = new Residuals(problem, blocks, products);
            NewtonSystem system = new NewtonSystem(
                    problem,
                    blocks,
                    new KktFactor(
                            plan.analysis, problem.matrix.value, KernelChoice.scalar(), () -> false, ThreadTeam.NONE));
            PrimalDual point = new PrimalDual(problem);
            Arrays.setAll(point.x, j -> problem.isFixed(j) ? problem.lower[j] : 0);
            Arrays.setAll(point.w, k -> 1 + random.nextDouble());
            Arrays.setAll(point.z, k -> 1 + random.nextDouble());
            system.factorize(point, 1);
            Arrays.setAll(point.z, k -> point.z[k] * (1 + 0.01 * random.nextDouble()));
            residuals.measure(point);
            double before = Math.max(residuals.primal(), residuals.dual());

            NewtonDirection direction = new NewtonDirection(problem, residuals, 1);
            assertTrue(new KrylovRefinement(problem, blocks, products, system, residuals)
                    .refine(point, direction, new KktVector(problem), ALLOWED, ALLOWED));
            blocks.forEach(block -> direction.move(block, point, 1, 1, point));
            residuals.measure(point);
            assertEquals(0, Math.max(residuals.primal(), residuals.dual()), 1e-6 * before);
        });
    }
}

package org.longstep.internal.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.longstep.internal.exact.linear.ExactWork;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.model.Model;
import org.longstep.model.Sense;
import org.longstep.model.Status;
import org.longstep.sparse.SparseMatrix;
import org.longstep.testing.ClaimDraft;
import org.longstep.testing.ExactSolver;
import org.longstep.testing.Family;
import org.longstep.testing.RandomModels;

class ExactSimplexTest {
    @ParameterizedTest
    @EnumSource(names = {"DEGENERATE", "RANK_DEFICIENT", "ARBITRARY"})
    void blandsRuleAloneReachesTheVerdict(Family family) {
        for (int seed = 0; seed < 100; seed++) {
            Model model = RandomModels.of(family, seed);
            assertEquals(ExactSolver.solve(model).status(), solve(model, 0, new Budget()), "seed " + seed);
        }
    }

    /** Hall and McKinnon's example, on which the largest reduced cost and the largest pivot go round in six pivots. */
    @Test
    void aCycleIsLeft() {
        double[] zeros = new double[4];
        double[] none = new double[4];
        Arrays.fill(none, Model.INFINITY);
        Model model = Model.of(
                Sense.MAXIMIZE,
                SparseMatrix.ofDense(new double[] {0.4, 0.2, -1.4, -0.2}, new double[] {-7.8, -1.4, 7.8, 0.4}),
                new double[] {2.3, 2.15, -13.55, -0.4},
                zeros,
                none,
                new double[] {-Model.INFINITY, -Model.INFINITY},
                new double[2]);
        Budget budget = new Budget();
        budget.start(200);
        assertThrows(ExactWork.Exhausted.class, () -> solve(model, Integer.MAX_VALUE, budget));
        budget.start(200);
        assertEquals(Status.UNBOUNDED, solve(model, ExactSimplex.PATIENCE, budget));
    }

    private static Status solve(Model model, int patience, Budget budget) {
        ExactWork work = new ExactWork(budget, Long.MAX_VALUE);
        IntegerProgram program = new IntegerProgram(LinearProgram.of(model), work);
        byte[] slacks = ClaimDraft.slackBasis(model.rowCount(), model.columnCount()).basis;
        ExactSimplex simplex = new ExactSimplex(program, ExactBasis.repaired(program, slacks, work), patience, work);
        if (simplex.reachFeasibility() != null) {
            return Status.INFEASIBLE;
        }
        return simplex.reachOptimality() == null ? Status.OPTIMAL : Status.UNBOUNDED;
    }
}

package org.longstep.embedding;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.longstep.Solver;
import org.longstep.model.Basis;
import org.longstep.model.BasisStatus;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Status;
import org.longstep.testing.Certificates;
import org.longstep.testing.Family;
import org.longstep.testing.RandomModels;

class WarmStartTest {
    private static final List<Family> SOLVABLE = List.of(Family.BOXED, Family.MIXED, Family.DEGENERATE, Family.FREE);

    @Test
    void anyBasisAndAnyPointLeadToTheRightAnswer() {
        Trials.run(24, (family, seed, random) -> {
            Model model = seed % 5 == 4 ? RandomModels.of(family, seed, 30, 45) : RandomModels.of(family, seed);
            Solver solver = new Solver(model, Trials.options(seed));
            if (random.nextBoolean()) {
                solver.run();
            }
            double share = random.nextDouble();
            Basis basis =
                    new Basis(statuses(model.columnCount(), share, random), statuses(model.rowCount(), share, random));
            double size = Math.pow(10, random.nextInt(10));
            double[] point = random.doubles(model.columnCount(), -size, size).toArray();
            switch (seed % 3) {
                case 0 -> solver.startFrom(basis);
                case 1 -> solver.startFrom(point);
                default -> solver.startFrom(basis, point);
            }
            Certificates.assertAgrees(Claims.truth(model), solver.solve());
        });
    }

    @Test
    void anOptimalBasisNeedsNoIteration() {
        Trials.run(16, SOLVABLE, (family, seed, random) -> {
            Model model = RandomModels.of(family, seed, 20, 30);
            Solver solver = new Solver(model, Trials.options(seed));
            Solution cold = solver.solve();
            assertEquals(0, solver.solve().iterations(), "solving again");
            Solver other = new Solver(model, Trials.options(seed));
            other.startFrom(cold.basis().orElseThrow());
            Solution warm = other.solve();
            Certificates.assertObjective(cold.objective(), warm.objective());
            assertEquals(0, warm.iterations(), "in another solver");
        });
    }

    @Test
    void aFeasibleStartIsNeverLost() {
        Trials.run(8, SOLVABLE, (family, seed, random) -> {
            Model model = RandomModels.of(family, seed, 20, 30);
            Draft aimless = new Draft(model);
            aimless.columns.forEach(column -> column.cost = 0);
            double[] point = Solver.solve(aimless.build()).values();
            Solver solver =
                    new Solver(model, Options.defaults().withFeasibleFirst(true).withIterationLimit(seed % 4));
            solver.startFrom(point);
            Solution solution = solver.solve();
            Claims.assertAllTrue(Claims.truth(model), solution);
            assertTrue(solution.hasPoint());
            Claims.assertNoWorse(model, solution.objective(), Certificates.objective(model, point));
        });
    }

    @Test
    void aSmallEditCostsFarFewerIterationsThanAColdSolve() {
        Model model = RandomModels.of(Family.BOXED, 1, 80, 150);
        Solver solver = new Solver(model);
        long cold = solver.solve().iterations();
        long warm = 0;
        for (int j = 0; j < 20; j++) {
            solver.setCost(j, -model.cost(j));
            solver.addColumn("extra" + j, 1, 0, 1, new int[] {j}, new double[] {1});
            assertEquals(Status.OPTIMAL, solver.run());
            warm += solver.iterations();
        }
        assertTrue(warm / 20 < cold / 4, warm / 20 + " against " + cold);
    }

    @Test
    void afterAResetTheSolveIsThatOfANewSolver() {
        Trials.run(8, (family, seed, random) -> {
            Solver solver = new Solver(RandomModels.of(family, seed, 15, 25), Trials.options(seed));
            solver.run();
            new Editor(solver, random).edit(Editor.ALL);
            solver.run();
            solver.reset();
            Solution again = solver.solve();
            Solution fresh = Solver.solve(solver.model(), Trials.options(seed));
            assertEquals(fresh.status(), again.status());
            assertEquals(fresh.iterations(), again.iterations());
            if (fresh.hasPoint()) {
                assertArrayEquals(fresh.values(), again.values());
            }
        });
    }

    private static List<BasisStatus> statuses(int count, double basicShare, Random random) {
        return random.doubles(count)
                .mapToObj(draw -> draw < basicShare ? BasisStatus.BASIC : BasisStatus.values()[1 + random.nextInt(3)])
                .toList();
    }
}

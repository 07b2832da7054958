package org.longstep.modelling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longstep.model.Refusals.assertRefused;
import static org.longstep.modelling.LinearExpression.sum;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Status;
import org.longstep.testing.IntegerModels;

class IntegerVariablesTest {
    private final Formulation bag = new Formulation();

    @Test
    void eachResolveAfterAnEditAgreesWithEnumeration() {
        Random random = new Random(1);
        Variable[] items = new Variable[5];
        Arrays.setAll(items, j -> j == 0 ? bag.binaryVariable("x0") : bag.integerVariable("x" + j, 0, 3));
        Constraint room =
                bag.constraint("room", sum(5, j -> items[j].times(2 + j)).atMost(17.5));
        bag.maximize(sum(5, j -> items[j].times(3 + j * j)));
        for (int edit = 0; edit < 40; edit++) {
            Variable item = items[random.nextInt(5)];
            switch (random.nextInt(5)) {
                case 0 -> bag.setCost(item, random.nextInt(20));
                case 1 -> bag.setBounds(item, 0, random.nextInt(4));
                case 2 -> bag.setCoefficient(room, item, 1 + random.nextInt(9));
                case 3 -> bag.setBounds(room, -Model.INFINITY, 0.5 + random.nextInt(30));
                default -> {}
            }
            Solution solution = bag.resolve();
            assertEquals(Status.OPTIMAL, solution.status());
            assertEquals(IntegerModels.enumerate(bag.toModel()), solution.objective());
        }
    }

    @Test
    void theSolverChangesWithTheFirstAndTheLastIntegerVariable() {
        Variable x = bag.variable("x", 0, 1.5);
        Constraint room = bag.constraint("room", x.atMost(3.75));
        bag.maximize(x);
        assertEquals(1.5, bag.resolve().objective());

        Variable n = bag.integerVariable("n", 0, Model.INFINITY);
        bag.setCoefficient(room, n, 1);
        bag.setCost(n, 2);
        assertEquals(6.75, bag.resolve().objective(), 1e-9);
        assertRefused(() -> bag.resolve(Options.defaults().withExact(true)), "exact");

        bag.remove(n);
        bag.setCoefficient(room, x, 3);
        assertEquals(1.0 / 3, room.dual(bag.resolve()), 1e-9);
    }

    @Test
    void aStoppedSearchGoesOnAndSolveStartsAgain() {
        Model split = IntegerModels.marketSplit();
        Variable[] x = new Variable[split.columnCount()];
        Arrays.setAll(x, j -> split.isInteger(j) ? bag.binaryVariable("x" + j) : bag.variable("x" + j));
        for (int row = 0; row < split.rowCount(); row++) {
            int i = row;
            bag.constraint(
                    "r" + i,
                    sum(x.length, j -> x[j].times(split.matrix().get(i, j))).equalTo(split.rowLower(i)));
        }
        bag.minimize(sum(x.length, j -> x[j].times(split.cost(j))));
        Options limited = Options.defaults().withIterationLimit(3000);
        long nodes = bag.resolve(limited).nodes().orElseThrow();
        assertTrue(bag.resolve(limited).nodes().orElseThrow() > nodes);
        assertEquals(nodes, bag.solve(limited).nodes().orElseThrow());
    }

    @Test
    void objectivesInOrderKeepIntegersWhole() {
        Variable a = bag.integerVariable("a", 0, 9);
        Variable b = bag.integerVariable("b", 0, 9);
        bag.constraint("room", a.times(2).plus(b.times(2)).atMost(7));
        List<Objective> objectives = List.of(Objective.maximize(a.plus(b)), Objective.maximize(b.minus(a)));
        Lexicographic whole = bag.solveInOrder(objectives, Options.defaults());
        assertEquals(Status.OPTIMAL, whole.status());
        assertArrayEquals(new double[] {0, 3}, whole.solution().values());

        Solution relaxed = Lexicographic.solve(bag.toModel(), objectives).solution();
        assertEquals(3.5, b.value(relaxed), 1e-9);
        assertEquals(2, relaxed.model().integerCount());
        assertEquals(
                Status.TIME_LIMIT,
                bag.solveInOrder(objectives, Options.defaults().withTimeLimit(0))
                        .status());
    }
}

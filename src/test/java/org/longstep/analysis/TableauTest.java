package org.longstep.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longstep.model.BasisStatus.AT_LOWER;
import static org.longstep.model.BasisStatus.AT_UPPER;
import static org.longstep.model.BasisStatus.BASIC;
import static org.longstep.model.BasisStatus.FREE;
import static org.longstep.model.Refusals.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.longstep.Solver;
import org.longstep.analysis.Tableau.Nonzero;
import org.longstep.embedding.Trials;
import org.longstep.lu.SingularMatrixException;
import org.longstep.model.Basis;
import org.longstep.model.Method;
import org.longstep.model.Model;
import org.longstep.model.ModelBuilder;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Status;
import org.longstep.testing.RandomModels;

class TableauTest {
    private static final Model PAIR = Model.builder()
            .maximize()
            .column("x", 1)
            .column("y", 1)
            .column("z", 0, -Model.INFINITY, 3)
            .atMost("first", 6)
            .term("x", 2)
            .term("z", 1e-30)
            .atMost("second", 10)
            .term("x", 2)
            .term("y", 4)
            .build();
    private static final Basis CORNER = new Basis(List.of(BASIC, BASIC, AT_LOWER), List.of(AT_UPPER, AT_UPPER));

    private int unfinished;

    @Test
    void aSmallBasisHasTheEntriesThatAlgebraGivesHoweverSmall() {
        Tableau tableau = Tableau.of(PAIR, CORNER);
        assertEquals(List.of(new Nonzero(2, 0.5e-30), new Nonzero(3, -0.5)), tableau.row(0));
        assertEquals(List.of(new Nonzero(0, -0.5), new Nonzero(1, 0.25)), tableau.column(tableau.activityOf(0)));
        assertEquals(List.of(new Nonzero(0, -0.25), new Nonzero(1, 0.25)), tableau.inverseRow(1));
        assertEquals(List.of(new Nonzero(1, 0.25)), tableau.inverseColumn(1));
        assertArrayEquals(new double[] {3, 1}, tableau.solve(new double[] {6, 10}));
        assertArrayEquals(new double[] {0.25, 0.25}, tableau.solveTransposed(new double[] {1, 1}));
        assertArrayEquals(new double[] {0, 5, -1e-30}, tableau.inColumns(new double[] {0, 1, 0, -1, 1}));
        assertArrayEquals(
                new double[] {3, 1, 0, 6, 10},
                IntStream.range(0, 5).mapToDouble(tableau::value).toArray());
        assertEquals(FREE, tableau.status(2));
        assertEquals("second", tableau.name(4));
    }

    /** Each row is repeated in a sum that cancels. The true entries are fractions with denominators far below 1e20. */
    @Test
    void whatCancellationLeavesOfAZeroIsNoEntry() {
        int size = 80;
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            ModelBuilder builder = Model.builder();
            for (int j = 0; j < 2 * size; j++) {
                builder.column("x" + j, 1 + random.nextInt(9));
            }
            for (int i = 0; i < size; i++) {
                int[] columns = random.ints(0, 2 * size).distinct().limit(6).toArray();
                Runnable addTerms = () -> IntStream.of(columns).forEach(j -> builder.term("x" + j, 1));
                builder.column("copy" + i, 0, -Model.INFINITY, Model.INFINITY);
                builder.column("zero" + i, 0, -Model.INFINITY, Model.INFINITY);
                builder.atLeast("cover" + i, 1);
                addTerms.run();
                builder.equalTo("repeat" + i, 0).term("copy" + i, -1);
                addTerms.run();
                builder.equalTo("cancel" + i, 0).term("zero" + i, -1).term("copy" + i, -1);
                addTerms.run();
            }
            Tableau tableau = Tableau.of(Solver.solve(builder.build()));
            int[] basic = tableau.basicVariables();
            for (int k = 0; k < basic.length; k++) {
                for (List<Nonzero> line : List.of(tableau.inverseColumn(k), tableau.row(basic[k]))) {
                    assertFalse(line.isEmpty());
                    line.forEach(entry -> assertTrue(Math.abs(entry.value()) > 1e-20, entry::toString));
                }
            }
        }
    }

    @Test
    void badRequestsAreRefused() {
        Tableau tableau = Tableau.of(PAIR, CORNER);
        assertRefused(() -> tableau.row(3), "row 'first'", "not basic");
        assertRefused(() -> tableau.solve(new double[3]), "3", "2");
        assertRefused(() -> tableau.inColumns(new double[3]), "3 coefficients for 5");
        assertRefused(() -> tableau.inColumns(new double[] {0, Double.NaN, 0, 0, 0}), "'y'", "NaN");
        assertThrows(IndexOutOfBoundsException.class, () -> tableau.column(5));
        assertThrows(IndexOutOfBoundsException.class, () -> tableau.inverseColumn(-1));
        assertRefused(() -> Tableau.of(PAIR, new Basis(List.of(BASIC), CORNER.rows())), "1 column statuses for 3");
        assertRefused(() -> Tableau.of(PAIR, new Basis(CORNER.columns(), List.of(BASIC, FREE))), "3 members for 2");
        assertThrows(
                SingularMatrixException.class,
                () -> Tableau.of(PAIR, new Basis(List.of(FREE, BASIC, FREE), List.of(FREE, BASIC))));
        assertRefused(
                () -> Tableau.of(
                        Solver.solve(Model.builder().column("x", 1, 2, 1).build())),
                "basis",
                "infeasible");
    }

    @Test
    void aModelWithoutRowsHasAnEmptyTableau() {
        Tableau tableau =
                Tableau.of(Solver.solve(Model.builder().column("x", 1, 2, 5).build()));
        assertEquals(List.of(), tableau.column(0));
        assertEquals(2, tableau.value(0));
    }

    @Test
    void theConventionsHoldForEverySolutionWithABasis() {
        Trials.run(60, (family, seed, random) -> {
            Options options = seed % 5 == 4
                    ? Options.defaults().withMethod(Method.values()[random.nextInt(Method.values().length)])
                    : Trials.options(seed);
            Solution solution = Solver.solve(
                    RandomModels.of(family, seed), seed % 3 == 0 ? options.withIterationLimit(2) : options);
            if (solution.basis().isEmpty()) {
                return;
            }
            unfinished += solution.status() == Status.OPTIMAL ? 0 : 1;
            Model model = solution.model();
            Tableau tableau = Tableau.of(solution);
            double[] point = random.doubles(model.columnCount(), -1, 1).toArray();
            double[] any = Ranging.join(point, model.matrix().times(point));
            double[] vertex =
                    IntStream.range(0, any.length).mapToDouble(tableau::value).toArray();
            for (int basic : tableau.basicVariables()) {
                assertHolds(basic, tableau.row(basic), any);
                assertHolds(basic, tableau.row(basic), vertex);
                for (Nonzero entry : tableau.row(basic)) {
                    assertClose(entry.value(), valueAt(tableau.column(entry.index()), basic));
                }
                for (Nonzero entry : tableau.inverseRow(basic)) {
                    assertClose(entry.value(), valueAt(tableau.inverseColumn(entry.index()), basic));
                }
            }
            if (solution.status() == Status.OPTIMAL) {
                for (int j = 0; j < model.columnCount(); j++) {
                    assertEquals(solution.value(j), vertex[j], 1e-7 * (1 + Math.abs(vertex[j])));
                }
                double[] duals = tableau.solveTransposed(Arrays.stream(tableau.basicVariables())
                        .mapToDouble(v -> tableau.isActivity(v) ? 0 : model.cost(v))
                        .toArray());
                for (int i = 0; i < duals.length; i++) {
                    assertEquals(solution.dual(i), duals[i], 1e-7 * (1 + Math.abs(duals[i])));
                }
            }
        });
        assertTrue(unfinished > 50, "only " + unfinished + " bases were not optimal");
    }

    @Test
    void roundingInTheDataAddsNoEntryAndLosesNone() {
        Trials.run(40, (family, seed, random) -> {
            Model model = RandomModels.of(family, seed);
            Solver.solve(model).basis().ifPresent(basis -> {
                Tableau exact = Tableau.of(model, basis);
                Tableau inexact = Tableau.of(RandomModels.inexactlyScaled(model, seed), basis);
                for (int variable = 0; variable < exact.variableCount(); variable++) {
                    assertEquals(pattern(exact.column(variable)), pattern(inexact.column(variable)));
                }
                for (int basic : exact.basicVariables()) {
                    assertEquals(pattern(exact.row(basic)), pattern(inexact.row(basic)));
                }
            });
        });
    }

    private static void assertHolds(int basic, List<Nonzero> row, double[] variables) {
        double sum = variables[basic];
        double size = Math.abs(sum);
        for (Nonzero entry : row) {
            sum += entry.value() * variables[entry.index()];
            size += Math.abs(entry.value() * variables[entry.index()]);
        }
        assertEquals(0, sum, 1e-9 * size);
    }

    private static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, 1e-9 * Math.abs(expected));
    }

    private static double valueAt(List<Nonzero> entries, int index) {
        return entries.stream()
                .filter(entry -> entry.index() == index)
                .mapToDouble(Nonzero::value)
                .sum();
    }

    private static List<Integer> pattern(List<Nonzero> entries) {
        return entries.stream().map(Nonzero::index).toList();
    }
}

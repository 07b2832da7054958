package org.longstep.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longstep.model.Refusals.assertRefused;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.longstep.Checkpoint;
import org.longstep.IntegerSolver;
import org.longstep.Solver;
import org.longstep.analysis.FeasibilityRelaxation;
import org.longstep.analysis.InfeasibleSubset;
import org.longstep.analysis.Ranging;
import org.longstep.analysis.Tableau;
import org.longstep.batch.Change;
import org.longstep.batch.Scenario;
import org.longstep.model.Model;
import org.longstep.model.ModelBuilder;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.testing.IntegerModels;

/** Integer marks in files, and in everything that copies or edits a model. */
class IntegerMarksTest {
    private static final double[][] BOUNDS = {
        {0, Model.INFINITY},
        {0, 1},
        {2, Model.INFINITY},
        {-Model.INFINITY, Model.INFINITY},
        {-Model.INFINITY, -3},
        {-Model.INFINITY, 4},
        {0, -1},
        {-2.5, 7.5},
        {3, 3}
    };
    /** Some are keywords of a format, alone or in pairs. */
    private static final List<String> NAMES =
            List.of("constraints", "subject", "to", "MARKER", "semi", "integer", "end", "e1", "x y", "7", "z");

    @ParameterizedTest
    @EnumSource(Format.class)
    void marksAndBoundsReadBack(Format format) throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            ModelBuilder builder = Model.builder().atMost("row", 5);
            for (String name : NAMES) {
                double[] bounds = BOUNDS[random.nextInt(BOUNDS.length)];
                if (random.nextBoolean()) {
                    builder.integerColumn(name, random.nextInt(2), bounds[0], bounds[1]);
                } else {
                    builder.column(name, random.nextInt(2), bounds[0], bounds[1]);
                }
                builder.term(name, random.nextInt(2));
            }
            Model model = builder.build();
            ModelFile read = read(
                    written(model, format),
                    ReadOptions.defaults().withFormat(format).withIntegers(true));
            assertEquals(List.of(), read.warnings());
            assertArrayEquals(marked(model), marked(read.model()));
            assertArrayEquals(model.columnLowerBounds(), read.model().columnLowerBounds());
            assertArrayEquals(model.columnUpperBounds(), read.model().columnUpperBounds());
        }
    }

    @Test
    void mpsStatesTheUpperBoundThatOtherReadersWouldTakeForOne() throws IOException {
        String text =
                written(Model.builder().integerColumn("x", 1, 2, Model.INFINITY).build(), Format.FIXED_MPS);
        assertTrue(text.contains("    MARKER    'MARKER'                 'INTORG'\n"), text);
        assertTrue(text.endsWith(" LO BND       x         2\n PL BND       x\nENDATA\n"), text);
    }

    @Test
    void aReaderWarnsUnlessIntegersAreWanted() throws IOException {
        ModelFile read = read(written(IntegerModels.knapsack(1), Format.LP), ReadOptions.defaults());
        assertEquals(5, read.model().integerCount());
        assertEquals(1, read.warnings().size());
        assertTrue(read.warnings().get(0).matches("INTEGRALITY IGNORED for 5 columns, such as 'x0'.*--integer.*"));
    }

    @Test
    void marksFollowTheirColumnsThroughEditsAndCheckpoints() {
        Random random = new Random(2);
        for (int trial = 0; trial < 30; trial++) {
            Solver solver = new Solver(IntegerModels.knapsack(trial).withIntegers(0, 2, 4));
            Checkpoint first = solver.checkpoint();
            for (int edit = 0; edit < 12; edit++) {
                int n = solver.model().columnCount();
                switch (n == 0 ? 0 : random.nextInt(6)) {
                    case 0 -> solver.addColumn("new" + edit, 1, 0, 1, new int[] {0}, new double[] {1});
                    case 1 -> solver.removeColumns(random.nextInt(n));
                    case 2 -> solver.setCoefficient(1, random.nextInt(n), edit);
                    case 3 -> solver.setCost(random.nextInt(n), edit);
                    case 4 -> solver.restore(random.nextBoolean() ? first : solver.checkpoint());
                    default -> solver.run();
                }
                Model model = solver.model();
                for (int j = 0; j < model.columnCount(); j++) {
                    assertEquals(model.columnName(j).matches("x[024]"), model.isInteger(j), model.columnName(j));
                }
            }
        }
    }

    @Test
    void analysesKeepTheMarksAndRefuseAnIntegerSolve() {
        Model model = Scenario.of("s", new Change(Change.Kind.LOWER, "x*", 3)).applyTo(IntegerModels.knapsack(1));
        assertEquals(5, FeasibilityRelaxation.of(model).toModel().integerCount());
        Model conflict = InfeasibleSubset.of(model).toModel();
        assertTrue(conflict.columnCount() > 0);
        assertEquals(conflict.columnCount(), conflict.integerCount());

        Solution whole = IntegerSolver.solve(IntegerModels.knapsack(1));
        assertRefused(() -> Ranging.of(whole), "ranging", "integer");
        assertRefused(() -> Tableau.of(whole), "tableau", "integer");
        assertRefused(() -> InfeasibleSubset.of(whole, Options.defaults()), "infeasible subset", "integer");
    }

    private static int[] marked(Model model) {
        return IntStream.range(0, model.columnCount()).filter(model::isInteger).toArray();
    }

    private static String written(Model model, Format format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ModelWriter.write(model, out, format);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static ModelFile read(String text, ReadOptions options) throws IOException {
        return ModelReader.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "text", options);
    }
}

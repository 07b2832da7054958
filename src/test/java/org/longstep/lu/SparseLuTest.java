package org.longstep.lu;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longstep.model.Refusals.assertRefused;

import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.longstep.internal.lu.Matrices;
import org.longstep.sparse.SparseMatrix;

class SparseLuTest {
    private static final double[][] SMALL = {{2, 1, 0}, {0, 3, 1}, {1, 0, 4}};

    private final Random random = new Random(1);

    @Test
    void aSparseSolveListsItsNonzerosAndARefusedOneChangesNothing() {
        SparseLu lu = SparseLu.of(
                SparseMatrix.ofDense(new double[] {2, 0, 0}, new double[] {0, 4, 8}, new double[] {0, 0, 1}));
        double[] vector = {0, 0, 3};
        int[] nonzeros = {2, 0, 0};
        assertEquals(2, lu.solveSparse(vector, nonzeros, 1));
        assertArrayEquals(new double[] {0, -6, 3}, vector);
        assertEquals(Set.of(1, 2), Set.of(nonzeros[0], nonzeros[1]));
        assertEquals(2, lu.solveSparseTransposed(vector, nonzeros, 2));
        assertThrows(IllegalArgumentException.class, () -> lu.solveSparse(vector, new int[] {1, 3, 0}, 2));
        assertThrows(IllegalArgumentException.class, () -> lu.solveSparse(vector, new int[2], 2));
        assertArrayEquals(new double[] {0, -1.5, 15}, vector);
    }

    @Test
    void solvesAndReplacesAColumn() {
        SparseLu lu = SparseLu.of(SparseMatrix.ofDense(SMALL));
        assertEquals(3, lu.size());
        assertArrayEquals(new double[] {1, 2, 3}, lu.solve(new double[] {4, 9, 13}), 1e-15);
        assertArrayEquals(new double[] {1, 2, 3}, lu.solveTransposed(new double[] {5, 7, 14}), 1e-15);
        lu.replaceColumn(1, new int[] {2, 1}, new double[] {5, 1});
        assertArrayEquals(new double[] {1, 2, 3}, lu.solve(new double[] {2, 5, 23}), 1e-14);
    }

    @Test
    void anEmptyMatrixHasAnEmptySolution() {
        assertEquals(0, SparseLu.of(SparseMatrix.ofDense()).solve(new double[0]).length);
    }

    @ParameterizedTest
    @EnumSource(Matrices.class)
    void residualsStaySmallWhateverIsReplaced(Matrices family) {
        for (int size : new int[] {1, 4, 30, 70}) {
            SparseMatrix pool = family.make(size, 4 * size, random);
            int[] chosen = IntStream.range(0, size).toArray();
            SparseLu lu = SparseLu.of(Matrices.select(pool, chosen));
            int replaced = 0;
            for (int step = 0; step < 200; step++) {
                int entering = random.nextInt(4 * size);
                int column = step % 2 == 0 ? entering % size : random.nextInt(size);
                SparseMatrix replacement = Matrices.select(pool, new int[] {entering});
                try {
                    lu.replaceColumn(column, replacement.rowIndices(), replacement.values());
                    chosen[column] = entering;
                    assertEquals(size, Arrays.stream(chosen).distinct().count(), "a repeated column was accepted");
                    replaced++;
                } catch (SingularMatrixException e) {
                    assertEquals(column, e.column());
                }
                SparseMatrix a = Matrices.select(pool, chosen);
                double[] b = random.doubles(size, -1, 1).toArray();
                assertEquals(0, Matrices.backwardError(a, lu.solve(b), b), 1e-14);
                assertEquals(0, Matrices.backwardError(a.transpose(), lu.solveTransposed(b), b), 1e-14);
            }
            assertTrue(replaced > 40, replaced + " replacements");
        }
    }

    @Test
    void theUnitsOfRowsAndColumnsDoNotMatter() {
        for (int trial = 0; trial < 100; trial++) {
            int size = 1 + random.nextInt(25);
            SparseMatrix plain = Matrices.SPARSE.make(size, size, random);
            double[] rowUnit = units(size);
            double[] columnUnit = units(size);
            double[][] a = new double[size][size];
            double[] x = new double[size];
            for (int j = 0; j < size; j++) {
                x[j] = 1 / columnUnit[j];
                for (int i = 0; i < size; i++) {
                    a[i][j] = rowUnit[i] * plain.get(i, j) * columnUnit[j];
                }
            }
            SparseMatrix matrix = SparseMatrix.ofDense(a);
            double[] found = SparseLu.of(matrix).solve(matrix.times(x));
            for (int j = 0; j < size; j++) {
                assertEquals(1, found[j] * columnUnit[j], 1e-9, "trial " + trial);
            }
        }
    }

    @Test
    void smallEntriesOfARightHandSideAreKept() {
        SparseLu lu = SparseLu.of(SparseMatrix.ofDense(new double[][] {{1, 0}, {0, 2}}));
        assertArrayEquals(new double[] {1e20, 0.5e-20}, lu.solve(new double[] {1e20, 1e-20}));
        assertArrayEquals(new double[] {1e-300, 0}, lu.solveTransposed(new double[] {1e-300, 0}));
    }

    @Test
    void aSingularMatrixIsRefusedWithItsRankAndAColumn() {
        SparseMatrix matrix = SparseMatrix.ofDense(new double[][] {{1, 0, 2}, {3, 0, 1}, {1, 0, 1}});
        SingularMatrixException refusal = assertThrows(SingularMatrixException.class, () -> SparseLu.of(matrix));
        assertEquals(
                "the matrix is singular: its rank is 2 of 3, and column 1 depends on the others", refusal.getMessage());
        assertEquals(1, refusal.column());
        assertRefused(
                () -> SparseLu.of(SparseMatrix.ofDense(new double[][] {{.1, .2, .3}, {.4, .5, .6}, {.7, .8, .9}})),
                "rank is 2");
    }

    @Test
    void theRankIsRightWhenBothRowsAndColumnsRepeat() {
        Random entries = new Random(2);
        double[][] a = new double[60][];
        Arrays.setAll(a, i -> entries.doubles(60).toArray());
        a[1] = a[0];
        Arrays.stream(a).forEach(row -> row[3] = row[2]);
        a[5] = a[4];
        Arrays.stream(a).forEach(row -> row[57] = row[56]);
        assertRefused(() -> SparseLu.of(SparseMatrix.ofDense(a)), "rank is 58 of 60");
    }

    @Test
    void aRefusalNamesItsCauseAndLosesNothing() {
        SparseLu lu = SparseLu.of(SparseMatrix.ofDense(SMALL));
        assertRefused(() -> SparseLu.of(SparseMatrix.ofDense(new double[2][3])), "square", "2 x 3");
        assertRefused(() -> lu.solve(new double[2]), "2 right-hand sides", "size 3");
        assertRefused(() -> lu.solveTransposed(new double[] {0, Double.NaN, 0}), "entry 1", "NaN");
        assertRefused(() -> lu.replaceColumn(3, new int[0], new double[0]), "no column 3");
        assertRefused(() -> lu.replaceColumn(2, new int[] {3}, new double[] {1}), "column 2", "row 3");
        assertRefused(() -> lu.replaceColumn(2, new int[] {1, 1}, new double[] {1, 1}), "column 2", "row 1");
        assertRefused(() -> lu.replaceColumn(1, new int[] {0}, new double[] {1 / 0.0}), "row 0, column 1");
        assertRefused(() -> lu.replaceColumn(1, new int[] {0}, new double[2]), "1 row indices for 2 values");
        assertRefused(() -> lu.replaceColumn(1, new int[0], new double[0]), "column 1", "singular");
        assertRefused(() -> lu.replaceColumn(1, new int[] {0, 2}, new double[] {4, 2}), "column 1", "singular");
        assertArrayEquals(new double[] {1, 2, 3}, lu.solve(new double[] {4, 9, 13}), 1e-15);
    }

    @Test
    void anOverflowIsAnError() {
        SparseLu lu = SparseLu.of(SparseMatrix.ofDense(new double[] {1e-200}));
        assertThrows(ArithmeticException.class, () -> lu.solve(new double[] {1e200}));
        assertEquals(2, lu.solve(new double[] {2e-200})[0]);
    }

    private double[] units(int size) {
        return random.doubles(size, -12, 12).map(e -> Math.pow(10, e)).toArray();
    }
}

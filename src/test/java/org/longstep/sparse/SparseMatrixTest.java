package org.longstep.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.longstep.model.Refusals.assertRefused;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SparseMatrixTest {
    @Test
    void entriesInAnyOrderAreSummedToTheDenseMatrix() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            int m = 1 + random.nextInt(6);
            int n = 1 + random.nextInt(6);
            int count = random.nextInt(40);
            int[] rows = random.ints(count, 0, m).toArray();
            int[] columns = random.ints(count, 0, n).toArray();
            double[] values = random.ints(count, -2, 3).asDoubleStream().toArray();
            double[] x = random.ints(n, -5, 5).asDoubleStream().toArray();
            double[][] dense = new double[m][n];
            double[] product = new double[m];
            for (int k = 0; k < count; k++) {
                dense[rows[k]][columns[k]] += values[k];
                product[rows[k]] += values[k] * x[columns[k]];
            }
            SparseMatrix matrix = SparseMatrix.ofEntries(m, n, rows, columns, values);
            assertEquals(SparseMatrix.ofDense(dense), matrix);
            assertEquals(SparseMatrix.ofDense(dense).hashCode(), matrix.hashCode());
            assertEquals(SparseMatrix.ofEntries(n, m, columns, rows, values), matrix.transpose());
            assertArrayEquals(product, matrix.times(x), 0);
            for (int k = 0; k < m * n; k++) {
                assertEquals(dense[k / n][k % n], matrix.get(k / n, k % n), 0);
            }
        }
    }

    @Test
    void columnsAreSortedAndLoseTheirZeros() {
        SparseMatrix matrix =
                SparseMatrix.ofColumns(3, new int[] {0, 3, 3, 4}, new int[] {2, 1, 0, 1}, new double[] {5, 0, 7, 9});
        assertArrayEquals(new int[] {0, 2, 2, 3}, matrix.columnStarts());
        assertArrayEquals(new int[] {0, 2, 1}, matrix.rowIndices());
        assertArrayEquals(new double[] {7, 5, 9}, matrix.values());
        assertEquals("3 x 3 matrix with 3 nonzeros", matrix.toString());
    }

    @Test
    void noArrayIsShared() {
        int[] starts = {0, 1};
        int[] rows = {1};
        double[] values = {4};
        SparseMatrix matrix = SparseMatrix.ofColumns(2, starts, rows, values);
        for (int[] array : new int[][] {starts, rows, matrix.columnStarts(), matrix.rowIndices()}) {
            Arrays.fill(array, 0);
        }
        values[0] = 0;
        matrix.values()[0] = 0;
        assertEquals(SparseMatrix.ofDense(new double[][] {{0}, {4}}), matrix);
        assertNotEquals(SparseMatrix.ofDense(new double[][] {{0}, {4}, {0}}), matrix);
    }

    @Test
    void badColumnsAreRefusedByPlace() {
        int[] starts = {0, 0, 2};
        double[] ones = {1, 1};
        assertRefused(() -> SparseMatrix.ofColumns(2, starts, new int[] {0, 2}, ones), "column 1", "row 2");
        assertRefused(() -> SparseMatrix.ofColumns(2, starts, new int[] {-1, 0}, ones), "column 1", "row -1");
        assertRefused(
                () -> SparseMatrix.ofColumns(2, starts, new int[] {1, 1}, ones), "column 1", "two entries in row 1");
        assertRefused(
                () -> SparseMatrix.ofColumns(2, starts, new int[] {0, 1}, new double[] {1, Double.NaN}),
                "row 1, column 1 is NaN");
        assertRefused(() -> SparseMatrix.ofColumns(2, starts, new int[1], ones), "1 row indices for 2 values");
        assertRefused(() -> SparseMatrix.ofColumns(2, new int[] {0, 3, 2}, new int[2], ones), "column 1 starts at 3");
        assertRefused(() -> SparseMatrix.ofColumns(2, new int[] {1, 2}, new int[2], ones), "begin with 0");
        assertRefused(() -> SparseMatrix.ofColumns(2, new int[] {0, 1}, new int[2], ones), "ends at 1");
        assertRefused(() -> SparseMatrix.ofColumns(-1, starts, new int[2], ones), "-1 rows");
    }

    @Test
    void badEntriesAreRefusedByPlace() {
        double[] huge = {Double.MAX_VALUE, Double.MAX_VALUE};
        assertRefused(() -> SparseMatrix.ofEntries(2, 2, new int[2], new int[] {0, 2}, huge), "row 0", "column 2");
        assertRefused(() -> SparseMatrix.ofEntries(2, 2, new int[2], new int[] {1, 1}, huge), "row 0, column 1 is Inf");
        assertRefused(() -> SparseMatrix.ofEntries(2, 2, new int[1], new int[2], huge), "1 row indices");
        assertRefused(() -> SparseMatrix.ofDense(new double[2], new double[3]), "row 1 has 3");
        assertRefused(() -> SparseMatrix.ofDense(new double[] {0, Double.NaN}), "row 0, column 1");
        assertRefused(() -> SparseMatrix.ofDense(huge).times(new double[1]), "1 values for 2 columns");
        assertThrows(
                IndexOutOfBoundsException.class,
                () -> SparseMatrix.ofDense(huge).get(1, 0));
    }
}

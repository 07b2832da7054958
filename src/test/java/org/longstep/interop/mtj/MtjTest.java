package org.longstep.interop.mtj;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.longstep.model.Refusals.assertRefused;

import java.util.List;
import java.util.Random;
import no.uib.cipr.matrix.BandMatrix;
import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.DenseVector;
import no.uib.cipr.matrix.LowerSymmBandMatrix;
import no.uib.cipr.matrix.LowerSymmDenseMatrix;
import no.uib.cipr.matrix.LowerTriangPackMatrix;
import no.uib.cipr.matrix.Matrices;
import no.uib.cipr.matrix.Matrix;
import no.uib.cipr.matrix.PermutationMatrix;
import no.uib.cipr.matrix.SymmTridiagMatrix;
import no.uib.cipr.matrix.TridiagMatrix;
import no.uib.cipr.matrix.UnitLowerTriangDenseMatrix;
import no.uib.cipr.matrix.UnitUpperTriangBandMatrix;
import no.uib.cipr.matrix.UnitUpperTriangPackMatrix;
import no.uib.cipr.matrix.UpperSymmPackMatrix;
import no.uib.cipr.matrix.UpperTriangDenseMatrix;
import no.uib.cipr.matrix.Vector;
import no.uib.cipr.matrix.sparse.CompColMatrix;
import no.uib.cipr.matrix.sparse.CompDiagMatrix;
import no.uib.cipr.matrix.sparse.CompRowMatrix;
import no.uib.cipr.matrix.sparse.FlexCompColMatrix;
import no.uib.cipr.matrix.sparse.FlexCompRowMatrix;
import no.uib.cipr.matrix.sparse.LinkedSparseMatrix;
import no.uib.cipr.matrix.sparse.SparseVector;
import org.junit.jupiter.api.Test;
import org.longstep.Solver;
import org.longstep.model.Model;
import org.longstep.model.Sense;
import org.longstep.model.Solution;
import org.longstep.sparse.SparseMatrix;

class MtjTest {
    private final Random random = new Random(1);

    @Test
    void generalMatricesGoInAndOutUnchanged() {
        for (int trial = 0; trial < 200; trial++) {
            int m = 1 + random.nextInt(7);
            int n = 1 + random.nextInt(7);
            for (Matrix matrix : List.of(
                    new DenseMatrix(m, n),
                    new CompDiagMatrix(m, n),
                    new FlexCompColMatrix(m, n),
                    new FlexCompRowMatrix(m, n),
                    new LinkedSparseMatrix(m, n))) {
                for (int k = random.nextInt(m * n); k > 0; k--) {
                    matrix.set(random.nextInt(m), random.nextInt(n), random.nextInt(5));
                }
                assertRoundTrip(matrix);
                Matrix dense = new DenseMatrix(Matrices.getArray(matrix));
                assertRoundTrip(new CompRowMatrix(dense));
                assertRoundTrip(new CompRowMatrix(Mtj.toCompColMatrix(Mtj.toSparseMatrix(dense))));
            }
        }
    }

    @Test
    void structuredMatricesKeepTheEntriesThatTheyOnlyImply() {
        for (int n = 2; n < 7; n++) {
            for (Matrix matrix : List.of(
                    new BandMatrix(n, 1, 0),
                    new TridiagMatrix(n),
                    new SymmTridiagMatrix(n),
                    new LowerSymmBandMatrix(n, 1),
                    new LowerSymmDenseMatrix(n),
                    new UpperSymmPackMatrix(n),
                    new UpperTriangDenseMatrix(n),
                    new LowerTriangPackMatrix(n),
                    new UnitLowerTriangDenseMatrix(n),
                    new UnitUpperTriangPackMatrix(n),
                    new UnitUpperTriangBandMatrix(n, 1))) {
                for (int k = 0; k < n * n; k++) {
                    try {
                        matrix.set(k / n, k % n, 2 + k);
                    } catch (IllegalArgumentException | IndexOutOfBoundsException outsideTheStructure) {
                        continue;
                    }
                }
                assertRoundTrip(matrix);
            }
        }
        assertRoundTrip(new PermutationMatrix(new int[] {2, 0, 1}));
    }

    @Test
    void aModelIsSolvedInMtjsTerms() {
        Matrix a = new CompRowMatrix(new DenseMatrix(new double[][] {{5, 20, 5}, {10, 15, 5}}));
        Vector costs = new DenseVector(new double[] {45, 80, 10});
        Vector upper = new DenseVector(new double[] {99, 99, Model.INFINITY});
        Vector stock = new SparseVector(2, new int[] {0, 1}, new double[] {400, 450});
        Solution solution = Solver.solve(
                Mtj.model(Sense.MAXIMIZE, a, costs, new SparseVector(3), upper, new DenseVector(2), stock));
        assertArrayEquals(new double[] {24, 14, 0}, Mtj.values(solution).getData(), 1e-10);
        assertArrayEquals(new double[] {400, 450}, Mtj.activities(solution).getData(), 1e-10);
        assertArrayEquals(new double[] {1, 4}, Mtj.duals(solution).getData(), 1e-10);
        assertArrayEquals(new double[] {0, 0, -15}, Mtj.reducedCosts(solution).getData(), 1e-10);
    }

    @Test
    void anEntryThatIsNotFiniteIsRefusedByPlace() {
        assertRefused(() -> Mtj.toSparseMatrix(new DenseMatrix(new double[][] {{0, Double.NaN}})), "row 0, column 1");
    }

    private static void assertRoundTrip(Matrix matrix) {
        double[][] expected = new double[matrix.numRows()][matrix.numColumns()];
        for (int k = 0; k < matrix.numRows() * matrix.numColumns(); k++) {
            int i = k % matrix.numRows();
            expected[i][k / matrix.numRows()] = matrix.get(i, k / matrix.numRows());
        }
        SparseMatrix copy = Mtj.toSparseMatrix(matrix);
        assertEquals(SparseMatrix.ofDense(expected), copy, matrix.getClass().getName());
        CompColMatrix back = Mtj.toCompColMatrix(copy);
        assertArrayEquals(expected, Matrices.getArray(back));
        assertEquals(copy, Mtj.toSparseMatrix(back));
    }
}

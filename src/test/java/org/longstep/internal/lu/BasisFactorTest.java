package org.longstep.internal.lu;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.longstep.internal.kernel.BlockedLu;
import org.longstep.internal.kernel.KernelChoice;
import org.longstep.sparse.SparseMatrix;

class BasisFactorTest {
    private static final int[] SIZES = {1, 2, 3, 7, 20, 45, 64, 150};

    private final Random random = new Random(1);

    @ParameterizedTest
    @EnumSource(Matrices.class)
    void freshFactorsSolveWithSmallResiduals(Matrices family) {
        for (int size : SIZES) {
            Subject subject = new Subject(family.make(size, size, random), false);
            assertEquals(0, subject.factor.factorize(subject.basic));
            assertArrayEquals(
                    IntStream.range(0, size).toArray(),
                    Arrays.stream(subject.basic).sorted().toArray());
            subject.assertSolves(1e-12);
        }
    }

    @ParameterizedTest
    @EnumSource(Matrices.class)
    void forrestTomlinSurvivesLongChains(Matrices family) {
        for (int size : SIZES) {
            new Subject(family.make(size, 3 * size, random), false).assertChain();
        }
    }

    @ParameterizedTest
    @EnumSource(Matrices.class)
    void productFormSurvivesLongChains(Matrices family) {
        for (int size : SIZES) {
            new Subject(family.make(size, 3 * size, random), true).assertChain();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLargeHyperSparseBasisSurvivesAChain(boolean productForm) {
        new Subject(Matrices.HYPER_SPARSE.make(900, 1800, random), productForm).assertChain();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void rowsOfBasicLogicalsCanBeReplacedBetweenPivots(boolean productForm) {
        for (Matrices family : new Matrices[] {Matrices.SPARSE, Matrices.DENSE, Matrices.HYPER_SPARSE}) {
            for (int size : SIZES) {
                new Subject(family.make(size, 2 * size, random), productForm).assertChain(true);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SPARSE", "DENSE", "HYPER_SPARSE", "ARROW"})
    void dependentColumnsAreReplacedByLogicals(Matrices family) {
        for (int size : new int[] {7, 20, 64, 150}) {
            double[][] a = entries(family.make(size, size, random));
            for (int i = 0; i < size; i++) {
                a[i][1] = 0;
                a[i][2] = a[i][0];
                a[i][size - 1] = a[i][3] / 3 - a[i][4];
            }
            Subject subject = new Subject(SparseMatrix.ofDense(a), false);
            assertEquals(3, subject.factor.factorize(subject.basic));
            assertEquals(3, Arrays.stream(subject.basic).filter(j -> j >= size).count());
            subject.assertSolves(1e-12);
            assertEquals(0, subject.factor.factorize(subject.basic));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SPARSE", "DENSE"})
    void aGuessAlsoLosesItsNearlyDependentColumns(Matrices family) {
        for (int size : new int[] {7, 20, 64, 150}) {
            double[][] a = entries(family.make(size, size, random));
            for (double[] row : a) {
                row[1] = row[0] + 1e-7 * row[1];
            }
            Subject subject = new Subject(SparseMatrix.ofDense(a), false);
            assertEquals(0, subject.factor.factorize(subject.basic));
            assertEquals(1, subject.factor.factorizeGuess(subject.basic));
            subject.assertSolves(1e-12);
        }
    }

    @Test
    void aDenseRestWithEmptyRowsOrColumnsKeepsItsRank() {
        int size = 60;
        for (int trial = 0; trial < 30; trial++) {
            double[][] a = entries(Matrices.DENSE.make(size, size, random));
            int emptyRows = trial % 6;
            int emptyColumns = trial / 6;
            random.ints(0, size).distinct().limit(emptyRows).forEach(i -> Arrays.fill(a[i], 0));
            for (int j : random.ints(0, size).distinct().limit(emptyColumns).toArray()) {
                Arrays.stream(a).forEach(row -> row[j] = 0);
            }
            Subject subject = new Subject(SparseMatrix.ofDense(a), false);
            assertEquals(Math.max(emptyRows, emptyColumns), subject.factor.factorizeGuess(subject.basic));
            subject.assertSolves(1e-12);
        }
    }

    private static double[][] entries(SparseMatrix matrix) {
        double[][] a = new double[matrix.rowCount()][matrix.columnCount()];
        for (int i = 0; i < a.length; i++) {
            int row = i;
            Arrays.setAll(a[i], j -> matrix.get(row, j));
        }
        return a;
    }

    @Test
    void anyChoiceOfVariablesIsRepairedToABasis() {
        for (int trial = 0; trial < 200; trial++) {
            int size = 1 + random.nextInt(60);
            Matrices family = trial % 2 == 0 ? Matrices.UNIT : Matrices.HYPER_SPARSE;
            Subject subject = new Subject(family.make(size, 2 * size, random), false);
            System.arraycopy(random.ints(0, 3 * size).distinct().limit(size).toArray(), 0, subject.basic, 0, size);
            assertTrue(subject.factor.factorize(subject.basic) >= 0);
            assertEquals(size, Arrays.stream(subject.basic).distinct().count());
            subject.assertSolves(1e-12);
        }
    }

    @Test
    void anInterruptedFactorisationCanBeRepeated() {
        for (Matrices family : new Matrices[] {Matrices.SPARSE, Matrices.DENSE}) {
            SparseMatrix matrix = family.make(300, 300, random);
            int interruptions = 0;
            int[] pollsLeft = {0};
            KernelChoice kernels = KernelChoice.scalar();
            BlockedLu dense = new BlockedLu(kernels, () -> pollsLeft[0]-- <= 0);
            Subject subject = new Subject(
                    matrix, new BasisFactor(columns(matrix), false, kernels, dense, () -> pollsLeft[0]-- <= 0));
            while (subject.factor.factorize(subject.basic) == BasisFactor.INTERRUPTED) {
                pollsLeft[0] = 2 * interruptions++ + 1;
            }
            assertTrue(interruptions > 1);
            assertEquals(
                    300,
                    Arrays.stream(subject.basic).filter(j -> j < 300).distinct().count());
            subject.assertSolves(1e-12);
        }
    }

    private static Columns columns(SparseMatrix matrix) {
        return new Columns(matrix.rowCount(), matrix.columnStarts(), matrix.rowIndices(), matrix.values());
    }

    private final class Subject {
        private SparseMatrix matrix;
        private final int size;
        private final int[] basic;
        private final BasisFactor factor;

        Subject(SparseMatrix matrix, boolean productForm) {
            this(matrix, new BasisFactor(columns(matrix), productForm, KernelChoice.scalar()));
        }

        Subject(SparseMatrix matrix, BasisFactor factor) {
            this.matrix = matrix;
            this.factor = factor;
            size = matrix.rowCount();
            basic = IntStream.range(0, size).toArray();
        }

        /** Pivots as a simplex method would, and factorises again only when there is no room left. */
        void assertChain() {
            assertChain(false);
        }

        void assertChain(boolean replacesRows) {
            Columns columns = columns(matrix);
            WorkVector column = new WorkVector(size);
            WorkVector row = new WorkVector(size);
            factor.factorize(basic);
            for (int step = 0; step < (replacesRows ? 30 : 250); step++) {
                if (replacesRows && step % 3 == 2) {
                    replaceRowsOfLogicals();
                    columns = columns(matrix);
                }
                int entering = random.ints(0, matrix.columnCount() + size)
                        .filter(j -> Arrays.stream(basic).noneMatch(member -> member == j))
                        .findFirst()
                        .orElseThrow();
                column.clear();
                columns.addTo(column, entering, 1);
                factor.solveEntering(column);
                double largest = Matrices.largest(column.values);
                if (largest < 1e-9 && replacesRows) {
                    continue;
                }
                int[] pivots = Arrays.stream(column.indices, 0, column.count)
                        .filter(p -> Math.abs(column.values[p]) >= largest / 2)
                        .toArray();
                int position = pivots[random.nextInt(pivots.length)];
                factor.solveLeaving(position, row);
                assertEquals(column.values[position], columns.dot(entering, row.values), 1e-4 * largest);
                factor.update(position, column);
                basic[position] = entering;
                if (factor.isFull() || step % 50 == 7) {
                    assertSolves(1e-9);
                }
                // A huge pivot means that the old basis was nearly singular, and its rounding error would stay.
                if (factor.isFull() || (largest > 1e4 && !replacesRows)) {
                    assertEquals(0, factor.factorize(basic));
                }
            }
        }

        private void replaceRowsOfLogicals() {
            double[][] a = entries(matrix);
            int n = matrix.columnCount();
            for (int logical : Arrays.stream(basic).filter(j -> j >= n).limit(2).toArray()) {
                double[] row = a[logical - n];
                Arrays.setAll(row, j -> random.nextInt(8) == 0 ? random.nextDouble(-1, 1) : 0);
                WorkVector byPosition = new WorkVector(size);
                for (int p = 0; p < size; p++) {
                    double entry = basic[p] < n ? row[basic[p]] : basic[p] == logical ? 1 : 0;
                    if (entry != 0) {
                        byPosition.set(p, entry);
                    }
                }
                factor.replaceRow(logical - n, byPosition);
            }
            matrix = SparseMatrix.ofDense(a);
            assertSolves(1e-9);
        }

        /** With few nonzeros and with many, so that both paths run. */
        void assertSolves(double tolerance) {
            SparseMatrix basis = Matrices.select(matrix, basic);
            for (int nonzeros : new int[] {0, 1, 3, 2 * size}) {
                for (boolean transposed : new boolean[] {false, true}) {
                    WorkVector vector = new WorkVector(size);
                    for (int k = 0; k < nonzeros; k++) {
                        vector.set(random.nextInt(size), 1 + random.nextDouble());
                    }
                    double[] given = vector.values.clone();
                    if (transposed) {
                        factor.solveTransposed(vector);
                    } else {
                        factor.solve(vector);
                    }
                    assertEquals(
                            0,
                            Matrices.backwardError(transposed ? basis.transpose() : basis, vector.values, given),
                            tolerance,
                            "size " + size + " after " + factor.updateCount() + " updates");
                    assertArrayEquals(
                            IntStream.range(0, size)
                                    .filter(i -> vector.values[i] != 0)
                                    .toArray(),
                            Arrays.stream(vector.indices, 0, vector.count)
                                    .sorted()
                                    .toArray());
                }
            }
        }
    }
}

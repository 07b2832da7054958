package org.longstep.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.longstep.lu.SparseLu;
import org.longstep.model.BasisStatus;
import org.longstep.sparse.SparseMatrix;

/**
 * Rows and columns of {@code B⁻¹[A, -I]} for a basis B of {@code Ax - r = 0}. Variables are the columns x, then the
 * activities r. Entries that are only rounding error are left out: beside a slack of zero they would close a range.
 */
final class Tableau {
    /** An entry this much smaller than what it was computed from is rounding error. */
    private static final double NOISE = 1e-11;

    private final int columnCount;
    private final SparseMatrix byRow;
    private final int[] basic;
    private final SparseLu lu;
    /** The largest entry of each row of B, and of each column once rows are divided by those: the units of noise. */
    private final double[] rowSize;

    private final double[] columnSize;
    private final double[] sums;
    private final double[] magnitudes;

    /** Receives the nonzeros of a row or a column. */
    interface EntryVisitor {
        void visit(int variable, double entry);
    }

    Tableau(SparseMatrix matrix, BasisStatus[] statuses) {
        int rowCount = matrix.rowCount();
        columnCount = matrix.columnCount();
        byRow = matrix.transpose();
        basic = IntStream.range(0, statuses.length)
                .filter(k -> statuses[k] == BasisStatus.BASIC)
                .toArray();
        SparseMatrix basis = select(matrix, basic);
        lu = SparseLu.of(basis);
        rowSize = new double[rowCount];
        columnSize = new double[rowCount];
        for (int k = 0; k < basis.nonzeroCount(); k++) {
            rowSize[basis.rowIndex(k)] = Math.max(rowSize[basis.rowIndex(k)], Math.abs(basis.value(k)));
        }
        for (int p = 0; p < rowCount; p++) {
            for (int k = basis.columnStart(p); k < basis.columnStart(p + 1); k++) {
                columnSize[p] = Math.max(columnSize[p], Math.abs(basis.value(k)) / rowSize[basis.rowIndex(k)]);
            }
        }
        sums = new double[columnCount];
        magnitudes = new double[columnCount];
    }

    /** Visits how much each basic variable moves per unit of a non-basic row's activity. */
    synchronized void forUnitColumn(int row, EntryVisitor visitor) {
        double[] rates = lu.solve(unit(row));
        for (int p : significant(rates, columnSize)) {
            visitor.visit(basic[p], rates[p]);
        }
    }

    /** Visits the row of a basic variable. */
    synchronized void forRow(int variable, EntryVisitor visitor) {
        double[] multipliers = lu.solveTransposed(unit(Arrays.binarySearch(basic, variable)));
        int[] rows = significant(multipliers, rowSize);
        for (int i : rows) {
            visitor.visit(columnCount + i, -multipliers[i]);
            for (int k = byRow.columnStart(i); k < byRow.columnStart(i + 1); k++) {
                double term = multipliers[i] * byRow.value(k);
                sums[byRow.rowIndex(k)] += term;
                magnitudes[byRow.rowIndex(k)] += Math.abs(term);
            }
        }
        for (int i : rows) {
            for (int k = byRow.columnStart(i); k < byRow.columnStart(i + 1); k++) {
                int j = byRow.rowIndex(k);
                if (Math.abs(sums[j]) > NOISE * magnitudes[j]) {
                    visitor.visit(j, sums[j]);
                }
                sums[j] = 0;
                magnitudes[j] = 0;
            }
        }
    }

    private double[] unit(int index) {
        double[] unit = new double[basic.length];
        unit[index] = 1;
        return unit;
    }

    private static int[] significant(double[] vector, double[] sizes) {
        double largest = 0;
        for (int i = 0; i < vector.length; i++) {
            largest = Math.max(largest, Math.abs(vector[i]) * sizes[i]);
        }
        double threshold = NOISE * largest;
        return IntStream.range(0, vector.length)
                .filter(i -> Math.abs(vector[i]) * sizes[i] > threshold)
                .toArray();
    }

    private static SparseMatrix select(SparseMatrix matrix, int[] variables) {
        int n = matrix.columnCount();
        int[] starts = new int[variables.length + 1];
        int[] rows = new int[matrix.nonzeroCount() + variables.length];
        double[] values = new double[rows.length];
        int count = 0;
        for (int p = 0; p < variables.length; p++) {
            if (variables[p] >= n) {
                rows[count] = variables[p] - n;
                values[count++] = -1;
            } else {
                for (int k = matrix.columnStart(variables[p]); k < matrix.columnStart(variables[p] + 1); k++) {
                    rows[count] = matrix.rowIndex(k);
                    values[count++] = matrix.value(k);
                }
            }
            starts[p + 1] = count;
        }
        return SparseMatrix.ofColumns(
                matrix.rowCount(), starts, Arrays.copyOf(rows, count), Arrays.copyOf(values, count));
    }
}

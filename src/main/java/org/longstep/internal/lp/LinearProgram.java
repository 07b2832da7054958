package org.longstep.internal.lp;

import java.util.Arrays;
import java.util.BitSet;
import org.longstep.model.Model;
import org.longstep.model.Sense;
import org.longstep.sparse.SparseMatrix;

/**
 * Minimise {@code cost'x + constant} with {@code rowLower <= Ax <= rowUpper} and {@code columnLower <= x <=
 * columnUpper}, as raw arrays. A is in compressed sparse columns, with no zeros or repeats and rows in
 * any order. Stages read these arrays and never write them. Only a {@link #padded} program has room after its entries.
 */
public final class LinearProgram {
    private static final double LARGE_BOUND = 1e9;

    public final int rowCount;
    public final int columnCount;
    public final int[] columnStart;
    public final int[] rowIndex;
    public final double[] value;
    public final double[] cost;
    public final double[] columnLower;
    public final double[] columnUpper;
    public final double[] rowLower;
    public final double[] rowUpper;
    public double constant;
    /** Columns that are fixed at zero only to hold a place. They belong outside the basis. */
    public BitSet vacantColumns = new BitSet(0);
    /** Rows without bounds that only hold a place. They belong in the basis. */
    public BitSet vacantRows = new BitSet(0);
    /** Grows with each change of the matrix. */
    public long matrixRevision;

    /** Takes the matrix without a copy; costs and bounds start at zero, for the maker to fill. */
    public LinearProgram(int rowCount, int[] columnStart, int[] rowIndex, double[] value) {
        this.rowCount = rowCount;
        this.columnCount = columnStart.length - 1;
        this.columnStart = columnStart;
        this.rowIndex = rowIndex;
        this.value = value;
        cost = new double[columnCount];
        columnLower = new double[columnCount];
        columnUpper = new double[columnCount];
        rowLower = new double[rowCount];
        rowUpper = new double[rowCount];
    }

    /** Copies a model, negating the objective of one that is maximised. */
    public static LinearProgram of(Model model) {
        SparseMatrix matrix = model.matrix();
        LinearProgram lp =
                new LinearProgram(model.rowCount(), matrix.columnStarts(), matrix.rowIndices(), matrix.values());
        lp.readNumbers(model);
        return lp;
    }

    /** Takes the costs and bounds of a model with this shape. */
    public void readNumbers(Model model) {
        double sign = sign(model.sense());
        for (int j = 0; j < columnCount; j++) {
            cost[j] = sign * model.cost(j);
            columnLower[j] = model.columnLower(j);
            columnUpper[j] = model.columnUpper(j);
        }
        for (int i = 0; i < rowCount; i++) {
            rowLower[i] = model.rowLower(i);
            rowUpper[i] = model.rowUpper(i);
        }
        constant = sign * model.objectiveConstant();
    }

    /** Returns a program with the same matrix, and copies of the costs and bounds for the maker to change. */
    public LinearProgram copy() {
        return copyNumbersTo(new LinearProgram(rowCount, columnStart, rowIndex, value));
    }

    /** Returns a copy with vacant columns and rows after these, and room for entries. It shares the two sets. */
    public LinearProgram padded(BitSet columnsVacant, int columns, BitSet rowsVacant, int rows, int entries) {
        int[] starts = Arrays.copyOf(columnStart, columns + 1);
        Arrays.fill(starts, columnCount, starts.length, nonzeroCount());
        LinearProgram padded = copyNumbersTo(
                new LinearProgram(rows, starts, Arrays.copyOf(rowIndex, entries), Arrays.copyOf(value, entries)));
        Arrays.fill(padded.rowLower, rowCount, rows, Double.NEGATIVE_INFINITY);
        Arrays.fill(padded.rowUpper, rowCount, rows, Double.POSITIVE_INFINITY);
        padded.vacantColumns = columnsVacant;
        padded.vacantRows = rowsVacant;
        return padded;
    }

    /** Returns this program, or a copy if it has room after its entries. */
    public LinearProgram trimmed() {
        return value.length == nonzeroCount()
                ? this
                : padded(vacantColumns, columnCount, vacantRows, rowCount, nonzeroCount());
    }

    /** Writes the costs and bounds into a program that is at least as large, and returns that. */
    public LinearProgram copyNumbersTo(LinearProgram copy) {
        System.arraycopy(cost, 0, copy.cost, 0, columnCount);
        System.arraycopy(columnLower, 0, copy.columnLower, 0, columnCount);
        System.arraycopy(columnUpper, 0, copy.columnUpper, 0, columnCount);
        System.arraycopy(rowLower, 0, copy.rowLower, 0, rowCount);
        System.arraycopy(rowUpper, 0, copy.rowUpper, 0, rowCount);
        copy.constant = constant;
        return copy;
    }

    /** Returns the program of these rows and columns alone, in this order. */
    public LinearProgram part(int[] rows, int[] columns) {
        int[] placeOfRow = new int[rowCount];
        Arrays.fill(placeOfRow, -1);
        for (int k = 0; k < rows.length; k++) {
            placeOfRow[rows[k]] = k;
        }
        int most = 0;
        for (int j : columns) {
            most += columnStart[j + 1] - columnStart[j];
        }
        int[] starts = new int[columns.length + 1];
        int[] indices = new int[most];
        double[] values = new double[most];
        int count = 0;
        for (int k = 0; k < columns.length; k++) {
            for (int e = columnStart[columns[k]]; e < columnStart[columns[k] + 1]; e++) {
                if (placeOfRow[rowIndex[e]] >= 0) {
                    indices[count] = placeOfRow[rowIndex[e]];
                    values[count++] = value[e];
                }
            }
            starts[k + 1] = count;
        }
        LinearProgram part =
                new LinearProgram(rows.length, starts, Arrays.copyOf(indices, count), Arrays.copyOf(values, count));
        for (int k = 0; k < columns.length; k++) {
            part.cost[k] = cost[columns[k]];
            part.columnLower[k] = columnLower[columns[k]];
            part.columnUpper[k] = columnUpper[columns[k]];
        }
        for (int k = 0; k < rows.length; k++) {
            part.rowLower[k] = rowLower[rows[k]];
            part.rowUpper[k] = rowUpper[rows[k]];
        }
        return part;
    }

    /** Returns the factor that turns an objective in this sense into one to minimise, and back. */
    public static double sign(Sense sense) {
        return sense == Sense.MAXIMIZE ? -1 : 1;
    }

    /**
     * Returns whether an upper bound likely stands for "none": it is finite, large, and far from the lower one. To ask
     * about a lower bound, negate both and exchange them.
     */
    public static boolean isLargeBound(double upper, double lower) {
        return upper >= LARGE_BOUND && upper < Double.POSITIVE_INFINITY && lower < upper / 2;
    }

    /** Returns false if any feasible point is optimal for want of an objective. */
    public boolean hasCosts() {
        for (double each : cost) {
            if (each != 0) {
                return true;
            }
        }
        return false;
    }

    /** Returns the number of matrix entries. */
    public int nonzeroCount() {
        return columnStart[columnCount];
    }
}

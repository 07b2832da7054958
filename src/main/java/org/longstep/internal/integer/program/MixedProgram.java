package org.longstep.internal.integer.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.model.Model;
import org.longstep.model.Sense;
import org.longstep.sparse.SparseMatrix;

/** A linear program to minimise, some of whose columns must be whole. Nothing in it changes. */
public final class MixedProgram {
    public final LinearProgram lp;
    public final boolean[] isInteger;
    public final int[] integers;
    public final int columnCount;
    public final List<Row> rows;

    /** By side: the rows that may stop it from rising. */
    public final int[] locks;

    /** Takes both without a copy. The bounds of integer columns must be whole. */
    public MixedProgram(LinearProgram lp, boolean[] isInteger) {
        this.lp = lp;
        this.isInteger = isInteger;
        columnCount = lp.columnCount;
        IntList whole = new IntList();
        locks = new int[2 * columnCount];
        for (int j = 0; j < columnCount; j++) {
            if (isInteger[j]) {
                whole.add(j);
            }
            for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
                int side = Sides.least(j, lp.value[e]);
                locks[side] += Double.isFinite(lp.rowUpper[lp.rowIndex[e]]) ? 1 : 0;
                locks[Sides.opposite(side)] += Double.isFinite(lp.rowLower[lp.rowIndex[e]]) ? 1 : 0;
            }
        }
        integers = whole.toArray();
        rows = rowsOf(lp, isInteger);
    }

    /** Returns a linear program with these columns, costs and bounds, and other rows. */
    public LinearProgram withRows(List<Row> others) {
        int[] start = new int[columnCount + 1];
        for (Row row : others) {
            for (int j : row.column) {
                start[j + 1]++;
            }
        }
        for (int j = 0; j < columnCount; j++) {
            start[j + 1] += start[j];
        }
        LinearProgram built =
                new LinearProgram(others.size(), start, new int[start[columnCount]], new double[start[columnCount]]);
        int[] next = Arrays.copyOf(start, columnCount);
        for (int i = 0; i < others.size(); i++) {
            Row row = others.get(i);
            for (int k = 0; k < row.length(); k++) {
                int e = next[row.column[k]]++;
                built.rowIndex[e] = i;
                built.value[e] = row.value[k];
            }
            built.rowLower[i] = row.lower;
            built.rowUpper[i] = row.upper;
        }
        System.arraycopy(lp.cost, 0, built.cost, 0, columnCount);
        System.arraycopy(lp.columnLower, 0, built.columnLower, 0, columnCount);
        System.arraycopy(lp.columnUpper, 0, built.columnUpper, 0, columnCount);
        built.constant = lp.constant;
        return built;
    }

    public Model toModel() {
        SparseMatrix matrix = SparseMatrix.ofColumns(lp.rowCount, lp.columnStart, lp.rowIndex, lp.value);
        return Model.of(Sense.MINIMIZE, matrix, lp.cost, lp.columnLower, lp.columnUpper, lp.rowLower, lp.rowUpper)
                .withObjectiveConstant(lp.constant)
                .withIntegers(integers);
    }

    public double objectiveAt(double[] point) {
        double sum = lp.constant;
        for (int j = 0; j < columnCount; j++) {
            sum += lp.cost[j] * point[j];
        }
        return sum;
    }

    /** Returns the entries, rows and columns together, which is about what a pass over the program visits. */
    public long size() {
        return (long) lp.nonzeroCount() + lp.rowCount + columnCount;
    }

    private static List<Row> rowsOf(LinearProgram lp, boolean[] isInteger) {
        int[] length = new int[lp.rowCount];
        for (int e = 0; e < lp.nonzeroCount(); e++) {
            length[lp.rowIndex[e]]++;
        }
        int[][] columns = new int[lp.rowCount][];
        double[][] values = new double[lp.rowCount][];
        for (int i = 0; i < lp.rowCount; i++) {
            columns[i] = new int[length[i]];
            values[i] = new double[length[i]];
        }
        for (int j = lp.columnCount - 1; j >= 0; j--) {
            for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
                int i = lp.rowIndex[e];
                columns[i][--length[i]] = j;
                values[i][length[i]] = lp.value[e];
            }
        }
        List<Row> rows = new ArrayList<>(lp.rowCount);
        for (int i = 0; i < lp.rowCount; i++) {
            rows.add(new Row(columns[i], values[i], lp.rowLower[i], lp.rowUpper[i], isInteger));
        }
        return rows;
    }
}

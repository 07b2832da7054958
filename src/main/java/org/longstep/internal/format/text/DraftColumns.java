package org.longstep.internal.format.text;

import java.util.Arrays;
import java.util.List;
import org.longstep.model.Model;
import org.longstep.model.Sense;
import org.longstep.sparse.SparseMatrix;

/** The columns that a reader has met so far, with what the file has said of each. */
public final class DraftColumns {
    public static final int HAS_LOWER = 1;
    public static final int HAS_UPPER = 2;
    public static final int HAS_COST = 4;
    public static final int INTEGER = 8;
    /** Between integer markers of an MPS file, or in the binary section of an LP file. */
    public static final int MARKED = 16;
    /** In the section of an LP file whose columns are at most 1 by default to Xpress, but not to other solvers. */
    public static final int BINARY_TO_XPRESS = 32;

    private static final int FIRST_CAPACITY = 256;

    public final NameTable names;
    public double[] costs = new double[FIRST_CAPACITY];
    public double[] lower = new double[FIRST_CAPACITY];
    public double[] upper = new double[FIRST_CAPACITY];

    private final LineReader lines;
    private byte[] flags = new byte[FIRST_CAPACITY];

    public DraftColumns(LineReader lines) {
        this.lines = lines;
        names = new NameTable("column", lines);
    }

    public int count() {
        return names.count();
    }

    /** Returns the column with this name; a new one is at least zero and has no cost. */
    public int findOrAdd(byte[] bytes, int from, int to) throws MalformedFileException {
        int known = count();
        int column = names.findOrAdd(bytes, from, to);
        if (column == known) {
            if (column == costs.length) {
                resize(2 * column);
            }
            upper[column] = Model.INFINITY;
        }
        return column;
    }

    /** Returns whether a column has any of these flags. */
    public boolean has(int column, int anyFlag) {
        return (flags[column] & anyFlag) != 0;
    }

    public void mark(int column, int flag) {
        flags[column] = (byte) (flags[column] | flag);
    }

    public void setLower(int column, double written, long line) throws MalformedFileException {
        lower[column] = checked(column, HAS_LOWER, lower[column], Limits.bound(written), line);
    }

    public void setUpper(int column, double written, long line) throws MalformedFileException {
        upper[column] = checked(column, HAS_UPPER, upper[column], Limits.bound(written), line);
    }

    /** Returns the model of these columns and the given rows. */
    public Model toModel(
            Sense sense, SparseMatrix matrix, double[] rowLower, double[] rowUpper, List<String> rowNames) {
        resize(count());
        String[] columnNames = new String[count()];
        int[] marked = new int[count()];
        int integers = 0;
        for (int j = 0; j < columnNames.length; j++) {
            columnNames[j] = names.get(j);
            if (has(j, INTEGER)) {
                marked[integers++] = j;
            }
        }
        return Model.of(sense, matrix, costs, lower, upper, rowLower, rowUpper)
                .withNames(Arrays.asList(columnNames), rowNames)
                .withIntegers(Arrays.copyOf(marked, integers));
    }

    private double checked(int column, int side, double former, double bound, long line) throws MalformedFileException {
        String sideName = side == HAS_LOWER ? "lower" : "upper";
        if (bound == (side == HAS_LOWER ? Model.INFINITY : -Model.INFINITY)) {
            throw lines.error(
                    line,
                    "column " + names.quoted(column) + " cannot have the " + sideName + " bound " + bound
                            + "; 1e20 or more in size is infinite");
        }
        if (has(column, side) && bound != former && lines.warnings().isFirst("bound")) {
            lines.warnings()
                    .add(
                            "bound",
                            "line " + line + ": column " + names.quoted(column) + " has a second " + sideName
                                    + " bound; the last counts");
        }
        mark(column, side);
        return bound;
    }

    private void resize(int capacity) {
        costs = Arrays.copyOf(costs, capacity);
        lower = Arrays.copyOf(lower, capacity);
        upper = Arrays.copyOf(upper, capacity);
        flags = Arrays.copyOf(flags, capacity);
    }
}

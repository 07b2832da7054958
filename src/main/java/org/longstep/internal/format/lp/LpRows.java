package org.longstep.internal.format.lp;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.format.text.DraftColumns;
import org.longstep.internal.format.text.DraftEntries;
import org.longstep.internal.format.text.Limits;
import org.longstep.internal.format.text.LineReader;
import org.longstep.internal.format.text.MalformedFileException;
import org.longstep.internal.text.Text;
import org.longstep.model.Model;
import org.longstep.model.Sense;

/** The rows of an LP file so far. The last one is open for terms until {@link #close} or {@link #drop}. */
final class LpRows {
    /** Ends the name of the second half of a ranged row, which few readers of the format take in one piece. */
    static final String UPPER_HALF = "~up";

    private static final int FIRST_CAPACITY = 256;

    private final LineReader lines;
    private final DraftColumns columns;
    private final DraftEntries entries;
    private @Nullable String[] names = new String[FIRST_CAPACITY];
    private double[] lower = new double[FIRST_CAPACITY];
    private double[] upper = new double[FIRST_CAPACITY];
    /** Where each column's last entry is; stale unless that lies in the open row and names the column. */
    private int[] entryOfColumn = new int[FIRST_CAPACITY];

    LpRows(LineReader lines, DraftColumns columns) {
        this.lines = lines;
        this.columns = columns;
        entries = new DraftEntries(lines);
    }

    void open() throws MalformedFileException {
        if (entries.runs == Limits.NAMES) {
            throw lines.error("the rows are over the limit of " + Limits.NAMES);
        }
        if (entries.runs == names.length) {
            names = Arrays.copyOf(names, 2 * entries.runs);
            lower = Arrays.copyOf(lower, 2 * entries.runs);
            upper = Arrays.copyOf(upper, 2 * entries.runs);
        }
        entries.startRun();
    }

    boolean hasTerms() {
        return entries.count > entries.starts[entries.runs - 1];
    }

    /** Adds to a column's coefficient and returns the sum. */
    double add(int column, double value, LpSums sums) throws MalformedFileException {
        if (column >= entryOfColumn.length) {
            entryOfColumn = Arrays.copyOf(entryOfColumn, 2 * column);
        }
        int entry = entryOfColumn[column];
        if (entry >= entries.starts[entries.runs - 1] && entry < entries.count && entries.indices[entry] == column) {
            entries.values[entry] = sums.addCoefficient(column, entries.values[entry], value);
            return entries.values[entry];
        }
        entryOfColumn[column] = entries.count;
        entries.add(column, value);
        return value;
    }

    void close(@Nullable String name, double low, double up) {
        int row = entries.runs - 1;
        if (name != null && low == -Model.INFINITY && isUpperHalf(name, row)) {
            upper[row - 1] = up;
            drop();
            return;
        }
        names[row] = name;
        lower[row] = low;
        upper[row] = up;
    }

    void drop() {
        entries.count = entries.starts[--entries.runs];
    }

    Model toModel(Sense sense) {
        int count = entries.runs;
        return columns.toModel(
                sense,
                entries.toMatrix(columns.count()).transpose(),
                Arrays.copyOf(lower, count),
                Arrays.copyOf(upper, count),
                distinctNames(count));
    }

    private boolean isUpperHalf(String name, int row) {
        if (row == 0 || !name.endsWith(UPPER_HALF) || !name.equals(names[row - 1] + UPPER_HALF)) {
            return false;
        }
        int first = entries.starts[row - 1];
        int second = entries.starts[row];
        return upper[row - 1] == Model.INFINITY
                && Arrays.equals(entries.indices, first, second, entries.indices, second, entries.count)
                && Arrays.equals(entries.values, first, second, entries.values, second, entries.count);
    }

    /** A row without a name is called c and its number from 1; a repeated name gets that number appended. */
    private List<String> distinctNames(int count) {
        Set<String> taken = new HashSet<>(2 * count);
        String[] distinct = new String[count];
        for (int i = 0; i < count; i++) {
            String name = names[i];
            if (name != null && taken.add(name)) {
                distinct[i] = name;
            }
        }
        for (int i = 0; i < count; i++) {
            if (distinct[i] == null) {
                String given = names[i];
                String name = (given == null ? "c" : given + "_") + (i + 1);
                while (!taken.add(name)) {
                    name += "_";
                }
                distinct[i] = name;
                if (given != null && lines.warnings().isFirst("row name")) {
                    lines.warnings()
                            .add(
                                    "row name",
                                    "a second row named " + Text.quoted(given) + " is called " + Text.quoted(name));
                }
            }
        }
        return Arrays.asList(distinct);
    }
}

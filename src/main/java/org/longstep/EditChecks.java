package org.longstep;

import java.util.Arrays;
import java.util.Objects;
import org.longstep.internal.check.Numbers;
import org.longstep.internal.edit.EditableProgram;
import org.longstep.internal.edit.Slots;

/** The checks of a solver's edits. Each edit is checked in full before it changes anything. */
final class EditChecks {
    private EditChecks() {}

    static void checkIndex(String kind, int index, Slots slots) {
        if (index < 0 || index >= slots.count()) {
            throw new IllegalArgumentException("there is no " + kind + " " + index + " among " + slots.count());
        }
    }

    /** Returns the indices without repeats, in rising order. */
    static int[] checkedRemoval(String kind, int[] indices, Slots slots) {
        int[] sorted = indices.clone();
        Arrays.sort(sorted);
        int count = 0;
        for (int index : sorted) {
            checkIndex(kind, index, slots);
            if (count == 0 || sorted[count - 1] != index) {
                sorted[count++] = index;
            }
        }
        return count == sorted.length ? sorted : Arrays.copyOf(sorted, count);
    }

    static void checkNewLine(EditableProgram program, boolean isColumn, String name, double lower, double upper) {
        String kind = kind(isColumn);
        if (Objects.requireNonNull(name, "name").isEmpty()) {
            throw new IllegalArgumentException("a new " + kind + " needs a name");
        }
        if (isColumn ? program.hasColumn(name) : program.hasRow(name)) {
            throw new IllegalArgumentException("two " + kind + "s are named '" + name + "'");
        }
        if (!Numbers.areBounds(lower, upper)) {
            throw Numbers.badBounds(kind, name, lower, upper);
        }
    }

    static void checkEntries(EditableProgram program, boolean isColumn, String name, int[] indices, double[] values) {
        if (indices.length != values.length) {
            throw badLine(isColumn, name, indices.length + " indices for " + values.length + " values");
        }
        String crossKind = kind(!isColumn);
        int crossCount = (isColumn ? program.rows : program.columns).count();
        boolean rises = true;
        for (int k = 0; k < values.length; k++) {
            if (indices[k] < 0 || indices[k] >= crossCount) {
                throw badLine(
                        isColumn,
                        name,
                        "an entry in " + crossKind + " " + indices[k] + ", but there are " + crossCount + " "
                                + crossKind + "s");
            }
            if (!Double.isFinite(values[k])) {
                String other = nameOf(program, !isColumn, indices[k]);
                throw Numbers.badCoefficient(isColumn ? other : name, isColumn ? name : other, values[k]);
            }
            rises &= k == 0 || indices[k - 1] < indices[k];
        }
        if (!rises) {
            int[] sorted = indices.clone();
            Arrays.sort(sorted);
            for (int k = 1; k < sorted.length; k++) {
                if (sorted[k - 1] == sorted[k]) {
                    throw badLine(
                            isColumn,
                            name,
                            "two entries in " + crossKind + " '" + nameOf(program, !isColumn, sorted[k]) + "'");
                }
            }
        }
    }

    private static IllegalArgumentException badLine(boolean isColumn, String name, String what) {
        return new IllegalArgumentException(kind(isColumn) + " '" + name + "' has " + what);
    }

    private static String nameOf(EditableProgram program, boolean isColumn, int index) {
        return isColumn ? program.columnName(index) : program.rowName(index);
    }

    private static String kind(boolean isColumn) {
        return isColumn ? "column" : "row";
    }
}

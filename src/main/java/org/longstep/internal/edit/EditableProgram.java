package org.longstep.internal.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.ProgramChange;
import org.longstep.model.Model;
import org.longstep.sparse.SparseMatrix;

/**
 * A model under edit, with the program that stands for it. It is <i>plain</i> until it first {@linkplain #grow grows}:
 * each row and column is then in the slot of its own index, and the matrix cannot change. Indices are the caller's, and
 * all arguments have been checked.
 */
public final class EditableProgram {
    private static final int LEAST_SPARE = 16;
    /** One slot in this many is spare, and as many again as have been added since the model was plain. */
    private static final int SLOTS_PER_SPARE = 32;
    /** Fewer vacant slots than this are never worth a new engine. */
    private static final int FEW_VACANT = 256;
    /** Each removal may cost a pivot. Beyond one slot in this many, one repair of the basis costs less. */
    private static final int SLOTS_PER_RETIRED = 8;

    public final Slots columns;
    public final Slots rows;
    /** What the edits and merges since its last clearing have changed. */
    public final ProgramChange change = new ProgramChange();

    /** Has the names and integer marks of the slots that still hold their first lines. */
    private Model first;
    /** Right in its matrix and names unless the shape is stale, and in all else unless the numbers are. */
    private Model latest;

    private boolean isShapeStale;
    private boolean areNumbersStale;
    private LinearProgram lp;
    /** Null while it is plain. */
    private @Nullable PendingEntries pending;

    private boolean wasSolved;

    public EditableProgram(Model model) {
        first = model;
        latest = model;
        lp = LinearProgram.of(model);
        columns = new Slots(lp.columnCount);
        rows = new Slots(lp.rowCount);
    }

    /** Returns the program, for the minimum. Its matrix is current after {@link #merge}. */
    public LinearProgram lp() {
        return lp;
    }

    /** Returns -1 if the caller maximises, else 1. */
    public double sign() {
        return LinearProgram.sign(first.sense());
    }

    public boolean isPlain() {
        return pending == null;
    }

    /** Returns whether so much was removed that a plain program would serve better. */
    public boolean isWasteful() {
        int taken = columns.count() + rows.count();
        int retired = columns.retired.cardinality() + rows.retired.cardinality();
        return lp.columnCount + lp.rowCount > FEW_VACANT + 3L * taken
                || retired > Math.min(taken, FEW_VACANT + taken / SLOTS_PER_RETIRED);
    }

    public String columnName(int column) {
        int slot = columns.slotOf(column);
        String added = columns.addedName(slot);
        return added != null ? added : first.columnName(slot);
    }

    public String rowName(int row) {
        int slot = rows.slotOf(row);
        String added = rows.addedName(slot);
        return added != null ? added : first.rowName(slot);
    }

    public boolean hasColumn(String name) {
        return columns.hasName(name, first.hasColumn(name) ? first.columnIndex(name) : -1);
    }

    public boolean hasRow(String name) {
        return rows.hasName(name, first.hasRow(name) ? first.rowIndex(name) : -1);
    }

    /** Follows a change of the cost or a bound of one of {@link #lp}'s variables. */
    public void noteNewNumbers(int variable) {
        change.newNumbers.set(variable);
        areNumbersStale = true;
    }

    /** Takes another model's costs, bounds and names, and returns true, if it is plain and has that model's matrix. */
    public boolean takeNumbersOf(Model model) {
        boolean fits =
                isPlain() && model.sense() == first.sense() && model.matrix().equals(first.matrix());
        if (fits) {
            lp.readNumbers(model);
            first = model;
            latest = model;
            areNumbersStale = false;
            wasSolved = false;
        }
        return fits;
    }

    /** Returns whether a coefficient is known to have this value, which it never is while entries are pending. */
    public boolean isKnownCoefficient(int row, int column, double value) {
        if (pending != null && !pending.isEmpty()) {
            return false;
        }
        int i = rows.slotOf(row);
        int j = columns.slotOf(column);
        for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
            if (lp.rowIndex[e] == i) {
                return lp.value[e] == value;
            }
        }
        return value == 0;
    }

    /** Must come before each change of the matrix; returns false if it has to {@link #grow} first. */
    public boolean prepareFor(Room room, int entries) {
        if (pending == null) {
            return false;
        }
        if (wasSolved) {
            wasSolved = false;
            columns.freeRetired(pending.clearedColumns);
            rows.freeRetired(pending.clearedRows);
        }
        return (room != Room.COLUMN || columns.hasFreeSlot())
                && (room != Room.ROW || rows.hasFreeSlot())
                && pending.hasRoomFor(entries);
    }

    /**
     * Makes a new {@link #lp} with room for a column, a row and so many entries, and for more. Each line keeps its
     * slot.
     *
     * @return for each of its columns and then its rows: the variable that it was, or -1
     */
    public int[] grow(int entries) {
        merge();
        change.clear();
        LinearProgram old = lp;
        columns.grow(capacityFor(columns, first.columnCount()));
        rows.grow(capacityFor(rows, first.rowCount()));
        long needed = (long) old.nonzeroCount() + entries;
        long room = needed + needed / 4 + 8 * LEAST_SPARE;
        lp = old.padded(columns.vacant, columns.capacity(), rows.vacant, rows.capacity(), Math.toIntExact(room));
        pending = new PendingEntries(lp);
        int[] origins = new int[lp.columnCount + lp.rowCount];
        Arrays.fill(origins, -1);
        for (int k = 0; k < old.columnCount + old.rowCount; k++) {
            origins[k < old.columnCount ? k : k - old.columnCount + lp.columnCount] = k;
        }
        return origins;
    }

    public void setCoefficient(int row, int column, double value) {
        change.setsCoefficients = true;
        pending().set(rows.slotOf(row), columns.slotOf(column), value);
    }

    public void addColumn(String name, double cost, double lower, double upper, int[] inRows, double[] values) {
        PendingEntries entries = pending();
        int j = columns.add(name);
        change.newColumns.set(j);
        noteNewNumbers(j);
        lp.cost[j] = sign() * cost;
        lp.columnLower[j] = lower;
        lp.columnUpper[j] = upper;
        for (int k = 0; k < values.length; k++) {
            entries.set(rows.slotOf(inRows[k]), j, values[k]);
        }
    }

    public void addRow(String name, double lower, double upper, int[] inColumns, double[] values) {
        PendingEntries entries = pending();
        int i = rows.add(name);
        change.newRows.set(i);
        noteNewNumbers(lp.columnCount + i);
        lp.rowLower[i] = lower;
        lp.rowUpper[i] = upper;
        for (int k = 0; k < values.length; k++) {
            entries.set(i, columns.slotOf(inColumns[k]), values[k]);
        }
    }

    /** The cost stays, since the duals depend on it while the column is basic. */
    public void removeColumn(int column) {
        isShapeStale = true;
        int j = columns.remove(column);
        noteNewNumbers(j);
        lp.columnLower[j] = 0;
        lp.columnUpper[j] = 0;
    }

    public void removeRow(int row) {
        isShapeStale = true;
        int i = rows.remove(row);
        noteNewNumbers(lp.columnCount + i);
        lp.rowLower[i] = Double.NEGATIVE_INFINITY;
        lp.rowUpper[i] = Double.POSITIVE_INFINITY;
    }

    /** Brings the matrix of {@link #lp} up to date, and records in {@link #change} what that took. */
    public void merge() {
        columns.closeGaps();
        rows.closeGaps();
        if (pending != null && !pending.isEmpty()) {
            for (int j = pending.clearedColumns.nextSetBit(0); j >= 0; j = pending.clearedColumns.nextSetBit(j + 1)) {
                lp.cost[j] = change.newColumns.get(j) ? lp.cost[j] : 0;
                change.newNumbers.set(j);
            }
            change.emptiedColumns.or(pending.clearedColumns);
            change.emptiedRows.or(pending.clearedRows);
            pending.merge(change.touchedColumns);
            lp.matrixRevision++;
        }
    }

    /** Says that a solve has had its chance to pivot the retired lines out of the way. */
    public void noteSolve() {
        wasSolved = true;
    }

    /** Returns, for each of the caller's columns and then rows, its variable in {@link #lp}. */
    public int[] variables() {
        int n = columns.count();
        int[] variables = new int[n + rows.count()];
        for (int k = 0; k < variables.length; k++) {
            variables[k] = k < n ? columns.slotOf(k) : lp.columnCount + rows.slotOf(k - n);
        }
        return variables;
    }

    /** Returns the model with all changes so far. */
    public Model model() {
        if (isShapeStale || areNumbersStale) {
            merge();
            double[] costs = byIndex(columns, lp.cost, sign());
            double[] columnLower = byIndex(columns, lp.columnLower, 1);
            double[] columnUpper = byIndex(columns, lp.columnUpper, 1);
            double[] rowLower = byIndex(rows, lp.rowLower, 1);
            double[] rowUpper = byIndex(rows, lp.rowUpper, 1);
            latest = isShapeStale
                    ? labelled(Model.of(first.sense(), matrix(), costs, columnLower, columnUpper, rowLower, rowUpper))
                    : latest.withCostsAndBounds(costs, columnLower, columnUpper, rowLower, rowUpper);
            isShapeStale = false;
            areNumbersStale = false;
        }
        return latest;
    }

    /** Returns an array to read, not to keep. */
    private double[] byIndex(Slots slots, double[] bySlot, double multiple) {
        return isPlain() && multiple == 1 ? bySlot : slots.gathered(bySlot, multiple);
    }

    private SparseMatrix matrix() {
        int[] rowSlots = new int[rows.count()];
        int[] columnSlots = new int[columns.count()];
        Arrays.setAll(rowSlots, rows::slotOf);
        Arrays.setAll(columnSlots, columns::slotOf);
        LinearProgram part = lp.part(rowSlots, columnSlots);
        return SparseMatrix.ofColumns(part.rowCount, part.columnStart, part.rowIndex, part.value);
    }

    /** Gives a model the names, the integer marks and the constant, none of which the program holds. */
    private Model labelled(Model model) {
        List<String> columnNames = new ArrayList<>(columns.count());
        List<String> rowNames = new ArrayList<>(rows.count());
        int[] integers = new int[first.integerCount()];
        int integerCount = 0;
        for (int j = 0; j < columns.count(); j++) {
            columnNames.add(columnName(j));
            int slot = columns.slotOf(j);
            if (columns.addedName(slot) == null && first.isInteger(slot)) {
                integers[integerCount++] = j;
            }
        }
        for (int i = 0; i < rows.count(); i++) {
            rowNames.add(rowName(i));
        }
        return model.withName(first.name())
                .withObjectiveConstant(first.objectiveConstant())
                .withNames(columnNames, rowNames)
                .withIntegers(Arrays.copyOf(integers, integerCount));
    }

    /** Returns the entries, for a change that {@link #prepareFor} has allowed. */
    private PendingEntries pending() {
        isShapeStale = true;
        return Objects.requireNonNull(pending);
    }

    private static int capacityFor(Slots slots, int firstCount) {
        int capacity = slots.capacity();
        return slots.hasFreeSlot() ? capacity : 2 * capacity - firstCount + LEAST_SPARE + capacity / SLOTS_PER_SPARE;
    }
}

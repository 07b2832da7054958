package org.longstep.batch;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.longstep.Solver;
import org.longstep.internal.format.text.NamePatterns;
import org.longstep.internal.text.ShortestDecimal;
import org.longstep.internal.text.Text;
import org.longstep.model.Model;
import org.longstep.sparse.SparseMatrix;

/** Makes a scenario's changes in a solver that holds the base model. An instance is for one thread at a time. */
final class ScenarioEditor {
    /** Scenarios tend to repeat a few patterns, each of which costs a pass over the names. */
    private static final int MOST_KEPT_PATTERNS = 256;

    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private final Model base;
    private final Map<String, int[]> rowPatterns = new HashMap<>();
    private final Map<String, int[]> columnPatterns = new HashMap<>();
    // The present bounds of the columns and rows that the scenario has touched.
    private final Map<Integer, Bounds> columnBounds = new HashMap<>();
    private final Map<Integer, Bounds> rowBounds = new HashMap<>();

    private record Bounds(double lower, double upper) {}

    ScenarioEditor(Model base) {
        this.base = base;
    }

    /** Throws {@link IllegalArgumentException} with the scenario's error, and may then have made some changes. */
    void apply(Scenario scenario, Solver solver) {
        if (!scenario.isReadable()) {
            throw new IllegalArgumentException(scenario.fault());
        }
        columnBounds.clear();
        rowBounds.clear();
        List<Edit> edits = scenario.edits();
        for (int k = 0; k < edits.size(); k++) {
            try {
                apply(edits.get(k), solver);
            } catch (IllegalArgumentException refused) {
                throw new IllegalArgumentException(
                        Text.printable(scenario.placeOf(k) + ": " + refused.getMessage()), refused);
            }
        }
    }

    private void apply(Edit edit, Solver solver) {
        Edit target = edit instanceof PercentageChange percentage ? percentage.target() : edit;
        Amount amount = new Amount(edit.value(), edit instanceof PercentageChange);
        if (target instanceof Change change) {
            setCostsOrBounds(change, amount, solver);
        } else if (target instanceof CoefficientChange change) {
            setCoefficients(change, amount, solver);
        }
    }

    private void setCostsOrBounds(Change change, Amount amount, Solver solver) {
        boolean ofRows = change.kind().isOfRow();
        if (!ofRows && !base.hasColumn(change.name()) && base.hasRow(change.name())) {
            throw new IllegalArgumentException(
                    Text.quoted(change.name()) + " is a row, not a column; rows take rhs, row-lower and row-upper");
        }
        boolean applies = false;
        for (int index : find(ofRows, change.name())) {
            if (change.kind() == Change.Kind.COST) {
                solver.setCost(index, amount.appliedTo(base.cost(index)));
                applies = true;
            } else {
                applies |= setBounds(change.kind(), amount, index, solver);
            }
        }
        if (!applies) {
            throw new IllegalArgumentException(Text.quoted(change.name())
                    + " has no such bound that is finite, so a percentage changes nothing; give a number");
        }
    }

    /** Returns whether the change applies to this row or column. */
    private boolean setBounds(Change.Kind kind, Amount amount, int index, Solver solver) {
        Bounds own = kind.isOfRow()
                ? new Bounds(base.rowLower(index), base.rowUpper(index))
                : new Bounds(base.columnLower(index), base.columnUpper(index));
        boolean hasLower = Double.isFinite(own.lower());
        boolean hasUpper = Double.isFinite(own.upper());
        boolean setsLower = kind == Change.Kind.LOWER || kind == Change.Kind.ROW_LOWER;
        boolean setsUpper = !setsLower;
        if (kind == Change.Kind.RHS) {
            if (hasLower == hasUpper && own.lower() != own.upper()) {
                throw new IllegalArgumentException("row " + Text.quoted(base.rowName(index)) + " has "
                        + (hasLower ? "two bounds" : "no bound") + ", so use row-lower or row-upper, not rhs");
            }
            setsLower = hasLower;
            setsUpper = hasUpper;
        }
        if (amount.isPercentage() && !(setsLower ? hasLower : hasUpper)) {
            return false;
        }
        Map<Integer, Bounds> touched = kind.isOfRow() ? rowBounds : columnBounds;
        Bounds present = touched.getOrDefault(index, own);
        double lower = setsLower ? amount.appliedTo(own.lower()) : present.lower();
        double upper = setsUpper ? amount.appliedTo(own.upper()) : present.upper();
        touched.put(index, new Bounds(lower, upper));
        if (kind.isOfRow()) {
            solver.setRowBounds(index, lower, upper);
        } else {
            solver.setColumnBounds(index, lower, upper);
        }
        return true;
    }

    private void setCoefficients(CoefficientChange change, Amount amount, Solver solver) {
        int[] rows = find(true, change.row());
        int[] columns = find(false, change.column());
        if (!amount.isPercentage() && base.hasRow(change.row()) && base.hasColumn(change.column())) {
            solver.setCoefficient(rows[0], columns[0], change.value());
            return;
        }
        SparseMatrix matrix = base.matrix();
        boolean applies = false;
        for (int j : columns) {
            for (int k = matrix.columnStart(j); k < matrix.columnStart(j + 1); k++) {
                if (Arrays.binarySearch(rows, matrix.rowIndex(k)) >= 0) {
                    solver.setCoefficient(matrix.rowIndex(k), j, amount.appliedTo(matrix.value(k)));
                    applies = true;
                }
            }
        }
        if (!applies) {
            throw new IllegalArgumentException(
                    "row " + Text.quoted(change.row()) + " has no coefficient in column " + Text.quoted(change.column())
                            + "; a percentage or a pattern changes only those that the model has");
        }
    }

    private int[] find(boolean rows, String name) {
        if (!NamePatterns.isPattern(base, name)) {
            return NamePatterns.find(base, rows, name);
        }
        Map<String, int[]> kept = rows ? rowPatterns : columnPatterns;
        if (kept.size() > MOST_KEPT_PATTERNS) {
            kept.clear();
        }
        return kept.computeIfAbsent(name, pattern -> NamePatterns.find(base, rows, pattern));
    }

    /** A new number, or the percentage by which the base model's grows. */
    private record Amount(double value, boolean isPercentage) {
        Amount {
            if (isPercentage && !Double.isFinite(value)) {
                throw new IllegalArgumentException("a percentage cannot be " + value);
            }
        }

        /** Numbers that people wrote are multiplied as decimals, so that 0.1 and 10 % make 0.11, not its neighbour. */
        double appliedTo(double own) {
            if (!isPercentage) {
                return value;
            }
            BigDecimal number = ShortestDecimal.ifShort(own);
            BigDecimal percent = ShortestDecimal.ifShort(value);
            return number == null || percent == null
                    ? own * ((100 + value) / 100)
                    : number.multiply(HUNDRED.add(percent))
                            .scaleByPowerOfTen(-2)
                            .doubleValue();
        }
    }
}

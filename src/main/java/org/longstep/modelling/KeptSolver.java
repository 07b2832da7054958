package org.longstep.modelling;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longstep.Solver;
import org.longstep.model.Basis;
import org.longstep.model.BasisStatus;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;

/**
 * A formulation's solver. Just before a solve it is told how the sheet differs from the model that it solved last, so
 * removals come in one batch, and edits that cancel out never reach it. Both keep their lines in order and add at the
 * end, so once the removals are done a line's place is its index in the solver.
 */
final class KeptSolver {
    private final Sheet sheet;
    /** Takes over while the sheet has an integer variable. */
    private final KeptSearch search;
    /** By column, the coefficients set since the last solve in rows that the solver has. */
    private final Map<Line, Map<Line, Double>> coefficients = new HashMap<>();

    private @Nullable Solver solver;
    /** Null if the next solve starts from scratch, as it does after one that threw. */
    private @Nullable Solution last;

    private boolean isSolving;

    KeptSolver(Sheet sheet) {
        this.sheet = sheet;
        search = new KeptSearch(sheet);
    }

    void noteCoefficient(Line row, Line column, double value) {
        if (row.solverIndex >= 0) {
            coefficients.computeIfAbsent(column, key -> new LinkedHashMap<>()).put(row, value);
        }
    }

    void forget() {
        solver = null;
        last = null;
        search.forget();
    }

    Solution solve(Options options) {
        if (isSolving) {
            throw new IllegalStateException("a listener may not solve the formulation that it listens to");
        }
        isSolving = true;
        try {
            return sheet.hasIntegers() ? search.solve(options) : updateAndSolve(options);
        } finally {
            isSolving = false;
        }
    }

    private Solution updateAndSolve(Options options) {
        Solver current = solver;
        Solution before = last;
        forget();
        if (current == null || before == null) {
            current = new Solver(sheet.toModel(), options);
        } else if (before.model().sense() != sheet.sense
                || before.model().objectiveConstant() != sheet.objective.constant) {
            // A solver cannot change these two, so a new one takes over its basis.
            current = new Solver(sheet.toModel(), options);
            before.basis().map(this::carriedOver).ifPresent(current::startFrom);
        } else {
            current.setOptions(options);
            sendChanges(current, before.model());
        }
        coefficients.clear();
        sheet.columns.lines().forEach(line -> line.solverIndex = line.place);
        sheet.rows.lines().forEach(line -> line.solverIndex = line.place);
        long time = sheet.lifetimes.now();
        Solution solution = current.solve();
        sheet.lifetimes.record(solution.model(), time);
        solver = current;
        last = solution;
        return solution;
    }

    private void sendChanges(Solver to, Model old) {
        int[] goneRows = gone(sheet.rows, old.rowCount());
        if (goneRows.length > 0) {
            to.removeRows(goneRows);
        }
        int[] goneColumns = gone(sheet.columns, old.columnCount());
        if (goneColumns.length > 0) {
            to.removeColumns(goneColumns);
        }
        double[] costs = sheet.costs();
        for (Line column : sheet.columns.lines()) {
            if (column.solverIndex < 0) {
                Entries entries = new Entries();
                coefficients.getOrDefault(column, Map.of()).forEach(entries::add);
                to.addColumn(
                        column.name,
                        costs[column.place],
                        column.lower,
                        column.upper,
                        entries.places(),
                        entries.values());
            } else {
                sendColumn(to, old, column, costs[column.place]);
            }
        }
        for (Line row : sheet.rows.lines()) {
            if (row.solverIndex < 0) {
                Entries entries = new Entries();
                Sheet.termsOf(row).forEach(entries::add);
                to.addRow(row.name, row.lower, row.upper, entries.places(), entries.values());
            } else if (row.lower != old.rowLower(row.solverIndex) || row.upper != old.rowUpper(row.solverIndex)) {
                to.setRowBounds(row.place, row.lower, row.upper);
            }
        }
    }

    private void sendColumn(Solver to, Model old, Line column, double cost) {
        int was = column.solverIndex;
        if (cost != old.cost(was)) {
            to.setCost(column.place, cost);
        }
        if (column.lower != old.columnLower(was) || column.upper != old.columnUpper(was)) {
            to.setColumnBounds(column.place, column.lower, column.upper);
        }
        Map<Line, Double> changed = coefficients.isEmpty() ? null : coefficients.get(column);
        if (changed != null) {
            changed.forEach((row, value) -> {
                if (!row.isRemoved() && value != old.matrix().get(row.solverIndex, was)) {
                    to.setCoefficient(row.place, column.place, value);
                }
            });
        }
    }

    /** Returns the solver's indices that no line claims any more. */
    private static int[] gone(LineTable table, int oldCount) {
        BitSet gone = new BitSet();
        gone.set(0, oldCount);
        for (Line line : table.lines()) {
            if (line.solverIndex >= 0) {
                gone.clear(line.solverIndex);
            }
        }
        return gone.stream().toArray();
    }

    private Basis carriedOver(Basis old) {
        return new Basis(
                statuses(sheet.columns, old.columns(), BasisStatus.AT_LOWER),
                statuses(sheet.rows, old.rows(), BasisStatus.BASIC));
    }

    private static List<BasisStatus> statuses(LineTable table, List<BasisStatus> old, BasisStatus ofNew) {
        return table.lines().stream()
                .map(line -> line.solverIndex < 0 ? ofNew : old.get(line.solverIndex))
                .toList();
    }

    /** The entries of a new row or column. */
    private static final class Entries {
        private final IntStream.Builder places = IntStream.builder();
        private final DoubleStream.Builder values = DoubleStream.builder();

        void add(Line crossing, double value) {
            if (!crossing.isRemoved()) {
                places.add(crossing.place);
                values.add(value);
            }
        }

        int[] places() {
            return places.build().toArray();
        }

        double[] values() {
            return values.build().toArray();
        }
    }
}

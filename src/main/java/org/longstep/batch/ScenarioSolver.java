package org.longstep.batch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longstep.Checkpoint;
import org.longstep.Solver;
import org.longstep.internal.text.Text;
import org.longstep.model.Basis;
import org.longstep.model.Deadline;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;

/**
 * Solves scenarios of one model on one thread, reusing one solver. Each starts from the same basis and nothing else, so
 * its answer does not depend on those before it. {@link Batch} runs one of these on each thread; use it directly to
 * spread the work some other way.
 */
public final class ScenarioSolver {
    private final Model base;
    private final Options options;
    private final @Nullable Basis start;
    /** Lies within the caller's deadline, which {@link #cancel} must leave alone. */
    private final Deadline deadline;
    // Made for the first scenario. The checkpoint holds the base model and the start.
    private @Nullable Solver solver;
    private @Nullable Checkpoint checkpoint;

    /**
     * Makes a solver whose scenarios start from a basis, usually {@link #startOf} the base's solution, or cold. The
     * options' limits apply to each scenario, and their deadline to all together.
     */
    public ScenarioSolver(Model base, Options options, @Nullable Basis start) {
        this.base = base;
        deadline = options.deadline().orElseGet(Deadline::never).within(Double.POSITIVE_INFINITY);
        this.options = options.withDeadline(deadline);
        this.start = start;
    }

    /** Returns the basis of a solve that reached a verdict. Where a limit stopped it, the basis is not repeatable. */
    public static @Nullable Basis startOf(Solution base) {
        return base.status().isVerdict() ? base.basis().orElse(null) : null;
    }

    /** Solves a scenario. An unknown name, a bad number or any other failure is its result, and is not thrown. */
    public Result solve(Scenario scenario) {
        return Workers.attempt(task(), scenario);
    }

    /** Stops this solver for good, from any thread: the scenario in flight and all later ones end as cancelled. */
    public void cancel() {
        deadline.cancel();
    }

    Workers.Task<Scenario> task() {
        return new Workers.Task<>() {
            @Override
            public String nameOf(Scenario scenario) {
                return "scenario " + Text.quoted(scenario.name());
            }

            @Override
            public Result solve(Scenario scenario) {
                return changeAndSolve(scenario);
            }
        };
    }

    private Result changeAndSolve(Scenario scenario) {
        String fault = scenario.fault();
        if (fault != null) {
            return Result.error(fault);
        }
        Edits edits = new Edits(solverAtStart());
        List<Change> changes = scenario.changes();
        for (int k = 0; k < changes.size(); k++) {
            try {
                edits.apply(changes.get(k));
            } catch (IllegalArgumentException refused) {
                return Result.error(Text.printable(scenario.placeOf(k) + ": " + refused.getMessage()));
            }
        }
        return Result.of(edits.solver.solve(), List.of(), deadline);
    }

    private Solver solverAtStart() {
        if (solver == null || checkpoint == null) {
            solver = new Solver(base, options);
            if (start != null) {
                solver.startFrom(start);
            }
            checkpoint = solver.checkpoint();
        }
        solver.restore(checkpoint);
        return solver;
    }

    private record Bounds(double lower, double upper) {}

    /** The changes made to a solver, and the columns and rows that they touched, with their present bounds. */
    private final class Edits {
        final Solver solver;
        private final Map<Integer, Bounds> columns = new HashMap<>();
        private final Map<Integer, Bounds> rows = new HashMap<>();

        Edits(Solver solver) {
            this.solver = solver;
        }

        void apply(Change change) {
            if (change.kind().isOfRow()) {
                int i = base.rowIndex(change.name());
                Bounds own = new Bounds(base.rowLower(i), base.rowUpper(i));
                Bounds bounds = changed(own, rows.getOrDefault(i, own), change);
                rows.put(i, bounds);
                solver.setRowBounds(i, bounds.lower(), bounds.upper());
                return;
            }
            if (!base.hasColumn(change.name()) && base.hasRow(change.name())) {
                throw new IllegalArgumentException(
                        Text.quoted(change.name()) + " is a row, not a column; rows take rhs, row-lower and row-upper");
            }
            int j = base.columnIndex(change.name());
            Bounds own = new Bounds(base.columnLower(j), base.columnUpper(j));
            Bounds bounds = changed(own, columns.getOrDefault(j, own), change);
            columns.put(j, bounds);
            if (change.kind() == Change.Kind.COST) {
                solver.setCost(j, change.value());
            } else {
                solver.setColumnBounds(j, bounds.lower(), bounds.upper());
            }
        }

        private static Bounds changed(Bounds own, Bounds present, Change change) {
            double value = change.value();
            return switch (change.kind()) {
                case COST -> present;
                case LOWER, ROW_LOWER -> new Bounds(value, present.upper());
                case UPPER, ROW_UPPER -> new Bounds(present.lower(), value);
                case RHS -> {
                    boolean hasLower = Double.isFinite(own.lower());
                    boolean hasUpper = Double.isFinite(own.upper());
                    if (hasLower == hasUpper && own.lower() != own.upper()) {
                        throw new IllegalArgumentException("row " + Text.quoted(change.name()) + " has "
                                + (hasLower ? "two bounds" : "no bound") + ", so use row-lower or row-upper, not rhs");
                    }
                    yield new Bounds(hasLower ? value : present.lower(), hasUpper ? value : present.upper());
                }
            };
        }
    }
}

package org.longstep.batch;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longstep.Checkpoint;
import org.longstep.IntegerSolver;
import org.longstep.Solver;
import org.longstep.internal.text.Text;
import org.longstep.model.Basis;
import org.longstep.model.Deadline;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Status;

/**
 * Solves scenarios of one model on one thread, reusing one solver. Each starts from the same basis and nothing else, so
 * its answer does not depend on those before it. {@link Batch} runs one of these on each thread; use it directly to
 * spread the work some other way.
 */
public final class ScenarioSolver {
    /** Beside more pivots than these, a copy of the solution costs little. */
    private static final int FEW_ITERATIONS = 64;

    private final Model base;
    private final ScenarioEditor editor;
    private final Options options;
    private final @Nullable Basis start;
    private final Integrality integrality;
    /** Lies within the caller's deadline, which {@link #cancel} must leave alone. */
    private final Deadline deadline;
    // Made for the first scenario. The checkpoint holds the base model and the start.
    private @Nullable Solver solver;
    private @Nullable Checkpoint checkpoint;
    /** The warnings of an ordinary solve, which are about the options and so the same for all. */
    private @Nullable List<String> usualWarnings;

    private @Nullable LentSolution lent;

    /**
     * Makes a solver whose scenarios start from a basis, usually {@link #startOf} the base's solution, or cold. The
     * options' limits apply to each scenario, and their deadline to all together.
     */
    public ScenarioSolver(Model base, Options options, @Nullable Basis start) {
        this(base, options, start, Integrality.RELAXED);
    }

    /**
     * The same, with a choice of what to do with integer marks. A search makes no use of the basis.
     *
     * @throws IllegalArgumentException if integers are enforced, and an {@link IntegerSolver} refuses the options
     */
    public ScenarioSolver(Model base, Options options, @Nullable Basis start, Integrality integrality) {
        integrality.check(options);
        this.integrality = integrality;
        this.base = base;
        editor = new ScenarioEditor(base);
        deadline = options.deadlineWithin(Double.POSITIVE_INFINITY);
        this.options = options.withDeadline(deadline);
        this.start = start;
    }

    /** Returns the basis of a solve that reached a verdict. Where a limit stopped it, the basis is not repeatable. */
    public static @Nullable Basis startOf(Solution base) {
        return base.status().isVerdict() ? base.basis().orElse(null) : null;
    }

    /** Solves a scenario. An unknown name, a bad number or any other failure is its result, and is not thrown. */
    public Result solve(Scenario scenario) {
        return Workers.attempt(task(false), scenario);
    }

    /** Stops this solver for good, from any thread: the scenario in flight and all later ones end as cancelled. */
    public void cancel() {
        deadline.cancel();
    }

    /** With {@code lends}, a result may be readable in full only until the next scenario. */
    Workers.Task<Scenario> task(boolean lends) {
        return new Workers.Task<>() {
            @Override
            public String nameOf(Scenario scenario) {
                return "scenario " + Text.quoted(scenario.name());
            }

            @Override
            public Result solve(Scenario scenario) {
                return changeAndSolve(scenario, lends);
            }
        };
    }

    private Result changeAndSolve(Scenario scenario, boolean lends) {
        if (lent != null) {
            lent.end();
        }
        Solver changed = solverAtStart();
        try {
            editor.apply(scenario, changed);
        } catch (IllegalArgumentException refused) {
            return Result.error(String.valueOf(refused.getMessage()));
        }
        return integrality.searches(base)
                ? integrality.solve(changed.model(), List.of(), options)
                : Result.of(solve(changed, lends), List.of(), deadline);
    }

    /** An optimum a few pivots from the start has no message or warning of its own. */
    private Solution solve(Solver changed, boolean lends) {
        long began = System.nanoTime();
        boolean isOrdinary = changed.run() == Status.OPTIMAL
                && start != null
                && changed.iterations() <= FEW_ITERATIONS
                && !options.timings();
        if (lends && isOrdinary && usualWarnings != null) {
            lent = new LentSolution(changed, (System.nanoTime() - began) * 1e-9, usualWarnings);
            return lent;
        }
        Solution solution = changed.solution();
        if (!solution.ranShortOfMemory()) {
            usualWarnings = solution.warnings();
        }
        return solution;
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
}

package org.longstep.batch;

import java.util.List;
import org.longstep.IntegerSolver;
import org.longstep.Solver;
import org.longstep.internal.format.text.RelaxationWarning;
import org.longstep.model.Deadline;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Status;

/** What a batch does with the integer marks of its models. A model without any is solved as a linear program. */
public enum Integrality {
    /** Ignores them, as a {@link Solver} does. */
    RELAXED,
    /** Keeps the marked columns whole, as an {@link IntegerSolver} does. */
    ENFORCED,
    /** The same, and each point gets the duals of {@link IntegerSolver#solutionWithDuals}. */
    ENFORCED_WITH_DUALS;

    /** Returns whether this model takes a search, to which no basis is of use. */
    boolean searches(Model model) {
        return this != RELAXED && model.integerCount() > 0;
    }

    /** Refuses at once the options that every search would refuse. */
    void check(Options options) {
        if (this != RELAXED) {
            new IntegerSolver(Model.builder().build()).setOptions(options);
        }
    }

    /** Solves a model from scratch, under options that carry the deadline. */
    Result solve(Model model, List<String> readWarnings, Options options) {
        Deadline deadline = options.deadline().orElseThrow();
        if (!searches(model)) {
            return Result.of(Solver.solve(model, options), readWarnings, deadline);
        }
        IntegerSolver solver = new IntegerSolver(model, options);
        Solution solution = solver.solve();
        // The model may have been read with no thought of integers.
        List<String> warnings = RelaxationWarning.removeFrom(readWarnings);
        if (this == ENFORCED || !solution.hasPoint() || solution.status() == Status.UNBOUNDED) {
            return Result.of(solution, warnings, deadline);
        }
        Solution priced = solver.solutionWithDuals();
        return priced.hasDuals() || !deadline.isExpired()
                ? Result.of(priced, warnings, deadline)
                : Result.cutShort(priced, warnings);
    }
}

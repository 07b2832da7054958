package org.longstep.internal.integer;

import org.longstep.internal.integer.program.MixedProgram;
import org.longstep.internal.integer.state.Completion;
import org.longstep.internal.solve.Controller;
import org.longstep.model.Deadline;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;

/** The verified solves of linear programs, within the limits of the running integer solve. */
final class LinearSolves implements Completion {
    private final Model model;
    private Options options = Options.defaults();

    LinearSolves(Model model) {
        this.model = model;
    }

    /** Takes the caller's options. These solves go to their ends unless the deadline expires. */
    void follow(Options callers, Deadline deadline) {
        options = callers.withoutListeners()
                .withDeadline(deadline)
                .withIterationLimit(Long.MAX_VALUE)
                .withCrossover(true)
                .withGap(0)
                .withRelativeGap(0)
                .withTimings(false);
    }

    Solution solveRelaxation() {
        return solve(model);
    }

    /** Solves the caller's own model with its integers fixed, so that the duals are in its sense. */
    Solution solveFixedModel(double[] point) {
        return solveFixed(model, point);
    }

    @Override
    public Solution solveWithIntegersOf(MixedProgram program, double[] point) {
        return solveFixed(program.toModel(), point);
    }

    private Solution solveFixed(Model mixed, double[] point) {
        double[] lower = mixed.columnLowerBounds();
        double[] upper = mixed.columnUpperBounds();
        for (int j = 0; j < lower.length; j++) {
            if (mixed.isInteger(j)) {
                lower[j] = point[j];
                upper[j] = point[j];
            }
        }
        return solve(
                mixed.withCostsAndBounds(mixed.costs(), lower, upper, mixed.rowLowerBounds(), mixed.rowUpperBounds()));
    }

    private Solution solve(Model linear) {
        Controller controller = new Controller(linear, options);
        controller.solve();
        return controller.solution();
    }
}

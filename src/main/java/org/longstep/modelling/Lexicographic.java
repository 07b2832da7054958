package org.longstep.modelling;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longstep.IntegerSolver;
import org.longstep.Solver;
import org.longstep.model.Basis;
import org.longstep.model.BasisStatus;
import org.longstep.model.Deadline;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Sense;
import org.longstep.model.Solution;
import org.longstep.model.Status;

/**
 * The immutable result of optimising several objectives in order of importance. Each is one <em>stage</em>, which
 * starts from the basis and point of the stage before. A stage's model is the caller's with that objective, and with a
 * row appended for each earlier objective that holds it within its tolerance. An objective without a tolerance also
 * fixes the rows and columns that are at one bound in all of its optima.
 */
public final class Lexicographic {
    private final List<Solution> stages;

    private interface StageSolver {
        Solution solve(Model model, Options options, @Nullable Solution stageBefore);
    }

    private Lexicographic(List<Solution> stages) {
        this.stages = List.copyOf(stages);
    }

    /** Solves with the default options; see {@link #solve(Model, List, Options)}. */
    public static Lexicographic solve(Model model, List<Objective> objectives) {
        return solve(model, objectives, Options.defaults());
    }

    /**
     * Solves for each objective in turn, in place of the model's own. The deadline and the time and iteration
     * limits cover all stages together, a gap applies to each, and interrupting the thread cancels. A solve that is
     * stopped keeps the stages that it finished. Integer marks are relaxed, as by a {@link Solver}.
     *
     * @throws IllegalArgumentException before any solve, if there is no objective or one does not fit the model
     */
    public static Lexicographic solve(Model model, List<Objective> objectives, Options options) {
        return solve(model, objectives, options, Lexicographic::solveLinear);
    }

    /**
     * The same, but the model's integer columns are kept whole. Each stage is then a search by an {@link
     * IntegerSolver}, which starts from the point of the stage before, and fixes nothing.
     *
     * @throws IllegalArgumentException also if that solver refuses the options
     */
    public static Lexicographic solveWithIntegers(Model model, List<Objective> objectives, Options options) {
        return solve(
                model,
                objectives,
                options,
                model.integerCount() > 0 ? Lexicographic::search : Lexicographic::solveLinear);
    }

    private static Lexicographic solve(Model model, List<Objective> objectives, Options options, StageSolver solver) {
        Deadline deadline = options.deadlineWithin(options.timeLimit());
        if (objectives.isEmpty()) {
            throw new IllegalArgumentException("a lexicographic solve needs at least one objective");
        }
        List<SparseRow> terms = IntStream.range(0, objectives.size())
                .mapToObj(k -> objectives.get(k).terms(model, "objective " + k))
                .toList();
        List<Solution> stages = new ArrayList<>();
        Model held = model;
        long iterations = 0;
        for (int k = 0; ; k++) {
            Solution stage = solver.solve(
                    withObjective(held, objectives.get(k).sense, terms.get(k)),
                    options.withDeadline(deadline)
                            .withIterationLimit(Math.max(0, options.iterationLimit() - iterations)),
                    k == 0 ? null : stages.get(k - 1));
            stages.add(stage);
            iterations += stage.iterations();
            if (stages.size() == objectives.size() || !isSolved(stage.status())) {
                return new Lexicographic(stages);
            }
            double allowance = objectives.get(k).allowance(stage.objective());
            held = HeldObjective.of(stage, terms.get(k), allowance, "objective_" + k);
        }
    }

    /**
     * Returns {@link Status#OPTIMAL} if every stage is, {@link Status#WITHIN_GAP} if every stage is at least that, and
     * otherwise the status of the last of {@link #stages()}, which ended the solve.
     */
    public Status status() {
        Status last = stages.get(stages.size() - 1).status();
        if (last == Status.INFEASIBLE && stages.size() > 1) {
            // The stage before has a point, which satisfies this one within the solver's tolerance.
            return Status.IMPRECISE;
        }
        boolean anyGap = stages.stream().anyMatch(stage -> stage.status() == Status.WITHIN_GAP);
        return last == Status.OPTIMAL && anyGap ? Status.WITHIN_GAP : last;
    }

    /** Returns the solution of each stage that ran, in order. Its objective is that stage's optimum. */
    public List<Solution> stages() {
        return stages;
    }

    /**
     * Returns the last stage that has a point, or else the first. The point holds every objective before that stage
     * within its tolerance. Only {@link #status()} says whether all stages were solved.
     */
    public Solution solution() {
        int last = stages.size() - 1;
        return stages.get(last == 0 || stages.get(last).hasPoint() ? last : last - 1);
    }

    @Override
    public String toString() {
        return status().label() + " " + stages;
    }

    private static boolean isSolved(Status status) {
        return status == Status.OPTIMAL || status == Status.WITHIN_GAP;
    }

    private static Solution solveLinear(Model model, Options options, @Nullable Solution stageBefore) {
        // The next stage takes the optimal face from the basis.
        Solver solver = new Solver(model, options.withCrossover(true));
        if (stageBefore != null) {
            startFrom(stageBefore, solver);
        }
        return solver.solve();
    }

    private static Solution search(Model model, Options options, @Nullable Solution stageBefore) {
        IntegerSolver solver = new IntegerSolver(model, options);
        if (stageBefore != null) {
            solver.startFrom(stageBefore.values());
        }
        return solver.solve();
    }

    /** With the new row basic, the last stage's basis is a feasible one of the next. */
    private static void startFrom(Solution stage, Solver solver) {
        if (stage.basis().isEmpty()) {
            solver.startFrom(stage.values());
            return;
        }
        Basis basis = stage.basis().get();
        List<BasisStatus> rows = new ArrayList<>(basis.rows());
        rows.add(BasisStatus.BASIC);
        solver.startFrom(new Basis(basis.columns(), rows), stage.values());
    }

    private static Model withObjective(Model model, Sense sense, SparseRow terms) {
        return Model.of(
                        sense,
                        model.matrix(),
                        terms.toDense(model.columnCount()),
                        model.columnLowerBounds(),
                        model.columnUpperBounds(),
                        model.rowLowerBounds(),
                        model.rowUpperBounds())
                .withName(model.name())
                .withIntegers(IntStream.range(0, model.columnCount())
                        .filter(model::isInteger)
                        .toArray())
                .withObjectiveConstant(terms.constant())
                .withNames(
                        IntStream.range(0, model.columnCount())
                                .mapToObj(model::columnName)
                                .toList(),
                        IntStream.range(0, model.rowCount())
                                .mapToObj(model::rowName)
                                .toList());
    }
}

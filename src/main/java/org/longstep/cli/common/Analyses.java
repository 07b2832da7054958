package org.longstep.cli.common;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.longstep.Solver;
import org.longstep.analysis.FeasibilityRelaxation;
import org.longstep.analysis.InfeasibleSubset;
import org.longstep.analysis.Ranging;
import org.longstep.analysis.ViolationWeights;
import org.longstep.internal.flags.Arguments;
import org.longstep.internal.flags.Flag;
import org.longstep.model.Deadline;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Status;

/**
 * Runs the analyses that a command line asks for on one solution. One that fails costs neither the verdict nor the
 * others. Ctrl-C ends the one that is running, with what it has found, and skips the rest.
 */
public final class Analyses {
    public static final Flag RANGING =
            new Flag("--ranging", "at an optimum, show how far each cost and right-hand side may move");
    public static final Flag IIS = new Flag("--iis", "if infeasible, show an irreducible set of bounds in conflict");
    public static final Flag RELAX =
            new Flag("--relax", "if infeasible, show the least total violation of bounds that makes it feasible");
    public static final Flag RELAX_WEIGHTS =
            new Flag("--relax-weights", "LIST", "the same, with weights such as columns=hard,row:demand_*=10");

    private final Solution solution;
    private final Arguments arguments;
    private final Options options;
    private final @Nullable Terminal terminal;
    private final Unfinished unfinished;
    private final List<AnalysisReport> reports = new ArrayList<>();

    /** The options must carry the deadline that Ctrl-C cancels. Without a terminal nothing is logged. */
    public Analyses(
            Solution solution,
            Arguments arguments,
            Options options,
            @Nullable Terminal terminal,
            Unfinished unfinished) {
        this.solution = solution;
        this.arguments = arguments;
        this.options = options;
        this.terminal = terminal;
        this.unfinished = unfinished;
    }

    /** Returns whether a relaxation is asked for, by either flag. */
    public static boolean asksToRelax(Arguments arguments) {
        return arguments.has(RELAX) || arguments.has(RELAX_WEIGHTS);
    }

    /** Refuses a mistake in the weights before it can cost a solve. Without a model, their names are not checked. */
    public static void checkWeights(Arguments arguments, @Nullable Model model) {
        String list = arguments.text(RELAX_WEIGHTS);
        if (list != null) {
            WeightList.parse(list, model);
        }
    }

    /** {@code withPlan} has a relaxed model solved for its objective. */
    public List<AnalysisReport> run(boolean withPlan) {
        if (arguments.has(RANGING) && isDue(RANGING, Status.OPTIMAL)) {
            attempt(
                    RANGING,
                    "finding the ranges",
                    "the ranging",
                    () -> AnalysisReport.of(Ranging.of(solution).all(deadline()), solution.model()));
        }
        if (arguments.has(IIS) && isDue(IIS, Status.INFEASIBLE)) {
            attempt(
                    IIS,
                    "searching for bounds in conflict",
                    "the search for bounds in conflict",
                    () -> AnalysisReport.of(InfeasibleSubset.of(solution, options)));
        }
        if (asksToRelax(arguments) && isDue(RELAX, Status.INFEASIBLE)) {
            attempt(RELAX, "relaxing the bounds", "the relaxation", () -> relax(withPlan));
        }
        return reports;
    }

    private AnalysisReport relax(boolean withPlan) {
        String list = arguments.text(RELAX_WEIGHTS);
        ViolationWeights weights = list == null ? new ViolationWeights() : WeightList.parse(list, solution.model());
        FeasibilityRelaxation relaxation = FeasibilityRelaxation.of(solution.model(), weights, options);
        Solution plan = null;
        if (withPlan && relaxation.hasPoint()) {
            try {
                log("solving the relaxed model");
                plan = Solver.solve(relaxation.toModel(), options);
            } catch (RuntimeException | Error e) {
                unfinished.addFailed(RELAX, "the solve of the relaxed model", e);
            }
        }
        return AnalysisReport.of(relaxation, plan);
    }

    /** Returns whether an analysis is to run, and otherwise tells the user why not. */
    private boolean isDue(Flag flag, Status needed) {
        if (solution.status() != needed) {
            if (terminal != null) {
                terminal.warn(List.of(flag.name() + " shows nothing, since the status is not " + needed.label()));
            }
            return false;
        }
        if (deadline().isCancelled()) {
            unfinished.addCancelled(flag, "it did not start");
            return false;
        }
        return true;
    }

    private void attempt(Flag flag, String activity, String work, Supplier<AnalysisReport> analysis) {
        try {
            log(activity);
            AnalysisReport report = analysis.get();
            reports.add(report);
            if (report.wasStopped() && deadline().isCancelled()) {
                unfinished.addCancelled(flag, "it shows what it had found");
            }
        } catch (RuntimeException | Error e) {
            // All that the analysis allocated is garbage by now, so there is room to go on after a lack of memory.
            unfinished.addFailed(flag, work, e);
        }
    }

    private void log(String activity) {
        if (terminal != null && !arguments.has(OutputFlags.QUIET)) {
            terminal.log(activity);
        }
    }

    private Deadline deadline() {
        return options.deadline().orElseThrow();
    }
}

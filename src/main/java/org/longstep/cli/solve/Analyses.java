package org.longstep.cli.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.longstep.analysis.FeasibilityRelaxation;
import org.longstep.analysis.InfeasibleSubset;
import org.longstep.analysis.Ranging;
import org.longstep.analysis.ViolationWeights;
import org.longstep.cli.common.OutputFlags;
import org.longstep.cli.common.Terminal;
import org.longstep.internal.flags.Arguments;
import org.longstep.internal.flags.Flag;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Status;

/**
 * Runs the analyses that {@code solve} was asked for. One that fails costs neither the verdict nor the others. Ctrl-C
 * ends the one that is running, with what it has found, and skips the rest.
 */
final class Analyses {
    static final Flag RANGING =
            new Flag("--ranging", "at an optimum, show how far each cost and right-hand side may move");
    static final Flag IIS = new Flag("--iis", "if infeasible, show an irreducible set of bounds in conflict");
    static final Flag RELAX =
            new Flag("--relax", "if infeasible, show the least total violation of bounds that makes it feasible");

    private final Solution solution;
    private final Arguments arguments;
    private final Terminal terminal;
    private final Unfinished unfinished;
    private final List<AnalysisReport> reports = new ArrayList<>();

    Analyses(Solution solution, Arguments arguments, Terminal terminal, Unfinished unfinished) {
        this.solution = solution;
        this.arguments = arguments;
        this.terminal = terminal;
        this.unfinished = unfinished;
    }

    /** The options must carry the terminal's deadline. Without weights there is no relaxation. */
    List<AnalysisReport> run(Options options, @Nullable ViolationWeights weights) {
        Model model = solution.model();
        if (arguments.has(RANGING) && isDue(RANGING, Status.OPTIMAL)) {
            attempt(
                    RANGING,
                    "finding the ranges",
                    () -> AnalysisReport.of(Ranging.of(solution).all(terminal.deadline()), model));
        }
        if (arguments.has(IIS) && isDue(IIS, Status.INFEASIBLE)) {
            attempt(
                    IIS,
                    "searching for bounds in conflict",
                    () -> AnalysisReport.of(InfeasibleSubset.of(model, options)));
        }
        if (weights != null && isDue(RELAX, Status.INFEASIBLE)) {
            attempt(
                    RELAX,
                    "relaxing the bounds",
                    () -> AnalysisReport.of(FeasibilityRelaxation.of(model, weights, options)));
        }
        return reports;
    }

    /** Returns whether an analysis is to run, and otherwise tells the user why not. */
    private boolean isDue(Flag flag, Status needed) {
        if (solution.status() != needed) {
            terminal.warn(List.of(flag.name() + " shows nothing, since the status is not " + needed.label()));
            return false;
        }
        if (terminal.deadline().isCancelled()) {
            unfinished.addCancelled(flag, "it did not start");
            return false;
        }
        return true;
    }

    private void attempt(Flag flag, String activity, Supplier<AnalysisReport> analysis) {
        try {
            if (!arguments.has(OutputFlags.QUIET)) {
                terminal.log(activity);
            }
            AnalysisReport report = analysis.get();
            reports.add(report);
            if (report.wasStopped() && terminal.deadline().isCancelled()) {
                unfinished.addCancelled(flag, "it shows what it had found");
            }
        } catch (RuntimeException | Error e) {
            // All that the analysis allocated is garbage by now, so there is room to go on after a lack of memory.
            unfinished.addFailed(flag, e);
        }
    }
}

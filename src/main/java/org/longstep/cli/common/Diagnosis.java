package org.longstep.cli.common;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longstep.batch.Result;
import org.longstep.internal.flags.Arguments;
import org.longstep.internal.flags.ExitCode;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Status;

/**
 * What {@code --iis} and {@code --relax} made of one result of a batch, here or on Spark. Only an infeasible result has
 * anything.
 *
 * @param reports of the analyses that gave one
 * @param unfinished those that were cancelled or failed
 */
public record Diagnosis(List<AnalysisReport> reports, Unfinished unfinished) {
    private static final Diagnosis NONE = new Diagnosis(List.of(), new Unfinished(null));

    /** Runs the analyses that a command line asks for. The options must carry the deadline that stops the batch. */
    public static Diagnosis of(Result result, Arguments arguments, Options options) {
        Solution solution = result.solution().orElse(null);
        if (solution == null || solution.status() != Status.INFEASIBLE) {
            return NONE;
        }
        Unfinished unfinished = new Unfinished(null);
        return new Diagnosis(
                new Analyses(solution, arguments, options, null, unfinished).run(asksForPlan(arguments)), unfinished);
    }

    /** Returns whether the results are to have the solution of each relaxed model. */
    public static boolean asksForPlan(Arguments arguments) {
        return Analyses.asksToRelax(arguments)
                && (arguments.has(OutputFlags.SOLUTIONS) || arguments.has(Selection.SELECT));
    }

    /** Returns the solution of the relaxed model, if that was solved. */
    public @Nullable Solution plan() {
        for (AnalysisReport report : reports) {
            if (report.plan() != null) {
                return report.plan();
            }
        }
        return null;
    }

    /** Returns the JSON fields of the numbers that are selected from its result and its plan, and then its own. */
    public Map<String, Object> fields(Result result, Selection selection, boolean withValues) {
        Map<String, Object> fields = new LinkedHashMap<>();
        if (selection.size() > 0) {
            fields.put("selected", selection.numbers(result.solution().orElse(null), plan()));
        }
        for (AnalysisReport report : reports) {
            fields.putAll(report.fields(withValues));
        }
        fields.putAll(unfinished.fields());
        return fields;
    }

    /** Returns whether a cancellation left an analysis unfinished, and none failed. */
    public boolean isCutShort() {
        return unfinished.exitCode() == ExitCode.NO_VERDICT;
    }

    /** Returns whether an analysis failed. */
    public boolean hasFailed() {
        return unfinished.exitCode() == ExitCode.ERROR;
    }
}

package org.longstep.cli.batch;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longstep.cli.common.AnalysisReport;
import org.longstep.cli.common.Unfinished;
import org.longstep.internal.flags.ExitCode;
import org.longstep.model.Solution;

/** What {@code --iis} and {@code --relax} made of one result. Only an infeasible one has anything. */
record Diagnosis(List<AnalysisReport> reports, Unfinished unfinished) {
    static final Diagnosis NONE = new Diagnosis(List.of(), new Unfinished(null));

    /** Returns the solution of the relaxed model, if that was solved. */
    @Nullable
    Solution plan() {
        for (AnalysisReport report : reports) {
            if (report.plan() != null) {
                return report.plan();
            }
        }
        return null;
    }

    /** Returns whether Ctrl-C left an analysis unfinished, and none failed. */
    boolean isCutShort() {
        return unfinished.exitCode() == ExitCode.NO_VERDICT;
    }

    boolean hasFailed() {
        return unfinished.exitCode() == ExitCode.ERROR;
    }
}

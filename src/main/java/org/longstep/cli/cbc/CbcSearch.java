package org.longstep.cli.cbc;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.longstep.IntegerSolver;
import org.longstep.cli.common.SearchLog;
import org.longstep.model.Options;
import org.longstep.model.Progress;
import org.longstep.model.Solution;
import org.longstep.model.Status;

/**
 * An integer solve under CBC's limit of nodes and its meaning of a relative gap, which ends with duals as CBC's does.
 */
final class CbcSearch {
    private final IntegerSolver solver;
    private final long nodeLimit;
    private final Consumer<Progress> log;

    private boolean reachedNodeLimit;
    private OptionalDouble loggedObjective = OptionalDouble.empty();
    private double loggedSeconds;

    CbcSearch(IntegerSolver solver, long nodeLimit, Consumer<String> lines) {
        this.solver = solver;
        this.nodeLimit = nodeLimit;
        log = new SearchLog(solver, lines);
    }

    CbcResult run() {
        Options given = solver.options();
        Options limited = given.withDeadline(given.deadline().orElseThrow().within(given.timeLimit()))
                .withProgressListener(nodeLimit == Long.MAX_VALUE ? 1 : 0, this::watch);
        solver.setOptions(limited);
        Solution solution = solver.solve();
        // Longstep measures a gap against at least 1, and CBC does not. Each round allows less than the last.
        while (solution.status() == Status.WITHIN_GAP && solution.quality().gap() > allowedGap(given, solution)) {
            double allowed = allowedGap(given, solution);
            if (solver.options().relativeGap() == 0
                    && allowed >= solver.options().gap()) {
                break;
            }
            solver.setOptions(limited.withRelativeGap(0).withGap(allowed));
            solution = solver.solve();
        }
        solver.setOptions(given);
        return new CbcResult(solution.hasPoint() ? solver.solutionWithDuals() : solution, reachedNodeLimit);
    }

    private static double allowedGap(Options given, Solution solution) {
        double size = Math.max(
                Math.abs(solution.objective()), Math.abs(solution.bound().orElseThrow()));
        return Math.max(given.gap(), given.relativeGap() * size);
    }

    private void watch(Progress progress) {
        if (solver.nodes() > nodeLimit) {
            reachedNodeLimit = true;
            solver.cancel();
        }
        if (!progress.objective().equals(loggedObjective) || progress.seconds() >= loggedSeconds + 1) {
            loggedObjective = progress.objective();
            loggedSeconds = progress.seconds();
            log.accept(progress);
        }
    }
}

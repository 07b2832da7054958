package org.longstep.batch;

import java.util.HashSet;
import java.util.Set;
import org.longstep.Solver;
import org.longstep.model.Solution;

/** Stops the solves that are running, and all that follow. */
final class Cancellation {
    private final Set<Solver> running = new HashSet<>();
    private volatile boolean cancelled;

    synchronized void cancel() {
        cancelled = true;
        for (Solver solver : running) {
            solver.cancel();
        }
    }

    boolean isCancelled() {
        return cancelled;
    }

    Solution solve(Solver solver) {
        synchronized (this) {
            running.add(solver);
            if (cancelled) {
                solver.cancel();
            }
        }
        try {
            return solver.solve();
        } finally {
            synchronized (this) {
                running.remove(solver);
            }
        }
    }
}

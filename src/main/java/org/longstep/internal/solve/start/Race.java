package org.longstep.internal.solve.start;

import org.jspecify.annotations.Nullable;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.Standing;

/**
 * Runs two entrants side by side, in rounds. Within a round each goes on until it has done the same counted work as the
 * other, so where they stand after it does not depend on the clock. If both finish, the one with less work wins.
 */
final class Race {
    /** Beside this much work, starting a thread costs nothing. */
    static final long SHORTEST_ROUND = 2_000_000;

    /** A round adds one part in this many to the work so far. */
    private static final int GROWTH = 4;

    private final Budget budget;
    private final Runner first;
    private final Runner second;
    /** The work since the start of the race at which this round ends. */
    private long goal;

    /** How a round ended. The entrant matters only if it has finished or failed. */
    record Outcome(Entrant entrant, Standing standing) {}

    Race(Entrant one, Entrant other, Budget budget) {
        this.budget = budget;
        first = new Runner(one);
        second = new Runner(other);
    }

    boolean isBetween(Entrant one, Entrant other) {
        return (first.entrant.equals(one) && second.entrant.equals(other))
                || (first.entrant.equals(other) && second.entrant.equals(one));
    }

    /** Runs a round, or the rest of one that was stopped. The leader stays on the calling thread, with the monitor. */
    Outcome runRound(Entrant leader, Monitor monitor) {
        Runner near = first.entrant.equals(leader) ? first : second;
        Runner far = near.equals(first) ? second : first;
        if (!near.isInRound && !far.isInRound) {
            long ahead = Math.max(near.work(), far.work());
            goal = ahead + Math.max(SHORTEST_ROUND, ahead / GROWTH);
            near.isInRound = true;
            far.isInRound = true;
        }
        while (near.isInRound || far.isInRound) {
            if (near.isInRound && far.isInRound && budget.iterationsLeft() > 1) {
                runBoth(near, far, monitor);
            } else if (near.isInRound) {
                near.run(monitor);
            } else {
                far.run(Monitor.NONE);
            }
            Runner winner = winner(near, far);
            Runner ended = winner != null ? winner : near.standing == Standing.FAILED ? near : far;
            if (ended.standing == Standing.FINISHED || ended.standing == Standing.FAILED) {
                return new Outcome(ended.entrant, ended.standing);
            }
            if ((near.isInRound || far.isInRound) && budget.isExpired()) {
                return new Outcome(leader, Standing.STOPPED);
            }
        }
        return new Outcome(leader, Standing.PAUSED);
    }

    /** The two share the iterations that are left. One that uses up its share stops, and goes on in the next call. */
    private void runBoth(Runner near, Runner far, Monitor monitor) {
        long share = budget.iterationsLeft() / 2;
        near.entrant.budget().detach(share);
        far.entrant.budget().detach(share);
        Thread thread = SolveThreads.start(() -> far.runAgainst(near, Monitor.NONE), "longstep-start");
        near.runAgainst(far, monitor);
        SolveThreads.join(thread);
        // How far a loser got beyond the winner's work depends on the clock, so its counts must leave no trace.
        Runner winner = winner(near, far);
        near.entrant.budget().attach(!far.equals(winner));
        far.entrant.budget().attach(!near.equals(winner));
        SolveThreads.rethrow(near.failure);
        SolveThreads.rethrow(far.failure);
    }

    private static @Nullable Runner winner(Runner near, Runner far) {
        if (far.standing == Standing.FINISHED && (near.standing != Standing.FINISHED || far.work() < near.work())) {
            return far;
        }
        return near.standing == Standing.FINISHED ? near : null;
    }

    private final class Runner {
        final Entrant entrant;
        final long workAtStart;
        Standing standing = Standing.PAUSED;
        boolean isInRound;

        @Nullable
        Throwable failure;

        Runner(Entrant entrant) {
            this.entrant = entrant;
            workAtStart = entrant.budget().work();
        }

        long work() {
            return entrant.budget().work() - workAtStart;
        }

        void run(Monitor monitor) {
            entrant.budget().beginSlice(goal - work());
            standing = entrant.advance(monitor);
            isInRound = standing == Standing.STOPPED;
        }

        /** Runs, and then stops the other as soon as that can no longer win. */
        void runAgainst(Runner other, Monitor monitor) {
            try {
                run(monitor);
                if (standing == Standing.FINISHED) {
                    other.entrant.budget().limitWork(other.workAtStart + work());
                }
            } catch (RuntimeException | Error e) {
                failure = e;
                other.entrant.budget().limitWork(-1);
            }
        }
    }
}

package org.longstep.internal.solve.start;

import org.jspecify.annotations.Nullable;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.Standing;

/**
 * Runs the leader and the runner-up side by side, in rounds. Each has a fixed amount of counted work in a round, so
 * where they stand after it does not depend on the clock. The runner-up has less, and so seldom keeps the leader
 * waiting. If both finish in one round, the leader wins.
 */
final class Race {
    /** Beside this much work, starting a thread costs nothing. */
    private static final long SHORTEST_ROUND = 2_000_000;

    /** A round adds one part in this many to the work so far. */
    private static final int GROWTH = 4;
    /** An entrant may be unable to pause for a step of its method. This share of its forecast holds a few. */
    private static final double LEAST_SHARE_OF_FORECAST = 0.1;
    /** The runner-up's work for each unit of the leader's. */
    private static final double RUNNER_UP_PACE = 0.7;

    private final Budget budget;
    private final Runner leader;
    private final Runner runnerUp;

    /** How a round ended. The entrant matters only if it has finished or failed. */
    record Outcome(Entrant entrant, Standing standing) {}

    Race(Entrant first, Entrant second, Budget budget) {
        this.budget = budget;
        leader = new Runner(first);
        runnerUp = new Runner(second);
    }

    boolean isBetween(Entrant first, Entrant second) {
        return leader.entrant.equals(first) && runnerUp.entrant.equals(second);
    }

    /** Returns whether a round was stopped before its end. */
    boolean isWithinRound() {
        return leader.isInRound || runnerUp.isInRound;
    }

    /** Runs a round, or the rest of one that was stopped. The leader stays on the calling thread, with the monitor. */
    Outcome runRound(Monitor monitor) {
        if (!isWithinRound()) {
            beginRound();
        }
        while (isWithinRound()) {
            if (leader.isInRound && runnerUp.isInRound && budget.iterationsLeft() > 1) {
                runBoth(monitor);
            } else if (leader.isInRound) {
                leader.run(monitor);
            } else {
                runnerUp.run(Monitor.NONE);
            }
            runnerUp.isInRound &= leader.standing != Standing.FINISHED;
            if (isWithinRound() && budget.isExpired()) {
                return new Outcome(leader.entrant, Standing.STOPPED);
            }
        }
        Runner ended = leader.standing == Standing.FINISHED || runnerUp.standing == Standing.PAUSED ? leader : runnerUp;
        return new Outcome(ended.entrant, ended.standing);
    }

    private void beginRound() {
        double forecast = runnerUp.entrant.forecast();
        long length = Math.max(SHORTEST_ROUND, leader.entrant.budget().work() / GROWTH);
        if (forecast < Double.POSITIVE_INFINITY) {
            length = Math.max(length, (long) (LEAST_SHARE_OF_FORECAST * forecast));
        }
        // A leader that can seldom pause goes beyond its goal, as it did in the last round.
        long expected = length + Math.max(0, leader.overrun());
        leader.beginRound(length);
        runnerUp.beginRound((long) (RUNNER_UP_PACE * expected));
    }

    /** The two share the iterations that are left. One that uses up its share stops, and goes on in the next call. */
    private void runBoth(Monitor monitor) {
        long share = budget.iterationsLeft() / 2;
        leader.entrant.budget().detach(share);
        runnerUp.entrant.budget().detach(share);
        Thread thread = SolveThreads.start(() -> runnerUp.runBeside(leader, Monitor.NONE), "longstep-start");
        leader.runBeside(runnerUp, monitor);
        boolean hasWon = leader.standing == Standing.FINISHED;
        if (hasWon) {
            runnerUp.entrant.budget().limitWork(-1);
        }
        SolveThreads.join(thread);
        leader.entrant.budget().attach(true);
        // How far a loser got depends on the clock, so its counts must leave no trace.
        runnerUp.entrant.budget().attach(!hasWon);
        SolveThreads.rethrow(leader.failure);
        SolveThreads.rethrow(runnerUp.failure);
    }

    private static final class Runner {
        final Entrant entrant;
        Standing standing = Standing.PAUSED;
        boolean isInRound;

        @Nullable
        Throwable failure;

        /** Its work at which the round ends. */
        private long goal;

        Runner(Entrant entrant) {
            this.entrant = entrant;
            goal = entrant.budget().work();
        }

        long overrun() {
            return entrant.budget().work() - goal;
        }

        void beginRound(long length) {
            goal = entrant.budget().work() + length;
            isInRound = true;
        }

        void run(Monitor monitor) {
            entrant.budget().beginSlice(goal - entrant.budget().work());
            standing = entrant.advance(monitor);
            isInRound = standing == Standing.STOPPED;
        }

        /** Runs, and stops the other if it throws. */
        void runBeside(Runner other, Monitor monitor) {
            try {
                run(monitor);
            } catch (RuntimeException | Error e) {
                failure = e;
                other.entrant.budget().limitWork(-1);
            }
        }
    }
}

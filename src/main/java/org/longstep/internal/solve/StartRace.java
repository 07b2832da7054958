package org.longstep.internal.solve;

import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.engine.Engine;
import org.longstep.internal.engine.report.Rival;
import org.longstep.internal.interior.InteriorPlan;
import org.longstep.internal.lp.Accuracy;
import org.longstep.internal.lp.Answer;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lp.InteriorPoint;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.PhaseClock;
import org.longstep.internal.lp.Scaling;
import org.longstep.internal.lp.SolveContext;
import org.longstep.model.InteriorRun;

/**
 * Runs the interior start on a second thread while the engine runs from its crash. The winner is the one that needs
 * less <em>counted</em> work, so it is the same on every run: whichever ends first waits until the other has either
 * ended too or counted more. The threads share only the program, which neither changes.
 */
final class StartRace implements Rival {
    /** The second thread starts once the engine has done this share of the least that the interior start can need. */
    private static final double HEAD_START = 0.1;
    /** And not before this much work, beside which starting a thread costs nothing. */
    private static final long LEAST_HEAD_START = 2_000_000;

    private static final long POLL_NANOS = 100_000;

    /** How the interior start ended: its optimal or last basis, its iterations, and its work. */
    record Finish(Answer answer, InteriorRun run, long iterations, long work) {}

    private final LinearProgram lp;
    private final Scaling scaling;
    private final Budget budget;
    private final SolveContext side;
    private final long headStart;
    private @Nullable Thread thread;
    private long workAtFork;
    private long iterationsAtFork;
    private volatile @Nullable Finish finish;
    private volatile @Nullable Throwable failure;

    StartRace(LinearProgram lp, Scaling scaling, SolveContext context) {
        this.lp = lp;
        this.scaling = scaling;
        budget = context.budget;
        side = new SolveContext(context.options().withoutListeners(), new Budget(), new PhaseClock());
        headStart = budget.work() + Math.max(LEAST_HEAD_START, (long) (HEAD_START * InteriorPlan.leastWork(lp)));
    }

    @Override
    public boolean overtakes(int infeasibilities) {
        if (thread == null && budget.work() >= headStart) {
            workAtFork = budget.work();
            iterationsAtFork = budget.iterations();
            side.budget.start(Double.POSITIVE_INFINITY, side.options().iterationLimit() - iterationsAtFork);
            thread = SolveThreads.start(this::runInterior, "longstep-interior");
        }
        return winner() != null;
    }

    /** Waits until the race is decided, and returns the interior start's finish if it has won. */
    @Nullable
    Finish decide() {
        side.budget.limitWork(budget.work() - workAtFork);
        while (thread != null && thread.isAlive() && !budget.isExpired()) {
            LockSupport.parkNanos(POLL_NANOS);
        }
        close();
        SolveThreads.rethrow(failure);
        Finish won = winner();
        if (won != null) {
            // How far the engine got beyond the winner's work depends on the clock, so it must leave no trace.
            budget.replaceCounts(iterationsAtFork + won.iterations, workAtFork + won.work);
        }
        return won;
    }

    /** Ends the second thread, if it still runs. */
    void close() {
        if (thread != null) {
            side.budget.cancel();
            SolveThreads.join(thread);
        }
    }

    private @Nullable Finish winner() {
        Finish known = finish;
        return known != null && known.work < budget.work() - workAtFork ? known : null;
    }

    private void runInterior() {
        try {
            InteriorStart interior =
                    new InteriorStart(lp, scaling, side.options().solveThreads() - 1, side);
            interior.run(Monitor.NONE);
            InteriorPoint point = interior.point();
            if (point != null) {
                Engine engine = new Engine(lp, scaling, Monitor.NONE, side);
                engine.startFrom(point);
                Answer answer = engine.solve(Accuracy.NORMAL, false, Rival.NONE);
                if (answer.status.isVerdict()) {
                    finish = new Finish(answer, interior.report(), side.budget.iterations(), side.budget.work());
                }
            }
        } catch (OutOfMemoryError e) {
            // The engine goes on alone, as it would have had the factor been known not to fit.
        } catch (RuntimeException | Error e) {
            failure = e;
        }
    }
}

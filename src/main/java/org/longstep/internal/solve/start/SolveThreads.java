package org.longstep.internal.solve.start;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.cholesky.ThreadTeam;

/**
 * The threads that the interior method may share. They start with its first shared job, and end in {@link #close}. A
 * job may take only microseconds, so they spin for a while before they sleep. The calling thread takes any lane that no
 * other has begun, so one that sleeps or has no core delays nothing.
 */
final class SolveThreads implements ThreadTeam {
    /** Some hundred microseconds: longer than most serial stretches within an interior step. */
    private static final int SPINS_BEFORE_SLEEP = 20_000;

    private static final int SPINS_PER_YIELD = 500;

    private final int limit;
    private final List<Thread> threads = new ArrayList<>();
    private int used = 1;
    private volatile @Nullable Job current;
    private volatile boolean isClosing;

    /** The calling thread counts toward the limit. */
    SolveThreads(int limit) {
        this.limit = limit;
    }

    /** Says how many threads share the jobs until the next {@link #close}, as far as the limit allows. */
    void use(int count) {
        used = Math.min(limit, count);
    }

    @Override
    public int limit() {
        return limit;
    }

    @Override
    public void run(int lanes, IntConsumer work) {
        if (lanes == 1 || used <= 1) {
            ThreadTeam.NONE.run(lanes, work);
            return;
        }
        while (threads.size() < Math.min(used, lanes) - 1) {
            threads.add(start(this::serve, "longstep-interior-" + (threads.size() + 1)));
        }
        Job job = new Job(lanes, work);
        current = job;
        threads.forEach(LockSupport::unpark);
        job.runLane(0);
        job.takeLanes();
        for (int spins = 1; job.unfinished.get() > 0; spins++) {
            spin(spins);
        }
        current = null;
        rethrow(job.failure);
    }

    /** Ends the threads and waits for them. A later job starts new ones. */
    void close() {
        isClosing = true;
        threads.forEach(LockSupport::unpark);
        threads.forEach(SolveThreads::join);
        threads.clear();
        isClosing = false;
    }

    private static Thread start(Runnable task, String name) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** Waits through interrupts, which it keeps for the budget to see: no thread may outlive its solve. */
    private static void join(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Throws on the calling thread what another one caught. */
    private static void rethrow(@Nullable Throwable caught) {
        if (caught instanceof Error error) {
            throw error;
        }
        if (caught instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void serve() {
        for (int spins = 1; !isClosing; spins++) {
            Job job = current;
            if (job != null && job.takeLanes()) {
                spins = 0;
            } else if (spins < SPINS_BEFORE_SLEEP) {
                spin(spins);
            } else {
                LockSupport.park(this);
                spins = 0;
            }
        }
    }

    @SuppressWarnings("ThreadPriorityCheck") // Yielding only spares a core that the awaited thread may need.
    private static void spin(int spins) {
        Thread.onSpinWait();
        if (spins % SPINS_PER_YIELD == 0) {
            Thread.yield();
        }
    }

    /** Its counters also publish what the threads wrote. */
    private static final class Job {
        final AtomicInteger unfinished;
        volatile @Nullable Throwable failure;

        private final int lanes;
        private final IntConsumer work;
        private final AtomicInteger nextLane = new AtomicInteger(1);

        Job(int lanes, IntConsumer work) {
            this.lanes = lanes;
            this.work = work;
            unfinished = new AtomicInteger(lanes);
        }

        /** Runs lanes until all have begun; returns whether it got any. */
        boolean takeLanes() {
            boolean gotAny = false;
            for (int lane = nextLane.get(); lane < lanes; lane = nextLane.get()) {
                if (nextLane.compareAndSet(lane, lane + 1)) {
                    runLane(lane);
                    gotAny = true;
                }
            }
            return gotAny;
        }

        void runLane(int lane) {
            try {
                work.accept(lane);
            } catch (RuntimeException | Error e) {
                failure = e;
            } finally {
                unfinished.decrementAndGet();
            }
        }
    }
}

package org.longstep.internal.solve.start;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Phaser;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.cholesky.ThreadTeam;

/** The threads that a factorisation may share. They start with its first shared job, and end in {@link #close}. */
final class SolveThreads implements ThreadTeam {
    private final int limit;
    private final List<Thread> threads = new ArrayList<>();
    /** All threads meet before each job and after it, which also publishes what they wrote. */
    private Phaser meeting = new Phaser(1);

    private int used = 1;
    private @Nullable IntConsumer job;
    private volatile @Nullable Throwable failure;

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
    public void run(IntConsumer shared) {
        while (threads.size() < used - 1) {
            int number = threads.size() + 1;
            Phaser own = meeting;
            own.register();
            threads.add(start(() -> serve(own, number), "longstep-factor-" + number));
        }
        job = shared;
        meeting.arriveAndAwaitAdvance();
        work(0);
        meeting.arriveAndAwaitAdvance();
        rethrow(failure);
    }

    /** Ends the threads and waits for them. A later job starts new ones. */
    void close() {
        meeting.forceTermination();
        threads.forEach(SolveThreads::join);
        threads.clear();
        meeting = new Phaser(1);
        failure = null;
    }

    static Thread start(Runnable task, String name) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** Waits through interrupts, which it keeps for the budget to see: no thread may outlive its solve. */
    static void join(Thread thread) {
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
    static void rethrow(@Nullable Throwable caught) {
        if (caught instanceof Error error) {
            throw error;
        }
        if (caught instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void serve(Phaser own, int number) {
        while (own.arriveAndAwaitAdvance() >= 0) {
            work(number);
            own.arriveAndAwaitAdvance();
        }
    }

    private void work(int number) {
        try {
            Objects.requireNonNull(job).accept(number);
        } catch (RuntimeException | Error e) {
            failure = e;
        }
    }
}

package org.longstep.batch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.text.FileErrors;
import org.longstep.model.Deadline;
import org.longstep.model.HeapTooSmallException;

/**
 * Threads that each take an item, solve it and hand over its result. There is no queue, so only the items in flight are
 * in memory, and the results that wait for their turn. The caller's thread is one of them.
 *
 * <p>Memory may run out on any thread through another's fault, so whatever ran out is tried again with nothing else in
 * flight; only then is the failure its own.
 */
final class Workers<T> {
    /** What one thread does with each item. */
    interface Task<T> {
        String nameOf(T item);

        Result solve(T item) throws IOException;
    }

    private final Iterator<? extends T> items;
    private final Supplier<Task<T>> tasks;
    /** Prepares a result, and returns the call of the consumer. */
    private final BiFunction<T, Result, Runnable> handOver;

    private final Deliveries deliveries;
    private final Deadline deadline;

    private final Object taking = new Object();
    /** Shared while an item is in flight among others; exclusive while one is tried alone. */
    private final ReadWriteLock heap = new ReentrantReadWriteLock();

    private long tickets;

    /** A thread's item and its place in the input. It is kept, so that no lack of memory can part the two. */
    private static final class Taken<T> {
        @Nullable
        T item;

        long ticket;
        /** How often a result of the item has gone to the consumer. */
        int handOvers;
    }

    Workers(
            Iterator<? extends T> items,
            Supplier<Task<T>> tasks,
            BiFunction<T, Result, Runnable> handOver,
            Deliveries deliveries,
            Deadline deadline) {
        this.items = items;
        this.tasks = tasks;
        this.handOver = handOver;
        this.deliveries = deliveries;
        this.deadline = deadline;
    }

    /** Returns once every thread has ended. */
    void run(int threadCount) {
        // The other threads would not see that the caller's has been interrupted.
        if (isStopped()) {
            return;
        }
        List<Thread> threads = new ArrayList<>();
        try {
            for (int k = 1; k < threadCount; k++) {
                Thread thread = new Thread(this::work, "longstep-batch-" + k);
                thread.start();
                threads.add(thread);
            }
            work();
        } catch (OutOfMemoryError noThread) {
            deliveries.fail(noThread);
        }
        awaitAll(threads);
        deliveries.finish();
    }

    /** Solves an item. Any failure is its result. */
    static <T> Result attempt(Task<T> task, T item) {
        try {
            return task.solve(item);
        } catch (IOException e) {
            String message = e.getMessage() == null ? task.nameOf(item) + ": " + e : e.getMessage();
            return e.getCause() instanceof OutOfMemoryError ? Result.outOfMemory(message) : Result.error(message);
        } catch (OutOfMemoryError e) {
            return outOfMemory(task.nameOf(item), "the solve", e);
        } catch (HeapTooSmallException e) {
            // Without that cause, the factor would not fit even in an empty heap.
            String message = task.nameOf(item) + ": " + e.getMessage();
            return e.getCause() instanceof OutOfMemoryError ? Result.outOfMemory(message) : Result.error(message);
        } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError e) {
            return Result.error(task.nameOf(item) + ": " + e);
        }
    }

    private static Result outOfMemory(String name, String what, OutOfMemoryError lack) {
        return Result.outOfMemory(
                String.valueOf(FileErrors.heapTooSmall(name, what, lack).getMessage()));
    }

    private void work() {
        try {
            Task<T> task = tasks.get();
            Taken<T> taken = new Taken<>();
            do {
                // Outside the lock, which the item that others wait for may need to itself.
                deliveries.awaitRoom();
            } while (solveNext(task, taken));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            deadline.cancel();
        } catch (RuntimeException | Error e) {
            deliveries.fail(e);
        }
    }

    private boolean solveNext(Task<T> task, Taken<T> taken) {
        taken.item = null;
        taken.handOvers = 0;
        Lock lock = heap.readLock();
        lock.lock();
        try {
            T item = take(taken);
            if (item == null || settleInCompany(task, item, taken)) {
                return item != null;
            }
        } catch (OutOfMemoryError inCompany) {
            // Tried again below, once the others have let go of their models.
        } finally {
            lock.unlock();
        }
        return solveAlone(task, taken);
    }

    /** Solves an item beside others and delivers its result, or returns false to have it solved again alone. */
    private boolean settleInCompany(Task<T> task, T item, Taken<T> taken) {
        Result result = attempt(task, item);
        if (result.ranShortOfMemory()) {
            return false;
        }
        deliver(item, result, taken);
        return true;
    }

    /** After the deadline the item is dropped like those never taken, since reading it again could not be stopped. */
    private boolean solveAlone(Task<T> task, Taken<T> taken) {
        Lock lock = heap.writeLock();
        lock.lock();
        try {
            T item = taken.item == null ? take(taken) : taken.item;
            if (item == null || isStopped()) {
                return false;
            }
            settleAlone(task, item, taken);
            return true;
        } finally {
            lock.unlock();
        }
    }

    /** The consumer gets its second try even if the solve has taken one, since it may then settle for less. */
    private void settleAlone(Task<T> task, T item, Taken<T> taken) {
        int handOversBefore = taken.handOvers;
        try {
            deliver(item, attempt(task, item), taken);
        } catch (OutOfMemoryError e) {
            if (handOversBefore == 0 && taken.handOvers == 1) {
                settleAlone(task, item, taken);
            } else {
                deliver(item, outOfMemory(task.nameOf(item), "the result", e), taken);
            }
        }
    }

    private void deliver(T item, Result result, Taken<T> taken) {
        taken.handOvers++;
        deliveries.offer(taken.ticket, handOver.apply(item, result));
    }

    /** Delivers the results that are due, and then takes an item if there is one. */
    private @Nullable T take(Taken<T> taken) {
        deliveries.catchUp();
        synchronized (taking) {
            if (!isStopped() && items.hasNext()) {
                taken.item = Objects.requireNonNull(items.next(), "an item of the batch is null");
                taken.ticket = tickets++;
            }
            return taken.item;
        }
    }

    /** Returns whether the deadline has expired. An interruption of this thread cancels it, for all threads. */
    private boolean isStopped() {
        if (Thread.currentThread().isInterrupted()) {
            deadline.cancel();
        }
        return deadline.isExpired();
    }

    private void awaitAll(List<Thread> threads) {
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                    deadline.cancel();
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}

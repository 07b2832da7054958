package org.longstep.batch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.text.FileErrors;
import org.longstep.model.Deadline;
import org.longstep.model.HeapTooSmallException;

/**
 * Threads that each take an item, solve it and hand over its result. There is no queue, so only the items in flight are
 * in memory. The caller's thread is one of them.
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
    private final BiConsumer<? super T, Result> results;
    private final Deadline deadline;

    private final Object taking = new Object();
    private final Object delivering = new Object();
    /** Shared while an item is in flight among others; exclusive while one is tried alone. */
    private final ReadWriteLock heap = new ReentrantReadWriteLock();
    /** The first failure of the iterator or the consumer, which ends the batch. */
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Workers(
            Iterator<? extends T> items,
            Supplier<Task<T>> tasks,
            BiConsumer<? super T, Result> results,
            Deadline deadline) {
        this.items = items;
        this.tasks = tasks;
        this.results = results;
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
            fail(noThread);
        }
        awaitAll(threads);
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** Solves an item. Any failure is its result. */
    static <T> Result attempt(Task<T> task, T item) {
        try {
            return task.solve(item);
        } catch (IOException e) {
            return e.getCause() instanceof OutOfMemoryError lack
                    ? outOfMemory(task.nameOf(item), lack)
                    : Result.error(e.getMessage() == null ? task.nameOf(item) + ": " + e : e.getMessage());
        } catch (OutOfMemoryError e) {
            return outOfMemory(task.nameOf(item), e);
        } catch (HeapTooSmallException e) {
            // Without that cause, the factor would not fit even in an empty heap.
            String message = task.nameOf(item) + ": " + e.getMessage();
            return e.getCause() instanceof OutOfMemoryError ? Result.outOfMemory(message) : Result.error(message);
        } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError e) {
            return Result.error(task.nameOf(item) + ": " + e);
        }
    }

    private static Result outOfMemory(String name, OutOfMemoryError lack) {
        return Result.outOfMemory(
                String.valueOf(FileErrors.heapTooSmall(name, lack).getMessage()));
    }

    private void work() {
        try {
            Task<T> task = tasks.get();
            boolean more = true;
            while (more) {
                more = solveNext(task);
            }
        } catch (RuntimeException | Error e) {
            fail(e);
        }
    }

    private boolean solveNext(Task<T> task) {
        T item = null;
        Lock lock = heap.readLock();
        lock.lock();
        try {
            item = take();
            if (item == null || settleInCompany(task, item)) {
                return item != null;
            }
        } catch (OutOfMemoryError inCompany) {
            // Tried again below, once the others have let go of their models.
        } finally {
            lock.unlock();
        }
        return solveAlone(task, item);
    }

    /** Solves an item beside others and delivers its result, or returns false to have it solved again alone. */
    private boolean settleInCompany(Task<T> task, T item) {
        Result result = attempt(task, item);
        if (result.ranShortOfMemory()) {
            return false;
        }
        deliver(item, result);
        return true;
    }

    /** After the deadline the item is dropped like those never taken, since reading it again could not be stopped. */
    private boolean solveAlone(Task<T> task, @Nullable T taken) {
        Lock lock = heap.writeLock();
        lock.lock();
        try {
            T item = taken == null ? take() : taken;
            if (item == null || isStopped()) {
                return false;
            }
            try {
                deliver(item, attempt(task, item));
            } catch (OutOfMemoryError e) {
                deliver(item, outOfMemory(task.nameOf(item), e));
            }
            return true;
        } finally {
            lock.unlock();
        }
    }

    private @Nullable T take() {
        synchronized (taking) {
            return isStopped() || !items.hasNext()
                    ? null
                    : Objects.requireNonNull(items.next(), "an item of the batch is null");
        }
    }

    /** Returns whether the deadline has expired. An interruption of this thread cancels it, for all threads. */
    private boolean isStopped() {
        if (Thread.currentThread().isInterrupted()) {
            deadline.cancel();
        }
        return deadline.isExpired();
    }

    private void deliver(T item, Result result) {
        synchronized (delivering) {
            if (failure.get() != null) {
                return;
            }
            try {
                results.accept(item, result);
            } catch (RuntimeException e) {
                // Within the lock, so that a consumer that failed is never called again.
                fail(e);
            }
        }
    }

    private void fail(Throwable cause) {
        failure.compareAndSet(null, cause);
        deadline.cancel();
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

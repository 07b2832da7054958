package org.longstep.batch;

import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.longstep.model.Deadline;

/**
 * Hands a batch's results to its consumer, one at a time: as they come, or in the order of their tickets. The first
 * failure ends the batch, and the consumer is then never called again.
 */
final class Deliveries {
    /** Enough to even out solves of unlike length, and few enough to keep in memory. */
    private static final int WAITING_PER_THREAD = 32;
    /** A deadline has no way to wake a thread. */
    private static final long POLL_MILLISECONDS = 50;

    private final boolean inOrder;
    private final long mostWaiting;
    private final Deadline deadline;
    /** The calls of the consumer that came before their turn, by ticket. */
    private final TreeMap<Long, Runnable> waiting = new TreeMap<>();

    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    /** The ticket whose turn it is. */
    private long next;

    Deliveries(boolean inOrder, int threads, Deadline deadline) {
        this.inOrder = inOrder;
        this.deadline = deadline;
        mostWaiting = (long) WAITING_PER_THREAD * threads;
    }

    /** Makes a call, or keeps it for its turn. If memory runs out, it is as if the call had never been offered. */
    synchronized void offer(long ticket, Runnable call) {
        if (inOrder && ticket != next) {
            waiting.put(ticket, call);
        } else {
            make(call);
            next++;
        }
    }

    /** Makes the calls whose turn has come. One that runs out of memory stays, to be made again. */
    synchronized void catchUp() {
        while (isOneDue()) {
            make(waiting.firstEntry().getValue());
            waiting.remove(next++);
            notifyAll();
        }
    }

    /** Waits while too many results wait for one that is still being solved. */
    synchronized void awaitRoom() throws InterruptedException {
        while (waiting.size() >= mostWaiting && !isOneDue() && !deadline.isExpired()) {
            wait(POLL_MILLISECONDS);
        }
    }

    void fail(Throwable cause) {
        failure.compareAndSet(null, cause);
        deadline.cancel();
    }

    /** Makes the calls that wait for an item which a stop has dropped, and throws the failure if there was one. */
    synchronized void finish() {
        waiting.values().forEach(this::make);
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private boolean isOneDue() {
        return !waiting.isEmpty() && waiting.firstKey() == next;
    }

    private void make(Runnable call) {
        if (failure.get() == null) {
            try {
                call.run();
            } catch (RuntimeException e) {
                fail(e);
            }
        }
    }
}

package org.longstep.internal.integer.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that wait: those of the present plunge on a stack, and the others ordered both by bound and by estimate. It
 * also counts the memory of all nodes that are still needed.
 */
final class OpenNodes {
    // A node that one queue has given out stays in the other, marked, until it comes up or is swept out.
    private final PriorityQueue<Node> byBound = new PriorityQueue<>((one, other) ->
            one.bound != other.bound ? Double.compare(one.bound, other.bound) : compareEstimates(one, other));

    private final PriorityQueue<Node> byEstimate = new PriorityQueue<>(OpenNodes::compareEstimates);
    private final List<Node> stack = new ArrayList<>();
    private int queued;
    private long bytes;

    long bytes() {
        return bytes;
    }

    long count() {
        return queued + (long) stack.size();
    }

    void noteBytes(long more) {
        bytes += more;
    }

    /** Frees a node that needs no more work, and each ancestor that has nothing else below it. */
    void close(Node node) {
        for (Node freed = node; freed != null && --freed.holders == 0; freed = freed.parent) {
            bytes -= freed.bytes();
        }
    }

    void push(Node node) {
        node.leastOnStack = Math.min(node.bound, stackBound());
        stack.add(node);
    }

    /** Returns the latest node of the plunge, or null. */
    @Nullable
    Node pop() {
        return stack.isEmpty() ? null : stack.remove(stack.size() - 1);
    }

    void enqueue(Node node) {
        node.isQueued = true;
        queued++;
        byBound.add(node);
        byEstimate.add(node);
    }

    /**
     * Takes the queued node with the best bound or the best estimate, or returns null.
     *
     * @param canWait says which bounds need no work for now; their nodes come up only by their bounds from then on
     */
    @Nullable
    Node take(boolean byItsBound, DoublePredicate canWait) {
        while (first(byEstimate) != null && canWait.test(byEstimate.element().bound)) {
            byEstimate.remove();
        }
        Node node = first(byItsBound || byEstimate.isEmpty() ? byBound : byEstimate);
        if (node != null) {
            node.isQueued = false;
            queued--;
        }
        if (byBound.size() + byEstimate.size() > 3L * queued + 100) {
            byBound.removeIf(stale -> !stale.isQueued);
            byEstimate.removeIf(stale -> !stale.isQueued);
        }
        return node;
    }

    /** Returns the least bound of the queued nodes; infinite without any. */
    double queuedBound() {
        Node node = first(byBound);
        return node == null ? Double.POSITIVE_INFINITY : node.bound;
    }

    double bound() {
        return Math.min(queuedBound(), stackBound());
    }

    private double stackBound() {
        return stack.isEmpty() ? Double.POSITIVE_INFINITY : stack.get(stack.size() - 1).leastOnStack;
    }

    /** Closes the queued nodes whose bounds are above a cutoff. */
    void prune(double cutoff) {
        for (Node node : byBound) {
            if (node.isQueued && node.bound > cutoff) {
                node.isQueued = false;
                queued--;
                close(node);
            }
        }
    }

    private static @Nullable Node first(PriorityQueue<Node> queue) {
        while (!queue.isEmpty() && !queue.element().isQueued) {
            queue.remove();
        }
        return queue.peek();
    }

    private static int compareEstimates(Node one, Node other) {
        return one.estimate != other.estimate
                ? Double.compare(one.estimate, other.estimate)
                : Long.compare(other.number, one.number);
    }
}

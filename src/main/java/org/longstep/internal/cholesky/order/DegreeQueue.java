package org.longstep.internal.cholesky.order;

import java.util.Arrays;

/** Nodes in buckets by a key from 0 to their number. Among equal keys, the last to come is the first to go. */
final class DegreeQueue {
    private static final int NONE = -1;

    private final int size;
    /** Doubly linked lists, in which entry {@code size + key} is the head of a bucket. */
    private final int[] next;

    private final int[] previous;
    private int least;
    private int count;

    DegreeQueue(int size) {
        this.size = size;
        next = new int[2 * size + 1];
        previous = new int[size];
        Arrays.fill(next, NONE);
        Arrays.fill(previous, NONE);
    }

    boolean isEmpty() {
        return count == 0;
    }

    void add(int node, int key) {
        int first = next[size + key];
        next[node] = first;
        previous[node] = size + key;
        next[size + key] = node;
        if (first != NONE) {
            previous[first] = node;
        }
        least = Math.min(least, key);
        count++;
    }

    /** Does nothing to a node that is not queued. */
    void remove(int node) {
        int before = previous[node];
        if (before != NONE) {
            int after = next[node];
            next[before] = after;
            if (after != NONE) {
                previous[after] = before;
            }
            previous[node] = NONE;
            count--;
        }
    }

    int takeLeast() {
        while (next[size + least] == NONE) {
            least++;
        }
        int node = next[size + least];
        remove(node);
        return node;
    }
}

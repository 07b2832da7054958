package org.longstep.internal.cholesky.order;

/** A binary heap of nodes, with the greatest gain on top. */
final class GainHeap {
    /** Counted from 1. */
    private final int[] nodeAt;

    private final int[] gainAt;
    /** Zero for a node that is not in the heap. */
    private final int[] placeOf;

    private int count;

    GainHeap(int size) {
        nodeAt = new int[size + 1];
        gainAt = new int[size + 1];
        placeOf = new int[size];
    }

    boolean isEmpty() {
        return count == 0;
    }

    void clear() {
        for (; count > 0; count--) {
            placeOf[nodeAt[count]] = 0;
        }
    }

    void add(int node, int gain) {
        siftUp(++count, node, gain);
    }

    /** Does nothing to a node that is not in the heap. */
    void raise(int node, int by) {
        int place = placeOf[node];
        if (place != 0) {
            siftUp(place, node, gainAt[place] + by);
        }
    }

    int takeBest() {
        int best = nodeAt[1];
        int node = nodeAt[count];
        int gain = gainAt[count--];
        int place = 1;
        for (int child = 2; child <= count; child = 2 * place) {
            child += child < count && gainAt[child + 1] > gainAt[child] ? 1 : 0;
            if (gainAt[child] <= gain) {
                break;
            }
            put(place, nodeAt[child], gainAt[child]);
            place = child;
        }
        put(place, node, gain);
        placeOf[best] = 0;
        return best;
    }

    private void siftUp(int from, int node, int gain) {
        int place = from;
        for (; place > 1 && gainAt[place / 2] < gain; place /= 2) {
            put(place, nodeAt[place / 2], gainAt[place / 2]);
        }
        put(place, node, gain);
    }

    private void put(int place, int node, int gain) {
        nodeAt[place] = node;
        gainAt[place] = gain;
        placeOf[node] = place;
    }
}

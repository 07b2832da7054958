package org.longstep.internal.hash;

/** A count for each digest, zero at first, in open addressing. Zero as a key marks a free slot. */
public final class DigestCounts {
    private long[] keys = new long[64];
    private int[] counts = new int[keys.length];
    private int size;

    public int get(long digest) {
        return counts[slotOf(keyOf(digest))];
    }

    /** Returns the new count. */
    public int add(long digest, int amount) {
        if (4L * size >= 3L * keys.length) {
            grow();
        }
        int slot = slotOf(keyOf(digest));
        if (keys[slot] == 0) {
            keys[slot] = keyOf(digest);
            size++;
        }
        counts[slot] += amount;
        return counts[slot];
    }

    private static long keyOf(long digest) {
        return digest == 0 ? Long.MIN_VALUE : digest;
    }

    private int slotOf(long key) {
        int slot = (int) key & (keys.length - 1);
        while (keys[slot] != 0 && keys[slot] != key) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }

    /** Allocates before it changes anything, so that a lack of memory loses nothing. */
    private void grow() {
        long[] oldKeys = keys;
        int[] oldCounts = counts;
        long[] newKeys = new long[2 * oldKeys.length];
        counts = new int[newKeys.length];
        keys = newKeys;
        for (int k = 0; k < oldKeys.length; k++) {
            if (oldKeys[k] != 0) {
                int slot = slotOf(oldKeys[k]);
                keys[slot] = oldKeys[k];
                counts[slot] = oldCounts[k];
            }
        }
    }
}

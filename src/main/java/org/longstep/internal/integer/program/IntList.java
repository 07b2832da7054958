package org.longstep.internal.integer.program;

import java.util.Arrays;

/** A growing list of ints. */
public final class IntList {
    private int[] items = new int[4];
    private int size;

    public int size() {
        return size;
    }

    public int get(int index) {
        return items[index];
    }

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    public int removeLast() {
        return items[--size];
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }

    /** Puts items with larger keys first. Keys are by item, and compared as floats; ties keep their order. */
    public void sortByFalling(double[] keys) {
        long[] packed = new long[size];
        for (int k = 0; k < size; k++) {
            int bits = Float.floatToRawIntBits(0f - (float) keys[items[k]]);
            packed[k] = (long) (bits ^ (bits >> 31 & Integer.MAX_VALUE)) << 32 | k;
        }
        Arrays.sort(packed);
        int[] unsorted = toArray();
        for (int k = 0; k < size; k++) {
            items[k] = unsorted[(int) packed[k]];
        }
    }
}

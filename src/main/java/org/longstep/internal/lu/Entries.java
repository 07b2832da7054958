package org.longstep.internal.lu;

import java.util.Arrays;

/** A growing list of matrix entries. In a solve, an entry takes {@code value * x[source]} from {@code x[target]}. */
class Entries {
    int[] source;
    int[] target;
    double[] value;
    int count;

    Entries(int capacity) {
        source = new int[capacity];
        target = new int[capacity];
        value = new double[capacity];
    }

    /** Makes room for this many more entries. */
    final void reserve(int more) {
        if (count + more > value.length) {
            int capacity = Math.max(count + more, value.length + (value.length >> 1));
            source = Arrays.copyOf(source, capacity);
            target = Arrays.copyOf(target, capacity);
            value = Arrays.copyOf(value, capacity);
        }
    }

    /** Adds an entry to room that was reserved. */
    final void append(int from, int to, double entry) {
        source[count] = from;
        target[count] = to;
        value[count++] = entry;
    }
}

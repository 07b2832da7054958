package org.longstep.internal.engine.start;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Sorts variables by a key. */
final class Ranking {
    private Ranking() {}

    /** Returns the chosen variables by ascending key, which must not be negative, and then by index. */
    static int[] ascending(double[] key, IntPredicate isChosen) {
        long[] packed = new long[16];
        int count = 0;
        for (int j = 0; j < key.length; j++) {
            if (isChosen.test(j)) {
                packed = count < packed.length ? packed : Arrays.copyOf(packed, 2 * count);
                // The bits of floats that are not negative sort as the floats do.
                packed[count++] = (long) Float.floatToRawIntBits((float) key[j]) << Integer.SIZE | j;
            }
        }
        Arrays.sort(packed, 0, count);
        int[] variables = new int[count];
        for (int k = 0; k < count; k++) {
            variables[k] = (int) packed[k];
        }
        return variables;
    }
}

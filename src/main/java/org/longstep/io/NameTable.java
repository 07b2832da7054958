package org.longstep.io;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.longstep.internal.text.Text;

/** Numbers names in the order of their arrival, and finds them from a line's bytes without making a string. */
final class NameTable {
    private static final int FIRST_CAPACITY = 256;
    private static final int LARGEST_POOL = Integer.MAX_VALUE - 2 * Limits.NAME_BYTES;

    private final String kind;
    private final Lines lines;
    /** Name k is {@code pool[ends[k]..ends[k + 1])}. */
    private byte[] pool = new byte[8 * FIRST_CAPACITY];

    private int[] ends = new int[FIRST_CAPACITY + 1];
    /** Open addressing, at most half full: a name's hash in the high half and its number plus one in the low. */
    private long[] slots = new long[2 * FIRST_CAPACITY];

    private int count;

    NameTable(String kind, Lines lines) {
        this.kind = kind;
        this.lines = lines;
    }

    int count() {
        return count;
    }

    /** Returns the number of the name in {@code bytes[from..to)}, or -1. */
    int find(byte[] bytes, int from, int to) {
        return (int) slots[slotOf(hash(bytes, from, to), bytes, from, to)] - 1;
    }

    /** Returns the number of a name; a new name gets the former {@link #count}. */
    int findOrAdd(byte[] bytes, int from, int to) throws ModelFormatException {
        int hash = hash(bytes, from, to);
        int slot = slotOf(hash, bytes, from, to);
        if (slots[slot] != 0) {
            return (int) slots[slot] - 1;
        }
        store(bytes, from, to);
        slots[slot] = (long) hash << 32 | count;
        if (2 * count == slots.length) {
            grow();
        }
        return count - 1;
    }

    boolean matches(int name, byte[] bytes, int from, int to) {
        int at = ends[name];
        if (ends[name + 1] - at != to - from) {
            return false;
        }
        for (int i = from; i < to; i++) {
            if (pool[at++] != bytes[i]) {
                return false;
            }
        }
        return true;
    }

    String get(int name) {
        return new String(pool, ends[name], ends[name + 1] - ends[name], StandardCharsets.UTF_8);
    }

    String quoted(int name) {
        return Text.quoted(get(name));
    }

    private int slotOf(int hash, byte[] bytes, int from, int to) {
        int mask = slots.length - 1;
        int slot = hash & mask;
        while (slots[slot] != 0
                && ((int) (slots[slot] >> 32) != hash || !matches((int) slots[slot] - 1, bytes, from, to))) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void store(byte[] bytes, int from, int to) throws ModelFormatException {
        int length = to - from;
        if (length > Limits.NAME_BYTES) {
            String name = new String(bytes, from, Limits.NAME_BYTES, StandardCharsets.UTF_8);
            throw lines.error("the " + kind + " name " + Text.quoted(name) + " is longer than the limit of "
                    + Limits.NAME_BYTES + " bytes");
        }
        int used = ends[count];
        if (count == Limits.NAMES || used + length > LARGEST_POOL) {
            throw lines.error(
                    "the " + kind + "s are over the limit of " + Limits.NAMES + ", or their names over 2 GiB");
        }
        if (used + length > pool.length) {
            pool = Arrays.copyOf(pool, (int) Math.min(LARGEST_POOL, 2L * (used + length)));
        }
        System.arraycopy(bytes, from, pool, used, length);
        ends[++count] = used + length;
    }

    private void grow() {
        ends = Arrays.copyOf(ends, 2 * count + 1);
        long[] old = slots;
        slots = new long[2 * old.length];
        int mask = slots.length - 1;
        for (long entry : old) {
            if (entry != 0) {
                int slot = (int) (entry >> 32) & mask;
                while (slots[slot] != 0) {
                    slot = (slot + 1) & mask;
                }
                slots[slot] = entry;
            }
        }
    }

    private static int hash(byte[] bytes, int from, int to) {
        long hash = 0;
        for (int i = from; i < to; i++) {
            hash = (hash + bytes[i]) * 0x9E3779B97F4A7C15L;
        }
        return (int) (hash >>> 32);
    }
}

package org.longstep.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The distinct names of a model's rows or columns. Those not given are a prefix and an index, made on demand. */
final class Names {
    private final String kind;
    private final int count;
    private final @Nullable List<String> given;
    /** Built on the first look-up, since most solves need none; a race only builds it twice. */
    private volatile @Nullable Map<String, Integer> indices;

    private Names(String kind, int count, @Nullable List<String> given) {
        this.kind = kind;
        this.count = count;
        this.given = given;
    }

    static Names numbered(String kind, int count) {
        return new Names(kind, count, null);
    }

    Names replacedBy(List<String> names) {
        if (names.size() != count) {
            throw new IllegalArgumentException(names.size() + " names for " + count + " " + kind + "s");
        }
        Names replaced = new Names(kind, count, List.copyOf(names));
        replaced.checkDistinct();
        return replaced;
    }

    String get(int index) {
        if (index < 0 || index >= count) {
            throw new IndexOutOfBoundsException("there is no " + kind + " " + index + " among " + count);
        }
        return given == null ? kind.substring(0, 1) + index : given.get(index);
    }

    int find(String name) {
        Map<String, Integer> known = indices;
        if (known == null) {
            known = new HashMap<>(2 * count);
            for (int i = 0; i < count; i++) {
                known.put(get(i), i);
            }
            indices = known;
        }
        return known.getOrDefault(name, -1);
    }

    int indexOf(String name) {
        int index = find(name);
        if (index < 0) {
            throw new IllegalArgumentException("there is no " + kind + " named '" + name + "'");
        }
        return index;
    }

    /** Chains of indices, far cheaper than a map. The hash is not scattered, so like names share cache lines. */
    private void checkDistinct() {
        int[] last = new int[2 * Integer.highestOneBit(Math.max(1, count))];
        int[] before = new int[count];
        int[] hashes = new int[count];
        for (int i = 0; i < count; i++) {
            String name = get(i);
            if (name.isEmpty()) {
                throw new IllegalArgumentException(kind + " " + i + " has an empty name");
            }
            hashes[i] = name.hashCode();
            int bucket = hashes[i] & (last.length - 1);
            before[i] = last[bucket] - 1;
            last[bucket] = i + 1;
            for (int other = before[i]; other >= 0; other = before[other]) {
                if (hashes[other] == hashes[i] && get(other).equals(name)) {
                    throw new IllegalArgumentException("two " + kind + "s are named '" + name + "'");
                }
            }
        }
    }
}

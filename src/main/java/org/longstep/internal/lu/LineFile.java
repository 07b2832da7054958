package org.longstep.internal.lu;

import java.util.Arrays;

/**
 * The rows, or the columns, of the active submatrix. Line k holds {@code length[k]} entries from {@code start[k]}; one
 * that outgrows its room moves to the end. Lines of equal length are chained, for the Markowitz search.
 */
final class LineFile {
    static final int NONE = -1;
    private static final int SPARE = 4;

    final int[] start;
    final int[] length;
    /** The next line of the same length. After the lines come the heads of the chains, one for each length. */
    final int[] next;

    int[] index = new int[0];
    /** Stays empty in a file of patterns. */
    double[] value = new double[0];

    private final int[] room;
    private final int[] previous;
    private final int size;
    private final boolean hasValues;
    private int end;

    LineFile(int size, boolean hasValues) {
        this.size = size;
        this.hasValues = hasValues;
        start = new int[size];
        length = new int[size];
        room = new int[size];
        next = new int[2 * size + 1];
        // One to the right, so that writing the predecessor of NONE needs no test.
        previous = new int[size + 1];
    }

    void clear(int longestLine) {
        end = 0;
        Arrays.fill(next, size, size + longestLine + 1, NONE);
    }

    /** Starts an empty line. */
    void open(int line, int expectedLength) {
        length[line] = 0;
        allocate(line, expectedLength + SPARE);
    }

    /** Makes room for this many more entries in a line; may replace the arrays. */
    void reserve(int line, int more) {
        int needed = length[line] + more;
        if (needed > room[line]) {
            int old = start[line];
            allocate(line, needed + needed / 2 + SPARE);
            System.arraycopy(index, old, index, start[line], length[line]);
            if (hasValues) {
                System.arraycopy(value, old, value, start[line], length[line]);
            }
        }
    }

    /** Returns the place of an entry that the line is known to have. */
    int find(int line, int wanted) {
        int e = start[line];
        while (index[e] != wanted) {
            e++;
        }
        return e;
    }

    /** Removes an entry by moving the line's last one to its place. */
    void removeAt(int line, int e) {
        int last = start[line] + --length[line];
        index[e] = index[last];
        if (hasValues) {
            value[e] = value[last];
        }
    }

    int firstOfLength(int wanted) {
        return next[size + wanted];
    }

    void link(int line) {
        int head = size + length[line];
        int first = next[head];
        next[line] = first;
        previous[first + 1] = line;
        previous[line + 1] = head;
        next[head] = line;
    }

    void unlink(int line) {
        int before = previous[line + 1];
        next[before] = next[line];
        previous[next[line] + 1] = before;
    }

    private void allocate(int line, int entries) {
        if (end + entries > index.length) {
            index = Arrays.copyOf(index, 2 * (end + entries));
            if (hasValues) {
                value = Arrays.copyOf(value, index.length);
            }
        }
        start[line] = end;
        room[line] = entries;
        end += entries;
    }
}

package org.longstep.internal.presolve.state;

import java.util.Arrays;
import org.longstep.internal.lp.LinearProgram;

/**
 * The rows, or the columns, of a changing sparse matrix. Each entry knows its twin in the crossing line, so it is
 * removed from both in constant time.
 *
 * <p>A line's entries lie, in no order, from {@code start[line]} up to {@code end(line)}. Those of a removed line stay
 * where they were. The entry arrays are replaced when they grow.
 */
public final class Lines {
    private static final int REMOVED = -1;
    private static final int SPARE_ENTRIES = 4;

    public final int count;
    public final int[] start;
    public final int[] length;
    /** By entry: the crossing line. */
    public int[] index;
    /** By entry: the coefficient. */
    public double[] value;
    /** By entry: the twin's offset from the start of the crossing line. */
    int[] twin;
    /** The number of lines not removed. */
    public int live;

    private final int[] capacity;
    private int used;

    Lines(int count, int entries) {
        this.count = count;
        live = count;
        start = new int[count];
        length = new int[count];
        capacity = new int[count];
        used = entries;
        int room = entries + entries / 4;
        index = new int[room];
        value = new double[room];
        twin = new int[room];
    }

    /** Fills both views of a program's matrix. */
    static void load(LinearProgram lp, Lines rows, Lines columns) {
        int entries = lp.nonzeroCount();
        System.arraycopy(lp.rowIndex, 0, columns.index, 0, entries);
        System.arraycopy(lp.value, 0, columns.value, 0, entries);
        for (int k = 0; k < entries; k++) {
            rows.capacity[lp.rowIndex[k]]++;
        }
        for (int i = 1; i < rows.count; i++) {
            rows.start[i] = rows.start[i - 1] + rows.capacity[i - 1];
        }
        for (int j = 0; j < columns.count; j++) {
            columns.mirror(j, lp.columnStart[j], lp.columnStart[j + 1], rows);
        }
    }

    public int end(int line) {
        return start[line] + length[line];
    }

    public boolean isLive(int line) {
        return length[line] != REMOVED;
    }

    public int entryCount() {
        int entries = 0;
        for (int line = 0; line < count; line++) {
            entries += Math.max(length[line], 0);
        }
        return entries;
    }

    /** Returns the place of an entry's twin. */
    public int twinOf(int entry, Lines crossing) {
        return crossing.start[index[entry]] + twin[entry];
    }

    /** Returns the largest magnitude in a line. */
    public double largest(int line) {
        double largest = 0;
        for (int k = start[line], end = end(line); k < end; k++) {
            double size = Math.abs(value[k]);
            if (size > largest) {
                largest = size;
            }
        }
        return largest;
    }

    /** Removes a line, and its entries from the crossing lines. */
    void remove(int line, Lines crossing) {
        for (int k = start[line], end = end(line); k < end; k++) {
            crossing.detach(index[k], twin[k], this);
        }
        length[line] = REMOVED;
        live--;
    }

    /** Removes an entry and its twin. The line's last entry takes its place. */
    public void removeEntry(int line, int entry, Lines crossing) {
        crossing.detach(index[entry], twin[entry], this);
        detach(line, entry - start[line], crossing);
    }

    /** Adds an entry, where there is none, and its twin. */
    public void addEntry(int line, int crossingLine, double coefficient, Lines crossing) {
        int offset = length[line];
        append(line, crossingLine, coefficient, crossing.length[crossingLine]);
        crossing.append(crossingLine, line, coefficient, offset);
    }

    private void mirror(int line, int from, int to, Lines crossing) {
        start[line] = from;
        length[line] = to - from;
        capacity[line] = to - from;
        for (int k = from; k < to; k++) {
            int offset = crossing.length[index[k]]++;
            int place = crossing.start[index[k]] + offset;
            twin[k] = offset;
            crossing.index[place] = line;
            crossing.value[place] = value[k];
            crossing.twin[place] = k - from;
        }
    }

    private void detach(int line, int offset, Lines crossing) {
        int lastOffset = --length[line];
        if (offset != lastOffset) {
            int place = start[line] + offset;
            int last = start[line] + lastOffset;
            index[place] = index[last];
            value[place] = value[last];
            twin[place] = twin[last];
            crossing.twin[twinOf(place, crossing)] = offset;
        }
    }

    private void append(int line, int crossingLine, double coefficient, int twinOffset) {
        if (length[line] == capacity[line]) {
            relocate(line);
        }
        int place = start[line] + length[line]++;
        index[place] = crossingLine;
        value[place] = coefficient;
        twin[place] = twinOffset;
    }

    private void relocate(int line) {
        int size = length[line];
        capacity[line] = 2 * size + SPARE_ENTRIES;
        if (used + capacity[line] > index.length) {
            int room = used + used / 2 + capacity[line];
            index = Arrays.copyOf(index, room);
            value = Arrays.copyOf(value, room);
            twin = Arrays.copyOf(twin, room);
        }
        System.arraycopy(index, start[line], index, used, size);
        System.arraycopy(value, start[line], value, used, size);
        System.arraycopy(twin, start[line], twin, used, size);
        start[line] = used;
        used += capacity[line];
    }
}

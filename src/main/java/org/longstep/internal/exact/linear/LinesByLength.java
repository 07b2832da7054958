package org.longstep.internal.exact.linear;

import java.util.Arrays;

/** The rows, or the columns, of an active submatrix in doubly linked lists by their number of entries. */
final class LinesByLength {
    static final int NONE = -1;

    private final int[] first;
    private final int[] next;
    private final int[] previous;
    private final int[] listedLength;

    LinesByLength(int lineCount, int longest) {
        first = new int[longest + 1];
        next = new int[lineCount];
        previous = new int[lineCount];
        listedLength = new int[lineCount];
        Arrays.fill(first, NONE);
    }

    int first(int length) {
        return first[length];
    }

    int next(int line) {
        return next[line];
    }

    /** Moves a line to the list of its new length. Empty lines are in no list. */
    void update(int line, int length) {
        if (listedLength[line] > 0) {
            if (previous[line] == NONE) {
                first[listedLength[line]] = next[line];
            } else {
                next[previous[line]] = next[line];
            }
            if (next[line] != NONE) {
                previous[next[line]] = previous[line];
            }
        }
        listedLength[line] = length;
        if (length > 0) {
            previous[line] = NONE;
            next[line] = first[length];
            if (next[line] != NONE) {
                previous[next[line]] = line;
            }
            first[length] = line;
        }
    }
}

package org.longstep.internal.exact.linear;

/** The pattern of a sparse matrix's transpose, whatever the type of its values. */
public final class Transposition {
    public final int[] start;
    public final int[] index;
    /** For each entry, its place in the original. */
    public final int[] source;

    public Transposition(int width, int[] oldStart, int[] oldIndex) {
        int lines = oldStart.length - 1;
        start = new int[width + 1];
        index = new int[oldStart[lines]];
        source = new int[index.length];
        for (int e = 0; e < index.length; e++) {
            start[oldIndex[e] + 1]++;
        }
        for (int k = 0; k < width; k++) {
            start[k + 1] += start[k];
        }
        int[] next = start.clone();
        for (int line = 0; line < lines; line++) {
            for (int e = oldStart[line]; e < oldStart[line + 1]; e++) {
                int place = next[oldIndex[e]]++;
                index[place] = line;
                source[place] = e;
            }
        }
    }
}

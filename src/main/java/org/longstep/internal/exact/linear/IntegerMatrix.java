package org.longstep.internal.exact.linear;

import java.math.BigInteger;

/** A sparse matrix of integers by lines, which are its rows or its columns as the owner says. No entry is zero. */
public final class IntegerMatrix {
    /** The length of a line, with its zeros. */
    final int width;
    /** Line k has the entries from {@code start[k]} up to {@code start[k + 1]}. */
    final int[] start;

    final int[] index;
    public final BigInteger[] value;

    public IntegerMatrix(int width, int[] start, int[] index, BigInteger[] value) {
        this.width = width;
        this.start = start;
        this.index = index;
        this.value = value;
    }

    int lineCount() {
        return start.length - 1;
    }

    public int entryCount() {
        return start[lineCount()];
    }

    public IntegerMatrix transposed() {
        Transposition moved = new Transposition(width, start, index);
        BigInteger[] values = new BigInteger[entryCount()];
        for (int e = 0; e < values.length; e++) {
            values[e] = value[moved.source[e]];
        }
        return new IntegerMatrix(lineCount(), moved.start, moved.index, values);
    }

    /** Returns the given lines, in the given order. */
    public IntegerMatrix select(int[] lines) {
        int[] starts = new int[lines.length + 1];
        for (int k = 0; k < lines.length; k++) {
            starts[k + 1] = starts[k] + start[lines[k] + 1] - start[lines[k]];
        }
        int[] indices = new int[starts[lines.length]];
        BigInteger[] values = new BigInteger[indices.length];
        for (int k = 0; k < lines.length; k++) {
            System.arraycopy(index, start[lines[k]], indices, starts[k], starts[k + 1] - starts[k]);
            System.arraycopy(value, start[lines[k]], values, starts[k], starts[k + 1] - starts[k]);
        }
        return new IntegerMatrix(width, starts, indices, values);
    }

    public BigInteger dot(int line, BigInteger[] vector, ExactWork work) {
        BigInteger sum = BigInteger.ZERO;
        for (int e = start[line]; e < start[line + 1]; e++) {
            if (vector[index[e]].signum() != 0) {
                sum = sum.add(work.multiply(value[e], vector[index[e]]));
            }
        }
        work.spend(2L * (start[line + 1] - start[line]));
        return sum;
    }
}

package org.longstep.internal.check;

import java.util.Arrays;

/**
 * A copy of an object's changing state, to which it can return any number of times. The object has one method that
 * passes each such field through {@code pass}, so saving and restoring cannot disagree about what the state is. Once
 * the copy has grown to its size, neither allocates.
 */
public final class Savepoint {
    private double[] doubles = {};
    private int[] ints = {};
    private long[] longs = {};
    private int nextDouble;
    private int nextInt;
    private int nextLong;
    private boolean isSaving;

    /** Makes the passes that follow copy from the object. */
    public Savepoint forSaving() {
        return rewind(true);
    }

    /** Makes the passes that follow copy back to the object, whose arrays must be at least as long as they were. */
    public Savepoint forRestoring() {
        return rewind(false);
    }

    public void pass(double[] array) {
        pass(array, array.length);
    }

    public void pass(int[] array) {
        pass(array, array.length);
    }

    public void pass(double[] array, int length) {
        if (isSaving) {
            doubles =
                    nextDouble + length > doubles.length ? Arrays.copyOf(doubles, room(nextDouble + length)) : doubles;
            System.arraycopy(array, 0, doubles, nextDouble, length);
        } else {
            System.arraycopy(doubles, nextDouble, array, 0, length);
        }
        nextDouble += length;
    }

    public void pass(int[] array, int length) {
        if (isSaving) {
            ints = nextInt + length > ints.length ? Arrays.copyOf(ints, room(nextInt + length)) : ints;
            System.arraycopy(array, 0, ints, nextInt, length);
        } else {
            System.arraycopy(ints, nextInt, array, 0, length);
        }
        nextInt += length;
    }

    public void pass(long[] array) {
        for (int k = 0; k < array.length; k++) {
            array[k] = pass(array[k]);
        }
    }

    /** Returns the value that the field is to have. */
    public long pass(long value) {
        if (isSaving) {
            longs = nextLong == longs.length ? Arrays.copyOf(longs, room(nextLong + 1)) : longs;
            longs[nextLong] = value;
        }
        return longs[nextLong++];
    }

    public int pass(int value) {
        return (int) pass((long) value);
    }

    public double pass(double value) {
        return Double.longBitsToDouble(pass(Double.doubleToRawLongBits(value)));
    }

    public boolean pass(boolean value) {
        return pass(value ? 1L : 0L) != 0;
    }

    private Savepoint rewind(boolean saves) {
        isSaving = saves;
        nextDouble = 0;
        nextInt = 0;
        nextLong = 0;
        return this;
    }

    private static int room(int needed) {
        return Math.max(needed, needed + needed / 2);
    }
}

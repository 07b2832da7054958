package org.longstep.internal.integer.state;

/** Bounds of integer sides that cannot all hold at a point worth finding. The first two are watched. */
final class Nogood implements Reason {
    final int[] side;
    final double[] value;

    /** When it last implied something, on the clock of its pool. */
    long lastUse;

    boolean isDropped;

    Nogood(int[] side, double[] value) {
        this.side = side;
        this.value = value;
    }

    void exchange(int one, int other) {
        int firstSide = side[one];
        double firstValue = value[one];
        side[one] = side[other];
        value[one] = value[other];
        side[other] = firstSide;
        value[other] = firstValue;
    }
}

package org.longstep.internal.integer.state;

import java.util.Arrays;
import org.longstep.internal.integer.program.Sides;

/** The changes of bounds below the root, in their order. */
public final class Trail {
    static final int NONE = -1;

    /** By side: the position of its last change, or {@link #NONE}. */
    final int[] latest;

    // By position.
    int[] side = {};
    double[] oldValue = {};
    int[] earlier = {};

    /** False for a decision, and for a change that rests on the relaxation. */
    boolean[] isPropagated = {};

    int size;

    Trail(int sides) {
        latest = new int[sides];
        Arrays.fill(latest, NONE);
    }

    public int size() {
        return size;
    }

    public int sideAt(int position) {
        return side[position];
    }

    /** Returns whether no later change is of the same side. */
    public boolean isLatest(int position) {
        return latest[side[position]] == position;
    }

    /** Returns whether no later change is of the same column. */
    public boolean isLatestOfColumn(int position) {
        return isLatest(position) && latest[Sides.opposite(side[position])] < position;
    }

    void push(int changed, double from, boolean byPropagation) {
        if (size == side.length) {
            side = Arrays.copyOf(side, 2 * size + 64);
            oldValue = Arrays.copyOf(oldValue, side.length);
            earlier = Arrays.copyOf(earlier, side.length);
            isPropagated = Arrays.copyOf(isPropagated, side.length);
        }
        side[size] = changed;
        oldValue[size] = from;
        isPropagated[size] = byPropagation;
        earlier[size] = latest[changed];
        latest[changed] = size++;
    }

    /** Takes the last change off; its entries stay readable at {@link #size}. */
    void pop() {
        size--;
        latest[side[size]] = earlier[size];
    }
}

package org.longstep.internal.integer.state;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.integer.program.Sides;

/** The changes of bounds below the root, in their order. */
public final class Trail {
    static final int NONE = -1;

    /** By side: the position of its last change, or {@link #NONE}. */
    final int[] latest;

    // By position. A change without a reason is a decision, or rests on the relaxation.
    int[] side = {};
    double[] value = {};
    double[] oldValue = {};
    int[] earlier = {};

    @Nullable
    Reason[] reason = {};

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

    void push(int changed, double from, double to, @Nullable Reason why) {
        if (size == side.length) {
            side = Arrays.copyOf(side, 2 * size + 64);
            value = Arrays.copyOf(value, side.length);
            oldValue = Arrays.copyOf(oldValue, side.length);
            earlier = Arrays.copyOf(earlier, side.length);
            reason = Arrays.copyOf(reason, side.length);
        }
        side[size] = changed;
        value[size] = to;
        oldValue[size] = from;
        reason[size] = why;
        earlier[size] = latest[changed];
        latest[changed] = size++;
    }

    /** Takes the last change off; its entries stay readable at {@link #size}. */
    void pop() {
        size--;
        latest[side[size]] = earlier[size];
    }

    /** Returns the position of a side's last change before a position, or {@link #NONE}. */
    int before(int changed, int position) {
        int found = latest[changed];
        while (found >= position) {
            found = earlier[found];
        }
        return found;
    }
}

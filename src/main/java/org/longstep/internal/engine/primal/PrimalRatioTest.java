package org.longstep.internal.engine.primal;

import org.longstep.internal.engine.state.BasicValues;
import org.longstep.internal.lu.WorkVector;

/** Finds the basic variable that blocks a move of one variable, by Harris's two passes. */
public final class PrimalRatioTest {
    public static final int NONE = -1;

    private final BasicValues basics;
    private final WorkVector column;
    private double sense;

    /** {@code column} holds the moving variable's solved column whenever a method is called. */
    public PrimalRatioTest(BasicValues basics, WorkVector column) {
        this.basics = basics;
        this.column = column;
    }

    /**
     * Returns the blocking position, or {@link #NONE} if the variable covers its whole range first.
     *
     * @param moveSense 1 if the variable rises, -1 if it falls
     * @param slack how far a basic variable may pass its bound for the sake of a larger pivot
     */
    public int choose(double moveSense, double range, double slack, double leastPivot) {
        sense = moveSense;
        double reach = Double.POSITIVE_INFINITY;
        for (int k = 0; k < column.count; k++) {
            int p = column.indices[k];
            double size = Math.abs(column.values[p]);
            if (size > leastPivot) {
                reach = Math.min(reach, (Math.max(0, room(p)) + slack) / size);
            }
        }
        int best = NONE;
        double largest = leastPivot;
        for (int k = 0; k < column.count && reach < range; k++) {
            int p = column.indices[k];
            double size = Math.abs(column.values[p]);
            if (size > largest && room(p) <= reach * size * (1 + 1e-15)) {
                largest = size;
                best = p;
            }
        }
        return best;
    }

    /** Returns whether a basic variable rises in the last move. */
    boolean rises(int position) {
        return sense * column.values[position] < 0;
    }

    /** Returns how far the variable moves until a basic variable reaches its bound. */
    double length(int position) {
        return Math.max(0, room(position)) / Math.abs(column.values[position]);
    }

    private double room(int position) {
        return basics.room(position, rises(position));
    }
}

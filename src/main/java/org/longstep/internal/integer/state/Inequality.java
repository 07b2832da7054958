package org.longstep.internal.integer.state;

import org.longstep.internal.integer.program.IntList;
import org.longstep.internal.integer.program.Margins;
import org.longstep.internal.integer.program.Sides;

/** A sum of {@link Sides sides} with positive weights that is at most a limit, with its least activity. */
public final class Inequality {
    /** Below this, a product that comes out whole is so but for a negligible part. */
    private static final double LARGEST_EXACT_SUM = 1e6;

    public final int[] side;
    public final double[] weight;

    /** By term: its weight times its column's range when this was made. The terms are sorted, largest first. */
    final double[] reach;

    double limit;

    /** The sum of the finite terms at their bounds. It drifts, so nothing is concluded before it is summed afresh. */
    double activity;

    int infiniteTerms;

    /** How far the activity may pass the limit before that counts. */
    double allowance;

    boolean isQueued;

    /** Takes {@code sign} times the entries, and leaves out those that are zero. */
    Inequality(int[] columns, double[] values, int sign, double limit, double[] bound) {
        this.limit = limit;
        double[] ranges = new double[columns.length];
        IntList order = new IntList();
        for (int k = 0; k < columns.length; k++) {
            if (values[k] != 0) {
                ranges[k] = Math.abs(values[k]) * (-bound[Sides.upper(columns[k])] - bound[Sides.lower(columns[k])]);
                order.add(k);
            }
        }
        order.sortByFalling(ranges);
        side = new int[order.size()];
        weight = new double[order.size()];
        reach = new double[order.size()];
        double largest = 0;
        for (int place = side.length - 1; place >= 0; place--) {
            int k = order.get(place);
            side[place] = Sides.least(columns[k], sign * values[k]);
            weight[place] = Math.abs(values[k]);
            largest = Math.max(largest, ranges[k]);
            reach[place] = largest;
        }
        sum(bound);
    }

    /** Returns the room that the terms have together above their bounds. */
    public double slack() {
        return infiniteTerms > 0 ? Double.POSITIVE_INFINITY : limit - activity + allowance;
    }

    boolean mayPropagate() {
        return infiniteTerms == 0 ? limit - activity < (side.length == 0 ? 0 : reach[0]) : infiniteTerms == 1;
    }

    /** Sums the activity afresh; returns how far rounding may have moved the slack, which is zero for whole numbers. */
    double sum(double[] bound) {
        double total = 0;
        double size = Double.isFinite(limit) ? Math.abs(limit) : 0;
        int infinite = 0;
        boolean isWhole = limit == Math.rint(limit);
        for (int k = 0; k < side.length; k++) {
            double term = weight[k] * bound[side[k]];
            if (term == Double.NEGATIVE_INFINITY) {
                infinite++;
            } else {
                total += term;
                size += Math.abs(term);
                isWhole &= term == Math.rint(term);
            }
        }
        activity = total;
        infiniteTerms = infinite;
        allowance = Margins.FEASIBILITY + Margins.ROUNDING * size;
        return isWhole && size < LARGEST_EXACT_SUM ? 0 : Margins.ROUNDING * size;
    }
}

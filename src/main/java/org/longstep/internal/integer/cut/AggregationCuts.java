package org.longstep.internal.integer.cut;

import org.longstep.internal.integer.program.Margins;
import org.longstep.internal.integer.program.SparseSum;
import org.longstep.internal.integer.state.Search;
import org.longstep.internal.lp.LinearProgram;

/**
 * Rounds each tight row, and if that gives no cut, adds other rows to it one by one (Marchand and Wolsey, 2001). Each
 * cancels the continuous column that is furthest from its bounds, since such a column spoils the rounding.
 */
final class AggregationCuts implements CutSeparator {
    private static final int MOST_ROWS = 6;
    private static final double WIDEST_SPREAD = 1e4;
    private static final int NONE = -1;

    private final Search search;
    private final NearestBounds point;
    private final RowRounder rounder;

    // The row that is to be added next.
    private int nextRow;
    private double nextWeight;

    AggregationCuts(Search search, NearestBounds point, RowRounder rounder) {
        this.search = search;
        this.point = point;
        this.rounder = rounder;
    }

    @Override
    public void separate(long workEnd) {
        int count = search.program.rows.size();
        int first = count == 0 ? 0 : search.campaign.random.nextInt(count);
        for (int k = 0; k < count && search.mayWorkUntil(workEnd); k++) {
            int i = (first + k) % count;
            if (isTight(i)) {
                aggregateFrom(i);
            }
        }
    }

    private void aggregateFrom(int first) {
        rounder.sum.clear();
        nextRow = first;
        nextWeight = 1;
        for (int used = 1; nextRow != NONE; used++) {
            rounder.addRow(nextRow, nextWeight);
            boolean hasCut = rounder.roundBothWays();
            nextRow = NONE;
            if (!hasCut && used < MOST_ROWS) {
                chooseNextRow();
            }
        }
    }

    private void chooseNextRow() {
        SparseSum sum = rounder.sum;
        double furthest = Margins.FEASIBILITY;
        for (int k = 0; k < sum.count; k++) {
            int j = sum.listed[k];
            if (j < point.columnCount && !point.isWhole[j] && !rounder.isZero(j)) {
                double distance = point.interiority(j);
                if (distance > furthest && chooseRowFor(j)) {
                    furthest = distance;
                }
            }
        }
    }

    /** Prefers equations, and draws lots among equals so that rounds differ. */
    private boolean chooseRowFor(int j) {
        LinearProgram lp = search.program.lp;
        double best = 0;
        for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
            int i = lp.rowIndex[e];
            double weight = -rounder.sum.value[j] / lp.value[e];
            if (rounder.sum.value[point.columnCount + i] == 0
                    && isTight(i)
                    && Math.abs(weight) < WIDEST_SPREAD
                    && Math.abs(weight) > 1 / WIDEST_SPREAD) {
                double merit = (lp.rowLower[i] == lp.rowUpper[i] ? 2 : 1) + search.campaign.random.nextDouble();
                if (merit > best) {
                    best = merit;
                    nextRow = i;
                    nextWeight = weight;
                }
            }
        }
        search.budget.spend(5L * (lp.columnStart[j + 1] - lp.columnStart[j]));
        return best > 0;
    }

    private boolean isTight(int i) {
        return point.interiority(point.columnCount + i) <= Margins.FEASIBILITY;
    }
}

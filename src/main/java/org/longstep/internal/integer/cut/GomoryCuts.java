package org.longstep.internal.integer.cut;

import java.util.List;
import org.longstep.internal.engine.Reoptimizer;
import org.longstep.internal.integer.program.IntList;
import org.longstep.internal.integer.program.Row;
import org.longstep.internal.integer.state.Relaxation;
import org.longstep.internal.integer.state.Search;
import org.longstep.internal.lu.WorkVector;

/** Rounds the tableau's rows of the fractional columns, those with short rows of the inverse first. */
final class GomoryCuts implements CutSeparator {
    private static final double LEAST_FRACTION = 0.005;
    private static final int MOST_ROWS = 500;

    /** After so many rows in a row without a cut, the less promising rest is left. */
    private static final int MOST_FAILURES = 10;

    /** A row with a smaller part in the sum is left out, which leaves the sum valid. */
    private static final double NEGLIGIBLE_SHARE = 1e-9;

    /** Weights further apart give cuts that are dense with rounding error. */
    private static final double WIDEST_SPREAD = 1e6;

    private final Search search;
    private final RowRounder rounder;

    GomoryCuts(Search search, RowRounder rounder) {
        this.search = search;
        this.rounder = rounder;
    }

    @Override
    public void separate(long workEnd) {
        Relaxation relaxation = search.relaxation();
        Reoptimizer basis = relaxation.basis();
        double[] point = relaxation.values();
        double[] promise = new double[point.length];
        IntList columns = new IntList();
        for (int j : search.program.integers) {
            double fraction = Math.abs(point[j] - Math.rint(point[j]));
            if (fraction > LEAST_FRACTION && basis.isBasic(j)) {
                promise[j] = fraction * (1 - fraction) / basis.edgeWeight(j);
                columns.add(j);
            }
        }
        columns.sortByFalling(promise);
        WorkVector weights = new WorkVector(relaxation.rows().size());
        int rows = Math.min(MOST_ROWS, columns.size());
        for (int k = 0, failures = 0; k < rows && failures < MOST_FAILURES && search.mayWorkUntil(workEnd); k++) {
            basis.readInverseRow(columns.get(k), weights);
            search.budget.spend(weights.values.length + 30L * weights.count);
            if (sumRows(weights, relaxation.rows())) {
                failures = rounder.roundBothWays() ? 0 : failures + 1;
            }
        }
    }

    private boolean sumRows(WorkVector weights, List<Row> rows) {
        double largest = 0;
        for (int k = 0; k < weights.count; k++) {
            largest = Math.max(largest, partOf(weights, weights.indices[k], rows));
        }
        rounder.sum.clear();
        for (int k = 0; k < weights.count; k++) {
            int i = weights.indices[k];
            double part = partOf(weights, i, rows);
            if (part > NEGLIGIBLE_SHARE * largest) {
                if (part * WIDEST_SPREAD < largest) {
                    return false;
                }
                rounder.addRow(i, weights.values[i]);
            }
        }
        return true;
    }

    private static double partOf(WorkVector weights, int i, List<Row> rows) {
        return Math.abs(weights.values[i]) * rows.get(i).norm;
    }
}

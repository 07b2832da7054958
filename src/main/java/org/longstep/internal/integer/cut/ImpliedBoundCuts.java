package org.longstep.internal.integer.cut;

import org.longstep.internal.integer.program.Margins;
import org.longstep.internal.integer.program.Sides;
import org.longstep.internal.integer.program.SparseSum;
import org.longstep.internal.integer.state.Search;
import org.longstep.internal.integer.state.VariableBounds;

/** Offers the variable bounds that the relaxation's optimum violates. */
final class ImpliedBoundCuts implements CutSeparator {
    private final Search search;
    private final CutPool pool;

    ImpliedBoundCuts(Search search, CutPool pool) {
        this.search = search;
        this.pool = pool;
    }

    @Override
    public void separate(long workEnd) {
        double[] point = search.relaxation().values();
        SparseSum cut = new SparseSum(point.length);
        for (int side = 0; side < 2 * point.length; side++) {
            VariableBounds.Bound worst = null;
            double highest = Sides.valueAt(side, point) + Margins.FEASIBILITY;
            for (VariableBounds.Bound bound : search.variableBounds.of(side)) {
                if (bound.valueAt(point) > highest) {
                    highest = bound.valueAt(point);
                    worst = bound;
                }
            }
            if (worst != null) {
                cut.clear();
                cut.add(Sides.column(side), -Sides.sign(side));
                cut.add(worst.binary(), worst.slope());
                pool.offer(cut, -worst.constant());
            }
        }
        search.budget.spend(4L * (point.length + search.variableBounds.count()));
    }
}

package org.longstep.internal.integer.state;

import java.util.List;
import org.longstep.internal.integer.program.Margins;
import org.longstep.internal.integer.program.MixedProgram;
import org.longstep.internal.integer.program.Row;
import org.longstep.internal.integer.program.Sides;
import org.longstep.internal.integer.program.SparseSum;
import org.longstep.internal.lp.Budget;
import org.longstep.internal.lu.WorkVector;

/**
 * What multipliers y of the rows prove about a node, on the program's own numbers. Every point has {@code c'x >= y'b +
 * (c - A'y)'x}, and the least of that within the node's bounds is the Lagrangian bound. For a Farkas ray c is left out,
 * and a bound above zero shows that no point is feasible. Reduced-cost fixing starts from here.
 */
final class DualProof {
    /** A coefficient that has cancelled to this share is the error of a solve, and selects no infinite bound. */
    private static final double CANCELLED = 1e-9;

    /** The same for a coefficient beside the largest multiplier. */
    private static final double NOISE = 1e-12;

    /** A bound this far out may stand for none, and is not selected by what mere rounding has left. */
    private static final double FAR = 1e8;

    private final MixedProgram program;
    private final Domain domain;
    private final Budget budget;
    private final SparseSum sum;

    DualProof(MixedProgram program, Domain domain, Budget budget) {
        this.program = program;
        this.domain = domain;
        this.budget = budget;
        sum = new SparseSum(program.columnCount);
    }

    /** Returns a column's coefficient in the last proof. */
    double reducedCost(int column) {
        return sum.value[column];
    }

    /** Returns the Lagrangian bound less its rounding, which may be minus infinity. */
    double bound(List<Row> rows, WorkVector multipliers, boolean isRay) {
        sum.clear();
        for (int j = 0; j < program.columnCount && !isRay; j++) {
            if (program.lp.cost[j] != 0) {
                sum.add(j, program.lp.cost[j]);
            }
        }
        double total = 0;
        double size = 0;
        double largest = 0;
        long visits = 0;
        for (int k = 0; k < multipliers.count; k++) {
            double y = multipliers.values[multipliers.indices[k]];
            Row row = rows.get(multipliers.indices[k]);
            double selected = y > 0 ? row.lower : row.upper;
            if (Double.isFinite(selected)) {
                sum.add(row, -y);
                total += y * selected;
                size += Math.abs(y * selected);
                largest = Math.max(largest, Math.abs(y));
                visits += row.length();
            }
        }
        budget.spend(2 * visits + 4L * sum.count);
        for (int k = 0; k < sum.count; k++) {
            int j = sum.listed[k];
            int side = Sides.least(j, sum.value[j]);
            double weight = Math.abs(sum.value[j]);
            double bound = domain.bound[side];
            boolean isNoise = bound == Double.NEGATIVE_INFINITY
                    ? weight <= NOISE * largest || sum.hasCancelled(j, CANCELLED)
                    : bound < -FAR && sum.hasCancelled(j, Margins.ROUNDING / 10);
            if (isNoise) {
                sum.value[j] = 0;
                continue;
            }
            total += weight * bound;
            size += Math.abs(bound) * (weight + sum.sizeAt(j) / 100);
        }
        double proven = total - Margins.ROUNDING * size + (isRay ? 0 : program.lp.constant);
        return Double.isNaN(proven) ? Double.NEGATIVE_INFINITY : proven;
    }
}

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
 * Checks that a node may be pruned, on the program's own numbers and the node's bounds. Multipliers y of the rows give
 * the valid inequality {@code (c - A'y)'x <= cutoff - y'b}, with c and the cutoff left out for a Farkas ray. The node
 * is pruned if no point within its bounds satisfies that. Conflict analysis starts from the same inequality.
 */
final class DualProof {
    /** A coefficient that has cancelled to this share is the error of a solve, and selects no infinite bound. */
    private static final double CANCELLED = 1e-9;

    /** The same for a multiplier or a coefficient beside the largest multiplier. */
    private static final double NOISE = 1e-12;

    // The terms whose bounds are not global.
    final int[] sides;
    final double[] weights;
    int count;

    /** By how much the least activity passes the limit, beyond rounding. */
    double surplus;

    private final MixedProgram program;
    private final Domain domain;
    private final Budget budget;
    private final SparseSum sum;

    DualProof(MixedProgram program, Domain domain, Budget budget) {
        this.program = program;
        this.domain = domain;
        this.budget = budget;
        sum = new SparseSum(program.columnCount);
        sides = new int[program.columnCount];
        weights = new double[program.columnCount];
    }

    /** Returns whether the multipliers prune the node. The cutoff is infinite for a ray. */
    boolean holds(List<Row> rows, WorkVector multipliers, double cutoff) {
        sum.clear();
        double excess = 0;
        if (cutoff < Double.POSITIVE_INFINITY) {
            excess = program.lp.constant - cutoff;
            for (int j = 0; j < program.columnCount; j++) {
                if (program.lp.cost[j] != 0) {
                    sum.add(j, program.lp.cost[j]);
                }
            }
        }
        double size = Math.abs(excess);
        double largest = 0;
        long visits = 0;
        for (int k = 0; k < multipliers.count; k++) {
            double y = multipliers.values[multipliers.indices[k]];
            Row row = rows.get(multipliers.indices[k]);
            double selected = y > 0 ? row.lower : row.upper;
            if (Double.isFinite(selected)) {
                sum.add(row, -y);
                excess += y * selected;
                size += Math.abs(y * selected);
                largest = Math.max(largest, Math.abs(y));
                visits += row.length();
            }
        }
        budget.spend(2 * visits + 4L * sum.count);
        count = 0;
        for (int k = 0; k < sum.count; k++) {
            int j = sum.listed[k];
            int side = Sides.least(j, sum.value[j]);
            double weight = Math.abs(sum.value[j]);
            boolean isNoise = weight <= NOISE * largest || sum.hasCancelled(j, CANCELLED);
            double bound = isNoise ? domain.global[side] : domain.bound[side];
            if (!isNoise || bound > Double.NEGATIVE_INFINITY) {
                excess += weight * bound;
                size += Math.abs(weight * bound);
            }
            if (bound > domain.global[side]) {
                sides[count] = side;
                weights[count++] = weight;
            }
        }
        surplus = excess - Margins.ROUNDING * size;
        // A ray that shows no more than the error of the cuts proves nothing.
        surplus -= cutoff < Double.POSITIVE_INFINITY ? 0 : CANCELLED * largest;
        return surplus > 0;
    }
}

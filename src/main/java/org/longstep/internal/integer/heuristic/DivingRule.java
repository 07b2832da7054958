package org.longstep.internal.integer.heuristic;

import java.util.Objects;
import org.longstep.internal.integer.program.Margins;
import org.longstep.internal.integer.program.Sides;
import org.longstep.internal.integer.state.Pseudocosts;
import org.longstep.internal.integer.state.Search;
import org.longstep.internal.lp.LinearProgram;

/** Which bound a dive raises next: that of the side with the highest merit. */
enum DivingRule {
    /** Toward the best point. */
    GUIDED {
        @Override
        double merit(Search search, int side, double distance) {
            double[] guide = Objects.requireNonNull(search.guide());
            return Sides.valueAt(side, guide)
                            > Sides.valueAt(side, search.relaxation().values())
                    ? -distance
                    : -2;
        }
    },

    /** The least cost for each row that the column serves, which suits covering and partitioning. */
    VECTOR_LENGTH {
        @Override
        double merit(Search search, int side, double distance) {
            LinearProgram lp = search.program.lp;
            int j = Sides.column(side);
            double cost = Sides.sign(side) * lp.cost[j];
            if (cost < 0 || (cost == 0 && Sides.sign(side) < 0)) {
                return Double.NEGATIVE_INFINITY;
            }
            return -distance * (cost + Margins.FEASIBILITY) / (lp.columnStart[j + 1] - lp.columnStart[j] + 1);
        }
    },

    /** Away from the side that is expected to cost most. */
    PSEUDOCOST {
        @Override
        double merit(Search search, int side, double distance) {
            double value = search.relaxation().values()[Sides.column(side)];
            Pseudocosts costs = search.pseudocosts;
            double avoided = costs.expectedGain(Sides.opposite(side), value) + Margins.FEASIBILITY;
            return (1 - distance) * avoided / (costs.expectedGain(side, value) + avoided);
        }
    },

    /** The column that is nearest to its ceiling: raising a column implies more than lowering it. */
    UPWARD {
        @Override
        double merit(Search search, int side, double distance) {
            return Sides.sign(side) > 0 ? -distance : -2;
        }
    };

    /** Rates raising a fractional side by this distance to the next whole number. */
    abstract double merit(Search search, int side, double distance);
}

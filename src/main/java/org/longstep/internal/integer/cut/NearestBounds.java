package org.longstep.internal.integer.cut;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.integer.program.Margins;
import org.longstep.internal.integer.program.Row;
import org.longstep.internal.integer.program.Sides;
import org.longstep.internal.integer.state.Relaxation;
import org.longstep.internal.integer.state.Search;
import org.longstep.internal.integer.state.VariableBounds;

/**
 * The relaxation's optimum as cuts see it. The variables are the columns and then the rows' activities, and each
 * continuous column knows the variable bound that is nearest on either side.
 */
final class NearestBounds {
    // By side of a variable.
    final double[] bound;

    // By variable.
    final double[] value;
    final boolean[] isWhole;
    final List<Row> rows;
    final int columnCount;

    /** By side of a column: the variable bound that is at least as near as the plain one, if there is one. */
    private final VariableBounds.@Nullable Bound[] variableBound;

    NearestBounds(Search search) {
        Relaxation relaxation = search.relaxation();
        rows = relaxation.rows();
        columnCount = search.program.columnCount;
        value = Arrays.copyOf(relaxation.values(), columnCount + rows.size());
        isWhole = Arrays.copyOf(search.program.isInteger, value.length);
        bound = Arrays.copyOf(search.domain.global, 2 * value.length);
        variableBound = new VariableBounds.Bound[2 * columnCount];
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            int v = columnCount + i;
            value[v] = relaxation.basis().activity(i);
            isWhole[v] = row.isWhole && row.lower == Math.rint(row.lower) && row.upper == Math.rint(row.upper);
            bound[Sides.lower(v)] = row.lower;
            bound[Sides.upper(v)] = -row.upper;
        }
        for (int side = 0; side < variableBound.length; side++) {
            if (!isWhole[Sides.column(side)]) {
                chooseVariableBound(side, search);
            }
        }
        search.budget.spend(10L * (value.length + search.variableBounds.count()));
    }

    VariableBounds.@Nullable Bound variableBound(int side) {
        return side < variableBound.length ? variableBound[side] : null;
    }

    /** Returns how far a side is above its plain bound. */
    double plainDistance(int side) {
        return Math.max(0, Sides.valueAt(side, value) - bound[side]);
    }

    /** Returns how far a side is above its nearest bound of either kind. */
    double distance(int side) {
        VariableBounds.Bound variable = variableBound(side);
        return variable == null
                ? plainDistance(side)
                : Math.max(0, Sides.valueAt(side, value) - variable.valueAt(value));
    }

    /** Returns how far a variable is from its nearest bound. */
    double interiority(int variable) {
        return Math.min(distance(Sides.lower(variable)), distance(Sides.upper(variable)));
    }

    /** Of bounds that are equally near, the one whose binary column is fractional gives rounding something to do. */
    private void chooseVariableBound(int side, Search search) {
        double highest = bound[side] - Margins.FEASIBILITY;
        for (VariableBounds.Bound candidate : search.variableBounds.of(side)) {
            double binary = value[candidate.binary()];
            double height = candidate.valueAt(value) + (Margins.isFractional(binary) ? Margins.FEASIBILITY : 0);
            if (height > highest && search.domain.isBinary(candidate.binary())) {
                highest = height;
                variableBound[side] = candidate;
            }
        }
    }
}

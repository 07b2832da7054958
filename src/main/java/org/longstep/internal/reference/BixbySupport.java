package org.longstep.internal.reference;

import java.util.Arrays;
import org.longstep.internal.lu.Columns;

/**
 * Procedure 4.1, Bixby's nearly triangular support: inequality rows keep their logicals, and columns, taken in their
 * order, cover what equality rows they safely can. A row left uncovered keeps its logical, which is fixed.
 */
final class BixbySupport {
    private static final double LARGE = 0.99;
    private static final double SMALL = 0.01;

    private final StandardForm form;
    private final Columns matrix;
    private final int[] members;
    /** The thresholds assume rows, and then columns, scaled to a largest entry of 1. */
    private final double[] rowSize;
    /** r_i > 0. */
    private final boolean[] touched;
    /** I_i = 1. */
    private final boolean[] covered;
    /** v_i. */
    private final double[] pivot;

    private BixbySupport(StandardForm form, int[] members) {
        this.form = form;
        this.members = members;
        matrix = form.matrix;
        rowSize = new double[form.rowCount];
        touched = new boolean[form.rowCount];
        covered = new boolean[form.rowCount];
        pivot = new double[form.rowCount];
    }

    /** Fills {@code members} with a variable for each row. */
    static void choose(StandardForm form, int[] members) {
        new BixbySupport(form, members).choose();
    }

    private void choose() {
        Arrays.fill(pivot, Double.POSITIVE_INFINITY);
        for (int i = 0; i < form.rowCount; i++) {
            members[i] = form.columnCount + i;
            covered[i] = form.lower[members[i]] < form.upper[members[i]];
            touched[i] = covered[i];
        }
        for (int e = 0; e < matrix.start[form.columnCount]; e++) {
            rowSize[matrix.row[e]] = Math.max(rowSize[matrix.row[e]], Math.abs(matrix.value[e]));
        }
        for (int j = 0; j < form.columnCount; j++) {
            if (form.lower[j] < form.upper[j]) {
                consider(j);
            }
        }
    }

    private void consider(int j) {
        double columnSize = 0;
        for (int e = matrix.start[j]; e < matrix.start[j + 1]; e++) {
            columnSize = Math.max(columnSize, size(e));
        }
        int best = largestOutside(j, touched);
        if (best < 0 || size(best) < LARGE * columnSize) {
            for (int e = matrix.start[j]; e < matrix.start[j + 1]; e++) {
                if (size(e) > SMALL * pivot[matrix.row[e]] * columnSize) {
                    return;
                }
            }
            best = largestOutside(j, covered);
        }
        // The text takes any nonzero here; a chain of tiny pivots would make the support singular in floating point.
        if (best >= 0 && size(best) >= SMALL * columnSize) {
            int row = matrix.row[best];
            members[row] = j;
            covered[row] = true;
            pivot[row] = size(best) / columnSize;
            for (int e = matrix.start[j]; e < matrix.start[j + 1]; e++) {
                touched[matrix.row[e]] = true;
            }
        }
    }

    /** Returns the column's largest entry in a row that is not excluded, or -1. */
    private int largestOutside(int j, boolean[] excluded) {
        int best = -1;
        for (int e = matrix.start[j]; e < matrix.start[j + 1]; e++) {
            if (!excluded[matrix.row[e]] && (best < 0 || size(e) > size(best))) {
                best = e;
            }
        }
        return best;
    }

    private double size(int entry) {
        return Math.abs(matrix.value[entry]) / rowSize[matrix.row[entry]];
    }
}

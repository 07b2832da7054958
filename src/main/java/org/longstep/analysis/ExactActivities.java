package org.longstep.analysis;

import java.math.BigDecimal;
import java.util.Arrays;
import org.longstep.internal.text.ShortestDecimal;
import org.longstep.sparse.SparseMatrix;

/** The rows' activities at a point without any rounding, where each double means its shortest decimal. */
final class ExactActivities {
    private final BigDecimal[] activities;

    ExactActivities(SparseMatrix matrix, double[] point) {
        activities = new BigDecimal[matrix.rowCount()];
        Arrays.fill(activities, BigDecimal.ZERO);
        for (int j = 0; j < point.length; j++) {
            if (point[j] != 0) {
                BigDecimal value = ShortestDecimal.of(point[j]);
                for (int k = matrix.columnStart(j); k < matrix.columnStart(j + 1); k++) {
                    int i = matrix.rowIndex(k);
                    activities[i] = activities[i].add(value.multiply(ShortestDecimal.of(matrix.value(k))));
                }
            }
        }
    }

    /** Returns a row's bound if the activity meets it, and else the nearest double that the activity does meet. */
    double admitting(int row, double bound, boolean isUpper) {
        if (meets(row, bound, isUpper)) {
            return bound;
        }
        double moved = activities[row].doubleValue();
        while (!meets(row, moved, isUpper)) {
            moved = isUpper ? Math.nextUp(moved) : Math.nextDown(moved);
        }
        return moved;
    }

    private boolean meets(int row, double bound, boolean isUpper) {
        int side =
                Double.isInfinite(bound) ? (bound > 0 ? -1 : 1) : activities[row].compareTo(ShortestDecimal.of(bound));
        return isUpper ? side <= 0 : side >= 0;
    }
}

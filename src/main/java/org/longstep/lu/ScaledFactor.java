package org.longstep.lu;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.longstep.internal.kernel.KernelChoice;
import org.longstep.internal.lu.BasisFactor;
import org.longstep.internal.lu.Columns;
import org.longstep.internal.lu.WorkVector;

/**
 * The factors of a matrix whose rows and columns are scaled by powers of two, since the factorisation's tolerances are
 * absolute. Callers see neither the scales nor the pivot order.
 */
final class ScaledFactor {
    /** Right-hand sides are lifted to this power of two, so that entries dropped as negligible truly are. */
    private static final int LIFT = 400;

    private static final int BALANCING_PASSES = 10;
    private static final double WELL_CONDITIONED = 1e6;
    /** An update on a pivot smaller than this, beside its column, would magnify rounding error too much. */
    private static final double SMALLEST_UPDATE_PIVOT = 1e-4;

    private static final double PIVOT_AGREEMENT = 1e-10;

    private final int size;
    private final int nonzeroCount;
    // Entry (i, j) is multiplied by two to the power rowExponent[i] + columnExponent[j].
    private final int[] rowExponent;
    private final int[] columnExponent;
    private final int[] columnAt;
    private final int[] positionOf;
    private final BasisFactor factor;
    private final WorkVector vector;
    private final WorkVector inverseRow;
    private final int deficiency;

    private ScaledFactor(Column[] columns, int balancingPasses) {
        size = columns.length;
        rowExponent = new int[size];
        columnExponent = new int[size];
        nonzeroCount = Arrays.stream(columns).mapToInt(c -> c.rows.length).sum();
        chooseScales(columns, balancingPasses);
        int[] starts = new int[size + 1];
        int[] rows = new int[nonzeroCount];
        double[] values = new double[nonzeroCount];
        for (int j = 0; j < size; j++) {
            starts[j + 1] = starts[j] + columns[j].rows.length;
            for (int k = 0; k < columns[j].rows.length; k++) {
                rows[starts[j] + k] = columns[j].rows[k];
                values[starts[j] + k] = scaled(columns[j], k, columnExponent[j]);
            }
        }
        factor = new BasisFactor(new Columns(size, starts, rows, values), false, KernelChoice.auto());
        columnAt = IntStream.range(0, size).toArray();
        deficiency = factor.factorize(columnAt);
        positionOf = new int[size];
        Arrays.fill(positionOf, -1);
        for (int p = 0; p < size; p++) {
            if (columnAt[p] < size) {
                positionOf[columnAt[p]] = p;
            }
        }
        vector = new WorkVector(size);
        inverseRow = new WorkVector(size);
    }

    /**
     * Scaling by the largest entries is misled by a huge column, and balancing by a tiny entry. So the first is tried,
     * and if the result is ill-conditioned, the second too.
     */
    static ScaledFactor of(Column[] columns) {
        ScaledFactor best = new ScaledFactor(columns, 0);
        double growth = best.growth();
        if (growth > WELL_CONDITIONED) {
            ScaledFactor balanced = new ScaledFactor(columns, BALANCING_PASSES);
            if (balanced.deficiency < best.deficiency || balanced.growth() < growth) {
                best = balanced;
            }
        }
        for (int j = 0; j < columns.length; j++) {
            if (best.positionOf[j] < 0) {
                throw new SingularMatrixException(
                        "the matrix is singular: its rank is " + (best.size - best.deficiency) + " of " + best.size
                                + ", and column " + j + " depends on the others",
                        j);
            }
        }
        return best;
    }

    /**
     * Solves in place for a vector with a list of its nonzeros, and returns their new count. A failure changes none.
     */
    int solve(double[] values, int[] nonzeros, int count, boolean transposed) {
        int[] exponents = transposed ? columnExponent : rowExponent;
        int largest = Integer.MIN_VALUE;
        for (int k = 0; k < count; k++) {
            int i = nonzeros[k];
            if (values[i] != 0) {
                largest = Math.max(largest, Math.getExponent(values[i]) + exponents[i]);
            }
        }
        int lift = largest == Integer.MIN_VALUE ? 0 : LIFT - largest;
        vector.clear();
        for (int k = 0; k < count; k++) {
            int i = nonzeros[k];
            if (values[i] != 0) {
                vector.set(transposed ? positionOf[i] : i, Math.scalb(values[i], exponents[i] + lift));
            }
        }
        if (vector.count > 0) {
            solveLifted(transposed, lift);
        }
        for (int k = 0; k < count; k++) {
            values[nonzeros[k]] = 0;
        }
        for (int k = 0; k < vector.count; k++) {
            int at = vector.indices[k];
            nonzeros[k] = transposed ? at : columnAt[at];
            values[nonzeros[k]] = vector.values[at] + 0.0;
        }
        return vector.count;
    }

    static double finite(int entry, double value) {
        if (!Double.isFinite(value)) {
            throw new ArithmeticException("entry " + entry + " of the solution overflows");
        }
        return value;
    }

    /** Solves for {@link #vector}, and takes the scales and the lift out of its values. */
    private void solveLifted(boolean transposed, int lift) {
        if (transposed) {
            factor.solveTransposed(vector);
        } else {
            factor.solve(vector);
        }
        int[] exponents = transposed ? rowExponent : columnExponent;
        for (int k = 0; k < vector.count; k++) {
            int at = vector.indices[k];
            int i = transposed ? at : columnAt[at];
            vector.values[at] = finite(i, Math.scalb(vector.values[at], exponents[i] - lift));
        }
    }

    /** Replaces a column, or returns false and changes nothing if factorising afresh is safer or cheaper. */
    boolean tryUpdate(int column, Column replacement) {
        if (factor.needsRefactorization(10L * (nonzeroCount + size))) {
            return false;
        }
        int position = positionOf[column];
        int exponent = exponentOf(replacement);
        factor.solveLeaving(position, inverseRow);
        vector.clear();
        double pivotByRow = 0;
        for (int k = 0; k < replacement.rows.length; k++) {
            double value = scaled(replacement, k, exponent);
            vector.set(replacement.rows[k], value);
            pivotByRow += value * inverseRow.values[replacement.rows[k]];
        }
        factor.solveEntering(vector);
        double pivot = vector.values[position];
        // Against the row's size too: only a fresh factorisation may judge a matrix that is nearly singular.
        double scale = Math.sqrt(Math.max(vector.squaredNorm(), inverseRow.squaredNorm()));
        if (!(Math.abs(pivot) > SMALLEST_UPDATE_PIVOT * scale)
                || Math.abs(pivot - pivotByRow) > PIVOT_AGREEMENT * Math.abs(pivot)) {
            return false;
        }
        factor.update(position, vector);
        columnExponent[column] = exponent;
        return true;
    }

    /** Estimates the size of the scaled inverse, from a right-hand side with no pattern. */
    private double growth() {
        if (deficiency > 0) {
            return Double.POSITIVE_INFINITY;
        }
        for (int i = 0; i < size; i++) {
            vector.set(i, StrictMath.cos(i));
        }
        factor.solve(vector);
        double growth = Math.sqrt(vector.squaredNorm() / Math.max(1, size));
        vector.clear();
        return growth;
    }

    private double scaled(Column column, int entry, int exponent) {
        return Math.scalb(column.values[entry], rowExponent[column.rows[entry]] + exponent);
    }

    /** Centres the exponents of each column and row on zero some times, then brings their largest entries to one. */
    private void chooseScales(Column[] columns, int balancingPasses) {
        int[] least = new int[size];
        int[] most = new int[size];
        for (int pass = 0; pass <= balancingPasses; pass++) {
            Arrays.fill(least, Integer.MAX_VALUE);
            Arrays.fill(most, Integer.MIN_VALUE);
            for (int j = 0; j < size; j++) {
                Column column = columns[j];
                int centre = balancingPasses == 0 ? 0 : meanExponent(column);
                for (int k = 0; k < column.rows.length; k++) {
                    int exponent = Math.getExponent(column.values[k]) - centre;
                    least[column.rows[k]] = Math.min(least[column.rows[k]], exponent);
                    most[column.rows[k]] = Math.max(most[column.rows[k]], exponent);
                }
            }
            boolean last = pass == balancingPasses;
            Arrays.setAll(rowExponent, i -> least[i] > most[i] ? 0 : last ? -most[i] : -(least[i] + most[i]) / 2);
        }
        Arrays.setAll(columnExponent, j -> exponentOf(columns[j]));
    }

    private int meanExponent(Column column) {
        long sum = 0;
        for (int k = 0; k < column.rows.length; k++) {
            sum += Math.getExponent(column.values[k]) + rowExponent[column.rows[k]];
        }
        return (int) (sum / Math.max(1, column.rows.length));
    }

    private int exponentOf(Column column) {
        int largest = Integer.MIN_VALUE;
        for (int k = 0; k < column.rows.length; k++) {
            largest = Math.max(largest, Math.getExponent(column.values[k]) + rowExponent[column.rows[k]]);
        }
        return column.rows.length == 0 ? 0 : -largest;
    }
}

package org.longstep.internal.lp;

import org.jspecify.annotations.Nullable;
import org.longstep.model.Basis;
import org.longstep.model.Model;

/** What a method may start from. Each part may be absent, and none is trusted. */
public final class Seed {
    public static final Seed NONE = new Seed(null, null, null);

    /** The codes of {@link VariableStatus}; they may be singular, or have a wrong count of basic variables. */
    public final byte @Nullable [] basis;
    /** Dual steepest-edge weights for the columns and then the rows, with zero for an unknown one. */
    public final double @Nullable [] weights;
    /** By column. */
    public final double @Nullable [] point;

    /** Takes the arrays without a copy. */
    public Seed(byte @Nullable [] basis, double @Nullable [] weights, double @Nullable [] point) {
        this.basis = basis;
        this.weights = weights;
        this.point = point;
    }

    /** Checks and copies a caller's start. */
    public static Seed of(Model model, @Nullable Basis basis, double @Nullable [] point) {
        return new Seed(basis == null ? null : encode(model, basis), null, point == null ? null : copy(model, point));
    }

    /** Returns copies of a claim's basis and values, or {@link #NONE} if it has no basis. */
    public static Seed of(Claim claim) {
        byte[] basis = claim.basis();
        return basis == null
                ? NONE
                : new Seed(basis.clone(), null, claim.iterate().values.clone());
    }

    public boolean isEmpty() {
        return basis == null && point == null;
    }

    /**
     * Returns this seed for a model with other rows and columns. A new row is basic, and a new column is not.
     *
     * @param origin for each column and then each row: the variable that it was, or -1 if it is new
     */
    public Seed reshaped(int[] origin, int columnCount) {
        byte[] newBasis = new byte[origin.length];
        double[] newWeights = new double[origin.length];
        double[] newPoint = new double[columnCount];
        for (int k = 0; k < origin.length; k++) {
            if (origin[k] < 0) {
                newBasis[k] = k < columnCount ? VariableStatus.AT_LOWER : VariableStatus.BASIC;
                continue;
            }
            newBasis[k] = basis == null ? 0 : basis[origin[k]];
            newWeights[k] = weights == null ? 0 : weights[origin[k]];
            if (point != null && k < columnCount) {
                newPoint[k] = point[origin[k]];
            }
        }
        return new Seed(
                basis == null ? null : newBasis, weights == null ? null : newWeights, point == null ? null : newPoint);
    }

    private static byte[] encode(Model model, Basis basis) {
        int n = model.columnCount();
        if (basis.columns().size() != n || basis.rows().size() != model.rowCount()) {
            throw new IllegalArgumentException("the basis has " + basis.rows().size() + " rows and "
                    + basis.columns().size() + " columns, but the model has " + model.rowCount() + " and " + n);
        }
        return VariableStatus.encode(basis);
    }

    private static double[] copy(Model model, double[] point) {
        if (point.length != model.columnCount()) {
            throw new IllegalArgumentException(
                    point.length + " starting values for " + model.columnCount() + " columns");
        }
        for (int j = 0; j < point.length; j++) {
            if (!Double.isFinite(point[j])) {
                throw new IllegalArgumentException("column '" + model.columnName(j) + "' cannot start at " + point[j]);
            }
        }
        return point.clone();
    }
}
